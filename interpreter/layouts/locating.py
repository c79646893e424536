"""Where a layout's table stands on a tab, and which cell holds each label. Nothing is found by its number."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NoReturn

from dsl.text import DataError, Place, error, listed, phrase, suggestion
from interpreter.layouts.layout import Key, Label, Layout, Origin
from interpreter.layouts.patterns import Pattern, any_fits, part_of
from interpreter.reading import Tab

Spot = tuple[int, int]
"""Row and column, from 0."""
Finder = Callable[[int, int], Spot | None]
"""From a figure's row and column to the cell of its label."""

_HEADER_LINES = 10


def find(tab: Tab, patterns: tuple[Pattern, ...], rows: range) -> Spot | None:
    """The first cell that fits, in the order of reading."""
    filled = ((row, column) for row in rows for column, value in enumerate(tab.rows[row]) if value != "")
    return next((spot for spot in filled if any_fits(patterns, tab.text(*spot))), None)


def header_rows(layout: Layout, tab: Tab) -> range | None:
    first = find(tab, layout.header[:1], range(len(tab.rows)))
    if first is None:
        return None
    last = find(tab, layout.header[-1:], range(first[0], min(first[0] + _HEADER_LINES, len(tab.rows))))
    return range(first[0], last[0] + 1) if last else None


def joined_headers(tab: Tab, rows: range) -> list[str]:
    """Each column's texts from the top down, after those that are written once over it and its neighbours."""
    headers, left = [], [""] * len(rows)
    for column in range(tab.width):
        own = ["" if tab.rows[row][column] == "" else tab.text(row, column) for row in rows]
        start = next((at for at, text in enumerate(own) if text), None)
        if start is not None:
            own = left = [*left[:start], *own[start:]]
        headers.append(" ".join(filter(None, own)))
    return headers


class Located:
    """The table of a layout on one tab. Raises `DataError` if it is not there."""

    def __init__(self, layout: Layout, tab: Tab) -> None:
        self.layout, self.tab = layout, tab
        header = header_rows(layout, tab)
        if header is None:
            wanted = listed((f"'{pattern.text}'" for pattern in layout.header), phrase("and, under it,"))
            fix = phrase("correct 'header:'") + (phrase(", or keep this tab out with 'tabs:'") if tab.name else "")
            self._refuse(phrase("no cell has the header {wanted}", wanted=wanted), layout.places["header"], fix)
        self.header, self.headers = header, joined_headers(tab, header)
        origins = [origin for key in layout.keys for origin in key.origins]
        self._spans = {origin: self._span(origin) for origin in origins if origin.is_on_line}
        self.columns = self._figure_columns()
        self.rows = range(header.stop, self._end())
        self._finders = {key: [self._finder(key, origin) for origin in key.origins] for key in layout.keys}

    def __reduce__(self) -> tuple[type[Located], tuple[Layout, Tab]]:
        """Located anew when unpickled, since its finders do not pickle."""
        return Located, (self.layout, self.tab)

    def label(self, key: Key, row: int, column: int) -> Label:
        """The label that this key gives to the figure in a cell."""
        texts = [
            self._text(origin, finder(row, column))
            for origin, finder in zip(key.origins, self._finders[key], strict=True)
        ]
        if key.parts and texts[0]:
            texts[0] = self._part(key, texts[0], row, column)
        return tuple(texts)

    def spot(self, key: Key, row: int, column: int) -> Spot:
        """The cell of the label, or else of the figure."""
        return (self._finders[key][0](row, column) if key.origins else None) or (row, column)

    def header_spot(self, column: int) -> Spot:
        return next((row for row in self.header if self.tab.text(row, column)), self.header.start), column

    def has_figures(self, row: int) -> bool:
        return any(self.tab.text(row, column) for column in self.columns)

    def _text(self, origin: Origin, spot: Spot | None) -> str:
        if origin.kind == "tab":
            return self.tab.name.strip()
        if spot is None:
            return ""
        return self.headers[spot[1]] if origin.kind == "header" else self.tab.text(*spot)

    def _part(self, key: Key, text: str, row: int, column: int) -> str:
        part = next(filter(None, (part_of(text, template) for template in key.parts)), None)
        if part:
            return part
        message = phrase("'{text}' does not have the form {parts}", text=text, parts=listed(map(repr, key.parts), "or"))
        fix = phrase("correct 'part:' of the key '{name}' ({place})", name=key.name, place=key.place)
        raise DataError([error("layout", message, self.tab.place(*self.spot(key, row, column)), fix)])

    def _span(self, origin: Origin) -> range:
        """The column with that header, and those after it that have none."""
        if origin.pattern.text:
            fitting = [at for at, header in enumerate(self.headers) if header and origin.pattern.fits(header)]
        else:
            below = range(self.header.start, len(self.tab.rows))
            used = (at for at in range(self.tab.width) if any(self.tab.text(row, at) for row in below))
            fitting = [next(used)]
        if len(fitting) > 1:
            named = listed(repr(self.headers[at]) for at in fitting)
            self._refuse(
                phrase("'{text}' fits the columns {named}", text=origin.pattern.text, named=named),
                origin.place,
                phrase("spell out more of it"),
            )
        if not fitting:
            return range(0)
        headed = (at for at in range(fitting[0] + 1, self.tab.width) if self.headers[at])
        return range(fitting[0], next(headed, fitting[0] + 1))

    def _figure_columns(self) -> list[int]:
        labelling = {column for span in self._spans.values() for column in span}
        ignore = self.layout.ignore
        return [at for at, header in enumerate(self.headers) if at not in labelling and not any_fits(ignore, header)]

    def _end(self) -> int:
        """The row of the first note: it starts with a text that `until` names."""
        for row in range(self.header.stop, len(self.tab.rows)) if self.layout.until else ():
            first = next(filter(None, self.tab.rows[row]), "")
            if isinstance(first, str) and any_fits(self.layout.until, first):
                return row
        return len(self.tab.rows)

    def _finder(self, key: Key, origin: Origin) -> Finder:
        if origin.kind == "tab":
            return lambda row, column: None
        if origin.kind == "header":
            spots = [self.header_spot(column) for column in range(self.tab.width)]
            return lambda row, column: spots[column]
        if not origin.is_on_line:
            spot = self._above(origin)
            if spot is None and not key.allows_blank:
                where = phrase("has a text after it") if origin.kind == "beside" else "stands"
                message = phrase(
                    "no cell '{text}' {where} in or above the header", text=origin.pattern.text, where=where
                )
                self._refuse(message, origin.place, phrase("correct it; * stands for any text"))
            return lambda row, column: spot
        span = self._spans[origin]
        if not span:
            if not key.allows_blank:
                fix = suggestion(origin.pattern.text, filter(None, self.headers))
                self._refuse(phrase("no column has the header '{text}'", text=origin.pattern.text), origin.place, fix)
            return lambda row, column: None
        if origin.kind == "heading":
            headings = dict(self._headings(key, origin))
            return lambda row, column: headings[row]
        if len(span) == 1:
            return lambda row, column: (row, span.start)
        return lambda row, column: (row, next((at for at in reversed(span) if self.tab.text(row, at)), span.start))

    def _above(self, origin: Origin) -> Spot | None:
        spot = find(self.tab, (origin.pattern,), range(self.header.stop))
        if spot is None or origin.kind == "cell":
            return spot
        row, column = spot
        return next(((row, at) for at in range(column + 1, self.tab.width) if self.tab.text(row, at)), None)

    def _headings(self, key: Key, origin: Origin) -> Iterator[tuple[int, Spot | None]]:
        """For each row, the last heading at or above it."""
        column, position = self._spans[origin].start, key.origins.index(origin)
        naming_rows = [
            (other, at)
            for other in self.layout.keys
            for at, other_origin in enumerate(other.origins)
            if other_origin.kind == "column" and column in self._spans[other_origin]
        ]

        patterns = (rule.patterns[position] for rule in key.rules if len(rule.patterns) > position)
        spelt_out = tuple(pattern for pattern in patterns if pattern.length)

        def is_heading(row: int, text: str) -> bool:
            if not naming_rows or any_fits(spelt_out, text):
                return True
            return not self.has_figures(row) and not any(other.lists(text, at) for other, at in naming_rows)

        last: Spot | None = None
        for row in self.rows:
            text = self.tab.text(row, column)
            if text and is_heading(row, text):
                last = row, column
            yield row, last

    def _refuse(self, message: str, asked: Place, fix: str) -> NoReturn:
        place = Place(self.tab.file, cell=f"{self.tab.name}!A1" if self.tab.name else "")
        raise DataError([error("layout", message, place, phrase("see {asked}: {fix}", asked=asked, fix=fix))])
