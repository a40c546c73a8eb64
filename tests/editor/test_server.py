"""A real client talks to `fireclause lsp` over standard input and output."""

import asyncio
import json
import re
import sys

from lsprotocol import types
from pygls.lsp.client import LanguageClient

from tests.support import ROOT

STRUCTURE = """# 🔥
member B1 {
  material: C24; section: rect(140 mm, 280 mm); exposed: bottom, left, right
  span: 5 m; lateral_buckling_length: restrained
  load dead { line: 4.2 kN/m }
}
"""


async def conversation(folder):
    (folder / "shared.fire").write_text("action dead { type: permanent }\nrequire R30 for all\n")
    uri = (folder / "my beams.fire").as_uri()
    document, published, client = types.TextDocumentIdentifier(uri), asyncio.Queue(), LanguageClient("test", "1")

    @client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
    def note(params):
        published.put_nowait(params.diagnostics)

    @client.feature(types.WINDOW_SHOW_MESSAGE)
    def complain(params):
        published.put_nowait(params.message)

    def at(line, character):
        return {"text_document": document, "position": types.Position(line, character)}

    await client.start_io(sys.executable, "-m", "fireclause", "lsp", cwd=ROOT)
    try:
        await client.initialize_async(types.InitializeParams(types.ClientCapabilities()))
        client.initialized(types.InitializedParams())
        faulty = STRUCTURE.replace("  span", '  tags: "🔥"; spann')
        client.text_document_did_open(types.DidOpenTextDocumentParams(types.TextDocumentItem(uri, "fire", 1, faulty)))
        fault, *_ = await published.get()
        assert "did you mean `span`" in fault.message
        assert fault.range == types.Range(types.Position(3, 14), types.Position(3, 19))  # in UTF-16 units

        change = [types.TextDocumentContentChangeWholeDocument(STRUCTURE.replace("  span", "span"))]
        client.text_document_did_change(
            types.DidChangeTextDocumentParams(types.VersionedTextDocumentIdentifier(2, uri), change)
        )
        assert not await published.get()
        assert "C30" in [
            item.label for item in await client.text_document_completion_async(types.CompletionParams(**at(2, 13)))
        ]
        hover = await client.text_document_hover_async(types.HoverParams(**at(1, 8)))
        assert hover.contents.value.startswith("B1 R30: pass; bending 0.54")
        place = await client.text_document_definition_async(types.DefinitionParams(**at(4, 8)))
        assert (place.uri, place.range.start) == ((folder / "shared.fire").as_uri(), types.Position(0, 7))
        (edit,) = await client.text_document_formatting_async(
            types.DocumentFormattingParams(document, types.FormattingOptions(2, True))
        )
        assert edit.new_text == STRUCTURE
    finally:
        await client.shutdown_async(None)
        client.exit(None)
        await client.stop()


def test_a_conversation(tmp_path):
    asyncio.run(asyncio.wait_for(conversation(tmp_path), 120))


def test_the_extension_names_files_that_exist_and_highlights_a_line():
    folder = ROOT / "editors" / "vscode"
    manifest = (folder / "package.json").read_text(encoding="utf-8")
    assert [(folder / name).is_file() for name in re.findall(r'"\./(.+?)"', manifest)] == [True] * 3
    patterns = json.loads((folder / "fire.tmLanguage.json").read_text(encoding="utf-8"))["patterns"]
    line = 'member B1 { section: rect(140 mm); tags: "a" }  # b'
    found = [match[0] for pattern in patterns if (match := re.search(pattern["match"], line))]
    assert found == ["# b", '"a"', "section", "member B1", "rect", "140 mm"]
