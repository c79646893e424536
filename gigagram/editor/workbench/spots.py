"""Places in files as the page counts them: by its names for files, and in its editor's own text."""

from __future__ import annotations

import contextlib
import functools
from pathlib import Path

from dsl.library import is_method
from dsl.text import Edit, GigagramError, Place
from gigagram.editor.analysis import EditorText, path_of
from gigagram.editor.workbench.bench import Unsaved
from gigagram.editor.workbench.files import Files, Refusal
from gigagram.editor.workbench.protocol import answers


class Spots:
    def __init__(self, files: Files, unsaved: Unsaved) -> None:
        self._files, self._unsaved = files, unsaved
        self._text = functools.cache(self._read)

    def of(self, place: Place) -> answers.Spot:
        name, text = self._files.name(path_of(place)), self._text(path_of(place))
        if text is None:
            is_whole_line = place.column == 1 and place.width >= len(place.text.strip())
            return answers.Spot(name, place.line, place.column, place.width, place.cell, is_whole_line)
        line, start, end = text.span_of(place)
        return answers.Spot(name, line + 1, start + 1, end - start, "")

    def if_any(self, place: Place | None) -> answers.Spot | None:
        return self.of(place) if place else None

    def correction(self, edit: Edit) -> answers.Correction:
        spot, text = self.of(edit.place), self._text(path_of(edit.place))
        return answers.Correction(spot, text.lines[spot.line - 1] if text else edit.place.text, edit.text)

    def plain_position(self, path: Path | None, line: int, column: int) -> tuple[int, int]:
        """Where the editor's cursor stands in the text that Gigagram reads."""
        text = self._text(path) if path else None
        return text.plain_position(line - 1, column - 1) if text else (line, column)

    def _read(self, path: Path) -> EditorText | None:
        """None for data, whose places count its own text."""
        unsaved = self._unsaved.get(path)
        if isinstance(unsaved, str):
            return EditorText(unsaved)
        with contextlib.suppress(Refusal, GigagramError, OSError):
            if is_method(path):
                return EditorText(self._files.open(self._files.name(path)).content)
        return None
