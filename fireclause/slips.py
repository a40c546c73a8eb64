"""Words that newcomers write, with what they mean here."""

# A synonym counts only where its meaning is among the choices.
SYNONYMS = {
    word: meant
    for meant, words in {
        "member": "beam column joist tie post rafter bauteil balken stütze träger",
        "require": "check verify requirement",
        "connection": "joint",
        "permanent": "dead ständig",
        "imposed": "live variable nutzlast",
        "A": "residential domestic",
        "B": "office",
        "E": "storage",
        "span": "length spannweite länge",
        "section": "size dimensions profile querschnitt",
        "material": "grade class",
        "exposed": "faces sides exposure",
        "protection": "lining insulation cladding",
        "line": "udl uniform",
        "bottom": "unten",
        "top": "oben",
        "left": "links",
        "right": "rechts",
        "round": "circle circular",
        "void": "air cavity",
        "all": "* alle",
    }.items()
    for word in words.split()
}
_RATING = "the rating stands in a line of its own, as in `require R30 for all`"
# By what was expected, and what was written.
ADVICE = {
    ("field", "rating"): _RATING,
    ("field", "fire"): _RATING,
    ("field", "require"): _RATING,
    ("field", "area"): "multiply by the loaded width, as in `line: 3 kN/m2 * 600 mm`",
    ("field", "height"): "a column takes its `buckling_length`, and a `section` its depth",
    ("field", "load"): "loads stand in the member, as in `load dead { line: 3 kN/m }`",
    ("face", "3"): "name them, as in `bottom, left, right`",
    ("face", "4"): "write `all`",
    ("face", "sides"): "write `left, right`",
}
