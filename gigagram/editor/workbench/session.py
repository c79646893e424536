"""From a question to what it is about. Nothing is kept between questions, except to save time."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Hashable, Mapping
from pathlib import Path

from dsl.library import Library, is_method
from dsl.model import Worksheet
from gigagram.editor.analysis import Folder, Snapshot, Worker
from gigagram.editor.workbench.bench import Bench, OpenFiles, Unsaved, options_from
from gigagram.editor.workbench.compiling import options_for
from gigagram.editor.workbench.files import Files, Refusal, bytes_of
from gigagram.editor.workbench.grids import Columns, DataGrid
from gigagram.editor.workbench.protocol import questions
from gigagram.editor.workbench.spots import Spots
from interpreter.messages import Translator
from interpreter.options import OPTIONS
from interpreter.reading import Content
from interpreter.running.inventory import Memory
from interpreter.writing import translator

_Flags = frozenset[tuple[str, str]]


class Session:
    def __init__(self, folder: Folder) -> None:
        self.folder, self.files = folder, Files(folder)
        self.worker = Worker()
        self.shipped = functools.cache(Library)
        self._benches = functools.lru_cache(maxsize=8)(self._kept_bench)
        self._latest: Library | None = None
        self._memory = Memory()
        self._last_sound: dict[str, Worksheet] = {}

    def labels(self, asked: questions.Situation) -> Mapping[str, str]:
        return self.shipped().translations.get(asked.language, {})

    def say(self, asked: questions.Situation) -> Translator:
        return translator(self.shipped(), asked.language) if self.labels(asked) else str

    def open_files(self, asked: questions.Situation) -> OpenFiles:
        choice = asked.choice
        names = choice.text, choice.data, choice.inventory
        text, data, inventory = (self.files.path(name) if name else None for name in names)
        return OpenFiles(text, choice.sheet, data, choice.tab, inventory)

    def inventory(self, asked: questions.Situation) -> Path:
        """The folder of the open inventory."""
        inventory = self.open_files(asked).inventory
        if inventory is None or not inventory.is_dir():
            raise Refusal("no-inventory")
        return inventory

    def unsaved(self, asked: questions.Situation) -> Unsaved:
        unsaved = {}
        for name, content in asked.unsaved.items():
            with contextlib.suppress(Refusal):
                path = self.files.path(name)
                unsaved[path] = content if is_method(path) else bytes_of(content)
        return unsaved

    def spots(self, asked: questions.Situation) -> Spots:
        return Spots(self.files, self.unsaved(asked))

    def snapshot(self, asked: questions.Situation, focus: Path | None = None) -> Snapshot:
        snapshot = Snapshot(self.folder, self.unsaved(asked), focus, confined=True)
        snapshot.library.reuse(self._latest or self.shipped())
        return snapshot

    # Data

    def columns(self, asked: questions.Situation, path: Path, sheet_id: str | None = None) -> Columns:
        """How evaluation reads that file: for the open sheet, unless another is named."""
        files = self.open_files(asked)
        bench = self._new_bench(files, _flags(asked), self.unsaved(asked))
        if files.inventory and files.inventory.is_dir():
            options = options_for(bench.snapshot, files.inventory, path)
        else:
            options = bench.sheet_options()
        name = sheet_id or bench.sheet_id or ""
        if sheet := bench.snapshot.sheet(name):
            self._last_sound[name] = sheet
        # While its definition is half typed, the data is still split as before.
        return Columns(self._last_sound.get(name), bench.snapshot.library, options)

    def grid(self, asked: questions.Situation, path: Path, content: bytes, sheet_id: str | None = None) -> DataGrid:
        page_mark = self.say(asked)("0.5").strip("05")
        return DataGrid(Content(str(path), content), self.columns(asked, path, sheet_id), page_mark)

    # Figures

    def bench(self, asked: questions.Situation, unsaved: Unsaved | None = None) -> Bench:
        """With the unsaved contents of the question, unless others are given."""
        contents = self.unsaved(asked) if unsaved is None else unsaved
        stamps = frozenset(self.files.stamps().items())
        return self._benches(self.open_files(asked), _flags(asked), frozenset(contents.items()), stamps)

    def _kept_bench(
        self, files: OpenFiles, flags: _Flags, unsaved: frozenset[tuple[Path, str | bytes]], stamps: Hashable
    ) -> Bench:
        bare = OpenFiles(inventory=files.inventory)
        whole = self._benches(bare, flags, unsaved, stamps) if files.inventory and files != bare else None
        return self._new_bench(files, flags, dict(unsaved), whole)

    def _new_bench(self, files: OpenFiles, flags: _Flags, unsaved: Unsaved, whole: Bench | None = None) -> Bench:
        bench = Bench(self.folder, files, options_from(dict(flags)), unsaved, whole, self._memory)
        bench.snapshot.library.reuse(self._latest or self.shipped())
        self._latest = bench.snapshot.library
        return bench


def _flags(asked: questions.Situation) -> _Flags:
    if not all(name in OPTIONS and OPTIONS[name].on_page for name in asked.flags):
        raise Refusal("malformed")
    return frozenset(asked.flags.items())
