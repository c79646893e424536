"""What lies on the bench, a sheet with its data or an inventory, and what it evaluates to."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from dsl.library import Library, is_method
from dsl.model import Example, Worksheet
from dsl.text import DataError, Diagnostic, GigagramError, by_cause
from gigagram.editor.analysis import Folder, Snapshot
from gigagram.editor.workbench.files import Refusal
from interpreter.analysis import Difference, difference
from interpreter.binding import Headers
from interpreter.inventory import read_settings
from interpreter.options import OPTIONS, Options
from interpreter.reading import example_table
from interpreter.running import Run, run_sheet, run_table
from interpreter.running.inventory import Memory, run_inventory
from interpreter.writing import inputs_of

Unsaved = Mapping[Path, str | bytes]
"""The text of definitions, and the bytes of data."""


@dataclass(frozen=True)
class OpenFiles:
    """What the user has open. With an `inventory`, that is evaluated, and the other files are only shown."""

    text: Path | None = None
    """The definition or YAML file in the editor."""
    sheet: str | None = None
    """The one to evaluate, unless the text is itself a sheet. In an inventory, the one to show."""
    data: Path | None = None
    tab: str | None = None
    inventory: Path | None = None


def values_from(typed: Mapping[str, str]) -> dict[str, object]:
    """Options as they are typed into the page, where a `;` stands between several names."""
    values: dict[str, object] = {}
    for name, text in typed.items():
        takes_several = name in OPTIONS and OPTIONS[name].takes_several
        names = [part.strip() for part in text.split(";") if part.strip()]
        values[name] = names if takes_several else text.strip()
    return values


def options_from(typed: Mapping[str, str]) -> Options:
    try:
        return Options().updated(values_from(typed))
    except (TypeError, ValueError) as fault:
        raise Refusal("fault", message=str(fault)) from None


class Bench:
    def __init__(
        self, folder: Folder, files: OpenFiles, options: Options, unsaved: Unsaved, whole: Bench | None, memory: Memory
    ):
        """`whole` is the same inventory with no file open, whose run serves whichever of its files is looked at."""
        self.files, self.options, self._whole = files, options, whole
        self._unsaved = unsaved
        self._memory = memory
        self.snapshot = Snapshot(folder, unsaved, files.text, confined=True)
        self.sheet_id = files.sheet if files.inventory else self.snapshot.sheet_id or files.sheet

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
            with self.snapshot.reading():
                run = self._run_inventory() if self.files.inventory else self._run_sheet(self.snapshot.library)
        except GigagramError as failure:
            return None, self._not_accepted(failure.diagnostics)
        return run, run.warnings if run else ()

    def _run_inventory(self) -> Run:
        """Every run of an inventory in the workbench is made here."""
        inventory = self.files.inventory
        assert inventory
        folder = inventory if inventory.is_dir() else inventory.parent
        return run_inventory(inventory, [folder], self.options, memory=self._memory)

    def _run_sheet(self, library: Library, ignoring: Iterable[str] = ()) -> Run | None:
        self.snapshot.require_focus()
        if not self.sheet_id:
            return None
        sheet = library.sheet(self.sheet_id)
        if not self.files.data:
            return _first_example(self.snapshot.library.sheet(self.sheet_id), sheet, library)
        options = self.sheet_options()
        return run_sheet(sheet, self.files.data, library, replace(options, ignore=(*options.ignore, *ignoring)))

    def sheet_options(self) -> Options:
        """A layout that is in the editor reads the data."""
        edited_layout = next((name for kind, name in self.snapshot.items if kind == "layout"), None)
        return self.options.updated({"layout": edited_layout, "tab": self.files.tab})

    def _not_accepted(self, diagnostics: tuple[Diagnostic, ...]) -> tuple[Diagnostic, ...]:
        """A run that fails ends before its accepted warnings are set aside."""
        if not self.files.inventory:
            return diagnostics
        try:
            with self.snapshot.reading():
                acceptances = read_settings(self.files.inventory).acceptances
        except GigagramError:
            return diagnostics

        def is_accepted(warning: Diagnostic) -> bool:
            place = warning.place
            sheet = warning.sheet or (place.tab or Path(place.file).stem if place else "")
            return any(acceptance.covers(replace(warning, sheet=sheet)) for acceptance in acceptances)

        errors = [told for told in diagnostics if told.severity == "error"]
        warnings = [finding for told in diagnostics if told.severity == "warning" for finding in told.findings]
        return (*errors, *by_cause([warning for warning in warnings if not is_accepted(warning)]))

    @property
    def diagnostics(self) -> list[Diagnostic]:
        """The errors first, and of those the ones that keep the figures away."""
        of_run = self._outcome[1]
        if not self.files.data and not self.files.inventory and self.run:
            # What an example's data would be warned of is not shown anywhere.
            of_run = ()
        # A shipped sheet's example may fail with the team's own factors. That is shown among the examples.
        is_shipped = self.files.inventory and self.snapshot.source.shipped
        of_text = () if is_shipped else self.snapshot.diagnostics
        found = dict.fromkeys([*of_run, *of_text, *self.snapshot.unused])
        return sorted(found, key=lambda diagnostic: diagnostic.severity != "error")

    def examples(self) -> list[tuple[Example, bool]]:
        """Those of the sheet in the editor, or of the open sheet if the editor has a table or a list that it uses."""
        if self.snapshot.sheet_id:
            return self.snapshot.examples(self.snapshot.sheet_id)
        is_used = self.sheet and any(source.name == self.snapshot.source.name for source in self.sheet.sources)
        return self.snapshot.examples(self.sheet_id) if is_used else []

    def effect(self, bench_for: Callable[[Unsaved], Bench]) -> tuple[Literal["saved", "shipped"], Difference] | None:
        """What the figures are set against, and how they differ.

        An unsaved method is compared on the same data, so that the difference is its own.
        """
        if not self.run:
            return None
        unsaved, used = self._unsaved, {path.resolve() for path in inputs_of(self.run)}
        revised = [path for path in unsaved if path == self.files.text or path.resolve() in used]
        data = {path: content for path, content in unsaved.items() if not is_method(path)}
        against: Literal["saved", "shipped"] = "saved" if revised else "shipped"
        with contextlib.suppress(GigagramError):
            if revised and self.files.inventory:
                old = (bench_for(data).run if any(map(is_method, revised)) else None) or bench_for({}).run
            elif revised:
                earlier = bench_for(data if any(map(is_method, revised)) else {})
                old = earlier.run or earlier._without_new_inputs(earlier.snapshot.library, self.run)
            elif not self.files.inventory and not all(source.shipped for source in self.run.sources):
                old = self._without_new_inputs(Library(), self.run)
            else:
                return None
            if old and (self.files.data or self.files.inventory or _same_example(old, self.run)):
                return against, difference(old, self.run)
        return None

    def _without_new_inputs(self, library: Library, new: Run) -> Run | None:
        """The earlier sheet of that library, passing over the columns of the data that only the `new` one knows."""
        if not self.sheet_id:
            return None
        knows = Headers(library.sheet(self.sheet_id), library, self.options).recognises
        unknown = [header for table in new.data_tables for header in table.headers if header and not knows(header)]
        with self.snapshot.reading():
            return self._run_sheet(library, ignoring=unknown)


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
