"""The requests that the language server answers."""

# Without `from __future__ import annotations`: pygls reads the handlers' annotations.

import contextlib
import re
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path
from pygls.workspace import TextDocument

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
from gigagram.editor.lsp.protocol import Client, as_tokens
from interpreter import VERSION

Answer = TypeVar("Answer")
AtCursor = (
    types.CompletionParams | types.HoverParams | types.DefinitionParams | types.PrepareRenameParams | types.RenameParams
)


class Server(LanguageServer):
    def __init__(self) -> None:
        # pygls would apply a partial change to the wrong line after a form feed, so each change brings the whole text.
        super().__init__("gigagram", VERSION, text_document_sync_kind=types.TextDocumentSyncKind.Full)
        self.language = "en"
        self.was_shut_down = False
        self._worker = Worker()

    @property
    def _documents(self) -> list[TextDocument]:
        return list(self.workspace.text_documents.values())

    def uri_of(self, path: Path) -> str:
        """As the editor spells it, if it has the file open."""
        known = (document.uri for document in self._documents if _path(document.uri) == path)
        return next(known, path.absolute().as_uri())

    async def ask(self, uri: str, question: Callable[[Client], Answer], topic: str | None = None) -> Answer:
        """Of the file with all unsaved text, in the workspace folder that holds it or else in its own."""
        path = _path(uri)
        roots = [*self.workspace.folders, *filter(None, [self.workspace.root_uri])]
        folder = Folder(next((root for root in map(_path, roots) if root in path.parents), path.parent))
        unsaved = {_path(document.uri): document.source for document in self._documents}
        codec = self.workspace.position_codec

        def answer() -> Answer:
            return question(Client(Snapshot(folder, unsaved, path), codec, self.language))

        return await self._worker.run(answer, topic)

    async def ask_at(self, params: AtCursor, question: Callable[[Client, int, int], Answer]) -> Answer:
        """The question also gets the line and the column of the cursor."""
        uri = params.text_document.uri
        return await self.ask(uri, lambda client: question(client, *client.cursor(_path(uri), params.position)))

    def publish(self, uri: str, diagnostics: list[types.Diagnostic]) -> None:
        self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, diagnostics))

    async def check(self, first: str = "") -> None:
        """Every open file, since one may draw on another."""

        def faults(client: Client) -> list[types.Diagnostic]:
            return list(map(client.diagnostic, client.snapshot.diagnostics))

        uris = [document.uri for document in self._documents if is_method(_path(document.uri))]
        with contextlib.suppress(Superseded):
            for uri in sorted(uris, key=lambda uri: uri != first):
                self.publish(uri, await self.ask(uri, faults, topic="check"))


def _path(uri: str) -> Path:
    return Path(to_fs_path(uri) or uri)


server = Server()


def serve() -> int:
    """Returns the exit status that the protocol asks for: 1 unless the editor has sent `shutdown`."""
    server.start_io()
    return 0 if server.was_shut_down else 1


@server.feature(types.INITIALIZE)
def initialize(params: types.InitializeParams) -> None:
    server.language = re.split("[-_.]", params.locale or "en")[0].lower()


@server.feature(types.SHUTDOWN)
def shut_down(_: None) -> None:
    server.was_shut_down = True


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
    uri = params.text_document.uri

    def fixes(client: Client) -> list[types.CodeAction]:
        actions = []
        for diagnostic in client.snapshot.diagnostics:
            place, edit = diagnostic.place, edit_for(diagnostic)
            if not (edit and place and place.file == client.snapshot.source.name):
                continue
            if params.range.start.line <= client.range(place).start.line <= params.range.end.line:
                title = str(client.say(diagnostic.fix))
                mended = [client.diagnostic(diagnostic)]
                change = types.WorkspaceEdit({uri: [client.edit(edit)]})
                actions.append(types.CodeAction(title, types.CodeActionKind.QuickFix, mended, edit=change))
        return actions

    return await server.ask(uri, fixes)


@server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=["[", "("]))
async def complete(params: types.CompletionParams) -> list[types.CompletionItem]:
    def items(client: Client, line: int, column: int) -> list[types.CompletionItem]:
        return client.completions(*completions(client.snapshot, line, column, client.say))

    return await server.ask_at(params, items)


@server.feature(types.TEXT_DOCUMENT_HOVER)
async def hover(params: types.HoverParams) -> types.Hover | None:
    def description(client: Client, line: int, column: int) -> types.Hover | None:
        found = symbol_at(client.snapshot, line, column, client.say)
        return client.hover(*found) if found else None

    return await server.ask_at(params, description)


@server.feature(types.TEXT_DOCUMENT_DEFINITION)
async def definition(params: types.DefinitionParams) -> types.Location | None:
    def location(client: Client, line: int, column: int) -> types.Location | None:
        found = symbol_at(client.snapshot, line, column)
        place = found[1].place if found else None
        return types.Location(server.uri_of(path_of(place)), client.range(place)) if place else None

    return await server.ask_at(params, location)


@server.feature(types.TEXT_DOCUMENT_PREPARE_RENAME)
async def prepare_rename(params: types.PrepareRenameParams) -> types.Range | None:
    def word(client: Client, line: int, column: int) -> types.Range | None:
        found = column_at(client.snapshot, line, column)
        return client.range(found[0]) if found else None

    return await server.ask_at(params, word)


@server.feature(types.TEXT_DOCUMENT_RENAME)
async def rename(params: types.RenameParams) -> types.WorkspaceEdit | None:
    def edits(client: Client, line: int, column: int) -> types.WorkspaceEdit | None:
        found = column_at(client.snapshot, line, column)
        if not found:
            return None
        try:
            by_file = renamed(client.snapshot, found[1], params.new_name)
        except DefinitionError as failure:
            fault = failure.diagnostics[-1]
            message = phrase("Not renamed: {place}: {message}", place=fault.place, message=fault.message)
            raise JsonRpcException(client.say(message), types.LSPErrorCodes.RequestFailed) from None
        return types.WorkspaceEdit({server.uri_of(path): list(map(client.edit, own)) for path, own in by_file.items()})

    return await server.ask_at(params, edits)


@server.feature(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL, types.SemanticTokensLegend(COLOURS, []))
def semantic_tokens(params: types.SemanticTokensParams) -> types.SemanticTokens:
    document = server.workspace.get_text_document(params.text_document.uri)
    return types.SemanticTokens(list(as_tokens(_path(document.uri), document.source, server.workspace.position_codec)))
