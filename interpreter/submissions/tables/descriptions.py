"""The description of an official table: a layout that has `form:` or `audit:`, and the sheet that has its units."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import Findings, Place, phrase, suggestion
from dsl.units import UnitError, parse_unit
from interpreter.layouts import ANY_TEXT, INPUT, Layout, Pattern, load_layout
from interpreter.submissions.tables.equations import Equation, equations_of

CODE = "code"
"""The key that names a line."""
ITEM = "item"
"""The key of the lines that a form repeats under each category, such as its fuels."""

_ALWAYS_OPENS = "*please speci*"


@dataclass(frozen=True, eq=False)
class Description:
    layout: Layout
    sheet: Worksheet | None
    """Without one, figures stay in the units in which they are published."""
    equations: tuple[Equation, ...]
    inputs: Mapping[str, tuple[str, float]]
    """For each meaning of the key `input`: its column, and the factor that gives the sheet's sign and unit."""
    texts: Mapping[str, Pattern]
    """The headers of the columns that hold words."""
    instead: tuple[Pattern, ...]
    """The tabs by which a workbook is known to need this description, in place of the one that it is like."""
    short_codes: bool
    within: Mapping[Pattern, str]
    """For a tab with short codes, the code that they continue."""
    continues: bool
    first_line: tuple[Pattern, ...]
    """Where a tab has several tables under one header."""
    opens: tuple[Pattern, ...]
    """The lines without a code under which a country adds rows."""
    gwp: str | None

    @property
    def name(self) -> str:
        """The id of its layout, or of the one that it is used instead of."""
        return (self.layout.like if self.instead else None) or self.layout.id

    def per_unit(self, result: str, *operands: str) -> float:
        """What the formula of a column gives where those columns are 1, and the others are empty."""
        (equation,) = (equation for equation in self.equations if equation.column == result)
        return equation.compute(dict.fromkeys(operands, 1.0)) or 1.0


def official_layouts(library: Library) -> Iterator[Layout]:
    layouts = (load_layout(name, library) for name in library.ids("layout"))
    return (layout for layout in layouts if layout.form is not None)


def describe(layout: Layout, library: Library, findings: Findings) -> Description:
    # What `form:` says may also stand under `audit:`.
    said = {**(layout.form or {}), **(layout.audit or {})}
    sheet = library.sheet(layout.sheet, layout.places["sheet"]) if layout.sheet else None
    within = said.get("within", {})
    if isinstance(within, str):
        within = {ANY_TEXT: within}
    return Description(
        layout=layout,
        sheet=sheet,
        equations=equations_of(sheet, findings) if sheet else (),
        inputs=_inputs(layout, sheet, findings) if sheet else {},
        texts={name: Pattern(header) for name, header in said.get("texts", {}).items()},
        instead=patterns_of(said.get("instead_with", ())),
        short_codes=said.get("short_codes", False),
        within={Pattern(tab): code for tab, code in within.items()},
        continues=said.get("continues", False),
        first_line=patterns_of(said.get("first_line", ())),
        opens=(Pattern(_ALWAYS_OPENS), *patterns_of(said.get("opens", ()))),
        gwp=said.get("gwp"),
    )


def patterns_of(texts: str | Iterable[str]) -> tuple[Pattern, ...]:
    return tuple(map(Pattern, [texts] if isinstance(texts, str) else texts))


def require_columns(names: Iterable[str], sheet: Worksheet, place: Place, findings: Findings) -> None:
    for name in names:
        if name not in sheet.columns:
            message = phrase("sheet {id} has no column '{name}'", id=sheet.id, name=name)
            findings.error("name", message, place, suggestion(name, sheet.columns))


def _inputs(layout: Layout, sheet: Worksheet, findings: Findings) -> dict[str, tuple[str, float]]:
    key = layout.key(INPUT)
    inputs = {}
    for rule in key.rules if key else ():
        if rule.fate != "labels":
            continue
        name, _, unit = (text.strip(" )]") for text in rule.meaning.lstrip("-").replace("[", "(").partition("("))
        require_columns([name], sheet, rule.place, findings)
        ratio = _ratio(unit, sheet, name) if unit and name in sheet.columns else 1.0
        if ratio is None:
            message = phrase("{name} cannot be given in '{unit}'", name=name, unit=unit)
            findings.error("unit", message, rule.place, phrase("name a unit of its kind"))
        sign = -1 if rule.meaning.startswith("-") else 1
        inputs[rule.meaning] = name, (ratio or 1.0) * sign
    return inputs


def _ratio(unit: str, sheet: Worksheet, column: str) -> float | None:
    try:
        ratio = parse_unit(unit, sheet.counts).to(sheet.columns[column].measure)
    except UnitError:
        return None
    return None if ratio is None else float(ratio)
