"""The requests that the language server answers."""

# Without `from __future__ import annotations`: pygls reads the handlers' annotations.

import contextlib
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path
from pygls.workspace import PositionCodec

from dsl.library import is_method
from dsl.text import DefinitionError, edit_for, phrase
from gigagram.editor.analysis import (
    COLOURS,
    Folder,
    Snapshot,
    Superseded,
    Worker,
    column_at,
    completions,
    path_of,
    renamed,
    symbol_at,
)
from gigagram.editor.lsp.protocol import as_completion, as_diagnostic, as_edit, as_hover, as_range, as_tokens
from interpreter import VERSION

Answer = TypeVar("Answer")


class Server(LanguageServer):
    def __init__(self) -> None:
        super().__init__("gigagram", VERSION)
        self._worker = Worker()

    @property
    def codec(self) -> PositionCodec:
        return self.workspace.position_codec

    def uri_of(self, path: Path) -> str:
        """As the editor spells it, if it has the file open."""
        known = (each.uri for each in self.workspace.text_documents.values() if _path(each.uri) == path)
        return next(known, path.absolute().as_uri())

    async def ask(self, uri: str, question: Callable[[Snapshot], Answer], topic: str | None = None) -> Answer:
        """Of the file with all unsaved text, in the workspace folder that holds it or else in its own."""
        path = _path(uri)
        roots = [*self.workspace.folders, *filter(None, [self.workspace.root_uri])]
        folder = Folder(next((root for root in map(_path, roots) if root in path.parents), path.parent))
        unsaved = {_path(each.uri): each.source for each in self.workspace.text_documents.values()}
        return await self._worker.run(lambda: question(Snapshot(folder, unsaved, path)), topic)

    async def ask_at(
        self, uri: str, position: types.Position, question: Callable[[Snapshot, int, int], Answer]
    ) -> Answer:
        at = self.workspace.get_text_document(uri).position_from_client_units(position)
        return await self.ask(uri, lambda snapshot: question(snapshot, at.line + 1, at.character + 1))

    def publish(self, uri: str, diagnostics: list[types.Diagnostic]) -> None:
        self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, diagnostics))

    async def check(self, first: str = "") -> None:
        """Every open file, since one may draw on another."""

        def faults(snapshot: Snapshot) -> list[types.Diagnostic]:
            return [as_diagnostic(each, snapshot.source.name, self.codec) for each in snapshot.diagnostics]

        uris = [each.uri for each in self.workspace.text_documents.values() if is_method(_path(each.uri))]
        with contextlib.suppress(Superseded):
            for uri in sorted(uris, key=lambda uri: uri != first):
                self.publish(uri, await self.ask(uri, faults, topic="check"))


def _path(uri: str) -> Path:
    return Path(to_fs_path(uri) or uri)


server = Server()


def serve() -> None:
    server.start_io()


@server.feature(types.TEXT_DOCUMENT_DID_OPEN)
async def opened(params: types.DidOpenTextDocumentParams) -> None:
    await server.check(params.text_document.uri)


@server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
async def changed(params: types.DidChangeTextDocumentParams) -> None:
    await server.check(params.text_document.uri)


@server.feature(types.TEXT_DOCUMENT_DID_SAVE)
async def saved(params: types.DidSaveTextDocumentParams) -> None:
    await server.check(params.text_document.uri)


@server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
async def closed(params: types.DidCloseTextDocumentParams) -> None:
    server.publish(params.text_document.uri, [])
    await server.check()


@server.feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions([types.CodeActionKind.QuickFix]))
async def quick_fixes(params: types.CodeActionParams) -> list[types.CodeAction]:
    uri, lines = params.text_document.uri, range(params.range.start.line + 1, params.range.end.line + 2)

    def fixes(snapshot: Snapshot) -> list[types.CodeAction]:
        file = snapshot.source.name
        return [
            types.CodeAction(
                str(each.fix),
                types.CodeActionKind.QuickFix,
                [as_diagnostic(each, file, server.codec)],
                edit=types.WorkspaceEdit({uri: [as_edit(edit, server.codec)]}),
            )
            for each in snapshot.diagnostics
            if each.place and each.place.file == file and each.place.line in lines and (edit := edit_for(each))
        ]

    return await server.ask(uri, fixes)


@server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=["[", "("]))
async def complete(params: types.CompletionParams) -> list[types.CompletionItem]:
    word, symbols = await server.ask_at(params.text_document.uri, params.position, completions)
    return [as_completion(symbol, word, server.codec) for symbol in symbols]


@server.feature(types.TEXT_DOCUMENT_HOVER)
async def hover(params: types.HoverParams) -> types.Hover | None:
    found = await server.ask_at(params.text_document.uri, params.position, symbol_at)
    return as_hover(found[1], found[0], server.codec) if found else None


@server.feature(types.TEXT_DOCUMENT_DEFINITION)
async def definition(params: types.DefinitionParams) -> types.Location | None:
    found = await server.ask_at(params.text_document.uri, params.position, symbol_at)
    place = found[1].place if found else None
    return types.Location(server.uri_of(path_of(place)), as_range(place, server.codec)) if place else None


@server.feature(types.TEXT_DOCUMENT_PREPARE_RENAME)
async def prepare_rename(params: types.PrepareRenameParams) -> types.Range | None:
    found = await server.ask_at(params.text_document.uri, params.position, column_at)
    return as_range(found[0], server.codec) if found else None


@server.feature(types.TEXT_DOCUMENT_RENAME)
async def rename(params: types.RenameParams) -> types.WorkspaceEdit | None:
    def edits(snapshot: Snapshot, line: int, column: int) -> types.WorkspaceEdit | None:
        if not (found := column_at(snapshot, line, column)):
            return None
        files = renamed(snapshot, found[1], params.new_name).items()
        return types.WorkspaceEdit(
            {server.uri_of(path): [as_edit(edit, server.codec) for edit in own] for path, own in files}
        )

    try:
        return await server.ask_at(params.text_document.uri, params.position, edits)
    except DefinitionError as failure:
        fault = failure.diagnostics[-1]
        message = phrase("Not renamed: {place}: {message}", place=fault.place, message=fault.message)
        raise JsonRpcException(message, types.LSPErrorCodes.RequestFailed) from None


@server.feature(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL, types.SemanticTokensLegend(COLOURS, []))
def semantic_tokens(params: types.SemanticTokensParams) -> types.SemanticTokens:
    document = server.workspace.get_text_document(params.text_document.uri)
    return types.SemanticTokens(list(as_tokens(_path(document.uri), document.source, server.codec)))
