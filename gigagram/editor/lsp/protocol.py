"""Our places, diagnostics and symbols in the terms of the Language Server Protocol."""

from __future__ import annotations

import bisect
import contextlib
import functools
from collections.abc import Iterator
from pathlib import Path

from lsprotocol import types
from pygls.workspace import PositionCodec

from dsl.text import Diagnostic, Edit, GigagramError, Place, decode, joined, phrase
from gigagram.editor.analysis import COLOURS, EditorText, Snapshot, Span, Symbol, colours, path_of
from interpreter.messages import Translator
from interpreter.writing import translator

_KINDS = {
    "column": types.CompletionItemKind.Variable,
    "constant": types.CompletionItemKind.Constant,
    "row": types.CompletionItemKind.EnumMember,
    "unit": types.CompletionItemKind.Unit,
    "function": types.CompletionItemKind.Function,
    "keyword": types.CompletionItemKind.Keyword,
}
_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}


class Client:
    """The editor as one request sees it: the text of its files, how it counts characters, and its language."""

    def __init__(self, snapshot: Snapshot, codec: PositionCodec, language: str) -> None:
        self.snapshot = snapshot
        self._codec = codec
        self.say: Translator = str
        # A language that we lack, or a translation with a fault in it, leaves the messages in English.
        with contextlib.suppress(GigagramError):
            self.say = translator(snapshot.library, language)
        self._text = functools.cache(self._read_text)

    def _read_text(self, path: Path) -> EditorText:
        """What the editor has open, or else what it would open."""
        for open_path, text in self.snapshot.unsaved.items():
            if open_path.resolve() == path.resolve():
                return EditorText(text)
        try:
            return EditorText(decode(path.read_bytes(), str(path)))
        except (OSError, GigagramError):
            return EditorText("")

    def cursor(self, path: Path, position: types.Position) -> tuple[int, int]:
        """The line and the column of a position, as a `Place` counts them."""
        text = self._text(path)
        line = text.lines[min(position.line, len(text.lines) - 1)]
        counts = range(len(line) + 1)
        character = bisect.bisect_left(counts, position.character, key=lambda n: self._codec.client_num_units(line[:n]))
        return text.plain_position(position.line, character)

    def range(self, place: Place) -> types.Range:
        text = self._text(path_of(place))
        return _as_range(text, text.span_of(place), self._codec)

    def edit(self, edit: Edit) -> types.TextEdit:
        return types.TextEdit(self.range(edit.place), edit.text)

    def diagnostic(self, diagnostic: Diagnostic) -> types.Diagnostic:
        """One that lies in another file is shown at the top of this one."""
        top = Place(self.snapshot.source.name)
        place = diagnostic.place or top
        is_here = place.file == top.file
        lines = [diagnostic.message if is_here else f"{place}: " + diagnostic.message]
        if diagnostic.fix:
            lines.append(phrase("fix: {fix}", fix=diagnostic.fix))
        if diagnostic.more:
            lines.append(phrase("and {more:,} more of this kind", more=diagnostic.more))
        return types.Diagnostic(
            self.range(place if is_here else top),
            str(self.say(joined("\n", lines))),
            _SEVERITIES[diagnostic.severity],
            diagnostic.kind,
            source="gigagram",
        )

    def completions(self, word: Place, symbols: list[Symbol]) -> list[types.CompletionItem]:
        where = self.range(word)
        return [
            types.CompletionItem(
                symbol.name,
                kind=_KINDS.get(symbol.kind, types.CompletionItemKind.Module),
                detail=symbol.title or None,
                documentation="\n".join(symbol.details) or None,
                text_edit=types.TextEdit(where, symbol.name),
            )
            for symbol in symbols
        ]

    def hover(self, word: Place, symbol: Symbol) -> types.Hover:
        """Plain text, so that a label is never taken for markup."""
        text = "\n".join([f"{symbol.name}  {symbol.title}".rstrip(), *symbol.details])
        return types.Hover(types.MarkupContent(types.MarkupKind.PlainText, text), self.range(word))


def _as_range(text: EditorText, span: Span, codec: PositionCodec) -> types.Range:
    line = text.lines[span.line]
    start, end = (types.Position(span.line, codec.client_num_units(line[:count])) for count in (span.start, span.end))
    return types.Range(start, end)


def as_tokens(path: Path, source: str, codec: PositionCodec) -> Iterator[int]:
    """Five numbers for each coloured stretch, its position counted from the one before."""
    text = EditorText(source)
    last = types.Position(0, 0)
    for line, column, width, colour in colours(path, "\n".join(text.lines)):
        stretch = _as_range(text, Span(line - 1, column - 1, column - 1 + width), codec)
        start = stretch.start
        down = start.line - last.line
        yield from (down, start.character if down else start.character - last.character)
        yield from (stretch.end.character - start.character, COLOURS.index(colour), 0)
        last = start
