#let grey = rgb("#59626c")
#let hairline = 0.4pt + rgb("#c9ced4")
#let colours = (pass: rgb("#17692f"), fail: rgb("#b3261e"), not_verified: rgb("#955a00"), flag: rgb("#955a00"))

#let span(words, look) = {
  let words = words.replace(regex("[/_]"), it => it.text + "\u{200b}")
  if look == "code" { raw(words) }
  else if look == "quiet" { text(fill: grey, size: 0.92em, words) }
  else if look in colours { text(fill: colours.at(look), weight: "bold", words) }
  else { words }
}

// A side of an equation stays on one line if it can, breaks at its signs if it must, and shrinks as a last resort.
#let sides(..parts) = parts.pos().map(part => context {
  let width = measure(part).width
  if width < 125mm { box(part) }
  else if width < 170mm { box(text(size: 124mm / width * 1em, part)) }
  else if repr(part).contains("cases(") { box(text(size: 124mm / width * 1em, part)) } // a brace cannot break
  else { part }
}).join(" ")

#let listing(widths, heads, ..cells) = block(above: 0.9em, below: 0.9em, {
  set text(size: 8.5pt)
  table(
    columns: widths, inset: (x: 3pt, y: 3.2pt), stroke: (_, y) => (bottom: if y == 0 { 0.7pt } else { hairline }),
    table.header(..heads.map(strong)), ..cells,
  )
})

#let step(title, clause, ..body) = block(breakable: false, above: 0pt, below: 0pt, grid(
  columns: (1fr, 36mm), inset: (y: 4pt), stroke: (x, _) => if x == 1 { (left: hairline) },
  {
    text(size: 9pt, title)
    set par(leading: 0.7em)
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    for line in body.pos() { block(above: 0.6em, inset: (left: 5mm, right: 2mm), line) }
  },
  pad(left: 2.5mm, text(size: 8pt, fill: grey, clause)),
))

#let pictures(..svgs) = grid(
  columns: (1fr, 1fr), gutter: 4mm, align: center + horizon,
  ..svgs.pos().map(svg => image(bytes(svg), format: "svg", width: 100%)),
)

#let contents(title, depth) = block(breakable: depth == 1, {
  heading(level: 2, outlined: false, title)
  set text(size: 9pt)
  outline(title: none, depth: depth)
})

#let report(title, subtitle, language, flipped: false, body) = {
  set document(title: title, date: none)
  set text(size: 10pt, lang: language, font: ("Libertinus Serif", "New Computer Modern Math"))
  set par(spacing: 0.75em)
  set page(
    paper: "a4", flipped: flipped, margin: (left: 24mm, right: 14mm, y: 20mm),
    header: context if here().page() > 1 {
      let begun = query(heading.where(level: 1)).filter(it => it.location().page() <= here().page())
      text(size: 8pt, fill: grey)[#title #h(1fr) #if begun.len() > 0 { begun.last().body }]
    },
    footer: context text(size: 8pt, fill: grey)[#subtitle #h(1fr) #counter(page).display("1 / 1", both: true)],
  )
  show raw: set text(size: 0.95em)
  show heading.where(level: 1): it => { pagebreak(weak: true); block(below: 0.9em, text(size: 15pt, it.body)) }
  show heading.where(level: 2): set text(size: 11pt)
  block(below: 0.8em, text(size: 20pt, weight: "bold", title))
  block(below: 1.4em, text(fill: grey, subtitle))
  body
}
