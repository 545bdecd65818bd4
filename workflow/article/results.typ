#import "facts.typ": *
#import "style.typ": *

= Results

== The threshold model

#floating(plot("fig03", 3))

#given(reproduced("sharp_transition", "fc_range", "fc_falls"))[
  *The transition is sharp, and it moves with $N$.* As $F$ rises past $F_c$, the final mean degree
  falls from nearly $N$ to a small part of it (@fig03).
]
$F_c$ goes from #v("fig03_critical/1000/critical") at $N = 1000$ to #v("fig03_critical/16000/critical") at
$N =$ 16,000.
#given(reproduced("dense_cliques", "dense_largest", "morphology_dense", "morphology_modules"))[
  Well below $F_c$ the network is one large clique, with a fringe of small ones. Above $F_c$ the large clique gives way to
  communities (@fig02).
]
#given(reproduced("fringe_always"))[
  The fringe holds a share of #measured("fringe_always") or more of the agents, at every $F$ that we tried below 2.
]
From $F = 2$ on, which is far beyond the range of a share of friends, no pair can link and small groups cannot close themselves off.

#floating(plot("fig04", 4))

#let scale(quantile) = "fig04_tails/0.3/" + quantile + "/scale"
#given(differs("community_tail"), below(scale("0.999"), scale("0.99")))[
  *Over the sizes that we reach, the community sizes fall faster than an exponential.*
] The paper says that the tail of their distribution $q(s)$ falls as $e^(-s \/ s^*)$, with a scale $s^*$ (@fig04). At $F = 0.3$ we
find $s^* =$ #v(scale("0.99")) for the largest hundredth of the communities, and #v(scale("0.999")) for the largest
thousandth. The tail thus bends downward about as much as a Gaussian would, although it may straighten at sizes that are too
rare to see. This verdict rests on a range that we narrowed after seeing the data, so that a Gaussian tail would fail it.
#given(below(0.75, "claims/community_tail/measured"))[The earlier range, which let the two scales differ by a quarter, would have accepted the tail.]
Below we take $s^*$ from the largest tenth, as a measure of the size of the large communities.

#let resolved(resolution, n, key) = "fig04_resolution/" + resolution + "/" + n + "/" + key
#given(below(0.3, resolved("usual", "1000", "power")), calc.abs(num(resolved("rescaled", "1000", "power"))) < 0.1)[
  *The scale $s^*$ belongs to the Louvain method as much as to the model.*
] Modularity cannot resolve groups below a size that grows with the whole network [8]. At $F = 0.5$, from 1000 to 64,000 agents, the
mean degree goes only from #v(resolved("usual", "1000", "degree")) to #v(resolved("usual", "64000", "degree")). Yet $s^*$ goes
from #v(resolved("usual", "1000", "scale")) to #v(resolved("usual", "64000", "scale")), or as $N$ to the power
#v(resolved("usual", "1000", "power")) (@divergences, a). If we raise the modularity's resolution in proportion to $N$, the power is
#v(resolved("rescaled", "1000", "power")). Statements on $q(s)$ and $s^*$ therefore hold only for one $N$ and one method.

#given(reproduced("community_scale"), not reproduced("community_divergence"))[
  *At a fixed $N$, the scale $s^*$ grows toward $F_c$, but we cannot tell whether it diverges.*
] The paper says that its data "suggest" so. Near $F_c$, some runs end dense and others stay sparse. At
$N =$ #v("fig04_divergence/n") we followed the sparse runs through $F_c$ (@divergences, b). Just below $F_c$, their $s^*$ is
#measured("community_divergence") times what a plain power of $F$ extrapolates from above.
#given(inconclusive("community_divergence"))[
  That looks like a crossover. But we would count a factor of 2 as a divergence, and the error does not quite rule that out.
]
What changes sharply at $F_c$ is the share
of dense runs, each of which has one community of nearly $N$ agents. An average over all runs would thus rise steeply.

== The rate model

#floating(plot("fig05", 5, width: 92%))

#given(reproduced("incomplete_gel", "gel_exponent"))[
  *Gelation is incomplete, and its onset is classical.* At $R = 2$ the gel ends with a share
  #measured("incomplete_gel") of the agents (@fig05 and @fig06). At the gelation time $t_g$, when the gel first
  appears, $c_s$ falls as a power of $s$ with the exponent #measured("gel_exponent"), where mean-field theory has 5/2.
]

#given(reproduced("critical_rate"))[
  *No gel forms above the critical rate $R_c =$ #measured("critical_rate"),* which is #off("critical_rate") from the
  paper's "≈ 15".
]
This value combines two estimates. One is the rate at which the final $c_s$ follows the 5/2 power law, and it carries
#percent(num("fig08_critical/final tail/weight")) of the weight. The other is the rate at which the final $M_2$ diverges.
#given(agree("ext3_critical/crossing/10000/value", "claims/critical_rate/measured"))[
  Finite-size scaling of the largest cluster agrees with both.
]
#given(reproduced("subcritical_tail", "supercritical_tail"))[
  Away from $R_c$, the tail of $c_s$ falls faster than a power of $s$.
]
The paper calls that tail exponential. Our test is weaker than the one for $q(s)$, and a Gaussian cutoff would pass it too.

#floating(plot("fig06", 6))

#given(reproduced("gelation_divergence"))[*The gelation time diverges at $R_c$, probably as a logarithm.*]
We can measure $t_g$ only up to $R = 13$ (@fig08), but an identity reaches further. Let $u$ be the number of active agents in a
cluster. A direct step joins that cluster to one of mean size $M_2$. Before the gel forms, at any $R$ and for infinite $N$,
$ d / (d t) 1 / M_2 = -2 rho, quad "where" quad rho = (sum s u) / (sum s^2) $ <identity>
and the sums run over all clusters. So $rho$ is the share of active agents in the large clusters, and a gel forms when the integral of
$2 rho$ reaches 1. The share is positive at any finite time, because isolated agents keep joining every cluster in proportion to its
size, and then stay active for a while. Suppose that $t_g$ had a finite limit at $R_c$. Then $1 \/ M_2$ would reach zero with a nonzero
slope there. If $rho$ is continuous in $R$, it would also reach zero at a slightly higher $R$, where no gel forms. So $t_g$ must diverge.

#let logarithm(distance, key) = "fig08_logarithm/" + distance + "/" + key
We measured $rho$ at $R =$ #precise("fig08_divergence/rate", 1), up to $t =$ #v("fig08_divergence/last_time") (@divergences, c).
#given(calc.abs(num("fig08_divergence/identity") - 1) < 0.05)[
  The fall of $1 \/ M_2$ is #v("fig08_divergence/identity") times what the identity demands.
] That error leaves out our coarse integration of $rho$, which is the likely cause of the small gap.
The share shows no sign of running out, and decays about as $e^(-kappa t)$ with $kappa =$ #v("fig08_divergence/decay"). Such a decay gives
$t_g = a - b ln(R_c - R)$ near $R_c$, with $b = 1 \/ kappa$.
#given(below(0.01, logarithm("difference", "p_value")), below(logarithm("ratio", "p_value"), 0.01))[
  That form fits $t_g$ from $R =$ #v(logarithm("difference", "lowest_rate")) to #v(logarithm("difference", "highest_rate")), with
  $b =$ #v(logarithm("difference", "slope")) (@divergences, d). These rates are too far from $R_c$ to test $b$, however. The distance
  $R_c \/ R - 1$, which is equivalent near $R_c$, gives $b =$ #v(logarithm("ratio", "slope")) and a poor fit.
]

#given(reproduced("active_linear"))[
  *The number of active agents in a cluster is proportional to its size $s$* (@fig07). From $s = 100$ on, it grows with
  the exponent #measured("active_linear").
]
#given(below(0, "fig07_fit/10/offset"))[
  The line has an offset of #v("fig07_fit/10/offset") agents, which matters only for small clusters.
]

#floating(pair(plot("fig07", 7), plot("fig08", 8)))

The paper builds a semi-analytic theory on that proportionality. It assumes that agents of degree 1 make up the same
share $lambda = (n_1 - 2 c_2) \/ (1 - c_1 - 2 c_2)$ of every cluster of three or more. With a dot for the time
derivative, its equations then reduce to
$
  dot(c)_1 = -c_1 (1 + c_1 + n_1), quad dot(c)_2 = c_1^2 - 2 c_2 (1 + c_1 + n_1), quad
  dot(M)_2 = (2 c_1 + 8 c_2)(1 - lambda) M_2 + 2 lambda M_2^2.
$
The function $n_1 (t)$ comes from a simulation, and $t_g$ is the time at which $M_2$ diverges.

#given(reproduced("gelation_times", "semi_analytic_rate"))[
  *The theory is as accurate as the paper says.* Up to $R = 8$, its worst miss in $t_g$ is #off("gelation_times", digits: 0) (@fig08).
  Its own critical rate is #measured("semi_analytic_rate"), which is #off("semi_analytic_rate") from the paper's "≈ 12.1" (but see @variants).
]
The paper offers the gap of one fifth between its two critical rates as a measure of the theory's accuracy, and we accept a miss of that
size. The gap arises because small clusters soon fill to cliques, so that large clusters hold more than their share of the active agents.
#given(below(1, "ext3_active/1/merging"), below("ext3_active/1/merging", "ext3_active/5/merging"))[
  At $R = 13$, they merge faster than the theory assumes by a factor of #v("ext3_active/1/merging") at $t = 1$, and of
  #v("ext3_active/5/merging") at $t = 5$.
]

#let exact = "no_transitive/gelation_time/value"
#let at-zero(key) = "fig08_times/1000000/0/" + key
*At $R = 0$ the gelation time needs no approximation.* The sums of $s^2$, $s u$ and $u^2$ over the clusters then obey closed equations,
together with $n_0$ and $n_1$. The sums diverge at $t_g =$ #precise(exact, 5).
#given(agree(exact, at-zero("simulated")), below(at-zero("semi_analytic"), exact))[
  Our simulations give #v(at-zero("simulated")), which confirms our estimator. The paper's theory gives #v(at-zero("semi_analytic")), so it
  falls #percent(1 - num(at-zero("semi_analytic")) / num(exact)) short even without introductions.
]

== The two solved limits

#floating(stack(
  spacing: 1em,
  beside("fig09", 9, width: 68%),
  beside("fig10", 10, width: 68%),
  beside("fig11", 11, width: 48%),
))

The paper solves the rate model with no introductions ($R = 0$, @fig09), and with instant ones ($R = infinity$, @fig10).
#given(reproduced("alpha", "degree_two", "mean_degree", "clusters"))[
  *Its exact constants hold to their last digit:* the final mean degree and the final $n_2$ at $R = 0$, and the final number of
  clusters at $R = infinity$.
]
#given(reproduced("simulated_degrees", "simulated_cliques"))[
  In both limits, simulations agree with the equations to within 1%.
]
At $R = infinity$ every cluster is a clique, and we solve
$ dot(c)_s = c_1 [(s - 1) c_(s-1) - s c_s] + 2 c_2 [(s - 2) c_(s-2) - s c_s], quad s >= 3. $
This mends two slips. The paper starts the equation at $s = 2$, and its source file has a minus sign before $c_1$, which
would not conserve the number of agents. That sign is a stray character, and may not show in print.

#given(differs("monomer_amplitude"))[
  *The amplitude of the isolated agents is #measured("monomer_amplitude"), and not one half.*
] At late times $c_1$ is this amplitude times $e^(-t)$. The paper says that it keeps only the two largest terms of the equation
for $c_1$, so its value is an announced approximation. The term $2 c_1 c_2$ that it drops is small at late times, but what it removes early stays in the amplitude.

#given(reproduced("clique_scale"), below(3.21, "fig11_tails/3/20/scale"), below("fig11_tails/3/25/scale", 3.21))[
  *The final clique sizes fall as $e^(-s \/ s^*)$ with $s^* =$ #measured("clique_scale"),* which is
  #off("clique_scale") from the paper's "≈ 3.21" (@fig11).
] The generating function $sum_s c_s z^s$ has a singularity at $z = 1 \/ g$, where
$dot(g) = c_1 (1 - g) + 2 c_2 (1 \/ g - g)$ and $g$ starts from 0. Then $s^* = -1 \/ ln g(infinity)$. A straight line
through $ln c_s$ depends on its window, and one that runs from size 3 to between 20 and 25 gives the paper's value.

== Facebook networks

#let fits(selection, quantity) = "fig14_summary/" + selection + "/" + quantity + "/value"
#let largest-school = rows("fig13_schools").map(school => "fig13_schools/" + school + "/nodes").sorted(key: num).last()
#let close(selection) = [#v(fits(selection, "close")) of #v("fig14_summary/" + selection + "/close/schools")]
#floating(plot("fig12", 12, width: 92%))

We have the networks of #v("fig14_summary/large/match_both/of") of the paper's 100 universities, which we call schools
(@fig13).
#given(reproduced("school_clustering", "school_modularity"))[
  The paper's unnamed example has the size, the clustering and the modularity of the school Bowdoin47 (@fig12).
]
We fitted the soft-cutoff model to each school, at the school's $N$ and $L$, by choosing $k^*$ and $F$ to match its $C$
and $Q$. Two _branches_ often fit alike, one with $k^*$ near 1 and one with $k^*$ from 4 up. The paper's example lies on
the large branch, so the verdicts and @fig14 use that branch.

#floating(plot("fig13", 13))
#floating(plot("fig14", 14))

#given(reproduced("match_clustering"), ..("large", "best").map(branch => (
  below(0, fits(branch, "bias_clustering_slope")) and below(fits(branch, "bias_modularity_slope"), 0)
)))[
  *The match in $C$ and $Q$ extends to large schools, as the paper says, but it gets worse as $N$ grows.*
] The paper's examples reach 40,000 members, and we could test only up to #v(largest-school). The paper calls its example close, with $C = 0.32$ against 0.29. So we call a fit close if it misses both $C$ and $Q$ by
at most 0.03. That holds for #close("large, small schools") schools with up to 10,000 members, and for
#close("large, big schools") larger ones. If each school may take its better branch, the counts are
#close("best, small schools") and #close("best, big schools"). The largest close school has #v(fits("large", "largest_close")) members. In the larger schools the model's $C$ is too high by
#v(fits("large, big schools", "bias_clustering")) on average, and its $Q$ is too low by
#v(fits("large, big schools", "bias_modularity")).trim("−").

#given(differs("match_communities"), below(1, fits("best", "match_communities")))[
  *The fitted model has #measured("match_communities") times as many Louvain communities as the schools.*
] The paper's conclusion lists their number among the features that match. Model and school share $N$ and $L$, and so the method's
resolution limit. But the count is no number of real groups, and it includes each small cluster that is cut off from the rest.

#let hubs(branch, key) = "fig14_hubs/" + branch + "/" + key
#given(below(0, hubs("large", "share")), num(hubs("large", "data_bound")) < 1)[
  *The fitted model often grows a hub that knows most agents.*
] We grew fresh networks for the #v(hubs("large", "schools")) schools with up to 3000 members. Some agent knew over half of all others in a
share #v(hubs("large", "share")) of the runs on the large branch, and #v(hubs("small", "share")) on the small one.

#given(reproduced("cutoff_rises", "threshold_falls", "weak_variation"))[
  *The fitted $k^*$ rises and $F$ falls with $N$, both weakly,* as the paper says.
]
Each doubling of $N$ changes them by #measured("cutoff_rises") and #measured("threshold_falls"). These trends use the
#v("fig14_summary/large, settled/cutoff_slope/schools") fits that miss by at most 0.02 and lie clear of the bounds of the
search. With all fits on the branch, the changes are #v(fits("large", "cutoff_slope")) and
#v(fits("large", "threshold_slope")).

#floating(plot("divergences", 15))
