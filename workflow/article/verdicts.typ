// The appendices: the tally, a table of verdicts for each topic, and how the method has changed.

#import "facts.typ": facts, measured, rows, v

// The claims' plain text, with its subscripts and powers set.
#let symbols(words) = {
  show regex("\b[A-Za-z]_[a-z0-9]\b"): it => [#emph(it.text.first())#sub(it.text.last())]
  show regex("\^(\(-5/2\)|2)"): it => super(typographic: false, it.text.trim(regex("[\^()]")).replace("-", "−"))
  show regex("\binf\b"): "∞"
  words.replace("alpha", "α").replace("exp(-", "exp(−").replace(" - ", " − ").replace("'", "’")
}

#let number(id) = facts.claims.position(claim => claim.id == id) + 1
#let numbers(claims) = claims.map(claim => str(number(claim.id))).join(", ", last: " and ")
#let named(..ids) = numbers(ids.pos().map(id => (id: id)))

#let row(claim) = {
  let value = facts.values.at("claims/" + claim.id + "/measured", default: none)
  let shown = if value == none [] else if value.error == 0 { str(value.value) } else { measured(claim.id) }
  let verdict = if claim.verdict == "reproduced" { claim.verdict } else { strong(claim.verdict) }
  let rival = if claim.rival != "" [ \ #text(fill: luma(80))[_Rival rejected:_ #symbols(claim.rival)]]
  (str(number(claim.id)), symbols(claim.claim) + rival, symbols(claim.paper), shown, claim.tolerance.replace("-", "−"), verdict)
}

#set heading(numbering: "A", supplement: [Appendix])
#counter(heading).update(0)
#pagebreak(weak: true)

= The verdicts <verdicts>

@tally counts the verdicts. The count depends on how finely we split the paper's statements, so it is no score. Three kinds of
claim are marked in the tables, and counted apart. A _calibration_ is a number on which we chose a reading of the rules. A _repeat_
follows from another claim or from the equations. A claim on the _data_ tests no model.

#figure(
  table(
    columns: 4,
    align: (left, right, right, right),
    table.header[Kind of claim][Reproduced][Differs][Inconclusive],
    ..for kind in ("independent", "calibration", "repeat", "data") {
      (kind, ..("reproduced", "differs", "inconclusive").map(verdict => v("tally/" + kind + "/" + verdict)))
    },
  ),
  caption: [The number of claims with each verdict.],
) <tally>

The margin of two standard errors is widened to Student's for the number of runs, and fewer than ten runs earn no verdict. Only the
width of the transition also draws on points with fewer runs, far from $F_c$. A measured value with no error is solved or counted,
or is the same in every resample. A claim that names no rival rests on equations or data alone. The paper's values are for reference.

// Each topic starts at the claim named.
#let topics = (
  morphology_dense: [The threshold model.],
  incomplete_gel: [The rate model.],
  alpha: [The two solved limits. The paper's constant $alpha$ is half of the final mean degree at $R = 0$.],
  school_clustering: [Facebook networks. The fits are those on the branch of large $k^*$.],
)
#let starts = topics.keys().map(id => number(id) - 1)

#for (caption, start, end) in topics.values().zip(starts, (..starts.slice(1), facts.claims.len())) {
  show table: set text(size: 8.4pt)
  figure(
    table(
      columns: (auto, 1fr, auto, auto, auto, auto),
      align: left + top,
      fill: (_, y) => if calc.even(y) and y > 0 { luma(243) },
      table.header[][*Claim*][*Paper*][*Measured*][*Accepted*][*Verdict*],
      ..facts.claims.slice(start, end).map(row).flatten(),
    ),
    caption: caption,
  )
}

#figure(
  table(
    columns: 2,
    align: left,
    table.header[How the equations are integrated][$R_c$],
    ..for variant in rows("fig08_variants") { (symbols(variant), v("fig08_variants/" + variant + "/rate")) },
  ),
  caption: [The critical rate of the paper's theory, under numerical choices that the paper does not state. It has about 12.1.],
) <variants>

= Choices made after seeing data <choices>

#let earlier = csv("earlier_verdicts.csv").slice(1).map(row => (row.first(), row.slice(1))).to-dict()
#let history(claim) = (..earlier.at(claim.id, default: ("", "", "", "")), claim.verdict)
#let added(version) = facts.claims.filter(claim => history(claim).position(verdict => verdict != "") == version)

The method has had five versions, which are those of the software. All five use the same seed, so many runs recur in them and are
no fresh test. @changes lists every verdict that changed from one version to the next.

*Before version 0.1.* Pilot runs came before the first ranges. They gave rough values for most quantities, and we chose both readings
of the rules on them (@rule). We also chose the values of $F$ and $R$ in @fig04 and @fig06.

*For version 0.2,* after a full run, we changed these things and ran the paper again.

- We added claims #numbers(added(1)), with their ranges.
- We took $t_g$ from $1 \/ M_2$, as the peak of $M_2$ was biased, and ended "not close to $R_c$" at $R = 8$ in place of 10.
- We chose the two estimators of $R_c$, and the six rates for the divergence of $t_g$, because they gave the smallest errors.
- We started the exponent of @fig07 at $s = 100$, added the small windows of @fig11, and replaced the test for an exponential cutoff of $c_s$.
- We took the large branch for the Facebook claims, and the mean degree as a predictor. We extended claim #number("fringe_always") to $F = infinity$.
- We gave more runs to several claims. Claims #number("morphology_dense") and #number("semi_analytic_rate") got still more after that run had left
  them inconclusive. We fixed the number of those runs first, and claim #number("semi_analytic_rate") then became reproduced.
- We added the run at $N =$ 128,000 and $F = 0.15$ to bound $F_c$ from below, and showed the power of $N$ in @size without $N = 1000$ as well.

*For version 0.3* we kept the simulations, fitted the schools again with a new search, and changed the scoring.

- We named the rivals. Claims #named("community_tail", "community_divergence", "gelation_divergence") had no test that rejected theirs, and became inconclusive.
- We set one range of 5% for "≈". It is narrower than before for claim #number("critical_rate"), and wider for claims
  #named("gel_exponent", "critical_exponent", "semi_analytic_rate", "clique_scale"). Claim #number("clique_scale") now uses the
  limit at large sizes in place of a fit.
- We widened the range for $t_g$ from a tenth to a fifth, and a close fit from a miss of 0.02 to 0.03. Both new limits come from the paper's own
  examples. We gave $C$ and $Q$ one verdict, and allowed for the missing schools being large.
- We ended claim #number("fringe_always") below $F = 2$, moved claim #number("community_tail") to the two far windows, and marked more claims as repeats.
- We measured the schools' $Q$ again with our own Louvain code. The error of claim #number("school_modularity") grew, and reached past its range.
- We chose the split of the schools at 10,000 members, and the schedule on which the cohorts arrive.

*For version 0.4* we knew the earlier results, and rough values of the new ones.

- We read claims #named("morphology_dense", "match_clustering", "match_modularity") as the paper words them. They now ask for a small $F$ in place of 0.3,
  and for examples of all sizes in place of four schools in five. Both changes favour the paper.
- We narrowed the range of claim #number("community_tail") from a quarter to a tenth, so that it rejects a Gaussian tail. That goes against the paper.
- We gave claims #named("community_divergence", "gelation_divergence") new quantities and new runs, and measured claim #number("school_modularity") with 100 seeds in place of 5.
- We marked claim #number("critical_rate") as a calibration, and tuned the cohorts again with the search of @comparison.

*For this version* we reworded claims #named("supercritical_tail", "supercritical_always", "subcritical_tail", "match_clustering", "match_modularity") to say what was
tested, and changed no range.

- We withdrew the conclusion of version 0.4, that introductions predict a school's triangles better than homophily does, and homophily its
  communities. The stronger rival and the constant of @comparison were added because trials had shown that they overturn it.
- We mended the search that tunes the models, and repeated every simulation that uses it. Having seen that its wider range of parameters spoilt the
  match of the cohorts, we measured those at their best point alone.
- We had seen the shares of @known in eleven schools, with rare values merged. We fixed the groups, the runs and the summaries before we measured any other.
  After a trial on two of the eleven, we decided that members without a dorm are still grouped by their year.

#figure(
  {
    show table: set text(size: 8.4pt)
    table(
      columns: (auto, 1fr, auto, auto, auto, auto, auto),
      align: left + top,
      fill: (_, y) => if calc.even(y) and y > 0 { luma(243) },
      table.header[][*Claim*][*Version 0.1*][*Version 0.2*][*Version 0.3*][*Version 0.4*][*Now*],
      ..for claim in facts.claims.filter(claim => history(claim).filter(verdict => verdict != "").dedup().len() > 1) {
        (
          str(number(claim.id)),
          symbols(claim.claim.split(regex(" [(\[]")).first()),
          ..history(claim).map(verdict => if verdict == "" [–] else { verdict }),
        )
      },
    )
  },
  caption: [The verdicts that changed between versions of the method. A dash marks a claim that did not yet exist.],
) <changes>
