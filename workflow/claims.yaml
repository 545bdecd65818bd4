# The paper's quantitative statements. `paper` is the paper's value, for reference only.
# `accept` is the range of measured values that bears a statement out, and `why` justifies it.
# A claim is reproduced if measured ± 2 standard errors lies inside that range, differs if it
# lies wholly outside, and is inconclusive otherwise, or if the run's `needs` are not met.
# Two kinds are counted apart. A `calibration` is a number on which we chose the criterion, and
# a `repeat` is true by construction, or follows from another claim.

morphology_dense:
  claim: At N = 200 and F = 0.3 the largest cluster is nearly complete (its median density)
  paper: nearly 1
  accept: [0.9, 1.01]
  needs: {threshold: 0.3}
  kind: calibration
  why: Nine in ten of the possible links.
morphology_modules:
  claim: At F = 0.35 and 0.4 the largest cluster has a few modules (median number, at the worse F)
  paper: a small number
  accept: [1.5, 10.5]
  needs: &small {n: 200}
  why: Two to ten.
morphology_clustering:
  claim: At F = 0.35 and 0.4 the network is highly clustered (median C, at the worse F)
  paper: high
  accept: [0.5, 1.01]
  needs: *small
  why: Most pairs of friends are linked.
sharp_transition:
  claim: The transition is sharp (range of F in which the mean degree falls from 3N/4 to N/4, at the worst N)
  paper: sharp
  accept: [0, 0.05]
  needs: {n: 16000}
  why: Half of the range in which the paper places it.
fc_range:
  claim: F_c lies between 0.2 and 0.3 for N from 1000 to 16000 (the F_c farthest from 0.25)
  paper: 0.2 to 0.3
  accept: [0.2, 0.3]
  needs: {n: 16000}
  kind: calibration
  why: The range is the statement.
fc_falls:
  claim: F_c falls with N (change per doubling of N)
  paper: below 0
  accept: [-.inf, 0]
  why: Only the sign is stated.
fringe_at_zero:
  claim: A fringe remains at F = 0 (share of agents outside the largest cluster)
  paper: above 0
  accept: &fringe [0.001, 1]
  why: A thousandth is more than one agent at the sizes used.
fringe_always:
  claim: The largest cluster never holds everyone (least share outside it, over F up to infinity)
  paper: above 0
  accept: *fringe
  needs: {threshold: .inf}
  why: As for the fringe at F = 0.
fringe_up_to_one:
  claim: The same, for F up to 1, which is the range of a share of friends
  paper: above 0
  accept: *fringe
  why: As for the fringe at F = 0.
complete_at_zero:
  claim: At F = 0 every cluster is complete (share of clusters that are)
  paper: 1
  accept: &all [0.99, 1.01]
  kind: repeat
  why: All, to within one in a hundred.
community_tail:
  claim: q(s) has an exponential tail (s* of the far tail over s* of the near tail, at the worst F)
  paper: 1
  accept: [0.8, 1.25]
  needs: {n: 10000}
  why: An exponential has one scale. A change by a quarter would show as a bend on a log plot.
community_scale:
  claim: s* grows as F falls toward F_c (least ratio of s* at neighbouring F)
  paper: above 1
  accept: [1, .inf]
  why: Only the direction is stated.
community_divergence:
  claim: The data suggest that s* diverges at F_c (power of the distance with which its slope grows)
  paper: 1 or more
  accept: &diverges [0.5, .inf]
  needs: {n: 10000}
  why: &halfway A finite slope gives 0, and the slowest divergence 1. Finite runs prove neither.
dense_cliques:
  claim: Below F_c the communities are cliques (share that are)
  paper: 1
  accept: *all
  why: All, to within one in a hundred.
dense_largest:
  claim: Below F_c the largest community is proportional to N (its exponent)
  paper: 1
  accept: &tenth [0.9, 1.1]
  why: An exponent, to within a tenth.

incomplete_gel:
  claim: Gelation is incomplete (final gel fraction at R = 2)
  paper: between 0 and 1
  accept: [0.01, 0.99]
  why: A hundredth from either end is far beyond finite-size effects.
gel_exponent:
  claim: c_s falls as s^(-5/2) at the gelation time (exponent at R = 2)
  paper: 2.5
  accept: &exponent [2.4, 2.6]
  needs: &large {n: 1000000}
  why: An exponent, to within a tenth. The error includes the choice of window.
critical_exponent:
  claim: The final c_s falls as s^(-5/2) at R = 15 (exponent)
  paper: 2.5
  accept: *exponent
  needs: *large
  why: As at the gelation time.
critical_rate:
  claim: R_c is about 15
  paper: 15
  accept: [14, 16]
  needs: *large
  why: One unit in the last digit given. The error includes the choice of windows and curves.
gelation_divergence:
  claim: t_g diverges at R_c (power of the distance with which its slope grows)
  paper: 1 or more
  accept: *diverges
  needs: *large
  why: *halfway
semi_analytic_rate:
  claim: The semi-analytic R_c is about 12.1
  paper: 12.1
  accept: [11.8, 12.4]
  needs: *large
  why: Three units in the last digit. Numerical choices that the paper leaves open move it as far.
gelation_times:
  claim: The two t_g agree away from R_c (semi-analytic over simulated, at the worst R up to 8)
  paper: 1
  accept: *tenth
  needs: *large
  why: We read "good agreement" as within a tenth, and "not close" as up to two thirds of either R_c.
active_linear:
  claim: The active nodes in a cluster are proportional to its size (exponent, from s = 100 on)
  paper: 1
  accept: [0.95, 1.05]
  why: Over two decades, 0.05 already changes the share of active nodes by a quarter.
supercritical_tail:
  claim: Above R_c the final c_s decays exponentially (log-likelihood over a power law's, per cluster in the tail)
  paper: above 0
  accept: &better [0, .inf]
  needs: *large
  why: &either Each law has one parameter, so the better one has the higher likelihood.
supercritical_always:
  claim: Above R_c it does so at all times (the same, at the least clear time)
  paper: above 0
  accept: *better
  why: *either
subcritical_tail:
  claim: At R = 2 the final c_s decays exponentially (the same, without the gel)
  paper: above 0
  accept: *better
  why: *either

alpha:
  claim: "R = 0: the constant alpha"
  paper: 1.2802837
  accept: [1.2802836, 1.2802838]
  why: &digit One unit in the last digit given.
degree_two:
  claim: "R = 0: the final density of degree 2"
  paper: 0.6018583
  accept: [0.6018582, 0.6018584]
  why: *digit
mean_degree:
  claim: "R = 0: the final mean degree"
  paper: 2.560567483
  accept: [2.560567482, 2.560567484]
  kind: repeat
  why: *digit
poisson_ratio:
  claim: "R = 0: n_k over the Poisson law of mean alpha, as k grows"
  paper: 4
  accept: [3.9, 4.1]
  why: A limit that is extrapolated from k up to 150, to within 2.5%.
isolated_amplitude:
  claim: "R = 0: n_0 over exp(-alpha - t), as t grows"
  paper: 1
  accept: [0.99, 1.01]
  why: &percent An exact asymptote, to within 1%.
leaf_amplitude:
  claim: "R = 0: n_1 over t exp(-alpha - t), as t grows"
  paper: 1
  accept: [0.99, 1.01]
  why: *percent
early_degree_two:
  claim: "R = 0: n_2 over t^2, at early times"
  paper: 2
  accept: [1.98, 2.02]
  why: *percent
simulated_degrees:
  claim: "R = 0: the equations describe the model (simulated over solved n_k, at the worst k up to 6)"
  paper: 1
  accept: [0.99, 1.01]
  needs: *large
  why: &exact Equations that are exact at large N, to within 1%.
completion_ratio:
  claim: "R = 0: the completion time over ln N + ln ln N"
  paper: 1
  accept: *tenth
  needs: *large
  why: The estimate drops a constant of order 1, from a total of about 16.

clusters:
  claim: "R = inf: the final density of clusters M_0"
  paper: 0.1666474164
  accept: [0.1666474163, 0.1666474165]
  why: *digit
clique_scale:
  claim: "R = inf: the scale s* of the final c_s at large s (sizes 20 to 100)"
  paper: 3.21
  accept: [3.20, 3.22]
  why: One unit in the last digit given. The error is the spread over windows at large s.
monomer_amplitude:
  claim: "R = inf: c_1 exp(t), as t grows"
  paper: 0.5
  accept: [0.495, 0.505]
  why: *percent
dimer_amplitude:
  claim: "R = inf: c_2 exp(2t) / t, as t grows"
  paper: 0.25
  accept: [0.2475, 0.2525]
  kind: repeat
  why: *percent
clique_moment:
  claim: "R = inf: M_2 obeys its equation, and stays finite (simulated over solved final value)"
  paper: 1
  accept: [0.99, 1.01]
  needs: *large
  why: *exact
simulated_cliques:
  claim: "R = inf: the equations describe the model (simulated over solved c_s, at the worst s up to 10)"
  paper: 1
  accept: [0.99, 1.01]
  needs: *large
  why: *exact

school_clustering:
  claim: The example school, Bowdoin47, has C = 0.29
  paper: 0.29
  accept: [0.28, 0.30]
  needs: &example {school: Bowdoin47}
  why: *digit
school_modularity:
  claim: The example school has Q = 0.45
  paper: 0.45
  accept: [0.44, 0.46]
  needs: *example
  why: *digit
model_clustering:
  claim: The model at k* = 7.3 and F = 0.17 has C = 0.32
  paper: 0.32
  accept: [0.30, 0.34]
  needs: &point {school: Bowdoin47, cutoff: 7.3, threshold: 0.17}
  kind: calibration
  why: The paper shows one network. Twice the scatter of one network, 0.007, plus rounding.
model_modularity:
  claim: The model at k* = 7.3 and F = 0.17 has Q = 0.45
  paper: 0.45
  accept: [0.417, 0.483]
  needs: *point
  kind: calibration
  why: The paper shows one network. Twice the scatter of one network, 0.014, plus rounding.
match_clustering:
  claim: The fitted model matches C across schools (share within 0.02, on the large-k* branch)
  paper: all
  accept: &most [0.8, .inf]
  needs: &schools {schools: 50}
  why: Four schools in five.
match_modularity:
  claim: The fitted model matches Q across schools (share within 0.02, on the large-k* branch)
  paper: all
  accept: *most
  needs: *schools
  why: As for C.
match_communities:
  claim: The fitted model matches the number of communities (model over data, on the large-k* branch)
  paper: 1
  accept: [0.8, 1.25]
  needs: *schools
  why: A count that varies by a tenth or more between Louvain's seeds, to within a quarter.
cutoff_rises:
  claim: The fitted k* rises with N (change per doubling of N, in the settled large-k* fits)
  paper: above 0
  accept: [0, .inf]
  needs: *schools
  why: Only the sign is stated.
threshold_falls:
  claim: The fitted F falls with N (change per doubling of N, in the settled large-k* fits)
  paper: below 0
  accept: [-.inf, 0]
  needs: *schools
  why: Only the sign is stated.
weak_variation:
  claim: The fitted k* and F vary weakly with N (the steeper one's power of N, in the same fits)
  paper: weak
  accept: [-0.3, 0.3]
  needs: *schools
  why: Ten times the N changes neither by a factor of 2.
