"""A first look at a file that has no layout: where its table seems to be, and where labels stand."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass

from dsl.model import FAULTY
from dsl.text import fold, phrase
from interpreter.layouts.locating import joined_headers
from interpreter.reading import Document, Tab, refusal

YEAR = re.compile(r"(19|20)\d\d")
MARKED_YEAR = re.compile(rf"{YEAR.pattern}( ?\(.*\)|\*+|[a-z])?")
_MARKED_FIGURE = re.compile(r"([*†‡~]*) ?([-−]?\d[\d.,]*?) ?([*†‡]+|\([a-zA-Z]\)|[a-z]|[⁰¹²³⁴-⁹]+|)")
_LINES_SEARCHED = 50
_MAJORITY_SHARE = 0.8


@dataclass(eq=False)
class Dimension:
    """A place where labels stand."""

    origin: str
    """Where the labels stand, written as after `from:`."""
    name: str
    labels: list[str]
    """The label of each figure of the survey."""
    part: str = ""

    def divided(self) -> list[Dimension]:
        """Split the dimension in two if every label has two parts: around a dash, or a year over something else."""
        between = " " if self.origin == "header" else " - "
        halves = [label.partition(between) for label in self.labels]
        is_divisible = self.origin.startswith("column") or (
            self.origin == "header" and all(YEAR.fullmatch(start) for start, _, _ in halves)
        )
        if not is_divisible or not all(end for _, _, end in halves):
            return [self]
        return [
            Dimension(self.origin, self.name, [half[at] for half in halves], part)
            for at, part in ((0, f"{{}}{between}*"), (2, f"*{between}{{}}"))
        ]


@dataclass
class Survey:
    tabs: list[str]
    other_tabs: list[str]
    header: list[str]
    until: str
    dimensions: list[Dimension]
    numbers: list[float | None]
    signs: list[str]
    """What stands in place of a figure, and is none."""
    marks: list[str]
    """What stands beside a figure, and is no part of it."""
    sparse: list[str]
    """The headers of columns that number the lines, or label only some."""
    titles: list[str]
    """The texts above the figures."""
    headers: list[str]

    def in_order(self, dimension: Dimension) -> list[str]:
        """The labels of a dimension, in the order of the file."""
        labels = dict.fromkeys(dimension.labels)
        is_header = dimension.origin == "header" and not dimension.part
        return [header for header in self.headers if header in labels] if is_header else list(labels)


class _Numerals:
    """How the texts of the tabs read as figures."""

    def __init__(self, tabs: Sequence[Tab], document: Document) -> None:
        texts = {text for tab in tabs for row in range(len(tab.rows)) for text in _filled(tab, row)}
        bare = {text: _without_mark(text) for text in texts}
        parsed = document.numbers(set(bare.values()), "." if document.is_workbook else None)
        self.numbers = {text: parsed[figure][0] for text, figure in bare.items() if parsed[figure][1] != FAULTY}
        """The value of each text that is a figure. It is None for a notation key."""
        self.marks = {text: text.replace(bare[text], "").strip() for text in self.numbers}


class _Body:
    """The figures under the header of one tab."""

    def __init__(self, tab: Tab, label_columns: Container[int], numbers: Container[str]) -> None:
        self.tab, header = tab, _header_rows(tab)
        self.headers, self.pairs = joined_headers(tab, header), _pairs(tab, header.start)
        columns = [at for at in range(tab.width) if at not in label_columns]
        below = range(header.stop, len(tab.rows))
        with_figures = (row for row in below if _has_figures([tab.text(row, at) for at in columns], numbers))
        end = max(with_figures, default=header[-1]) + 1
        self.spots = [(row, at) for row in range(header.stop, end) for at in columns if tab.text(row, at)]
        notes = [row for row in range(end, len(tab.rows)) if _filled(tab, row)]
        self.until = _filled(tab, notes[0])[0] if any(tab.text(row, at) for row in notes for at in columns) else ""
        """The first note, if any stands in a column of figures."""


def survey(document: Document, only: str | None) -> Survey:
    names = [name for name in document.tabs if only is None or fold(name) == fold(only)]
    tabs = _alike([tab for tab in map(document.tab, names) if tab.rows])
    if not tabs:
        raise refusal(
            document.name, phrase("there is no table here"), phrase("name a file with a header, and figures under it")
        )
    first, top, numerals = tabs[0], _header_rows(tabs[0]), _Numerals(tabs, document)
    labelling, sparse = _label_columns(first, top[-1], numerals.numbers)
    bodies = [_Body(tab, {*labelling, *sparse}, numerals.numbers) for tab in tabs]
    texts = [body.tab.text(*spot) for body in bodies for spot in body.spots]
    if not texts:
        raise refusal(
            document.name, phrase("no figures are found under a header here"), phrase("name the table's tab with --tab")
        )
    above = [text for row in range(top.start) for text in _filled(first, row)]
    return Survey(
        tabs=[tab.name for tab in tabs],
        other_tabs=[name for name in document.tabs if name not in {tab.name for tab in tabs}],
        header=_header_texts(tabs, top, sparse),
        until=next((body.until for body in reversed(bodies) if body.until), ""),
        dimensions=[
            half for dimension in _dimensions(bodies, labelling, document.is_workbook) for half in dimension.divided()
        ],
        numbers=list(map(numerals.numbers.get, texts)),
        signs=[text for text in dict.fromkeys(texts) if text not in numerals.numbers],
        marks=list(dict.fromkeys(filter(None, map(numerals.marks.get, texts)))),
        sparse=[bodies[0].headers[at] for at in sparse],
        titles=[*above, *filter(None, [first.text(top.start, 0)])],
        headers=bodies[0].headers,
    )


def _dimensions(bodies: Sequence[_Body], labelling: Sequence[int], has_tabs: bool) -> Iterator[Dimension]:
    """The columns of labels, the header, the tabs, and each named value above the header."""
    figures = [(body, row, column) for body in bodies for row, column in body.spots]
    for at in labelling:
        header = bodies[0].headers[at]
        goes_by_position = at == min(labelling) and _varies(at, [body.tab for body in bodies])
        origin = "column" if goes_by_position else f"column {header}".strip()
        yield Dimension(origin, header, [body.tab.text(row, at) for body, row, _ in figures])
    yield Dimension("header", "header", [body.headers[column] for body, _, column in figures])
    if has_tabs:
        yield Dimension("tab", "tab", [body.tab.name.strip() for body, _, _ in figures])
    for title in bodies[0].pairs:
        yield Dimension(f"beside {title}", title, [body.pairs.get(title, "") for body, _, _ in figures])


def _without_mark(text: str) -> str:
    marked = _MARKED_FIGURE.fullmatch(text)
    return marked[2] if marked else text


def _filled(tab: Tab, row: int) -> list[str]:
    return [text for at in range(tab.width) if (text := tab.text(row, at))]


def _has_figures(cells: Sequence[str], numbers: Container[str]) -> bool:
    """A line of nothing but dashes is a line of the table too."""
    signs = [text for text in cells if text and not re.search(r"\w", text)]
    return any(text in numbers for text in cells) or 2 * len(signs) > len(cells)


def _holds_amounts(tab: Tab, row: int) -> bool:
    """Whether the row holds amounts, and not only words and years."""
    texts = _filled(tab, row)
    amounts = [text for text in texts if _MARKED_FIGURE.fullmatch(text) and not MARKED_YEAR.fullmatch(text)]
    return 3 * len(amounts) > len(texts)


def _header_rows(tab: Tab) -> range:
    """The first line that is about as full as any, or else the words above it; with those that adjoin it."""
    counts = [len(_filled(tab, row)) for row in range(min(len(tab.rows), _LINES_SEARCHED))]
    # The labels of the rows often have no header.
    fullness = [count + (count > 1 and not tab.text(row, 0)) for row, count in enumerate(counts)]
    full = next(row for row, count in enumerate(fullness) if count >= _MAJORITY_SHARE * max(fullness))
    worded = [row for row, count in enumerate(counts) if count > 2 and not _holds_amounts(tab, row)]
    first = last = max((row for row in worded if row <= full), default=full) if _holds_amounts(tab, full) else full
    while first - 1 in worded:
        first -= 1
    corner = next((at for at in range(tab.width) if tab.text(first, at)), 0)
    if (
        last + 1 in worded
        and not tab.text(last + 1, corner)
        and not any(map(_MARKED_FIGURE.fullmatch, _filled(tab, last + 1)))
    ):
        last += 1
    return range(first, last + 1)


def _header_texts(tabs: Sequence[Tab], rows: range, ignored: Container[int]) -> list[str]:
    """Texts that find the header: one on its first line that will be there next year, and one only on its last."""
    tab = tabs[0]
    texts = [tab.text(rows.start, at) for at in range(tab.width) if at not in ignored and not _varies(at, tabs)]
    above = {text for row in rows[:-1] for text in _filled(tab, row)}
    last = [text for text in _filled(tab, rows[-1]) if above and text not in above]
    return [next(filter(None, texts), tab.text(rows.start, 0)), *last[:1]]


def _alike(tabs: Sequence[Tab]) -> list[Tab]:
    """The tabs that share most of a header, of the kind that has most numbers."""
    kinds: list[tuple[set[str], list[Tab]]] = []
    for tab in tabs:
        header = {text for row in _header_rows(tab) for text in _filled(tab, row)}
        kind = next((members for known, members in kinds if len(known & header) >= _MAJORITY_SHARE * len(known)), None)
        if kind is not None:
            kind.append(tab)
        elif header:
            kinds.append((header, [tab]))

    def size(members: list[Tab]) -> int:
        return sum(isinstance(value, float) for tab in members for row in tab.rows for value in row)

    return max((members for _, members in kinds), key=size, default=[])


def _label_columns(tab: Tab, top: int, numbers: Container[str]) -> tuple[list[int], list[int]]:
    """The columns that hold words or years on most lines, and the columns that do so on only some."""
    rows = [row for row in range(top + 1, len(tab.rows)) if any(text in numbers for text in _filled(tab, row)[1:])]
    labelling: list[int] = []
    sparse: list[int] = []
    for column in range(tab.width):
        texts = [text for row in rows if (text := tab.text(row, column))]
        words = [text for text in texts if text not in numbers and re.search(r"[^\W_]", text)]
        are_years = texts and all(map(YEAR.fullmatch, texts)) and len(texts) >= _MAJORITY_SHARE * len(rows)
        are_few_and_often_words = 2 * len(texts) < len(rows) and 3 * len(words) > len(texts)
        if are_years or 2 * len(words) > len(texts) or are_few_and_often_words:
            (labelling if len(texts) >= _MAJORITY_SHARE * len(rows) or not labelling else sparse).append(column)
    numbering = [at for at in range(min(labelling, default=0)) if any(tab.text(row, at) for row in rows)]
    return labelling, [*numbering, *sparse]


def _varies(column: int, tabs: Sequence[Tab]) -> bool:
    """Whether a column's header is another on some tab, or is likely to be next year."""
    headers = {tab.text(_header_rows(tab).start, column) for tab in tabs if column < tab.width}
    return len(headers) > 1 or any(YEAR.search(header) and not YEAR.fullmatch(header) for header in headers)


def _pairs(tab: Tab, top: int) -> dict[str, str]:
    """The lines above the header that are a name and its value."""
    lines = (_filled(tab, row) for row in range(top))
    return {line[0]: line[1] for line in lines if len(line) == 2}
