"""Our places, diagnostics and symbols in the terms of the Language Server Protocol."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from lsprotocol import types
from pygls.workspace import PositionCodec

from dsl.text import Diagnostic, Edit, Place, phrase
from gigagram.editor.analysis import COLOURS, Symbol, colours

_KINDS = {
    "column": types.CompletionItemKind.Variable,
    "constant": types.CompletionItemKind.Constant,
    "row": types.CompletionItemKind.EnumMember,
    "unit": types.CompletionItemKind.Unit,
    "function": types.CompletionItemKind.Function,
    "keyword": types.CompletionItemKind.Keyword,
}
_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}


def as_range(place: Place, codec: PositionCodec) -> types.Range:
    start = place.column - 1
    ends = (codec.client_num_units(place.text[:end]) for end in (start, start + place.width))
    return types.Range(*(types.Position(place.line - 1, end) for end in ends))


def as_edit(edit: Edit, codec: PositionCodec) -> types.TextEdit:
    return types.TextEdit(as_range(edit.place, codec), edit.text)


def as_diagnostic(diagnostic: Diagnostic, file: str, codec: PositionCodec) -> types.Diagnostic:
    """One that lies in another file than `file` is shown at the top of this one."""
    place = diagnostic.place or Place(file)
    lines = [diagnostic.message if place.file == file else f"{place}: {diagnostic.message}"]
    lines += [phrase("fix: {fix}", fix=diagnostic.fix)] if diagnostic.fix else []
    lines += [phrase("and {more:,} more of this kind", more=diagnostic.more)] if diagnostic.more else []
    where = as_range(place if place.file == file else Place(file), codec)
    return types.Diagnostic(
        where, "\n".join(lines), _SEVERITIES[diagnostic.severity], diagnostic.kind, source="gigagram"
    )


def as_completion(symbol: Symbol, word: Place, codec: PositionCodec) -> types.CompletionItem:
    return types.CompletionItem(
        symbol.name,
        kind=_KINDS.get(symbol.kind, types.CompletionItemKind.Module),
        detail=symbol.title or None,
        documentation="\n".join(symbol.details) or None,
        text_edit=as_edit(Edit(word, symbol.name), codec),
    )


def as_hover(symbol: Symbol, word: Place, codec: PositionCodec) -> types.Hover:
    """Plain text, so that a label is never taken for markup."""
    text = "\n".join([f"{symbol.name}  {symbol.title}".rstrip(), *symbol.details])
    return types.Hover(types.MarkupContent(types.MarkupKind.PlainText, text), as_range(word, codec))


def as_tokens(path: Path, text: str, codec: PositionCodec) -> Iterator[int]:
    """Five numbers for each coloured stretch, its position counted from the one before."""
    lines = re.split("\r\n|\r|\n", text)
    last = types.Position(0, 0)
    for line, column, width, colour in colours(path, "\n".join(lines)):
        stretch = as_range(Place("", line, column, width, lines[line - 1]), codec)
        start, down = stretch.start, stretch.start.line - last.line
        yield from (down, start.character - (0 if down else last.character))
        yield from (stretch.end.character - start.character, COLOURS.index(colour), 0)
        last = start
