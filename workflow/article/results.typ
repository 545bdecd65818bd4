#import "facts.typ": *
#import "style.typ": *

= Results

== The threshold model

#floating(plot("fig03", 3))

#given(reproduced("sharp_transition", "fc_range", "fc_falls"))[
  The mean degree falls sharply from nearly $N$ to a small part of it, at a threshold $F_c$ that goes from
  #v("fig03_critical/1000/critical") at $N = 1000$ to #v("fig03_critical/16000/critical") at
  $N =$ 16,000 (@fig03).
]
#given(reproduced("dense_cliques", "dense_largest", "fringe_at_zero"))[
  Below $F_c$ the network is one large clique, with a fringe of small ones.
]
#given(reproduced("community_divergence"))[
  Above it, the scale $s^*$ of the community sizes rises ever faster toward $F_c$, which the paper
  reads as a sign that it diverges (@fig04).
]
@size gives a reason to doubt that it does.

#floating(plot("fig04", 4))

#given(differs("community_tail"), below("fig04_tails/0.3/0.999/scale", "fig04_tails/0.3/0.99/scale"))[
  *The tail of the community sizes falls faster than an exponential.*
] At $F = 0.3$, $s^*$ is #v("fig04_tails/0.3/0.9/scale") for the largest tenth of the communities,
#v("fig04_tails/0.3/0.99/scale") for the largest hundredth, and #v("fig04_tails/0.3/0.999/scale") for the
largest thousandth. The bend is slight on a logarithmic plot, and a straight line describes a few decades
well, which is the likely cause. The value of $s^*$ thus depends on a window that the paper does not state.

#given(differs("fringe_always"), reproduced("fringe_up_to_one"))[
  *The fringe does not exist for every $F$,* though it does for those that the paper plots.
] It holds a share #measured("fringe_up_to_one") or more of the agents up to $F = 1$. From $F = 2$ on, no
introduction can succeed, so small groups cannot close themselves off. At $F = infinity$, which the paper
also uses, #v("structure/2000/inf/without_fringe") of #v("structure/2000/inf/realizations") runs with
$N = 2000$ ended as one cluster. The authors most likely meant the thresholds at which introductions work.

== The rate model

#floating(plot("fig05", 5))

#given(reproduced("incomplete_gel", "gel_exponent"))[
  Gelation is incomplete, and classical at its onset: at $R = 2$ the gel ends with a share
  #measured("incomplete_gel") of the agents, and the cluster sizes at the gelation time $t_g$ fall with the
  exponent #measured("gel_exponent") (@fig05 and @fig06).
]
The final cluster sizes follow that power law at the rate #v("fig08_critical/final tail/rate"), and their second
moment $M_2$, extrapolated from higher rates, diverges at #v("fig08_critical/final M_2/rate").
#given(reproduced("critical_rate"))[
  Together these give $R_c =$ #measured("critical_rate"), where the paper has 15.
]
At $R = 15$ the final exponent is #measured("critical_exponent").
#given(reproduced("subcritical_tail", "supercritical_tail", "supercritical_always"))[
  Away from $R_c$, an exponential cutoff fits the tail better than a power law does, and above $R_c$ it
  does so at every time that we tried.
]

#floating(plot("fig06", 6))

#given(reproduced("active_linear"))[
  The number of active agents in a cluster is linear in its size $s$, with an exponent of
  #measured("active_linear") from $s = 100$ on (@fig07).
]
#given(below(0, "fig07_fit/10/offset"))[
  The line has an offset of #v("fig07_fit/10/offset") agents, which matters only for small clusters.
]

#floating(pair(plot("fig07", 7), plot("fig08", 8)))

The paper builds a semi-analytic theory on that proportionality. It gives each cluster of three or more the same
share $lambda = (n_1 - 2 c_2) \/ (1 - c_1 - 2 c_2)$ of leaves. With that put in, its equations reduce to
$
  dot(c)_1 = -c_1 (1 + c_1 + n_1), quad dot(c)_2 = c_1^2 - 2 c_2 (1 + c_1 + n_1), quad
  dot(M)_2 = (2 c_1 + 8 c_2)(1 - lambda) M_2 + 2 lambda M_2^2.
$
These take $n_1(t)$ from a simulation, and $t_g$ is where $M_2$ diverges. The paper finds "good agreement" with the
simulated $t_g$ where $R$ is "not close to" $R_c$ (@fig08). We read that as within a tenth, for $R$ up to two
thirds of the lower of its two critical rates. @ratios gives the ratio at each $R$.
#given(differs("gelation_times"), below("fig08_times/1000000/0/ratio", 0.9))[
  *At low rates the theory's $t_g$ is short by a little more than that tenth.*
] The miss is narrow, and on a plot one may well call it good agreement. It is already there at $R = 0$, so it comes
from the theory's approximations, and not from the introductions.
#given(reproduced("gelation_divergence"))[
  The simulated $t_g$ steepens toward $R_c$ as a divergence would, with the power #measured("gelation_divergence") in its
  slope, where a logarithm has 1.
]

#figure(
  {
    let rates = ("0", "2", "5", "8", "10", "11")
    table(
      columns: rates.len() + 1,
      table.header([$R$], ..rates),
      ..for (key, label) in (("simulated", [Simulated $t_g$]), ("ratio", [Theory over it])) {
        (label, ..rates.map(rate => v("fig08_times/1000000/" + rate + "/" + key)))
      },
    )
  },
  caption: [The gelation time at $N = 10^6$, and the semi-analytic one over it.],
) <ratios>

#let variant(name) = v("fig08_variants/" + name + "/rate")
The theory's own critical rate is #measured("semi_analytic_rate"), where the paper has 12.1.
#given(
  reproduced("semi_analytic_rate"),
  below("fig08_variants/as stated/rate", 12.1),
  below("fig08_variants/as stated/rate", "fig08_variants/n_1 held over steps of 0.02/rate"),
)[
  That is lower by many errors. We count it as reproduced only because numerical choices that the paper leaves open
  move it nearly as far.
]
Holding the simulated density of leaves fixed over time steps of 0.02 gives
#variant("n_1 held over steps of 0.02"). Counting an $M_2$ above 1000 as infinite gives
#variant("M_2 above 1000 counts as infinite").

== The two solved limits

#floating(stack(spacing: 1.2em, plot("fig09", 9, width: 85%), plot("fig10", 10, width: 85%)))
#floating(plot("fig11", 11, width: 56%))

#given(reproduced("alpha", "degree_two", "clusters", "poisson_ratio", "isolated_amplitude", "leaf_amplitude"))[
  The paper's constants for $R = 0$ (@fig09) hold to their last digit, and so does the final density of
  clusters for $R = infinity$ (@fig10).
]
#given(reproduced("simulated_degrees", "simulated_cliques", "clique_moment"))[
  In both limits, simulations agree with the equations to within 1%.
]
For $R = infinity$ we solve
$ dot(c)_s = c_1 [(s - 1) c_(s-1) - s c_s] + 2 c_2 [(s - 2) c_(s-2) - s c_s], quad s >= 3. $
This mends two slips. The paper starts it at $s = 2$, and its source has a minus sign before $c_1$, which would not
conserve mass. That sign is a stray character, and may not show in print.

#given(differs("monomer_amplitude", "dimer_amplitude"))[
  *The amplitude of the monomers is #measured("monomer_amplitude"), and not one half.*
] The paper drops the term $2 c_1 c_2$ from their equation. It is small at late times, but what it removes
early stays in the amplitude. The amplitude of the dimers is the square of this one, and differs with it.

#given(differs("clique_scale"), below(3.21, "fig11_tails/3/20/scale"), below("fig11_tails/3/25/scale", 3.21))[
  *The scale of the clique sizes is #measured("clique_scale") at large $s$, and the paper's 3.21 is what a fit at
  small sizes gives* (@fig11).
] The tail is not a pure exponential: sizes 3 to 20 give #v("fig11_tails/3/20/scale"), and 3 to 25 give
#v("fig11_tails/3/25/scale").

== Facebook networks

#let fits(selection, quantity) = "fig14_summary/" + selection + "/" + quantity + "/value"
#floating(plot("fig12", 12))

We have #v("fig14_summary/large/match_clustering/of") of the 100 networks of Traud, Mucha and Porter [2]
(@fig13).
#given(reproduced("school_clustering", "school_modularity"))[
  The paper's unnamed example has the size, the clustering and the modularity of Bowdoin47 (@fig12).
]
We fitted $k^*$ and $F$ to each school's $C$ and $Q$. Two branches often fit alike, one with $k^*$ near 1 and one
with $k^*$ from 4 up. The paper's example lies on the large one, so all verdicts and @fig14 use that.

#floating(stack(spacing: 1.2em, plot("fig13", 13), plot("fig14", 14)))

#given(differs("match_clustering", "match_modularity"))[
  *The fit comes close for the typical school, but not for all.*
] It misses $C$ by #v(fits("large", "miss_clustering")) on average, and $Q$ by
#v(fits("large", "miss_modularity")). The shares of schools within 0.02 are #measured("match_clustering") and
#measured("match_modularity"), where we asked for four in five. Taking each school's better branch makes them
#v(fits("best", "match_clustering")) and #v(fits("best", "match_modularity")). The paper states no tolerance,
and compares two clouds of points, not school with school. That is a looser test, and the likely cause.

#given(differs("match_communities"), below(1, fits("best", "match_communities")))[
  *The fitted model has #measured("match_communities") times as many communities as the schools.*
] The paper's conclusion lists their number among the features that match, but its figure of the model does not
show it. The model has nothing like a class year, which could make a few large communities.

#given(reproduced("cutoff_rises", "threshold_falls", "weak_variation"))[
  The fitted $k^*$ rises and $F$ falls with $N$, both weakly, as the paper says.
]
Each doubling of $N$ changes them by #measured("cutoff_rises") and #measured("threshold_falls"), in the
#v("fig14_summary/large, settled/cutoff_slope/schools") fits that match and lie clear of the branch's bounds. With
all fits on the branch, the changes are #v(fits("large", "cutoff_slope")) and #v(fits("large", "threshold_slope")).
