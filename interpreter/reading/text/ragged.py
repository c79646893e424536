"""Lines of a text file whose cells may not stand under the right headers."""

from __future__ import annotations

from collections.abc import Callable, Collection

import polars as pl

from dsl.text import SHOWN_PER_KIND, Diagnostic, Findings, error, listed, phrase, warning
from interpreter.reading.columns import distinct, is_empty, without
from interpreter.reading.numbers import SPACES
from interpreter.reading.table import LINE, SURPLUS, Table
from interpreter.series import collect

DELIMITERS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}
CELLS = "#cells"
"""How many cells a line has."""


def surplus(width: int, widest: int) -> pl.Expr:
    beyond = (pl.col(str(index)).str.strip_chars(SPACES) != "" for index in range(width, widest))
    return pl.any_horizontal(beyond).fill_null(False).alias(SURPLUS)


def without_long_lines(
    frame: pl.DataFrame, delimiter: str, has_points: bool, table: Table, findings: Findings
) -> pl.DataFrame:
    """Report and drop the lines with more cells than the header."""
    width = len(table.headers)
    long = pl.col(SURPLUS) if SURPLUS in frame else pl.lit(False)
    # `9,99,` may be 9.99 and a blank, unless decimals have points and every line ends the same way.
    if delimiter == "," and not (has_points and frame.height > 1 and frame[CELLS].n_unique() == 1):
        long |= pl.col(CELLS) > width
    fix = phrase("put quotes around a cell that holds the delimiter, or give each column a header")
    if delimiter == ",":
        fix = phrase('a comma in a number or a text splits it: write 9.99 for 9,99, or quote the cell as in "IE,NO"')

    def too_long(line: int, cells: int) -> Diagnostic:
        message = phrase("this line has {cells} cells, but the header has {width}", cells=cells, width=width)
        return error("long-line", message, table.place(line, width), fix)

    _report(frame, long, too_long, findings)
    return without(frame, long)


def report_short_lines(frame: pl.DataFrame, numeric: Collection[int], table: Table, findings: Findings) -> None:
    """A line may stop early because its last cells are blank, or because one before them was left out."""

    def too_short(line: int, cells: int) -> Diagnostic:
        absent = listed(f"`{header.splitlines()[0]}`" for header in table.headers[cells:] if header)
        return warning(
            "short-line",
            phrase(
                "this line has only {cells} of the {count} cells, so it leaves {absent} blank",
                cells=cells,
                count=len(table.headers),
                absent=absent,
            ),
            table.place(line, cells),
            phrase("check that each value is under its header, and add a delimiter for each blank cell"),
        )

    if numeric:
        _report(frame, (pl.col(CELLS) <= max(numeric)) & ~is_empty(frame, numeric), too_short, findings)


def report_hidden_lines(frame: pl.DataFrame, delimiter: str, table: Table, findings: Findings) -> None:
    """Data that lies inside one text cell, where it would pass for a name or a note."""
    width = len(table.headers)
    for column in frame:
        if column.name not in map(str, range(width)) or column.dtype == pl.Float64:
            continue
        for line in _lines_with(frame, column, _looks_like_data(column, delimiter, width)):
            place = table.place(line, int(column.name))
            if place.text.count('"') % 2:
                message = phrase("the quotes around this cell take in what looks like a line of data")
                findings.warning("quote", message, place, phrase("delete the quotes if they are stray"))
        if column.name == "0" and width > 1:
            unsplit = _looks_like_data(column, "".join(DELIMITERS).replace(delimiter, ""), width)
            alone = frame.filter(is_empty(frame, range(1, width))) if len(unsplit) else frame
            for line in _lines_with(alone, alone["0"], unsplit):
                message = phrase(
                    "the cells of this line are not separated by {delimiters}",
                    delimiters=DELIMITERS.get(delimiter, delimiter),
                )
                findings.error("delimiter", message, table.place(line), phrase("separate them as in the header"))


def _looks_like_data(column: pl.Series, delimiters: str, width: int) -> pl.Series:
    """The texts of the column that the delimiters would split into a whole line with a number."""
    delimiter = f"[{pl.escape_regex(delimiters)}]"
    if column.dtype == pl.String:
        texts = collect(column.to_frame().lazy().filter(pl.first().str.contains(delimiter)), len(column)).to_series()
    else:
        divided = [text for text in distinct(column).to_list() if any(delimiter in text for delimiter in delimiters)]
        texts = pl.Series(divided, dtype=pl.String)
    if texts.is_empty():
        return texts
    has_number = texts.str.contains(f'(?m)^[^:]*{delimiter} *"?-?[0-9][0-9.,]*"? *(?:{delimiter}|\r?$)')
    cells = texts.str.count_matches(delimiter) + 1
    # A line that starts with its year may leave out its last cells.
    starts_with_year = texts.str.contains(f'^"?[0-9]{{4}}"?{delimiter}[^ ]')
    return texts.filter(has_number & ((cells >= width) | (starts_with_year & (cells > 2))))


def _lines_with(frame: pl.DataFrame, column: pl.Series, texts: pl.Series) -> list[int]:
    if texts.is_empty():
        return []
    return frame[LINE].filter(column.cast(pl.String).is_in(texts.implode())).head(SHOWN_PER_KIND).to_list()


def _report(frame: pl.DataFrame, which: pl.Expr, build: Callable[[int, int], Diagnostic], findings: Findings) -> None:
    lines = frame.lazy().filter(which).select(LINE, CELLS).collect()
    shown = [build(line, cells) for line, cells in lines.head(SHOWN_PER_KIND).iter_rows()]
    findings.add(*shown, more=lines.height - len(shown))
