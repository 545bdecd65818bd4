#import "facts.typ": *
#import "style.typ": *

== How much of a school do its known groups explain? <known>

#let (Q, C) = ("modularity", "clustering")
#let mean(grouping, measure, ..scope) = v(shares(grouping, measure, "share", ..scope))
#let crossed = "year × dorm"
#let groupings = ("year", "dorm", "major", crossed)
#let bowdoin(column) = precise("school_groups/Bowdoin47/year/modularity/" + column, 2)

The paper argues that communities need no homophily. Its schools record each member's class year, dorm and major, so we can ask how much of
their structure follows those groups. A random network with a school's degrees already has some $C$ and $Q$, and the _gap_ is what the school
has beyond that. We then also keep the number of links between any two groups, and leave all else random. The _share_ that the groups explain
is the part of the gap that this closes (@groups). Each mean is over three random networks, and a missing value counts as a value of its own.

#floating(plot("groups", 16))

#given(below(0.5, shares("year", Q, "share")), below(shares("dorm", Q, "share"), shares("year", Q, "share")))[
  *Class years explain most of the modularity.*
] Their share is #mean("year", Q) on average, and above a half in #v(shares("year", Q, "mostly")) of the #v(shares("year", Q, "schools"))
schools. The years are themselves a good partition. In Bowdoin47 their modularity is #bowdoin("partition_modularity"), where Louvain's
communities have #bowdoin("data"), and over all schools the ratio is #v(shares("year", Q, "partition")). Dorms have a share of #mean("dorm", Q), which beats
that of the years in #v(shares("year or dorm", Q, "by_dorm")) schools. Groups that have both a year and a dorm in common have #mean(crossed, Q). Majors have only
#mean("major", Q), although the share understates such weak groups, because Louvain finds stronger ones even in a random network.

#given(..groupings.map(grouping => num(shares(grouping, C, "highest")) < 0.4), ..groupings.map(grouping => below(shares(grouping, C, "share"), 0.2)))[
  *None of these groups explains much of the clustering.*
] The years' share is #mean("year", C), and at most #v(shares("year", C, "highest")). For year and dorm together it is #mean(crossed, C), and at most
#v(shares(crossed, C, "highest")).
#given(..(Q, C).map(measure => below(shares("year", measure, "share", scope: "big"), shares("year", measure, "share", scope: "small"))))[
  In the schools with over 10,000 members the years close less of both gaps: #mean("year", Q, scope: "big") in $Q$, and
  #mean("year", C, scope: "big") in $C$.
]
#let short(model) = cell(model, C, "miss")
#given(num(short("blocks")) > 0.5 * num(short("rewired")))[
  The contrast with $Q$ is partly to be expected, as a few large groups with random links inside make few triangles. In the schools of @comparison, the degrees alone
  miss $C$ by #v(short("rewired")), and keeping even Louvain's own communities still misses it by #v(short("blocks")).
]

Many small groups could fix much of a network by themselves, but with shuffled labels no share exceeds
#str(calc.ceil(100 * calc.max(..for measure in (Q, C) { groupings.map(grouping => num(shares(grouping, measure, "shuffled_highest"))) })) / 100).
Twelve schools served to develop our methods, and we had already seen the shares of most of those. In the other
#v(shares("year", Q, "schools", scope: "others")), the years close #mean("year", Q, scope: "others") of the gap in $Q$, and #mean("year", C, scope: "others") of that in $C$.

Most of the schools' modularity is therefore matched by groups that were set from outside, which a model of identical agents does not
have. We say "groups" and not "homophily", because a class year is an opportunity to meet as much as a preference. A share describes the
network and names no cause: introductions within a year also add to the links that we keep. The records are also coarse, and in the average school
#percent(num(shares("dorm", Q, "missing"))) of the members give no dorm. Smaller groups that nobody recorded, such as teams, could explain more.
