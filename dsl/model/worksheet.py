"""A checked worksheet: frozen, and with the place of every part."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from dsl.model.factors import FactorTable
from dsl.model.formula import (
    FirstYear,
    Formula,
    Link,
    Lookup,
    Next,
    Previous,
    Recent,
    Spliced,
    SummaryTotal,
    Term,
    YearCount,
    takes_all_years,
    walk,
)
from dsl.text import BLANK, FIRST_SCHEME, Diagnostic, Place, Severity, Source, phrase, translatable
from dsl.units import PLAIN, Unit

Names = Mapping[str, Sequence[str]]
"""For each axis, the names that one line's row answers to."""


@dataclass(frozen=True)
class Alias:
    text: str
    warning: str = ""


@dataclass(frozen=True)
class Row:
    """A row or a group; also a copy of an `each` and an option of a `choice`."""

    id: str
    label: str = ""
    names: tuple[str, ...] = ()
    """What it answers to, narrowest first: its id, its kinds, its groups and theirs."""
    groups: tuple[str, ...] = ()
    """The groups that hold it, outermost first."""
    aliases: tuple[Alias, ...] = ()
    is_group: bool = False
    open: bool = False
    memo: bool = False
    memo_for: tuple[str, ...] = ()
    """The copies in which it is a memo item; all of them if empty."""
    memo_gases: tuple[str, ...] = ()
    """On a sheet with no copies for gases: the reported gases for which it is a memo item; all of them if empty."""
    kinds: tuple[str, ...] = ()
    """Those of its names that follow `is` where it is written."""
    was: tuple[str, ...] = ()
    """For a category: the codes of the first scheme whose sources it takes."""
    without: tuple[str, ...] = ()
    """What makes a category a second national total: the categories that it leaves out."""
    place: Place | None = field(default=None, compare=False, repr=False)

    @property
    def title(self) -> str:
        return self.label or self.id


NO_ROW = Row("", names=(BLANK,))


@dataclass(frozen=True)
class Axis:
    id: str
    role: Literal["rows", "each", "choice"]
    rows: tuple[Row, ...]
    """As written: each group before the rows that it holds."""
    label: str = ""
    aliases: tuple[Alias, ...] = ()
    open: bool = False
    """Whether the data may add rows outside every group."""
    spare: tuple[Row, ...] = ()
    """The rest of the list that it was taken from, as the list has them."""
    optional: bool = False
    required: bool = False
    """Whether every line must name its copy."""
    flat: bool = False
    """Whether the groups of its list are ordinary rows here, with no subtotals."""
    default: str | None = None
    sources: tuple[Source, ...] = field(default=(), compare=False, repr=False)
    """The files of the lists that it draws on."""
    place: Place | None = field(default=None, compare=False, repr=False)

    @property
    def title(self) -> str:
        return self.label or self.id

    @functools.cached_property
    def by_id(self) -> dict[str, Row]:
        return {row.id: row for row in self.rows}

    @functools.cached_property
    def leaves(self) -> tuple[Row, ...]:
        return tuple(row for row in self.rows if not row.is_group)

    @property
    def admits_rows(self) -> bool:
        return self.open or any(row.open for row in self.rows)

    @functools.cached_property
    def possible_names(self) -> tuple[tuple[str, ...], ...]:
        """The names of every row that a line can have here, added rows and a blank cell included."""
        rows = [*self.leaves, *(row for row in self.rows if row.open)]
        if self.admits_rows:
            rows += self.spare
        names = [row.names for row in rows]
        if self.open:
            names.append(())
        if self.optional or (self.role == "choice" and self.default is None):
            names.append(NO_ROW.names)
        return tuple(names)

    @functools.cached_property
    def answering(self) -> Mapping[str, set[int]]:
        """For every name on the axis, the positions in `possible_names` that answer to it."""
        positions: dict[str, set[int]] = {name: set() for row in self.rows for name in row.names}
        for position, names in enumerate(self.possible_names):
            for name in names:
                positions.setdefault(name, set()).add(position)
        return positions


@dataclass(frozen=True)
class Selector:
    """Lines that, on each axis named, answer to one of the wanted names and to none of the unwanted."""

    terms: tuple[Term, ...] = ()

    def __str__(self) -> str:
        return ", ".join(term.name if not term.excluded else f"not {term.name}" for term in self.terms)

    @functools.cached_property
    def axes(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(term.axis for term in self.terms if term.axis))

    def admits(self, axis: str, names: Sequence[str]) -> bool:
        terms = [term for term in self.terms if term.axis == axis]
        wanted = [term.name in names for term in terms if not term.excluded]
        return (any(wanted) or not wanted) and not any(term.name in names for term in terms if term.excluded)

    def admitted(self, axis: Axis) -> set[int]:
        """The positions in the axis's `possible_names` that it admits."""
        wanted = [axis.answering[term.name] for term in self.terms if term.axis == axis.id and not term.excluded]
        positions = set().union(*wanted) if wanted else range(len(axis.possible_names))
        return {position for position in positions if self.admits(axis.id, axis.possible_names[position])}

    def matches(self, line: Names) -> bool:
        return all(self.admits(axis, line.get(axis, ())) for axis in self.axes)


@dataclass(frozen=True)
class Column:
    id: str
    label: str = ""
    unit: Unit | None = None
    formula: Formula | None = None
    """None for an input."""
    defaults: tuple[Formula, ...] = ()
    minimum: float | None = None
    maximum: float | None = None
    note: str = ""
    aliases: tuple[Alias, ...] = ()
    per: tuple[str, ...] = ()
    """The axes for whose rows an input has one value, on all the lines that share them."""
    spread: Lookup | None = None
    """The table that says which lines to add for a linked amount that the data has no line for."""
    optional: bool = False
    """Whether an input may stay empty where the amount that it multiplies is zero."""
    on_totals: bool = False
    """Whether its formula holds on the total lines too."""
    place: Place | None = field(default=None, compare=False, repr=False)

    def __hash__(self) -> int:
        """Without walking its formulas: lines are grouped by their columns again and again."""
        return hash(self.id)

    @property
    def is_input(self) -> bool:
        return self.formula is None

    @property
    def formulas(self) -> tuple[Formula, ...]:
        """Its formula, or else its defaults."""
        return (self.formula,) if self.formula else self.defaults

    @property
    def measure(self) -> Unit:
        return self.unit or PLAIN

    @property
    def title(self) -> str:
        """For messages: `B (Sulphur content)`."""
        return phrase("{id} ({label})", id=self.id, label=translatable(self.label)) if self.label else self.id

    @functools.cached_property
    def links(self) -> tuple[Link, ...]:
        return tuple(dict.fromkeys(node for node in walk(*self.defaults) if isinstance(node, Link)))


@dataclass(frozen=True)
class Check:
    severity: Severity
    condition: Formula
    message: str
    place: Place

    @property
    def links(self) -> list[Link]:
        """Each stands for a total of another sheet, in the unit of the first column that the check names."""
        return [node for node in walk(self.condition) if isinstance(node, Link)]


@dataclass(frozen=True)
class Report:
    column: str
    gas: str | None
    """None where the `gas` axis says."""
    categories: tuple[tuple[str, str], ...]
    """Each scheme that it names, with its category there."""
    by: str | None
    """The axis whose rows decide the category."""
    place: Place

    def __str__(self) -> str:
        under = ", ".join(code if scheme == FIRST_SCHEME else f"{code} in {scheme}" for scheme, code in self.categories)
        gas, by = f" as {self.gas}" if self.gas else "", f" by {self.by}" if self.by else ""
        return f"report {self.column}{gas} under {under}{by}"

    @property
    def category(self) -> str:
        """In the sheet's own scheme, which it names first."""
        return self.categories[0][1]


@dataclass(frozen=True)
class Replacement:
    sheet: str
    at: tuple[Term, ...]
    within: float | None
    place: Place
    partner: str | None = None
    """The sheet without whose figures it replaces nothing."""
    by: str | None = None
    """The axis along which it replaces row by row."""

    def __str__(self) -> str:
        parts = {"at": ", ".join(map(str, self.at)), "with": self.partner, "by": self.by}
        parts["within"] = None if self.within is None else f"{self.within:g}%"
        return " ".join([f"replaces {self.sheet}", *(f"{word} {text}" for word, text in parts.items() if text)])


@dataclass(frozen=True)
class Overlap:
    severity: Severity
    sheet: str
    at: tuple[Term, ...]
    message: str
    place: Place
    condition: Formula | None = None
    """On the columns of the other sheet."""


@dataclass(frozen=True)
class Omission:
    """Lines that the sheet does not have: all that its block selects, or those with no entry in a table."""

    unless: Lookup | None
    place: Place


@dataclass(frozen=True)
class Block:
    """What holds for the selected lines. A sheet's first block selects them all."""

    selector: Selector
    columns: tuple[Column, ...] = ()
    checks: tuple[Check, ...] = ()
    reports: tuple[Report, ...] = ()
    replacements: tuple[Replacement, ...] = ()
    overlaps: tuple[Overlap, ...] = ()
    omissions: tuple[Omission, ...] = ()
    tier: str = ""


@dataclass(frozen=True)
class Example:
    title: str
    table: str
    first_line: int
    place: Place


@dataclass(frozen=True)
class Matrix:
    axis: str
    letters: Mapping[str, str]
    """The printed letter of each row, group and `total` that has one."""


Variant = tuple[int, ...]
"""The positions of the blocks that apply to a line."""


@dataclass(frozen=True, eq=False)
class Worksheet:
    id: str
    title: str
    citation: str
    auxiliary: str
    """What the summary says when it has no file; empty for a sheet that is not auxiliary."""
    notes: tuple[str, ...]
    axes: tuple[Axis, ...]
    counts: frozenset[str]
    blocks: tuple[Block, ...]
    """From the widest to the narrowest, which wins."""
    totals: tuple[str, ...]
    matrix: Matrix | None
    examples: tuple[Example, ...]
    tables: Mapping[str, FactorTable]
    source: Source
    place: Place
    variants: Mapping[Variant, Mapping[str, Column]] = field(default_factory=dict)
    """The columns as they are on each kind of line, with the units that their formulas give."""
    order: tuple[str, ...] = ()
    """The columns, each after those that it uses."""
    warnings: tuple[Diagnostic, ...] = ()
    covers: tuple[str, ...] = ()
    """The part of its category that a line reports: names, or axes whose rows are the names. Empty for all of it."""
    revises: tuple[str, ...] = ()
    """For a revision: the id of its original, then that of the original's original, and so on."""
    originals: tuple[Source, ...] = ()
    """The file of each of those."""
    borrowed: tuple[Source, ...] = ()
    """The files of other sheets whose formulas a run has added to it."""

    @property
    def lineage(self) -> tuple[str, ...]:
        """Its own id, then those that it `revises`. The last is no revision."""
        return (self.id, *self.revises)

    def revision_at(self, place: Place | None) -> str | None:
        """The id of the revision whose file has that place. None for a part of the first original."""
        files = [source.name for source in (self.source, *self.originals)][:-1]
        return self.lineage[files.index(place.file)] if place and place.file in files else None

    @functools.cached_property
    def columns(self) -> Mapping[str, Column]:
        """As on the form, before any `for`."""
        return self.variants.get((0,)) or {column.id: column for column in self.blocks[0].columns}

    @functools.cached_property
    def inputs(self) -> tuple[str, ...]:
        """The columns that are inputs on some line."""
        typed = {column.id for block in self.blocks for column in block.columns if column.is_input}
        return tuple(name for name in self.columns if name in typed)

    @functools.cached_property
    def ratios(self) -> tuple[str, ...]:
        """The columns that the total lines compute from their sums."""
        return tuple(name for name in self.order if self.columns[name].on_totals)

    @functools.cached_property
    def looks_back(self) -> bool:
        """Whether a line carries something from year to year, as a stock does."""
        return any(isinstance(node, Previous | Recent | YearCount) for node in walk(*self.formulas))

    @functools.cached_property
    def spans_years(self) -> bool:
        """Whether a line depends on other years in any way, so that its years cannot be computed apart."""
        nodes = walk(*self.formulas)
        return self.looks_back or any(isinstance(node, FirstYear) or takes_all_years(node) for node in nodes)

    @functools.cached_property
    def fills_blank_years(self) -> bool:
        """Whether a line with no value may take all it needs from later years, and so is no blank row of a form."""
        takes_later = any(isinstance(node, Next) or takes_all_years(node) for node in walk(*self.formulas))
        return takes_later and not self.spliced_inputs

    def tier(self, variant: Variant = (0,)) -> str:
        """The tier of the method on that kind of line, such as `1` or `2a`. Empty if the sheet declares none."""
        tiers = [self.blocks[index].tier for index in variant if self.blocks[index].tier]
        return tiers[-1] if tiers else ""

    @property
    def formulas(self) -> list[Formula]:
        """Those of every column and check, in every block."""
        of_columns = [formula for block in self.blocks for column in block.columns for formula in column.formulas]
        return [*of_columns, *(check.condition for block in self.blocks for check in block.checks)]

    @functools.cached_property
    def has_line_unit(self) -> bool:
        return any(column.measure.per_line for block in self.blocks for column in block.columns)

    @functools.cached_property
    def bringing_links(self) -> tuple[Link, ...]:
        """The links that bring their lines with them: those of the first input."""
        return tuple(dict.fromkeys(link for column, link in self.links() if column.id == self.inputs[0]))

    @functools.cached_property
    def spread_inputs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(column.id for block in self.blocks for column in block.columns if column.spread))

    @functools.cached_property
    def spliced_inputs(self) -> Mapping[str, Spliced]:
        """The inputs that a run splices, each with its estimate."""
        firsts = {name: column.defaults[0] for name, column in self.columns.items() if column.defaults}
        return {name: default for name, default in firsts.items() if isinstance(default, Spliced)}

    @functools.cached_property
    def summary_totals(self) -> tuple[SummaryTotal, ...]:
        return tuple(node for node in walk(*self.formulas) if isinstance(node, SummaryTotal))

    @property
    def reports(self) -> list[Report]:
        return [report for block in self.blocks for report in block.reports]

    def axes_of(self, *roles: str) -> tuple[Axis, ...]:
        return tuple(axis for axis in self.axes if axis.role in roles)

    def axis(self, name: str) -> Axis | None:
        return next((axis for axis in self.axes if axis.id == name), None)

    def variant(self, line: Names) -> Variant:
        names = ["", *(name for names in line.values() for name in names)]
        candidates = {index for name in names for index in self._blocks_wanting.get(name, ())}
        return tuple(index for index in sorted(candidates) if self.blocks[index].selector.matches(line))

    @functools.cached_property
    def _blocks_wanting(self) -> Mapping[str, list[int]]:
        """The blocks that select a name, and under "" those that select none."""
        found = defaultdict(list)
        for index, block in enumerate(self.blocks):
            for name in [term.name for term in block.selector.terms if not term.excluded] or [""]:
                found[name].append(index)
        return found

    def forms(self, column: str) -> list[Column]:
        """The different things that a column is, from one line to another."""
        return list(dict.fromkeys(columns[column] for columns in self.variants.values()))

    def links(self) -> Iterator[tuple[Column, Link]]:
        return ((column, link) for block in self.blocks for column in block.columns for link in column.links)

    @property
    def linked_sheets(self) -> set[str]:
        """The ids that its links name, in defaults and in checks."""
        return {node.sheet for node in walk(*self.formulas) if isinstance(node, Link)}

    @property
    def sources(self) -> list[Source]:
        """Every file that the results depend on."""
        lists = [source for axis in self.axes for source in axis.sources]
        tables = [source for table in self.tables.values() for source in table.sources]
        return list(dict.fromkeys([self.source, *self.originals, *self.borrowed, *lists, *tables]))
