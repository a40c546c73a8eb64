"""Finds what is not German in a document, apart from the user's own text."""

import re
from html import unescape

from fireclause.report.document import Formula, Heading, Line, Listing, Paragraph, Pictures, Signatures, Span, Table
from fireclause.report.html import MathML

ENGLISH = """the of and with without is are not for from by its it at on or leading unknown table fire load loads layer
section strength factor resistance member beam wall floor steel timber wood case span none other true false"""
FAULT = re.compile(
    rf"(?i)(?<![\w,.-])(?:{'|'.join(ENGLISH.split())})(?![\w-])"
    r"|`|(?-i:\b[a-zA-Z]+_\w+|\bSein \w+moment)|\d\.\d+ (?:m|mm|min|kN)\b"
)


def texts(document):
    math = MathML(document)

    def of_words(words):
        for word in words:
            if isinstance(word, Formula):
                markup = re.sub(r"<msub>.*?</msub>", " x ", " ".join(math.formula(word)))
                yield unescape(re.sub(r"<[^>]*>", " ", markup))
            elif not (isinstance(word, Span) and word.look == "code"):
                yield word.text if isinstance(word, Span) else word

    blocks = [Paragraph(document.head), *document.cover, document.verdicts, *document.front]
    for block in (*blocks, *(block for chapter in document.chapters for block in chapter.blocks)):
        if isinstance(block, Heading):
            yield block.text
        elif isinstance(block, Paragraph):
            yield from of_words(block.words)
        elif isinstance(block, Table):
            yield from (document.say.heading(name) for name, _ in block.columns)
            yield from (text for row in block.rows for cell in row.cells for text in of_words(cell))
        elif isinstance(block, Line):
            yield from (
                block.clause,
                *of_words(block.title),
                *(text for words in block.body for text in of_words(words)),
            )
        elif isinstance(block, Pictures):
            yield from (unescape(text) for svg in block.svgs for text in re.findall(r"<text[^>]*>([^<]*)", svg))
        else:
            assert isinstance(block, Listing | Signatures)


def faults(document, outcome):
    """Each text with a fault. The names of the user's blocks and files, and what stands in quotes, may be English."""
    own = {head.partition(" ")[2] for head in outcome.written} | {file.path for file in outcome.inputs}
    entries = " ".join(entry for found in outcome.written.values() for entry in found)
    own |= {*re.findall(r'"([^"]+)"', entries), *re.findall(r"(?:joint|node) (\w+)", entries), outcome.variant}
    own |= {"Swedish Wood", "Access Steel"}
    mask = re.compile("|".join(rf"(?<!\w){re.escape(text)}(?!\w)" for text in sorted(filter(None, own), key=len)[::-1]))
    return {text: found[0] for text in texts(document) if (found := FAULT.search(mask.sub("·", text)))}
