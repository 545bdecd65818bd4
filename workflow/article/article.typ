// The replication report. Measured numbers come from `v` and `measured`. Numbers that are typed
// here are settings, or the paper's own values.

#import "facts.typ": *
#import "style.typ": *

#show: article.with[Replication of "Emergence of Clustering in an Acquaintance Model without Homophily"]

#let count(verdict) = v("tally/independent/" + verdict)

#pad(x: 1.2cm)[
  *Abstract.* Bhat, Krapivsky and Redner (2014) showed that clustered social networks can grow from
  identical agents who introduce their friends to each other. We rebuilt their three models and all
  14 figures from the text alone, and found that the two models with a linking threshold give the paper's
  numbers only if that threshold is rounded down. Under that rule, #count("reproduced") of #count("claims") independent
  claims are reproduced, and #count("differs") differ#if num("tally/independent/inconclusive") > 0 [, while the data cannot decide #count("inconclusive")].
  #given(reproduced("sharp_transition", "incomplete_gel", "critical_rate"), differs("match_communities"))[
    The clustering transition and the incomplete gelation hold, with a critical rate of
    #measured("critical_rate"), while the model fitted to Facebook networks has
    #measured("match_communities") times their number of communities.
  ]
  #given(below("ext2_summary/pole_low/value", 0), reproduced("fc_falls"))[
    Beyond the paper, our runs suggest that the clustering transition is an effect of finite size,
    which comes when an agent's friends of friends are a large part of the network.
  ]
]

#include "models.typ"
#include "results.typ"
#include "findings.typ"
#include "closing.typ"
#include "verdicts.typ"
