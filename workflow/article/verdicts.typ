// The appendix: a table of verdicts for each topic, so that no page cuts one.

#import "facts.typ": facts, measured

// The claims' plain text, with its subscripts and powers set.
#let symbols(words) = {
  show regex("\b[A-Za-z]_[a-z0-9]\b"): it => [#emph(it.text.first())#sub(it.text.last())]
  show regex("\^(\(-5/2\)|2)"): it => super(typographic: false, it.text.trim(regex("[\^()]")).replace("-", "−"))
  show regex("\binf\b"): "∞"
  words.replace("alpha", "α")
}

#let row(claim) = {
  let value = facts.values.at("claims/" + claim.id + "/measured", default: none)
  let shown = if value == none [] else if value.error == 0 { str(value.value) } else { measured(claim.id) }
  let verdict = if claim.verdict == "reproduced" { claim.verdict } else { strong(claim.verdict) }
  (symbols(claim.claim), claim.paper, shown, claim.tolerance.replace("-", "−"), verdict)
}

#set heading(numbering: "A", supplement: [Appendix])
#counter(heading).update(0)
#pagebreak(weak: true)

= The verdicts <verdicts>

The paper's values are for reference. A measured value with no error is solved or counted, or alike in every resample.

// Each topic starts at the claim named.
#let topics = (
  morphology_dense: [The threshold model.],
  incomplete_gel: [The rate model.],
  alpha: [The two solved limits.],
  school_clustering: [Facebook networks.],
)
#let starts = topics.keys().map(id => facts.claims.position(claim => claim.id == id))

#show table: set text(size: 8.6pt)
#for (caption, start, end) in topics.values().zip((0, ..starts.slice(1)), (..starts.slice(1), facts.claims.len())) {
  figure(
    table(
      columns: (1fr, auto, auto, auto, auto),
      align: left + top,
      fill: (_, y) => if calc.even(y) and y > 0 { luma(243) },
      table.header[*Claim*][*Paper*][*Measured*][*Accepted*][*Verdict*],
      ..facts.claims.slice(start, end).map(row).flatten(),
    ),
    caption: caption,
  )
}
