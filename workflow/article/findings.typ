#import "facts.typ": *
#import "style.typ": *

= Beyond the paper

== Does $F_c$ stay above zero? <size>

#let sparse(name) = "ext2_summary/" + name + "/value"
#let lowest = calc.min(..rows("ext2_limits").map(float))
#let sizes = rows("ext2_critical").filter(n => int(n) > 16000)
#let foreseen = sizes.filter(n => n in rows("prediction"))

#let law(name, column) = "ext2_windows/" + name + "/2000/" + column
The paper leaves this open.
#given(..("power", "constant plus power").map(name => below(0.01, law(name, "p_value"))))[
  The measured $F_c$ cannot settle it alone. From $N = 2000$ on, they fit a power of $N$ that falls to zero, and also one
  that levels off at any value up to #v(law("constant plus power", "limit_high")).
]
So we approach it from the sparse side, where runs are cheap (@ext2). While a run
stays sparse, its final mean degree converges with $N$, to a limit $k_infinity$. That limit grows about as
$F^(-beta)$ with $beta =$ #v(sparse("threshold_power")), and is
#v("ext2_limits/" + str(lowest) + "/limit") at $F = #lowest$, the lowest that we extrapolated.
#given(below(sparse("pole_low"), 0), below(sparse("pole_high"), "ext2_critical/" + sizes.last() + "/critical"))[
  It shows no sign of diverging at any $F$ above zero.
]
A pole above $F =$ #v(sparse("pole_high")) is excluded at 95%, which is below every $F_c$ that we measured.
A pole under that value cannot be excluded.

#floating(plot("ext2", 15))

What ends the sparse phase is the finite size. At finite $N$ the degree exceeds its limit, by a share that
depends on $k_infinity^gamma \/ N$ with $gamma =$ #v(sparse("excess_power")).
#given(below(1.5, sparse("excess_power")), below(1.5, sparse("reach_power")))[
  So the network feels its size once the mean degree nears $sqrt(N)$, and its friends of friends suggest why.
]
Their number grows as the degree to the power #v(sparse("reach_power")). In a large network, the circles of an
agent's friends lead to different people. Near $k = sqrt(N)$ there are too few people for that, so the circles
overlap by chance, and give mutual friends to pairs that would have none. The links that follow raise the degree,
and so the overlap. This account fits both exponents, but we have not derived it.

#given(below(2, sparse("deviance")), below(sparse("size_power_without_smallest"), 0.5))[
  The chance of a runaway to the dense phase collapses in $k_infinity \/ sqrt(N)$ only roughly.
]
From $N = 2000$ on, it is one half at #v(sparse("scale_without_smallest")), and the best power of $N$ is
#v(sparse("size_power_without_smallest")). With $N = 1000$, which lies apart, that power is
#v(sparse("size_power")). We used the square root to predict $F_c$ at larger sizes, and recorded the prediction
before running them. All that we knew there was a bracket from two runs at $N =$ 128,000.
#given(foreseen.len() > 0, ..foreseen.map(n => agree("prediction/" + n + "/predicted", "ext2_critical/" + n + "/critical")))[
  What we have measured is within two standard errors of it (@large).
]
#given(num("ext2_runaway/128000/0.16/runaways") == 0, num("ext2_runaway/128000/0.163/runaways") == 1)[
  At $N =$ 128,000 that is a weak test. We have one run at each $F$, and that at 0.16 stayed sparse while that at 0.163
  ran away, so $F_c$ may fall faster than we predicted.
]
If the picture holds, $F_c$ falls to zero as a small power of $N$, and an infinite network is sparse at every
$F > 0$. No finite simulation can prove that.

#figure(
  table(
    columns: sizes.len() + 1,
    table.header([$N$], ..sizes.map(n => v("ext2_critical/" + n + "/n"))),
    [Predicted $F_c$], ..sizes.map(n => if n in foreseen { v("prediction/" + n + "/predicted") } else []),
    [Measured $F_c$], ..sizes.map(n => v("ext2_critical/" + n + "/critical")),
    [Runs], ..sizes.map(n => v("ext2_critical/" + n + "/runs")),
  ),
  caption: [$F_c$ beyond the paper's sizes.],
) <large>

These runs stop, and count as runaways, once a degree passes $6 N^(2\/3)$. No dense network escapes that test,
so it can only overstate $F_c$. Against complete runs, its false alarms were #v("ext2_validation/4000/false_alarms")
in #v("ext2_validation/4000/realizations") at $N = 4000$, and #v("ext2_validation/8000/false_alarms") in
#v("ext2_validation/8000/realizations") at $N = 8000$. We have not checked it at the sizes of @large.

== Why the theory's critical rate is too low

The theory gives every cluster of three or more the same share of active agents. We counted them at $R = 13$,
between the two critical rates. Small clusters soon fill to cliques and have fewer, and large ones have more.
#given(below(1, "ext3_active/1/merging"), below("ext3_active/1/merging", "ext3_active/5/merging"))[
  The clusters that drive $M_2$ thus merge faster than assumed, and ever more so:
] by a factor of #v("ext3_active/1/merging") at $t = 1$, and #v("ext3_active/5/merging") at $t = 5$.

== Is the Facebook fit more than two numbers matched?

#let miss(network, measure) = "ext4_summary/all/" + network + "/" + measure + "/miss"
#let held(predictors, method, measure, column) = (
  "ext4_summary/held out, large k*, " + predictors + "/" + method + "/" + measure + "/" + column
)
#let spread(network) = "ext4_summary/all/" + network + "/degree_spread/mean"

#given(below(spread("large k*"), spread("data")), below(spread("small k*"), spread("data")))[
  On both branches, the fits that match $C$ and $Q$ have degrees that are too much alike.
]
Their standard deviation over their mean is #v(spread("large k*")) at large $k^*$ and #v(spread("small k*")) at
small $k^*$, against #v(spread("data")) in the schools. The assortativity misses by
#v(miss("large k*", "assortativity")) and #v(miss("small k*", "assortativity")), and that of the schools rewired at
random by #v(miss("rewired", "assortativity")).

We also predicted each school from the others, on the large branch. A power law in $N$ explains a share
#v(held("size", "trend", "cutoff", "explained")) of the variance of $k^*$, and
#v(held("size", "trend", "threshold", "explained")) of that of $F$. With the mean degree as a second predictor, the shares are
#v(held("size and degree", "trend", "cutoff", "explained")) and #v(held("size and degree", "trend", "threshold", "explained")).
The model at those predicted parameters misses $C$ by #v(held("size and degree", "trend", "clustering", "miss")) and $Q$ by
#v(held("size and degree", "trend", "modularity", "miss")). The same power law, fitted to $C$ and $Q$ with no model
between, misses them by #v(held("size and degree", "direct", "clustering", "miss")) and
#v(held("size and degree", "direct", "modularity", "miss")).
#given(..("clustering", "modularity").map(key => below(held("size and degree", "direct", key, "miss"), held("size and degree", "trend", key, "miss"))))[
  So the parameters are predictable, but the model predicts a school less well than a plain regression does.
]
