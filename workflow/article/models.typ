#import "facts.typ": *
#import "style.typ": *

= The models, made exact

Each model starts from $N$ agents with no links. An agent's _degree_ $k$ is its number of friends, and $chevron.l k chevron.r$ is
the mean degree. An agent is _active_ while $k$ is 0 or 1. There are two kinds of step. In a _direct step_, an agent links to one of the other
$N - 1$, chosen uniformly. In an _introduction_, it picks two of its friends, uniformly among all pairs, and they may
link (@fig01). If the two are already linked, the step does nothing (see @rule).

/ Threshold model: A random agent takes a direct step if it is active. Otherwise it introduces a pair, which links if
  its mutual friends make up a large enough share of its friends. The _threshold_ $F$ sets that share. A run ends when
  no step can add a link. The network then is dense for a low $F$, and sparse for a high one. The _critical threshold_ $F_c$ is
  where the final mean degree is $N \/ 2$.
/ Rate model: Time $t$ is continuous. Active agents take direct steps at rate 1. The others make introductions at the
  _rate_ $R$, and the pair always links.
/ Soft-cutoff model: A random agent takes a direct step with probability $e^(-k \/ k^*)$, where $k^*$ is the _cutoff_.
  Otherwise it introduces a pair, as in the threshold model. A run ends at a given number $L$ of links.

We use these measures. The _clustering_ $C$ is the share of an agent's pairs of friends that are linked, averaged over
all agents, with 0 for a degree below 2. The _transitivity_ is the same share, taken over all agents' pairs at once. The _modularity_ $Q$ is the share of links that lie inside communities, less
the share expected by chance, and the _communities_ are the groups with which the Louvain method maximizes it. A
_cluster_ is a connected component, called a _monomer_ if it has one agent and a _dimer_ if it has two. A _clique_ is a group in which all pairs are linked. The _fringe_ is everyone
outside the largest cluster. A _gel_ is a cluster that holds a finite share of the agents as $N$ grows. Per agent,
$c_s$ is the number of clusters of size $s$, and $n_k$ is the number of agents of degree $k$. The second moment
$M_2 = sum_s s^2 c_s$ is the mean size of an agent's cluster, and it diverges when a gel forms.

== Two rules that the paper leaves open <rule>

// The rows of the table. The truncated rule's values are those of figures 2, 3 and 12.
#let printed = ("inclusive", "strict")
#let counted = ("m+1 over d+0", "m+1 over d+1")
#let others = ("m+2 over d+1", "m+0 over d-1")
#let truncated(rule, own, other) = if rule == "truncated" { own } else { other + rule }
#let critical(rule) = truncated(rule, "fig03_critical", "ext1_critical/") + "/1000/critical"
#let example(rule, key) = if rule == "truncated" { "claims/model_" + key + "/measured" } else { ("ext1_measures", rule, key).join("/") }
#let shape(rule, threshold, key) = truncated(rule, "fig02_shape", "ext1_shape/") + "/" + threshold + "/" + key
#let modules(rule) = ("0.35", "0.4").map(threshold => num(shape(rule, threshold, "modules")))

*When does a pair link?* Let it have $m$ mutual friends, and let $d$ be the smaller of its two degrees. The paper links the
pair if $m \/ d$ "equals or exceeds" $F$, and in the next sentence if $m \/ d > F$.
#given(..printed.map(rule => below(example(rule, "clustering"), 0.1) and below(critical(rule), 0.22)))[
  Neither printed rule gives the paper's numbers (@rules). Under both, the network of @fig12 has almost no clustering, and
  $F_c$ is at the very end of the paper's range already at its smallest size.
]
#given(..("truncated", ..counted).map(rule => calc.abs(num(example(rule, "clustering")) - 0.32) < 0.02))[
  The paper's numbers appear only if each pair is credited with one more mutual friend, by rounding or by counting.
]
We use the _truncated_ rule $m >= floor(F d)$, which a program follows if it stores $F d$ in an integer. That is the same rule
as $(m + 1) \/ d > F$, and two other ways of counting one more friend fit about as well. We cannot tell which of these the
authors used.

#floating(beside("fig01", 1, width: 42%), at: top)
#floating(plot("fig02", 2, width: 88%), at: bottom)

We chose our rule on $F_c$, $C$ and $Q$, so their agreement with the paper is a calibration and not a test.
#given(
  reproduced("morphology_modules"),
  ..printed.map(rule => calc.min(..modules(rule)) > 10),
  ..others.map(rule => calc.max(..modules(rule)) <= 10),
)[
  The number of communities in @fig02 also speaks against the printed rules, but it does not confirm ours. We added it after a
  full run, and the last two rules of @rules pass it although they miss $C$ and $Q$.
]

*Does an agent try again* if the two friends that it picks are already linked? The paper's body says that an agent introduces
two friends "at random", but its abstract speaks of "two unconnected friends".
#given(below("ext3_critical/retrying/100000/value", 0.95 * 15))[
  If agents try until they find two strangers, the rate model's critical rate is #v("ext3_critical/retrying/100000/value"), where the
  paper has about 15.
]
We therefore let agents try only once, and our critical rate is a calibration too.

#figure(
  table(
    columns: 5,
    align: left,
    table.header([A pair links if], [$F_c$ at $N = 1000$], [$C$ in @fig12], [$Q$ in @fig12], [Communities in @fig02]),
    [The paper, for reference], [0.2 to 0.3], [0.32], [0.45], ["a small number"],
    table.hline(stroke: 0.3pt),
    ..for (rule, formula) in (..printed, "truncated", ..counted, ..others).zip((
      [$m \/ d >= F$, as printed],
      [$m \/ d > F$, as printed],
      [$(m + 1) \/ d > F$, which we use],
      $(m + 1) \/ d >= F$,
      $(m + 1) \/ (d + 1) >= F$,
      $(m + 2) \/ (d + 1) >= F$,
      $m \/ (d - 1) >= F$,
    )) {
      let measures = ("clustering", "modularity").map(key => v(example(rule, key)))
      (formula, v(critical(rule)), ..measures, modules(rule).map(str).join(" and "))
    },
  ),
  caption: [
    Readings of the linking rule. The last column has the
    median number of communities in the largest cluster, at $F = 0.35$ and 0.4. Errors are standard errors throughout.
  ],
) <rules>

== How a verdict is reached <method>

We turned each statement of the paper into a quantity, and a range of values that would bear it out. A claim is
_reproduced_ if the measured value, with two standard errors on either side, lies inside that range. It _differs_ if it
lies wholly outside, and it is otherwise _inconclusive_. Wherever the paper writes "≈", the range is 5% on either side
of its value. Where it gives words and no number, the range is our reading of the words.

A test is worth something only if it can fail. So for each claim that rests on simulation we name a _rival_, a case in
which the claim is false, and check that our estimator and range reject data made under that rival. @verdicts lists every claim with its rival, and
@choices says which of our choices came after we had seen data.

Our simulations skip steps that provably do nothing, and so they sample the same process as the literal rules. We
tested them against naive programs, and against the exact Markov chain of each model for six agents.
