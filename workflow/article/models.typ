#import "facts.typ": *
#import "style.typ": *

= The models, made exact

Communities in social networks are often put down to homophily: like seeks like. Bhat, Krapivsky
and Redner [1] argue that none is needed. We know of no code for their models, so we wrote our own
from their text. Figures 1 to 14 here carry the numbers that they have there.

Each model starts from $N$ agents with no links, and has two kinds of step. In a _direct step_, an
agent links to one of the other $N - 1$, chosen uniformly. In an _introduction_, it picks two of its
friends, uniformly among all pairs, and they may link (@fig01). The paper does not say what happens
if the pair is already linked. We let such a step do nothing, and do not retry it.

/ Threshold model: A random agent takes a direct step if it is _active_, with degree 0 or 1.
  Otherwise it introduces a pair, which links if it meets a criterion with threshold $F$. A run ends
  when we have proved that no step can add a link.
/ Rate model: Active agents take direct steps at rate 1, and the others introduce at rate $R$, with
  no criterion. Once no agent is active, the clusters are final.
/ Soft-cutoff model: A random agent of degree $k$ takes a direct step with probability
  $e^(-k \/ k^*)$, and otherwise introduces a pair under the criterion. A run ends at $L$ links.

The clustering $C$ is the mean local coefficient, with 0 for a degree below 2. The modularity $Q$ and
the communities come from the Louvain method, as in the paper. A _cluster_ is a connected component, and a
_gel_ is one that holds a finite share of all agents. Per agent, $c_s$ counts the clusters of size $s$, $n_k$
the agents of degree $k$, and $M_2 = sum_s s^2 c_s$. Agents of degree 1 are _leaves_.

#floating(plot("fig01", 1, width: 50%), at: bottom)
#floating(plot("fig02", 2, width: 88%))

== The linking rule <rule>

Let a pair have $m$ mutual friends, and let $d$ be the smaller of its degrees. The paper links the
pair if $m \/ d$ "equals or exceeds" $F$, and in the next sentence if $m \/ d > F$. We call these
rules _inclusive_ and _strict_. Neither gives the paper's numbers, but a _truncated_ rule does:
$m >= floor(F d)$ (@rules).
#given(..("inclusive", "strict").map(rule => (
  below("ext1_measures/" + rule + "/clustering", 0.1) and below("ext1_critical/" + rule + "/1000/critical", 0.22)
)))[
  Under the printed rules, the transition is at the very end of the paper's range already at its smallest size,
  and the network of @fig12 has almost no clustering.
]
The truncated rule is what a program does if it stores $F d$ in an integer. That the authors'
program did so is our inference, and not their statement.

#figure(
  table(
    columns: 5,
    align: left,
    table.header[Rule][$F_c$ at $N = 1000$][$F_c$ at $N = 4000$][$C$ in @fig12][$Q$ in @fig12],
    [Paper (reference)], [0.2 to 0.3], [lower, and above 0.2], [0.32], [0.45],
    ..for rule in ("truncated", "inclusive", "strict") {
      (rule, ..("1000", "4000").map(n => v("ext1_critical/" + rule + "/" + n + "/critical")))
      ("clustering", "modularity").map(key => v("ext1_measures/" + rule + "/" + key))
    },
  ),
  caption: [Calibration: the numbers on which we chose the rule. Errors are standard errors throughout.],
) <rules>

We chose the rule on these numbers and on the dense network of @fig02 (a). Their agreement is
calibration, and we count those #v("tally/calibration/claims") claims apart.
#given(inconclusive("morphology_dense"))[
  That on the dense network is inconclusive, as $F = 0.3$ is on the transition at $N = 200$: the median run has a largest cluster of
  density #measured("morphology_dense"), at the edge of what we call nearly complete.
]
The independent evidence
for the rule is thinner.
#given(reproduced("morphology_modules", "morphology_clustering", "community_scale"))[
  It gives the few, highly clustered modules of @fig02 (b) and (c), and communities that grow as $F$ falls.
]
The printed rules may meet some of those claims too. The rate model has no criterion, so its results do not depend on this choice.

== How a verdict is reached

We turned each statement of the paper into a quantity, and a range of values that would bear it out
(@verdicts). A claim is _reproduced_ if the measured value, with two standard errors either side,
lies inside that range. It _differs_ if it lies wholly outside, and is otherwise _inconclusive_.
The margin is Student's for the number of runs, and fewer than ten runs earn no verdict; only the width of the
transition also draws on points with fewer, far from $F_c$. Where the
paper gives words and no number, the range is our reading of them. Another
#v("tally/repeat/claims") claims are true by construction or follow from others, and are not counted.

The simulations skip steps that provably do nothing, and so sample the literal process. We tested
them against naive programs, and against each model's Markov chain, solved for six agents. The
main estimators were tested on data with a known answer.
