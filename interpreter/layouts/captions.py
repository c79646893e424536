"""The titles and notes around a publisher's table. A layout does not read them, so they are held against it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from dsl.text import Place
from interpreter.layouts.figures import Figure
from interpreter.layouts.locating import Located, Spot
from interpreter.reading import Record


class Captions:
    """The titles and notes of a file, each once. They are numbered as if around a plain table that ends at `after`."""

    def __init__(self, figures: Sequence[Figure], after: int) -> None:
        last_rows = {figure.table: figure.row for figure in figures}
        firsts = {figure.table: figure for figure in reversed(figures) if figure.is_used}
        self.records: list[Record] = []
        self._cells: dict[int, tuple[Located, Spot]] = {}
        seen: set[str] = set()
        for table in last_rows:
            if table not in firsts:
                continue
            for spot in _caption_spots(firsts[table], last_rows[table]):
                text = table.tab.text(*spot)
                if text not in seen:
                    line = -len(seen) if spot[0] < table.header.stop else after + len(seen)
                    seen.add(text)
                    self.records.append(Record(line, line, [text]))
                    self._cells[line] = table, spot

    def place(self, line: int) -> Place | None:
        if line not in self._cells:
            return None
        table, spot = self._cells[line]
        return table.tab.place(*spot)


def _caption_spots(first: Figure, last_row: int) -> Iterator[Spot]:
    """The texts above the header, in its corner and under the figures, but for the lines that a key reads."""
    table, tab = first.table, first.table.tab
    keys = (key for key in table.layout.keys if key.origins and key.origins[0].kind in ("cell", "beside"))
    spots = {key: table.spot(key, first.row, first.column) for key in keys}
    # Where a key takes a part of a title, the rest may give a unit.
    read = {row for key, (row, _) in spots.items() if not key.parts}
    for row in (*range(table.header.stop), *range(last_row + 1, table.rows.stop)):
        columns = range(min(table.columns)) if row in table.header else range(tab.width)
        if row not in read:
            yield from ((row, column) for column in columns if tab.text(row, column))
