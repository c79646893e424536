"""Everything that one run found: what writers, explanations and analyses start from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import polars as pl

from dsl.library import Library
from dsl.model import Link
from dsl.text import Diagnostic, Source
from interpreter import VERSION
from interpreter.binding import Options
from interpreter.evaluating import EvaluatedSheet
from interpreter.messages import Acceptance, Appendix, Remark
from interpreter.reading import Reshaped, Table, tables_in

if TYPE_CHECKING:
    from interpreter.inventory import Summary


@dataclass(eq=False)
class Run:
    title: str
    evaluated: Mapping[str, EvaluatedSheet]
    focus: str
    """The id of the sheet that was asked for, or `SUMMARY`."""
    library: Library
    options: Options
    warnings: tuple[Diagnostic, ...] = ()
    summary: Summary | None = None
    links: Mapping[tuple[str, str, Link], pl.DataFrame] = field(default_factory=dict)
    """For a sheet, column and link: the `target` line that each `source` line reaches, and its `scale`."""
    remarks: tuple[Remark, ...] = ()
    appendices: tuple[Appendix, ...] = ()
    settings: Mapping[str, Any] = field(default_factory=dict)
    """Choices beyond `options` that the results depend on."""
    more_sources: tuple[Source, ...] = ()
    main_appendix: Appendix | None = None
    """One of `appendices`, when it is what was asked for: a CSV then holds it in place of `main`."""
    acceptances: tuple[Acceptance, ...] = ()
    accepted: tuple[Diagnostic, ...] = ()
    """The warnings that `acceptances` cover, which are not among `warnings`."""

    def table(self, name: str) -> EvaluatedSheet | Summary:
        return self.summary if self.summary and name == self.summary.id else self.evaluated[name]

    @property
    def main(self) -> EvaluatedSheet | Summary:
        return self.table(self.focus)

    @property
    def data_tables(self) -> list[Table]:
        tables = [result.lines.table for result in self.evaluated.values() if result.lines.table]
        return [part for table in tables for part in tables_in(table)]

    @property
    def sources(self) -> list[Source]:
        """The definitions, lists, factor tables and layouts that were used."""
        used = [source for result in self.evaluated.values() for source in result.sheet.sources]
        used += [source for table in self.data_tables if isinstance(table, Reshaped) for source in table.sources]
        return list(dict.fromkeys([*used, *self.more_sources]))

    def record(self) -> dict[str, Any]:
        """What it takes to get the same results again: the version, the options and a checksum of every file."""
        tables = {table.name: table for table in self.data_tables}
        files = {name: table.checksum() for name, table in tables.items()}
        files |= {source.name: source.checksum for source in self.sources}
        return {
            "version": VERSION,
            "options": {**self.options.record(), **self.settings},
            "files": [{"name": name, "sha256": checksum} for name, checksum in files.items()],
        }
