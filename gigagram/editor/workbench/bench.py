"""What lies on the bench, a sheet with its data or an inventory, and what it evaluates to."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from dsl.library import Library, is_method
from dsl.model import Worksheet
from dsl.text import DataError, Diagnostic, GigagramError
from gigagram.editor.analysis import Folder, Snapshot
from interpreter.analysis import Difference, difference
from interpreter.binding import Headers, Options
from interpreter.reading import Dialect, example_table
from interpreter.running import Run, run_sheet, run_table
from interpreter.running.inventory import run_inventory
from interpreter.writing import inputs_of


@dataclass(frozen=True)
class Choice:
    """What the user has open. With an `inventory`, that is evaluated, and the other files are only shown."""

    text: Path | None = None
    """The definition or YAML file in the editor."""
    sheet: str | None = None
    """The one to evaluate, unless the text is itself a sheet."""
    data: Path | None = None
    tab: str | None = None
    inventory: Path | None = None


@dataclass(frozen=True)
class Flags:
    """Those of the command line, as typed into the page: a `;` stands between several names."""

    decimal: str | None = None
    ignore: str = ""
    by: str = ""
    fill: str = ""
    estimate: str | None = None
    layout: str | None = None


class Bench:
    def __init__(
        self, folder: Folder, choice: Choice, flags: Flags, unsaved: Mapping[Path, str], whole: Bench | None
    ) -> None:
        """`whole` is the same inventory with no file open, whose run serves whichever of its files is looked at."""
        self.choice, self.flags, self._whole = choice, flags, whole
        self.snapshot = Snapshot(folder, unsaved, choice.text, confined=True)
        self.sheet_id = self.snapshot.sheet_id or choice.sheet

    @property
    def sheet(self) -> Worksheet | None:
        return self.snapshot.sheet(self.sheet_id)

    @property
    def run(self) -> Run | None:
        return self._outcome[0]

    @functools.cached_property
    def _outcome(self) -> tuple[Run | None, tuple[Diagnostic, ...]]:
        if self._whole:
            return self._whole._outcome
        try:
            run = self._evaluate(self.snapshot.library)
        except GigagramError as failure:
            return None, failure.diagnostics
        return run, run.warnings if run else ()

    def _evaluate(self, library: Library) -> Run | None:
        self.snapshot.require_focus()
        with self.snapshot.reading():
            if inventory := self.choice.inventory:
                folder = inventory if inventory.is_dir() else inventory.parent
                return run_inventory(inventory, [folder], self._options())
            if not self.sheet_id:
                return None
            sheet = library.sheet(self.sheet_id)
            if self.choice.data:
                return run_sheet(sheet, self.choice.data, library, self._options())
        return _first_example(self.snapshot.library.sheet(self.sheet_id), sheet, library)

    def _options(self) -> Options:
        flags, is_alone = self.flags, not self.choice.inventory
        edited_layout = next((name for kind, name in self.snapshot.items if kind == "layout" and is_alone), None)
        return Options(
            by=_names(flags.by),
            ignore=_names(flags.ignore),
            fill=_names(flags.fill),
            estimate=flags.estimate,
            layout=edited_layout or flags.layout,
            dialect=Dialect(decimal=flags.decimal, tab=self.choice.tab if is_alone else None),
        )

    @property
    def diagnostics(self) -> list[Diagnostic]:
        """The errors first, and of those the ones that keep the figures away."""
        of_run = self._outcome[1]
        if not self.choice.data and not self.choice.inventory and self.run:
            # What an example's data would be warned of is not shown anywhere.
            of_run = ()
        found = dict.fromkeys([*of_run, *self.snapshot.diagnostics, *self.snapshot.unused])
        return sorted(found, key=lambda each: each.severity != "error")

    def effect(self, bench_for: Callable[[Mapping[Path, str]], Bench]) -> tuple[str, Difference] | None:
        """What the figures are set against, `saved` or `shipped`, and how they differ.

        An unsaved method is compared on the same data, so that the difference is its own.
        """
        if not self.run:
            return None
        unsaved, used = self.snapshot.unsaved, {path.resolve() for path in inputs_of(self.run)}
        revised = [path for path in unsaved if path == self.choice.text or path.resolve() in used]
        data = {path: text for path, text in unsaved.items() if not is_method(path)}
        with contextlib.suppress(GigagramError):
            if revised:
                against, old = "saved", bench_for(data if any(map(is_method, revised)) else {}).run
            elif not self.choice.inventory and not all(source.shipped for source in self.run.sources):
                against, old = "shipped", self._evaluate(Library())
            else:
                return None
            if old and (self.choice.data or self.choice.inventory or _same_example(old, self.run)):
                return against, difference(old, self.run)
        return None


def _names(text: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, text.split(";"))))


def _first_example(owner: Worksheet, sheet: Worksheet, library: Library) -> Run | None:
    """The `sheet` on the first example of `owner`, which stands in where there is no data."""
    if not owner.examples:
        return None
    example, options = owner.examples[0], Options()
    recognises = Headers(sheet, library, options).recognises
    with contextlib.suppress(DataError):
        table = example_table(example.table, owner.source.name, example.first_line, recognises)
        return run_table(sheet, table, library, options)
    return None


def _same_example(old: Run, new: Run) -> bool:
    return [table.checksum() for table in old.data_tables] == [table.checksum() for table in new.data_tables]
