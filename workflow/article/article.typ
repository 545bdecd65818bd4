// The replication report. Measured numbers come from `v` and `measured`. Numbers that are typed
// here are settings, or the paper's own values.

#import "facts.typ": *
#import "style.typ": *

#show: article.with[Replication of "Emergence of Clustering in an Acquaintance Model without Homophily"]

#let set-text(words) = words.replace(" ± ", "\u{a0}±\u{a0}").replace("'", "’")

#pad(x: 0.9cm)[
  *Abstract.* Bhat, Krapivsky and Redner (2014) argued that clustered social networks can grow from identical agents
  who introduce their friends to each other. We rebuilt their three models and all 14 figures from the text alone.
  #facts.principal.map(result => given(result.holds)[#set-text(result.lead) #set-text(result.text)]).join(" ")
  #given(below(0.5, shares("year", "modularity", "share")), below(shares("year", "clustering", "share"), 0.2))[
    *Beyond the paper,* we measure how far each university exceeds a random network with its degrees. On average, class years explain
    #percent(num(shares("year", "modularity", "share"))) of that gap in modularity, but only #percent(num(shares("year", "clustering", "share"))) of the gap in clustering.
    Introductions among agents with unequal degrees can make a university's clustering. In the smaller ones, where we tested it, so can a likeness that nobody observed.
  ]
]

#include "introduction.typ"
#include "models.typ"
#include "results.typ"
#include "findings.typ"
#include "closing.typ"
#include "verdicts.typ"
