#import "facts.typ": *
#import "style.typ": *

= Beyond the paper

#include "groups.typ"
#include "comparison.typ"

== Does $F_c$ stay above zero in an infinite network? <size>

#let sparse(name) = "ext2_summary/" + name + "/value"
#let foreseen = rows("ext2_critical").filter(n => n in rows("prediction"))
#let law(name, column) = "ext2_windows/" + name + "/2000/" + column
#let stopped(threshold, column) = "ext2_stopped/128000/" + threshold + "/" + column

#floating(plot("critical_threshold", 17, width: 86%))

The paper leaves this question open, and we cannot close it. At $N =$ 128,000, $F_c$ has fallen to #v("ext2_critical/128000/critical").
#given(..("power", "constant plus power").map(name => below(0.01, law(name, "p_value"))))[
  From $N = 2000$ on, the measured $F_c$ fit a power of $N$ that falls to zero. They also fit a power that levels off at any
  value up to #v(law("constant plus power", "limit_high")).
]

#given(below(num(sparse("pole_high")), "fig03_critical/16000/critical"))[
  *The dense phase near the paper's $F_c$ is an effect of finite size.*
] In runs that stay sparse, the final mean degree converges with $N$ to a limit $k_infinity$ (@critical_threshold). We measured that
limit down to $F =$ #v(sparse("threshold_power_from")), where a network of 1000 agents is dense. If $k_infinity$ diverges as a power of
$F - F_0$, then $F_0$ lies below #v(sparse("pole_high")) at 95% confidence.
#given(below(1.5, sparse("excess_power")), below(2, sparse("deviance")))[
  Very roughly, a run _runs away_ to the dense phase once its mean degree nears $sqrt(N)$.
]
A likely reason is that circles of friends then overlap by chance, and give mutual friends to pairs that would have none. We used the
square root to predict $F_c$ at $N =$ 64,000 and 128,000, before those runs.
#given(
  foreseen.len() > 0,
  ..foreseen.map(n => agree("prediction/" + n + "/predicted", "ext2_critical/" + n + "/critical")),
  ..foreseen.map(n => agree("ext2_predicted/" + n + "/line", "ext2_critical/" + n + "/critical")),
)[
  The measured values agree with the prediction, but they agree as well with a straight line in $ln N$, which uses no theory.
]

The largest sizes are uncertain in a way that their errors do not show. To save time we stop a run, and count it as a
runaway, once some degree passes $6 N^(2\/3)$. Against complete runs, this test gave #v("ext2_validation/4000/false_alarms") false alarm in
#v("ext2_validation/4000/realizations") at $N = 4000$, and #v("ext2_validation/8000/false_alarms") in
#v("ext2_validation/8000/realizations") at $N = 8000$.
#given(
  below(stopped("0.16", "highest_over_limit"), 1),
  below(1, stopped("0.163", "highest_over_limit")),
  below(stopped("0.163", "degree"), stopped("0.16", "degree")),
)[
  At $N =$ 128,000 it does not clearly separate the two phases, as it stopped one run at a lower mean degree than that at which another ended sparse.
]
Its mistakes can only overstate $F_c$.
