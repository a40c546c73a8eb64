#let grey = rgb("#59626c")
#let hairline = 0.4pt + rgb("#c9ced4")
#let colours = (pass: rgb("#17692f"), fail: rgb("#b3261e"), not_verified: rgb("#955a00"), flag: rgb("#955a00"))

#let span(words, look) = {
  let words = words.replace(regex("[/_]|\\w{24}"), it => it.text + "\u{200b}")
  if look == "code" { text(font: "DejaVu Sans Mono", size: 0.78em, words) }
  else if look == "quiet" { text(fill: grey, size: 0.92em, words) }
  else if look in colours { text(fill: colours.at(look), weight: "bold", words) }
  else { words }
}

// A side of an equation stays on one line if it can, shrinks a little if that helps, and else breaks at its signs.
#let side(ways, room) = {
  let width = measure(ways.first()).width
  if width <= room { box(ways.first()) }
  else if width <= 1.25 * room { box(text(size: 0.98 * room / width * 1em, ways.first())) }
  else { ways.last() }
}
#let sides(..parts) = parts.pos().map(part => {
  if type(part) == array { context side(part, 112mm) } else { box(part) }
}).join(" ")

#let listing(widths, heads, ..cells) = block(above: 0.7em, below: 0.7em, breakable: cells.pos().len() > 4 * heads.len(), {
  set text(size: 8pt, hyphenate: true)
  set par(leading: 0.45em)
  table(
    columns: widths, inset: (x: 3pt, y: 2.6pt), stroke: (_, y) => (bottom: if y == 0 { 0.7pt } else { hairline }),
    table.header(..heads.map(strong)), ..cells,
  )
})

#let equations(lines, indent) = {
  set par(leading: 0.6em)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  for line in lines { block(above: 0.55em, inset: (left: indent, right: 2mm), line) }
}

#let step(title, clause, ..body) = block(breakable: false, above: 0pt, below: 0pt, grid(
  columns: (1fr, 36mm), inset: (y: 4pt), stroke: (x, _) => if x == 1 { (left: hairline) },
  { text(size: 8.5pt, title); equations(body.pos(), 5mm) },
  pad(left: 2.5mm, text(size: 8pt, fill: grey, clause)),
))

#let brief(title, clause, ..body) = block(breakable: body.pos().len() > 2, above: 0pt, below: 0pt, {
  set par(leading: 0.4em)
  grid(
    columns: (34mm, 1fr, 24mm), inset: (y: 2.4pt), align: horizon, stroke: (top: 0.2pt + rgb("#e1e4e8")),
    pad(right: 2mm, text(size: 7.5pt, hyphenate: true, title)),
    text(size: 8.5pt, equations(body.pos(), 0mm)),
    text(size: 7pt, fill: grey, clause),
  )
})

// Each takes the width that it states, and as many as fit stand side by side.
#let pictures(..svgs) = block(above: 0.6em, below: 0.6em, {
  set par(leading: 0.3em)
  set text(costs: (widow: 0%, orphan: 0%))
  for svg in svgs.pos() {
    let width = float(svg.match(regex("viewBox=\"0 0 (\\d+)")).captures.first())
    box(baseline: 100%, width: calc.min(width / 751, 1) * 99.9%, image(bytes(svg), format: "svg", width: 100%))
  }
})

#let numbered(start, ..lines) = {
  set text(size: 8.5pt)
  set par(leading: 0.3em)
  grid(
    columns: (8mm, 1fr), row-gutter: 0.33em,
    ..lines.pos().enumerate(start: start + 1).map(((number, line)) => (
      text(size: 6.5pt, fill: grey, str(number)), span(line.replace(regex("^ +"), it => "\u{a0}" * it.text.len()), "code"),
    )).flatten(),
  )
}

#let run-on(body) = block(above: 0.7em, body)

#let signatures(..captions) = block(above: 1em, below: 1.2em, grid(
  columns: (1fr,) * captions.pos().len(), gutter: 4mm,
  ..captions.pos().map(caption => rect(width: 100%, height: 20mm, stroke: hairline, text(size: 8pt, fill: grey, caption))),
))

#let contents(title) = {
  heading(level: 2, outlined: false, title)
  set text(size: 8pt)
  set par(leading: 0.4em, spacing: 0.4em)
  outline(title: none, depth: 1)
}

#let chapter(is-first, title) = heading(supplement: if is-first [first] else [later], title)

#let attachment(name, path, kind) = pdf.attach(
  name, read(path, encoding: none), mime-type: kind, relationship: "source", description: name,
)

// `start` is the number of pages before this part, or none if the document is set at once.
#let report(title, subtitle, language, flipped: false, flowing: false, logo: false, start: none, body) = {
  set document(title: title)
  set text(size: 9pt, lang: language, font: ("Libertinus Serif", "New Computer Modern Math"))
  set par(spacing: 0.65em, leading: 0.5em)
  let before = if start == none { 0 } else { start }
  set page(
    paper: "a4", flipped: flipped, margin: (left: 24mm, right: 14mm, top: 18mm, bottom: 16mm),
    header: context if before + here().page() > 1 {
      let chapters = query(heading.where(level: 1))
      // Where chapters share a page, the verdict of one must not stand over the others.
      let begun = chapters.filter(it => not flowing and it.location().page() <= here().page())
      text(size: 8pt, fill: grey)[#title #h(1fr) #if begun.len() > 0 { begun.last().body }]
    },
    footer: context text(size: 8pt, fill: grey)[
      #subtitle #h(1fr) #(before + here().page()) #if start == none [\/ #counter(page).final().first()]
    ],
  )
  show heading.where(level: 1): it => {
    if not flowing or it.supplement == [first] { pagebreak(weak: true) }
    block(above: 1.6em, below: 0.7em, sticky: true, text(size: 13pt, it.body))
  }
  show heading.where(level: 2): set text(size: 10pt)
  show heading.where(level: 2): set block(above: 1em, below: 0.55em)
  if before == 0 {
    grid(
      columns: (1fr, auto), gutter: 6mm,
      { block(below: 0.8em, text(size: 20pt, weight: "bold", title)); text(fill: grey, subtitle) },
      if logo { image(read("logo", encoding: none), height: 18mm, width: 50mm, fit: "contain") },
    )
    v(0.8em)
  }
  body
}
