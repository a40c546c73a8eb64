"""The language server."""

import asyncio
from pathlib import Path

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from fireclause.dsl.formatting import formatted
from fireclause.dsl.source import Source
from fireclause.editor import assistance
from fireclause.editor.cursor import Cursor
from fireclause.editor.projects import Project, project_of
from fireclause.errors import Place, Refusal
from fireclause.version import __version__

_PAUSE = 0.15  # s without a keystroke, before the files are read again

server = LanguageServer("fireclause", __version__)
_projects: dict[str, Project] = {}


def _path(uri: str) -> Path:
    # A buffer that was never saved has no folder, and so no neighbours.
    return Path((uri.startswith("file:") and to_fs_path(uri)) or Path("<unsaved>", uri.replace("/", "_")))


def _project(uri: str) -> Project:
    if uri not in _projects:
        unsaved = {_path(each.uri): each.source for each in server.workspace.text_documents.values()}
        _projects[uri] = project_of(_path(uri), unsaved)
    return _projects[uri]


def _cursor(params: types.CompletionParams | types.HoverParams | types.DefinitionParams) -> tuple[Cursor, Project]:
    document = server.workspace.get_text_document(params.text_document.uri)
    lines = [line.rstrip("\r") for line in document.source.split("\n")]
    at = document.position_codec.position_from_client_units(lines, params.position)
    offset = sum(len(line) + 1 for line in lines[: at.line]) + at.character
    return Cursor.at("\n".join(lines), offset), _project(params.text_document.uri)


def _range(place: Place) -> types.Range:
    units = server.workspace.position_codec.client_num_units
    start, end = (units(place.line_text[: place.column - 1 + length]) for length in (0, place.length))
    line = max(place.line - 1, 0)
    return types.Range(types.Position(line, start), types.Position(line, end))


@server.feature(types.TEXT_DOCUMENT_DID_OPEN)
@server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
@server.feature(types.TEXT_DOCUMENT_DID_SAVE)
async def _changed(_: LanguageServer, params: object) -> None:
    """A change in one file may mend or break the others."""
    _projects.clear()
    texts = [document.source for document in server.workspace.text_documents.values()]
    await asyncio.sleep(_PAUSE)
    if texts != [document.source for document in server.workspace.text_documents.values()]:
        return  # the later change answers
    for document in list(server.workspace.text_documents.values()):
        faults = [
            types.Diagnostic(_range(fault.place), fault.message, types.DiagnosticSeverity.Error, source="fireclause")
            for fault in _project(document.uri).own_faults
            if fault.place
        ]
        server.text_document_publish_diagnostics(types.PublishDiagnosticsParams(document.uri, faults, document.version))


@server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
async def _closed(params: types.DidCloseTextDocumentParams) -> None:
    server.text_document_publish_diagnostics(types.PublishDiagnosticsParams(params.text_document.uri, []))
    await _changed(server, params)


@server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=[":", " "]))
def _complete(params: types.CompletionParams) -> list[types.CompletionItem]:
    cursor, project = _cursor(params)
    suggestions, replaced = assistance.complete(cursor, project)
    end = params.position
    stretch = types.Range(types.Position(end.line, max(end.character - replaced, 0)), end)
    gap = " " if cursor.typed.endswith(":") else ""
    return [
        types.CompletionItem(word, detail=about or None, text_edit=types.TextEdit(stretch, gap + word + suffix))
        for word, about, suffix in suggestions
    ]


@server.feature(types.TEXT_DOCUMENT_HOVER)
def _hover(params: types.HoverParams) -> types.Hover | None:
    words = assistance.hover(*_cursor(params))
    return types.Hover(types.MarkupContent(types.MarkupKind.PlainText, words)) if words else None


@server.feature(types.TEXT_DOCUMENT_DEFINITION)
def _definition(params: types.DefinitionParams) -> types.Location | None:
    if (place := assistance.definition(*_cursor(params))) is None:
        return None
    uri = params.text_document.uri
    return types.Location(uri if place.file == _path(uri).as_posix() else Path(place.file).as_uri(), _range(place))


@server.feature(types.TEXT_DOCUMENT_FORMATTING)
def _format(params: types.DocumentFormattingParams) -> list[types.TextEdit] | None:
    document = server.workspace.get_text_document(params.text_document.uri)
    try:
        text = formatted(Source(document.uri, document.source.encode())).decode()
    except (Refusal, UnicodeError):
        return None
    return [types.TextEdit(types.Range(types.Position(0, 0), types.Position(len(document.lines), 0)), text)]
