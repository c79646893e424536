"""A first look at a file that has no layout: where its table seems to be, and where labels stand."""

from __future__ import annotations

import re
from collections.abc import Container, Sequence
from dataclasses import dataclass, field

from dsl.model import FAULTY
from dsl.text import fold
from interpreter.layouts.locating import joined_headers
from interpreter.reading import Document, Tab, refusal

YEAR = re.compile(r"(19|20)\d\d")
MARKED_YEAR = re.compile(rf"{YEAR.pattern}( ?\(.*\)|\*+|[a-z])?")
_MARKED_FIGURE = re.compile(r"([*†‡~]*) ?([-−]?\d[\d.,]*?) ?([*†‡]+|\([a-zA-Z]\)|[a-z]|[⁰¹²³⁴-⁹]+|)")
_LINES_SEARCHED = 50
_MOST = 0.8


@dataclass(eq=False)
class Dimension:
    """A place where labels stand."""

    origin: str
    """As `from:` would have it."""
    name: str
    labels: list[str] = field(default_factory=list)
    """One for each figure of the survey."""
    part: str = ""

    def divided(self) -> list[Dimension]:
        """In two, where every label is two things with a dash between them, or a year over something else."""
        between = " " if self.origin == "header" else " - "
        halves = [label.partition(between) for label in self.labels]
        is_divisible = self.origin.startswith("column") or (
            self.origin == "header" and all(YEAR.fullmatch(start) for start, _, _ in halves)
        )
        if not is_divisible or not all(end for _, _, end in halves):
            return [self]
        return [
            Dimension(self.origin, self.name, [each[at] for each in halves], part)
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
        """Its labels as they follow each other in the file."""
        labels = dict.fromkeys(dimension.labels)
        is_header = dimension.origin == "header" and not dimension.part
        return [each for each in self.headers if each in labels] if is_header else list(labels)


def survey(document: Document, only: str | None) -> Survey:
    names = [name for name in document.tabs if only is None or fold(name) == fold(only)]
    tabs = _alike([tab for tab in map(document.tab, names) if tab.rows])
    if not tabs:
        raise refusal(document.name, "there is no table here", "name a file with a header, and figures under it")
    first, top = tabs[0], _header_rows(tabs[0])
    texts = {tab.text(row, at) for tab in tabs for row in range(len(tab.rows)) for at in range(tab.width)}
    bare = {text: marked[2] if (marked := _MARKED_FIGURE.fullmatch(text)) else text for text in texts - {""}}
    parsed = document.numbers(set(bare.values()), None if not document.is_workbook else ".")
    numbers = {text: parsed[figure][0] for text, figure in bare.items() if parsed[figure][1] != FAULTY}
    labelling, sparse = _label_columns(first, top[-1], numbers)
    headers = joined_headers(first, top)
    by_tab, by_header = Dimension("tab", "tab"), Dimension("header", "header")
    down = {
        at: Dimension(
            "column" if at == min(labelling) and _varies(at, tabs) else f"column {headers[at]}".strip(), headers[at]
        )
        for at in labelling
    }
    beside = {title: Dimension(f"beside {title}", title) for title in _pairs(first, top.start)}
    found = Survey(
        tabs=[tab.name for tab in tabs],
        other_tabs=[name for name in document.tabs if name not in {tab.name for tab in tabs}],
        header=_header_texts(tabs, top, sparse),
        until="",
        dimensions=[*down.values(), by_header, *[by_tab] * document.is_workbook, *beside.values()],
        numbers=[],
        signs=[],
        marks=[],
        headers=headers,
        sparse=[headers[at] for at in sparse],
        titles=[
            text
            for row in range(top.start + 1)
            for at in range(first.width if row < top.start else 1)
            if (text := first.text(row, at))
        ],
    )
    for tab in tabs:
        top = _header_rows(tab)
        header, headers, pairs = top[-1], joined_headers(tab, top), _pairs(tab, top.start)
        columns = [at for at in range(tab.width) if at not in labelling and at not in sparse]
        rows = range(header + 1, len(tab.rows))
        last = max(
            (row for row in rows if _has_figures([tab.text(row, at) for at in columns], numbers)), default=header
        )
        notes = [row for row in rows if row > last and any(tab.text(row, at) for at in range(tab.width))]
        if any(tab.text(row, at) for row in notes for at in columns):
            found.until = next(filter(None, (tab.text(notes[0], at) for at in range(tab.width))))
        for row, column in ((row, at) for row in range(header + 1, last + 1) for at in columns if tab.text(row, at)):
            if (text := tab.text(row, column)) not in numbers and text not in found.signs:
                found.signs.append(text)
            if text in numbers and (mark := text.replace(bare[text], "").strip()) and mark not in found.marks:
                found.marks.append(mark)
            found.numbers.append(numbers.get(text))
            by_tab.labels.append(tab.name.strip())
            by_header.labels.append(headers[column])
            for at, dimension in down.items():
                dimension.labels.append(tab.text(row, at))
            for title, dimension in beside.items():
                dimension.labels.append(pairs.get(title, ""))
    if not found.numbers:
        raise refusal(document.name, "no figures are found under a header here", "name the table's tab with --tab")
    found.dimensions = [each for dimension in found.dimensions for each in dimension.divided()]
    return found


def _filled(tab: Tab, row: int) -> list[str]:
    return [text for at in range(tab.width) if (text := tab.text(row, at))]


def _has_figures(cells: Sequence[str], numbers: Container[str]) -> bool:
    """A line of nothing but dashes is a line of the table too."""
    signs = [text for text in cells if text and not re.search(r"\w", text)]
    return any(text in numbers for text in cells) or 2 * len(signs) > len(cells)


def _holds_amounts(tab: Tab, row: int) -> bool:
    """As against words and years."""
    texts = _filled(tab, row)
    return 3 * sum(bool(_MARKED_FIGURE.fullmatch(text)) and not MARKED_YEAR.fullmatch(text) for text in texts) > len(
        texts
    )


def _header_rows(tab: Tab) -> range:
    """The first line that is about as full as any, or else the words above it; with those that adjoin it."""
    counts = [len(_filled(tab, row)) for row in range(min(len(tab.rows), _LINES_SEARCHED))]
    # The labels of the rows often have no header.
    fullness = [count + (count > 1 and not tab.text(row, 0)) for row, count in enumerate(counts)]
    full = next(row for row, count in enumerate(fullness) if count >= _MOST * max(fullness))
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
    """One that will hold next year on its first line, and one that only its last has."""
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
        kind = next((members for known, members in kinds if len(known & header) >= _MOST * len(known)), None)
        if kind is not None:
            kind.append(tab)
        elif header:
            kinds.append((header, [tab]))

    def size(members: list[Tab]) -> int:
        return sum(isinstance(value, float) for tab in members for row in tab.rows for value in row)

    return max((members for _, members in kinds), key=size, default=[])


def _label_columns(tab: Tab, top: int, numbers: Container[str]) -> tuple[list[int], list[int]]:
    """Those that hold words or years: on most lines, and on only some."""
    rows = [row for row in range(top + 1, len(tab.rows)) if any(text in numbers for text in _filled(tab, row)[1:])]
    labelling: list[int] = []
    sparse: list[int] = []
    for column in range(tab.width):
        texts = [text for row in rows if (text := tab.text(row, column))]
        words = [text for text in texts if text not in numbers and re.search(r"[^\W_]", text)]
        are_years = texts and all(map(YEAR.fullmatch, texts)) and len(texts) >= _MOST * len(rows)
        if (
            are_years
            or 2 * len(words) > len(texts)
            or (words and 2 * len(texts) < len(rows) and 3 * len(words) > len(texts))
        ):
            (labelling if len(texts) >= _MOST * len(rows) or not labelling else sparse).append(column)
    numbering = [at for at in range(min(labelling, default=0)) if any(tab.text(row, at) for row in rows)]
    return labelling, [*numbering, *sparse]


def _varies(column: int, tabs: Sequence[Tab]) -> bool:
    """Whether a column's header is another on some tab, or is likely to be next year."""
    headers = {tab.text(_header_rows(tab).start, column) for tab in tabs if column < tab.width}
    return len(headers) > 1 or any(YEAR.search(each) and not YEAR.fullmatch(each) for each in headers)


def _pairs(tab: Tab, top: int) -> dict[str, str]:
    """The lines above the header that are a name and its value."""
    lines = (_filled(tab, row) for row in range(top))
    return {line[0]: line[1] for line in lines if len(line) == 2}
