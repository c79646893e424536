"""What can be said of files while they are being typed. The rules are those of `dsl/` and `interpreter/`."""

from gigagram.editor.analysis.colouring import COLOURS, colours
from gigagram.editor.analysis.cursor import completions, symbol_at
from gigagram.editor.analysis.folder import DATA_SUFFIXES, Folder, path_of
from gigagram.editor.analysis.positions import EditorText, Span
from gigagram.editor.analysis.renaming import column_at, renamed
from gigagram.editor.analysis.snapshot import Snapshot
from gigagram.editor.analysis.symbols import Symbol, Symbols
from gigagram.editor.analysis.worker import Superseded, Worker

__all__ = [
    "COLOURS",
    "DATA_SUFFIXES",
    "EditorText",
    "Folder",
    "Snapshot",
    "Span",
    "Superseded",
    "Symbol",
    "Symbols",
    "Worker",
    "colours",
    "column_at",
    "completions",
    "path_of",
    "renamed",
    "symbol_at",
]
