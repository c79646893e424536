"""What the server answers."""

from __future__ import annotations

from typing import Literal

from gigagram.editor.workbench.protocol.questions import FigureAddress, Lead, Part


class Spot(Part, frozen=True):
    """A place in a file, counted from 1 in code points. In a workbook, `cell` is such as `Fuels!B7`."""

    file: str
    line: int
    column: int
    width: int
    cell: str
    is_whole_line: bool = False
    """Whether it is a line of data, and not one cell of it."""


# Files


class Opened(Part, frozen=True):
    content: str
    """Of a definition, its text with plain line ends. Of data, its bytes, one character each."""
    version: str
    shipped: bool


class Saved(Part, frozen=True):
    version: str


class Created(Part, frozen=True):
    name: str


class Control(Part, frozen=True):
    """An option that the page has a field for."""

    name: str
    help: str
    choices: list[str]
    takes_several: bool


class Words(Part, frozen=True):
    labels: dict[str, str]
    folder: str
    upload_bytes: int
    options: list[Control]


class Contents(Part, frozen=True):
    kinds: dict[str, str]
    inventories: list[str]
    sheets: list[str]
    removed: list[str]
    submitted: dict[str, list[str]]
    """The workbooks that each inventory keeps."""


class Listed(Part, frozen=True):
    kind: str
    id: str
    title: str
    heading: str
    file: str


# The grid


class GridColumn(Part, frozen=True):
    label: str
    unit: str
    rows: list[tuple[str, str]]
    """The id and the title of each row that may be named in it."""
    is_label: bool
    """Whether it helps to say what a line is for."""


class Cells(Part, frozen=True):
    rows: list[list[str]]
    starts: list[list[tuple[int, int]]]
    """The line and column of each cell of a text file, as a `Spot` counts them."""
    header: tuple[int, int]
    """Its first row, and the first row after it."""
    columns: list[GridColumn]
    about_years: str = ""
    """What the years across the page hold, with its unit."""


class Changed(Part, frozen=True):
    content: str
    cells: Cells
    read_as: list[tuple[str, str]]
    """Each typed number that might have been meant otherwise, with how it was read."""


class ShownTab(Part, frozen=True):
    tabs: list[str]
    tab: str
    cells: Cells


# Definitions


class Named(Part, frozen=True):
    """What a word can name."""

    kind: str
    name: str
    title: str
    details: list[str]
    place: Spot | None


class Completions(Part, frozen=True):
    word: Spot
    symbols: list[Named]


class Hover(Part, frozen=True):
    word: Spot
    symbol: Named


# Figures


class TableColumn(Part, frozen=True):
    name: str
    label: str
    unit: str
    formula: str
    kind: str
    mark: str


class TableCell(Part, frozen=True):
    text: str
    detail: str
    mark: str
    spread: str
    figure: FigureAddress | None
    lead: Lead | None


class TableRow(Part, frozen=True):
    style: str
    depth: int
    section: str
    memo: bool
    cells: list[TableCell]


class ShownTable(Part, frozen=True):
    caption: str
    notes: list[str]
    columns: list[TableColumn]
    rows: list[TableRow]
    left_out: int


class Section(Part, frozen=True):
    """The tables under one tab."""

    id: str
    title: str
    tables: list[ShownTable]
    remarks: list[str]
    pins_result: bool
    """Whether the last column is the result, which stays in view."""


class YearTotal(Part, frozen=True):
    year: str
    case: str
    amount: float | None
    text: str
    has_gaps: bool


class ShownResult(Part, frozen=True):
    cases: list[str]
    case: str
    sections: list[Section]
    trend: list[YearTotal]
    """The national total of each year, in an inventory that has several."""


class Figures(Part, frozen=True):
    sheet: str | None
    title: str
    tab: str
    definition: str | None
    fingerprint: str
    """Changes with the sheet's definition, and so with how its data is read."""
    has_links: bool
    can_download: bool
    result: ShownResult | None


class Operand(Part, frozen=True):
    figure: FigureAddress
    name: str
    where: str
    shown: str


class FactorUsed(Part, frozen=True):
    name: str
    shown: str
    source: str
    place: Spot | None


class Explanation(Part, frozen=True):
    subject: Operand
    kind: str
    formula: str
    substituted: str
    place: Spot | None
    source: str
    revision: str
    """The revision that states the formula, if one does."""
    factors: list[FactorUsed]
    operands: list[Operand]
    left_out: int


# Checks


class Correction(Part, frozen=True):
    """`text` takes the place of what stands at `place`, if the whole line is still `line`."""

    place: Spot
    line: str
    text: str


class Alike(Part, frozen=True):
    message: str
    place: Spot | None


class Scope(Part, frozen=True):
    """What an acceptance of one warning, and of no other, has to say."""

    years: list[str]
    containing: str


class Problem(Part, frozen=True):
    severity: Literal["error", "warning"]
    name: str
    """What the manual lists it by."""
    message: str
    fix: str
    size: str
    sheet: str
    place: Spot | None
    correction: Correction | None
    alike: list[Alike]
    """Smaller ones with the same cause."""
    more: int
    scope: Scope | None
    """None for an error, which cannot be accepted."""


class ExampleOutcome(Part, frozen=True):
    title: str
    holds: bool
    place: Spot


class MovedTotal(Part, frozen=True):
    name: str
    unit: str
    old: str
    new: str
    change: str
    percent: str


class Effect(Part, frozen=True):
    against: Literal["saved", "shipped"]
    changed: int
    totals: list[MovedTotal]
    causes: list[str]


class Checks(Part, frozen=True):
    problems: list[Problem]
    examples: list[ExampleOutcome]
    accepted: list[str]
    """Each accepted warning, with its reason."""
    gaps: dict[str, str]
    """For each sheet that has gaps, their years."""
    computed: list[str] | None
    """The sheets that have figures; None while there is an error."""


# An inventory


class SheetEntry(Part, frozen=True):
    id: str
    title: str
    sector: str
    file: str | None
    """None for a sheet that fills itself from others."""
    tab: str | None


class FillableInput(Part, frozen=True):
    sheet: str
    id: str
    label: str
    is_filled: bool


class Settings(Part, frozen=True):
    title: str
    years: str
    gwp: str
    gwps: list[str]
    inputs: list[FillableInput]


class Draft(Part, frozen=True):
    """A change that the page takes as unsaved, if the file is still as it was."""

    name: str
    before: str
    after: str


class Drafts(Part, frozen=True):
    drafts: list[Draft]
    passed_over: list[str]
    """The files that could not be changed."""
