// All that the text takes from the tables. scripts/article/values.py names the values.

#let facts = json("values.json")

#let entry(name) = {
  assert(name in facts.values, message: "the published tables have no value " + name)
  facts.values.at(name)
}

// A value with its error as text, as a bare number, and a claim's measured value.
#let v(name) = entry(name).text.replace(" ", "\u{a0}")
#let num(name) = entry(name).value
#let measured(id) = v("claims/" + id + "/measured")

// A value to more digits, a share in percent, and how far a claim lies from the paper's value.
#let precise(name, digits) = str(calc.round(num(name), digits: digits))
#let percent(share, digits: 0) = str(calc.round(100 * share, digits: digits)) + "%"
#let off(id, digits: 1) = {
  let paper = float(facts.claims.find(claim => claim.id == id).paper)
  percent(calc.abs(num("claims/" + id + "/measured") / paper - 1), digits: digits)
}

// The names of a table's rows.
#let rows(table) = facts.values.keys().map(name => name.split("/")).filter(p => p.first() == table).map(p => p.at(1)).dedup().rev()

// Conditions. A difference counts at two standard errors.
#let verdict(id) = facts.claims.find(claim => claim.id == id).verdict
#let has(verdict, ids) = ids.pos().all(id => facts.claims.any(c => c.id == id and c.verdict == verdict))
#let reproduced(..ids) = has("reproduced", ids)
#let differs(..ids) = has("differs", ids)
#let inconclusive(..ids) = has("inconclusive", ids)
#let below(a, b) = {
  let (a, b) = (a, b).map(x => if type(x) == str { entry(x) } else { (value: x, error: 0) })
  b.value - a.value > 2 * calc.norm(a.error, b.error)
}
#let agree(a, b) = not below(a, b) and not below(b, a)

// What the schools' groups explain.
#let shares(grouping, measure, column, scope: "all") = ("groups_summary", scope, grouping, measure, column).join("/")

// The comparison of models, and whether introductions miss a measure by less than their rival does.
#let cell(model, measure, column, group: "others") = ("mechanisms_summary", group, model, measure, column).join("/")
#let wins(measure, ..group) = below(cell("degree-corrected", measure, "excess", ..group), 0)

#let plain(body) = if type(body) == str { body } else if body.has("text") { plain(body.text) } else if (
  body.has("children")
) { body.children.map(plain).sum(default: "") } else if body.has("body") { plain(body.body) } else { " " }

// A sentence that rests on a verdict or a sign. It stops the build if that has changed.
#let given(..conditions, sentence) = {
  assert(conditions.pos().all(c => c), message: "this no longer holds: " + plain(sentence).trim())
  sentence
}
