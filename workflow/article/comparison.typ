#import "facts.typ": *
#import "style.typ": *

== Can introductions make the rest? <comparison>

#let (ours, near, stronger, paper) = ("degree-corrected", "geometric", "geometric+degree", "soft-cutoff")
#let small = "small others"
#let miss(model, measure, ..group) = v(cell(model, measure, "miss", ..group))
#let schools(group) = v(cell(ours, "clustering", "schools", group: group))
#let spread(network) = "ext4_summary/all/" + network + "/degree_spread/mean"

Two parameters can often match two measures, so a model must be judged on what it was not tuned to. The paper's model then fails at once.
#given(below(spread("large k*"), spread("data")), below(spread("small k*"), spread("data")))[
  It has almost no agents with few friends, and its degrees are too much alike.
]
Their standard deviation over their mean is #v(spread("data")) in the schools, and #v(spread("large k*")) in the fits that match $C$ and $Q$.

Block models had the same fault, and Karrer and Newman [9] mended it by giving each node its own degree. In our _degree-corrected model_,
each agent likewise has as many places for friends as one student has friends, and still prefers no one. An agent acts with the weight
$f D^h$, where $D$ is its number of places and $f$ of them are free. With the chance $max(e^(-k \/ k^*), 0.005)$ it takes a direct step, to the owner of a
random free place. Otherwise it draws two friends, and the one with more places introduces it to a random friend, at $F = 0.1$. The last
free places are filled by taking over one end of random links. We tune $k^*$ and the _head start_ $h$ to $C$ and $Q$. We developed this rule on twelve schools, and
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
development schools. A last baseline has no model, and guesses the mean of those schools for every other.

#let shown = (
  transitivity: [Transitivity],
  clustering_high_degree: [$C$ of the best-connected fifth],
  mutual_friends_median: [Mutual friends of a link, median\*],
  mutual_friends_90: [Mutual friends of a link, 90th percentile\*],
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

RESULTS
