#import "facts.typ": *
#import "style.typ": *

== Can introductions make a school's clustering? <comparison>

#let (ours, near, stronger, paper) = ("degree-corrected", "geometric", "geometric+degree", "soft-cutoff")
#let small = "small others"
#let miss(model, measure, ..group) = v(cell(model, measure, "miss", ..group))
#let schools(group) = v(cell(ours, "clustering", "schools", group: group))
#let spread(network) = "ext4_summary/all/" + network + "/degree_spread/mean"

Two parameters can often match two measures, so a model must be judged on what it was not tuned to. The paper's model then fails at once.
#given(below(spread("large k*"), spread("data")), below(spread("small k*"), spread("data")))[
  It has almost no agents with few friends, and its degrees are too much alike.
]
Their standard deviation over their mean is #v(spread("large k*")) in the fits that match $C$ and $Q$, and #v("ext4_summary/all/large k*/degree_spread/miss") higher in the same schools.

Block models had the same fault, and Karrer and Newman [9] mended it by giving each node its own degree. In our _degree-corrected model_,
each agent likewise has as many places for friends as one student has friends, and still has no preference for its like. An agent acts with the weight
$f D^h$, where $D$ is its number of places, $f$ of them are free, and the _head start_ $h$ lets agents with many places act sooner. With the chance $max(e^(-k \/ k^*), 0.005)$ it takes a direct step, to the owner of a
random free place. Otherwise it draws two friends, and the one with more places introduces it to a random friend, at $F = 0.1$. At the end, an agent
that finds no stranger with a free place takes a random link over from another agent, which then looks for a friend in turn. We tune $k^*$ and $h$ to $C$ and $Q$. We developed this rule on twelve schools, and
fixed it before we ran any other.

#let drift(sweeps) = "mechanisms_drift/Georgetown15/" + sweeps + "/clustering"
Its rivals have a hidden likeness and no introductions. In the _geometric model_, agents with the school's degrees lie on a sphere, and
exchange links so as to shorten them. We tune the dimension and the strength of that preference, with the same search and the same effort.
The exchanges would lead to the model of Serrano and colleagues [10], but we stop after 15 sweeps over the links, or up to 100 in the smallest schools.
#given(below(drift("15"), drift("100")))[
  That is far from equilibrium, and so ours is a different model. At the parameters tuned to Georgetown15, $C$ rises from #v(drift("15")) after 15 sweeps to
  #v(drift("100")) after 100.
]
A second rival adds one coordinate, which rises from 0 to 0.4 with the rank of the degree, so that sociable agents resemble each other. We chose the 0.4 on the
development schools. A last baseline, the _constant_, has no model, and guesses the mean of those schools for every other.

#let shown = (
  transitivity: [Transitivity],
  clustering_high_degree: [$C$ of the best-connected fifth],
  mutual_friends_median: [Mutual friends of a link, median\*],
  mutual_friends_90: [Mutual friends of a link, 90th percentile\*],
  clustering_low_degree: [$C$ of the least connected fifth],
  effective_communities: [Effective number of communities\*],
  assortativity: [Assortativity],
)
#figure(
  table(
    columns: 5,
    align: left,
    table.header[Measure that was not tuned][Introductions][Geometric][With the coordinate][Constant],
    ..for (measure, name) in shown {
      (name, ..(ours, near, stronger, "constant").map(model => miss(model, measure, group: small)))
    },
  ),
  caption: [
    The mean miss of each model, over the #schools(small) schools with under 5000 members on which no model was developed. The degrees were
    drawn from each school's histogram. A star marks a miss in the logarithm. The _effective number_ is one over the chance that two agents
    share a community, and the _assortativity_ is the correlation between the degrees of friends.
  ],
) <misses>

#let triangles = ("transitivity", "clustering_high_degree", "mutual_friends_median", "mutual_friends_90")
#let matched = cell(ours, "clustering_and_modularity", "close")
#given(num(matched) == num(cell(ours, "clustering", "schools")), ..triangles.map(measure => wins(measure)))[
  *With unequal degrees, introductions suffice for most measures of a school's triangles.*
] We ran them on #schools("others") further schools: all with up to 10,000 members, and #schools("big others") larger ones. They come within 0.03 of $C$ and $Q$ in all of those. Without being tuned to them,
they miss the transitivity by #miss(ours, "transitivity"), and the logarithm of a link's median number of mutual friends by #miss(ours, "mutual_friends_median").
#given(agree(..(ours, "constant").map(model => cell(model, "clustering_low_degree", "miss", group: small))))[
  In the smaller schools of @misses, they predict the clustering of the least connected no better than the constant does.
]
The plain geometric model does worse in the first four rows of that table.
#given(below(cell(near, "clustering", "bias", group: "big others"), 0))[In the larger schools, our few sweeps also leave its $C$ too low.]

#given(..triangles.map(measure => not wins(measure, group: small) and agree(..(ours, stronger).map(model => cell(model, measure, "miss", group: small)))))[
  *But these measures do not single out introductions.*
] With the one further coordinate, a model that has no introductions predicts those four rows as well as they do.
#given(..triangles.map(measure => not wins(measure, group: "small others, unseen")))[
  We had seen this in a trial on #schools("small others, seen") of the #schools(small) smaller schools, and the other #schools("small others, unseen") agree.
]
We did not run that rival on the larger schools.

#let effective = "effective_communities"
#let factor(group) = str(calc.round(calc.exp(num(cell(ours, effective, "bias", group: group))), digits: 1))
#given(..(small, "big others").map(group => below(0, cell(ours, effective, "bias", group: group))))[
  *Introductions give too many communities.* Their effective number is too high by a factor of #factor(small) in the schools of @misses, and of #factor("big others") in those
  with over 10,000 members.
]
#given(agree(cell(near, effective, "miss"), cell("constant", effective, "miss")))[
  Over all #schools("others") schools, the geometric model misses the logarithm of that number by only #miss(near, effective), but this is no evidence for homophily. The number varies so little between
  schools that the constant misses by #miss("constant", effective).
]
#given(..(ours, near, stronger).map(model => below(cell(model, "assortativity", "bias", group: small), 0) and below(..("constant", model).map(own => cell(own, "assortativity", "miss", group: small)))))[
  All three models give too low an assortativity, and the constant predicts it better than any of them.
]
So none of them passes for a school, and these measures do not decide between the mechanisms. Peixoto [11] separates the two with a model that holds both and is fitted to the links themselves, which we did not try.

The repository shows all measures and schools in its figure `mechanisms`. Its figure `cohorts` tries one more variant, in which the paper's agents arrive in cohorts, like class years.
