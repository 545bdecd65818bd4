# The paper's statements, each turned into a quantity. docs/claims.md says how a verdict is reached.
#
# paper      The paper's value, for reference only.
# accept     The range of measured values that bears the statement out. Wherever the paper writes
#            "≈", it is `about`, which means within 5% of the paper's value.
# why        The reason for that range.
# needs      The least scale of a run, or the parameters, at which the claim can be judged.
# rival      A world in which the statement is false. tests/scripts/test_rivals.py shows that it is rejected.
# solved     True if the value comes from equations or data, so that it needs no rival.
# undecided  Why there is no test that rejects a rival. Such a claim is always inconclusive.
# kind       Counted apart: a `calibration` is a number on which we chose a reading of the rules, a
#            `repeat` follows from another claim or from the equations, and `data` tests no model.

morphology_dense:
  claim: At a small F the largest cluster is nearly complete (its median density at F = 0.1)
  paper: nearly 1
  accept: [0.9, 1.01]
  needs: {threshold: 0.1}
  kind: repeat
  rival: &sparse the sparse phase
  why: Nine in ten of the possible links.
morphology_modules:
  claim: At F = 0.35 and 0.4 the largest cluster has a few modules (median number, at the worse F)
  paper: a small number
  accept: [1.5, 10.5]
  needs: &small {n: 200}
  rival: the linking rule as printed
  why: Two to ten.
morphology_clustering:
  claim: At F = 0.35 and 0.4 the network is highly clustered (median C, at the worse F)
  paper: high
  accept: [0.5, 1.01]
  needs: *small
  rival: &random as many links, placed at random
  why: Most pairs of friends are linked.
sharp_transition:
  claim: The transition is sharp (range of F in which the mean degree falls from 3N/4 to N/4, at the worst N)
  paper: sharp
  accept: [0, 0.05]
  needs: {n: 16000}
  rival: a gradual fall, over a range of 0.1
  why: Half of the range in which the paper places it.
fc_range:
  claim: F_c lies between 0.2 and 0.3 for N from 1000 to 16000 (the F_c farthest from 0.25)
  paper: 0.2 to 0.3
  accept: [0.2, 0.3]
  needs: {n: 16000}
  kind: calibration
  rival: an F_c that falls to 0.18
  why: The range is the statement.
fc_falls:
  claim: F_c falls with N (change per doubling of N)
  paper: below 0
  accept: [-.inf, 0]
  rival: the same F_c at every N
  why: &sign Only the sign is stated.
fringe_at_zero:
  claim: A fringe remains at F = 0 (share of agents outside the largest cluster)
  paper: above 0
  accept: &fringe [0.001, 1]
  kind: repeat
  rival: &direct direct steps alone
  why: &thousandth A thousandth is more than one agent at the sizes used.
fringe_always:
  claim: A fringe remains at every F (least share of agents in it, over the F below 2)
  paper: above 0
  accept: *fringe
  needs: {highest_threshold: 1}
  rival: *direct
  why: A thousandth is more than one agent. From F = 2 on, no introduction can succeed.
fringe_up_to_one:
  claim: A fringe remains for F up to 1, which is the range of a share of friends
  paper: above 0
  accept: *fringe
  kind: repeat
  rival: *direct
  why: *thousandth
complete_at_zero:
  claim: At F = 0 every cluster is complete (share of clusters that are)
  paper: 1
  accept: &all [0.99, 1.01]
  kind: repeat
  rival: *sparse
  why: All, to within one in a hundred.
community_tail:
  claim: The community sizes have an exponential tail (s* of the largest 0.1% over s* of the largest 1%, at the worst F)
  paper: 1
  accept: [0.9, 1.1]
  needs: {n: 10000}
  rival: a Gaussian tail
  why: An exponential has one scale. A Gaussian gives 0.82, and the range ends about halfway to that.
community_scale:
  claim: At a fixed N, s* grows as F falls toward F_c (least ratio of s* at neighbouring F)
  paper: above 1
  accept: [1, .inf]
  rival: the same s* at every F
  why: Only the direction is stated.
community_divergence:
  claim: The data suggest that s* diverges at F_c (s* of the sparse runs there, over a power of F from above)
  paper: infinite
  accept: [2, .inf]
  needs: {n: 2000}
  rival: a power of F, which is finite at F_c
  why: A finite N rounds a divergence off, but s* should at least double at F_c itself.
dense_cliques:
  claim: Below F_c the communities are cliques (share that are)
  paper: 1
  accept: *all
  rival: *sparse
  why: All, to within one in a hundred.
dense_largest:
  claim: Below F_c the largest community is proportional to N (its exponent)
  paper: 1
  accept: &tenth [0.9, 1.1]
  kind: repeat
  rival: *sparse
  why: An exponent, to within a tenth.

incomplete_gel:
  claim: Gelation is incomplete (final share of agents in the gel at R = 2)
  paper: between 0 and 1
  accept: [0.01, 0.99]
  rival: *direct
  why: A hundredth from either end is far beyond finite-size effects.
gel_exponent:
  claim: c_s falls about as s^(-5/2) at the gelation time (exponent at R = 2)
  paper: 2.5
  accept: about
  needs: &large {n: 1000000}
  rival: &percolation an exponent of 2.2
  why: &about The paper writes "≈", which we read as within 5%.
critical_exponent:
  claim: The final c_s falls about as s^(-5/2) at R = 15 (exponent)
  paper: 2.5
  accept: about
  needs: *large
  kind: repeat
  rival: *percolation
  why: *about
critical_rate:
  claim: R_c is about 15
  paper: 15
  accept: about
  needs: *large
  kind: calibration
  rival: an R_c at the theory's 12.1
  why: *about
gelation_divergence:
  claim: t_g diverges at R_c (speed-up in the late decay of the active share there, which must not run out)
  paper: infinite t_g
  accept: [0, 1.5]
  needs: {n: 200000, rate: 15.5}
  kind: repeat
  rival: active agents that run out at a finite time
  why: By an exact identity, t_g diverges unless that share runs out. An exponential decay gives 1.
semi_analytic_rate:
  claim: The semi-analytic R_c is about 12.1
  paper: 12.1
  accept: about
  needs: *large
  rival: a theory that gives the simulated 15
  why: *about
gelation_times:
  claim: The two t_g agree away from R_c (semi-analytic over simulated, at the worst R up to 8)
  paper: 1
  accept: [0.8, 1.2]
  needs: *large
  rival: a theory in which t_g does not depend on R
  why: The paper offers 12.1 against 15 as the theory's accuracy, which is a miss of one fifth.
active_linear:
  claim: The active agents in a cluster are proportional to its size (exponent at large s)
  paper: 1
  accept: [0.95, 1.05]
  rival: an exponent of 0.9
  why: Over two decades, 0.05 already changes the share of active agents by a quarter.
supercritical_tail:
  claim: Above R_c the final c_s falls faster than a power (log-likelihood of an exponential cutoff over a power law's, per cluster in the tail)
  paper: above 0
  accept: &better [0, .inf]
  needs: *large
  rival: &power a power law with no cutoff
  why: &either Each law has one parameter, so the better one has the higher likelihood. The paper says "exponential", which this test cannot tell from another cutoff.
supercritical_always:
  claim: Above R_c, c_s falls faster than a power at all times (the same log-likelihood, at the least clear time)
  paper: above 0
  accept: *better
  kind: repeat
  rival: *power
  why: *either
subcritical_tail:
  claim: At R = 2 the final c_s falls faster than a power (the same log-likelihood, without the gel)
  paper: above 0
  accept: *better
  rival: *power
  why: *either

alpha:
  claim: "R = 0: the constant alpha"
  paper: 1.2802837
  accept: [1.2802836, 1.2802838]
  solved: true
  why: &digit One unit in the last digit given.
degree_two:
  claim: "R = 0: the final share of agents with degree 2"
  paper: 0.6018583
  accept: [0.6018582, 0.6018584]
  solved: true
  why: *digit
mean_degree:
  claim: "R = 0: the final mean degree"
  paper: 2.560567483
  accept: [2.560567482, 2.560567484]
  kind: repeat
  solved: true
  why: *digit
poisson_ratio:
  claim: "R = 0: n_k over the Poisson law of mean alpha, as k grows"
  paper: 4
  accept: [3.9, 4.1]
  solved: true
  why: A limit that is extrapolated from finite k, to within 2.5%.
isolated_amplitude:
  claim: "R = 0: n_0 over exp(-alpha - t), as t grows"
  paper: 1
  accept: [0.99, 1.01]
  kind: repeat
  solved: true
  why: &percent An exact asymptote, to within 1%.
leaf_amplitude:
  claim: "R = 0: n_1 over t exp(-alpha - t), as t grows"
  paper: 1
  accept: [0.99, 1.01]
  kind: repeat
  solved: true
  why: *percent
early_degree_two:
  claim: "R = 0: n_2 over t^2, at early times"
  paper: 2
  accept: [1.98, 2.02]
  kind: repeat
  solved: true
  why: *percent
simulated_degrees:
  claim: "R = 0: the equations describe the model (simulated over solved n_k, at the worst k)"
  paper: 1
  accept: [0.99, 1.01]
  needs: *large
  rival: 2 plus a Poisson number of friends, with the same mean
  why: &exact Equations that are exact at large N, to within 1%.
completion_ratio:
  claim: "R = 0: the completion time over ln N + ln ln N"
  paper: 1
  accept: *tenth
  needs: *large
  rival: a completion time of ln N
  why: The estimate drops a constant of order 1, from a total of about 16.

clusters:
  claim: "R = inf: the final number of clusters per agent"
  paper: 0.1666474164
  accept: [0.1666474163, 0.1666474165]
  solved: true
  why: *digit
clique_scale:
  claim: "R = inf: the scale s* of the final c_s is about 3.21 (its limit at large s)"
  paper: 3.21
  accept: about
  solved: true
  why: *about
monomer_amplitude:
  claim: "R = inf: c_1 exp(t), as t grows"
  paper: 0.5
  accept: [0.495, 0.505]
  solved: true
  why: *percent
dimer_amplitude:
  claim: "R = inf: c_2 exp(2t) / t, as t grows"
  paper: 0.25
  accept: [0.2475, 0.2525]
  kind: repeat
  solved: true
  why: *percent
clique_moment:
  claim: "R = inf: M_2 obeys its equation, and stays finite (simulated over solved final value)"
  paper: 1
  accept: [0.99, 1.01]
  needs: *large
  kind: repeat
  rival: &geometric geometric sizes with the same mean
  why: *exact
simulated_cliques:
  claim: "R = inf: the equations describe the model (simulated over solved c_s, at the worst s)"
  paper: 1
  accept: [0.99, 1.01]
  needs: *large
  rival: *geometric
  why: *exact

school_clustering:
  claim: The example school, Bowdoin47, has C = 0.29
  paper: 0.29
  accept: [0.28, 0.30]
  needs: &example {school: Bowdoin47}
  kind: data
  solved: true
  why: *digit
school_modularity:
  claim: The example school has Q = 0.45
  paper: 0.45
  accept: [0.44, 0.46]
  needs: *example
  kind: data
  solved: true
  why: *digit
model_clustering:
  claim: The model at k* = 7.3 and F = 0.17 has C = 0.32
  paper: 0.32
  accept: [0.30, 0.34]
  needs: &point {school: Bowdoin47, cutoff: 7.3, threshold: 0.17}
  kind: calibration
  rival: *random
  why: The paper shows one network. Twice the scatter of one network, 0.007, plus rounding.
model_modularity:
  claim: The model at k* = 7.3 and F = 0.17 has Q = 0.45
  paper: 0.45
  accept: [0.417, 0.483]
  needs: *point
  kind: calibration
  rival: *random
  why: The paper shows one network. Twice the scatter of one network, 0.014, plus rounding.
match_clustering:
  claim: The match in C and Q extends to examples of all the sizes that we have (fewest close schools in a doubling of N from 1000)
  paper: some
  accept: &some [0.5, .inf]
  needs: &schools {schools: 50}
  rival: &only_small a model that fits only the smaller half of the schools
  why: At least one example. The paper calls a miss of 0.03 close. Its examples reach 40,000 members, and the shipped schools 24,580.
match_modularity:
  claim: The match in Q extends to examples of all the sizes that we have (the same count, for Q alone)
  paper: some
  accept: *some
  needs: *schools
  kind: repeat
  rival: *only_small
  why: As for C and Q together.
match_communities:
  claim: The fitted model matches the number of Louvain communities (model over data)
  paper: 1
  accept: [0.8, 1.25]
  needs: *schools
  rival: 1.5 times as many communities
  why: A count that varies by a tenth or more between Louvain's seeds, to within a quarter.
cutoff_rises:
  claim: The fitted k* rises with N (change per doubling of N)
  paper: above 0
  accept: [0, .inf]
  needs: *schools
  rival: the same k* at every N
  why: *sign
threshold_falls:
  claim: The fitted F falls with N (change per doubling of N)
  paper: below 0
  accept: [-.inf, 0]
  needs: *schools
  rival: the same F at every N
  why: *sign
weak_variation:
  claim: The fitted k* and F vary weakly with N (the steeper one's power of N)
  paper: weak
  accept: [-0.3, 0.3]
  needs: *schools
  rival: an F that falls as the square root of N
  why: Ten times the N changes neither by a factor of 2.
