"""What the page sends. A request that does not fit its class is refused before anything is done with it."""

from __future__ import annotations

from typing import Annotated, Literal

from msgspec import Meta, Struct

Row = Annotated[int, Meta(ge=0, le=1_000_000)]
Column = Annotated[int, Meta(ge=0, le=2_000)]
Counted = Annotated[int, Meta(ge=1)]

FigureAddress = tuple[str, int, str, str]
"""A table, a line, a column, and what tells that line from the others when lines come and go."""


Lead = tuple[str, int, str]
"""A sheet, one of its lines, and the year for which that line's cell is wanted."""


class Part(Struct, frozen=True, rename="camel", forbid_unknown_fields=True):
    """Anything that is sent either way."""


class Choice(Part, frozen=True):
    """What the user has open, by the page's names for files."""

    text: str | None = None
    sheet: str | None = None
    data: str | None = None
    tab: str | None = None
    inventory: str | None = None


class Situation(Part, frozen=True, kw_only=True):
    """What every question may bring, since the server remembers nothing."""

    choice: Choice = Choice()
    flags: dict[str, str] = {}
    """The options of a file that runs alone, as they are typed into the page."""
    unsaved: dict[str, str] = {}
    """The content of each file with unsaved changes, as `Opened` gives it."""
    language: str = "en"
    page: str = ""
    """Tells one tab's questions from another's, which they must not cancel."""


# Files


class AboutFile(Situation, frozen=True):
    name: str


class AboutTab(AboutFile, frozen=True):
    tab: str | None = None


class AboutContent(AboutFile, frozen=True):
    content: str


class Saving(AboutContent, frozen=True):
    version: str | None
    """The one that may be saved over; None if there must be no file."""
    utf8: bool = False


class Creating(AboutFile, frozen=True):
    kind: Literal["worksheet", "table", "data"]


class Renaming(AboutFile, frozen=True):
    new_name: str


class Upload(AboutFile, frozen=True):
    content: bytes
    is_submitted: bool = False
    """Whether it is a workbook of the official tables, as against data."""


class Choosing(Situation, frozen=True):
    """A file by its `name`, or else a `sheet`. Beside a workbook's name, `sheet` is its tab."""

    name: str = ""
    sheet: str = ""


# Changes to the grid. Rows and columns count from 0.


class Type(Part, frozen=True, tag=True):
    row: Row
    column: Column
    text: str
    height: Row = 1
    width: Column = 1


class Paste(Part, frozen=True, tag=True):
    row: Row
    column: Column
    text: str
    height: Row = 1
    width: Column = 1


class InsertRow(Part, frozen=True, tag=True):
    row: Row


class DeleteRows(Part, frozen=True, tag=True):
    row: Row
    count: Row


class InsertColumn(Part, frozen=True, tag=True):
    column: Column


class DeleteColumns(Part, frozen=True, tag=True):
    column: Column
    count: Column


class Mend(Part, frozen=True, tag=True):
    """A message's fix, in the cell at that place."""

    line: Counted
    character: Counted
    old: str
    new: str


Change = Type | Paste | InsertRow | DeleteRows | InsertColumn | DeleteColumns | Mend


class AboutCells(AboutContent, frozen=True):
    change: Change | None = None
    utf8: bool = False


# Definitions and figures


class AtCursor(Situation, frozen=True):
    line: Counted
    column: Counted


class AboutFigures(Situation, frozen=True):
    case: str = ""


class AboutFigure(Situation, frozen=True):
    figure: FigureAddress


class AboutLead(Situation, frozen=True):
    lead: Lead


class Downloading(Situation, frozen=True):
    format: Literal["xlsx", "html", "csv"]
    analyses: bool = False


# An inventory


class Starting(Situation, frozen=True):
    title: str
    submitted: tuple[str, ...] = ()
    """The uploaded workbooks to start from."""


class Keeping(Situation, frozen=True):
    names: tuple[str, ...]


class AboutSheets(Situation, frozen=True):
    computed: tuple[str, ...] = ()


class Configuring(Situation, frozen=True):
    title: str
    years: str
    gwp: str
    fill: dict[str, list[str]]


class Accepting(Situation, frozen=True):
    warning: str
    reason: str
    sheet: str = ""
    years: tuple[str, ...] = ()
    containing: str = ""


class SettingOptions(AboutFile, frozen=True):
    options: dict[str, str]


class AddingYear(Situation, frozen=True):
    year: Annotated[int, Meta(ge=1000, le=9999)]


class Analysing(Situation, frozen=True):
    kind: Literal["propagation", "montecarlo", "key_categories", "recalculations"]
    case: str = ""


class Exporting(Situation, frozen=True):
    form: str
    """The name of a submitted workbook, unless the request brings another as `other_form`."""
    other_form: bytes | None = None
    years: str = ""
