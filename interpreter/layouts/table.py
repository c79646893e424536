"""The plain table that a layout gives, as a `Table` whose places and checksum are those of the publisher's file."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

import polars as pl

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import DataError, Diagnostic, Findings, Place, listed, phrase
from interpreter.layouts.captions import Captions
from interpreter.layouts.figures import figures_of
from interpreter.layouts.layout import BETWEEN, INPUT, Layout
from interpreter.layouts.locating import Located
from interpreter.layouts.names import row_names
from interpreter.layouts.patterns import any_fits
from interpreter.layouts.plain import PlainLine, Term, plain_lines, text_of
from interpreter.layouts.signs import check_signs
from interpreter.layouts.totals import PRECISION, check_totals
from interpreter.reading import Document, Record, Reshaped, Tab, open_frame, refusal

_FIRST_LINE = 2


class LayoutTable(Reshaped):
    header_line = 1

    def __init__(
        self,
        layout: Layout,
        document: Document,
        lines: Sequence[PlainLine],
        captions: Captions,
        warnings: Sequence[Diagnostic],
    ) -> None:
        self.layout, self.sources, self.name, self.warnings = layout, layout.sources, document.name, warnings
        self._document, self._lines, self._captions = document, lines, captions
        self.captions: Sequence[Record] = captions.records
        keys = [name for name in lines[0].keys if any(line.keys[name] for line in lines)]
        inputs = list(dict.fromkeys(name for line in lines for name in line.cells))
        self.headers = (*keys, *inputs)
        columns = [[line.keys[name] or None for line in lines] for name in keys]
        columns += [[text_of(line.cells[name]) if name in line.cells else None for line in lines] for name in inputs]
        twice = set(keys) & set(inputs)
        if twice:
            raise refusal(
                layout.sources[0].name,
                phrase("{twice} is both a key and an input", twice=listed(twice)),
                phrase("keep one of them"),
            )
        self.texts = pl.DataFrame(dict(zip(self.headers, columns, strict=True)), dict.fromkeys(self.headers, pl.String))
        self._plain = open_frame(self.texts, ".")

    def read(self, numeric: Collection[int], findings: Findings) -> pl.DataFrame:
        findings.add(*self.warnings)
        own = Findings()
        frame = self._plain.read(numeric, own)
        # Only a key can still hold a text where the sheet wants a number.
        findings.add(*(replace(diagnostic, place=self.layout.places["keys"]) for diagnostic in own.diagnostics))
        return frame

    def half_digits(self, column: int, lines: pl.Series) -> pl.Series:
        numbers = self.texts.to_series(column).gather(lines - _FIRST_LINE).cast(pl.Float64, strict=False)
        halves = self._plain.half_digits(column, lines)
        return pl.select(pl.max_horizontal(halves, numbers.abs() * PRECISION)).to_series()

    def place(self, line: int, column: int | None = None) -> Place:
        caption = self._captions.place(line)
        if caption:
            return caption
        name = "" if column is None else self.headers[column]
        key = self.layout.key(name)
        if line < _FIRST_LINE:
            return key.place if key else self._meaning_place(name)
        plain = self._lines[line - _FIRST_LINE]
        if name in plain.cells:
            return _place_of_sum(plain.cells[name])
        if key and not key.origins:
            return key.place
        first = plain.first
        return first.table.tab.place(*first.table.spot(key, first.row, first.column)) if key else first.place

    def checksum(self) -> str:
        return self._document.source.checksum()

    def _meaning_place(self, name: str) -> Place:
        key = self.layout.key(INPUT)
        naming = (rule.place for rule in (key.rules if key else ()) if name and rule.meaning.lstrip("- ") == name)
        return next(naming, self.layout.places["keys"])


def _place_of_sum(terms: Sequence[Term]) -> Place:
    """The place of the first figure of a sum. Its cell names all the figures with their signs: `2019!R5 + R52`."""
    (sign, first), place = terms[0], terms[0][1].place
    if len(terms) == 1 and sign > 0:
        return place
    text = "-" * (sign < 0) + (place.cell or phrase("line {line}", line=place.line))
    for sign, figure in terms[1:]:
        tab = figure.table.tab
        elsewhere = f"{tab.name}!" * (tab is not first.table.tab)
        text += f" {'+' if sign > 0 else '-'} {elsewhere}{tab.address(figure.row, figure.column)}"
    return replace(place, cell=text)


def tabs_for(layout: Layout, document: Document, only: str | None = None) -> Iterator[Tab]:
    """The tabs that the layout reads. A tab that it skips by name is not opened."""
    names = [name for name in document.tabs if not document.is_workbook or any_fits(layout.tabs, name)]
    if only is not None:
        names = [name for name in names if name.strip().casefold() == only.strip().casefold()]
    if not names:
        wanted = f"'{only}'" if only else listed((f"'{pattern.text}'" for pattern in layout.tabs), "or")
        fix = (
            phrase("its tabs are {tabs}", tabs=listed(map(repr, document.tabs)))
            if document.is_workbook
            else phrase("leave out --tab")
        )
        raise refusal(
            document.name, phrase("there is no tab {wanted} for layout {id}", wanted=wanted, id=layout.id), fix
        )
    by_name = [key for key in layout.keys if [origin.kind for origin in key.origins] == ["tab"] and not key.parts]
    for name in names:
        rules = [(key, key.rule_for((name.strip(),))) for key in by_name]
        if not any(rule and rule.fate == "skip" and not any(rule.parts for rule in key.rules) for key, rule in rules):
            yield document.tab(name)


def apply_layout(
    layout: Layout, document: Document, tabs: Iterable[Tab], sheet: Worksheet | None, library: Library
) -> LayoutTable:
    """Raises `DataError` for whatever the layout does not account for."""
    findings = Findings()
    figures = figures_of(layout, (Located(layout, tab) for tab in tabs), document, findings)
    findings.stop_on_error(DataError)
    check_totals(layout, figures, findings)
    if sheet:
        check_signs(layout, figures, sheet, findings)
    lines = plain_lines(layout, figures, row_names(sheet, library), sheet, findings)
    findings.stop_on_error(DataError)
    if not lines:
        skipped = Counter(
            phrase("the {name} '{label}'", name=key.name, label=BETWEEN.join(label))
            for figure in figures
            for key, label, rule in zip(layout.keys, figure.labels, figure.rules, strict=True)
            if rule.leaves_out
        )
        fix = (
            phrase("it skips {most_common}", most_common=skipped.most_common(1)[0][0])
            if skipped
            else phrase("see its 'header:', 'figures:' and 'needs:'")
        )
        raise refusal(document.name, phrase("there is no figure here that layout {id} reads", id=layout.id), fix)
    return LayoutTable(layout, document, lines, Captions(figures, _FIRST_LINE + len(lines)), findings.diagnostics)
