"""A year in a title is not read as data, so it is compared with the years that the lines are taken for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from dsl.text import CALENDAR_YEAR, Findings, Place, ascii_digits, is_year, listed, phrase, year_of
from interpreter.binding import Lines, is_sentence, without_own_texts

_YEARS = re.compile(
    rf"(?<![\d.,/-])({CALENDAR_YEAR.pattern})(?:\s*[-–/]\s*({CALENDAR_YEAR.pattern}|\d\d))?(?![.,/-]?\d)"
)
_DIGIT_GROUPS = re.compile(r"\d{2,}(?: \d{2,})+")


class _Title(NamedTuple):
    years: range
    text: str
    place: Place
    is_labelled: bool
    """As in `Year: 1994`. A bare year may be that of a publication."""
    called: str = phrase("this title")


def check_title_years(files: Iterable[Lines], findings: Findings) -> None:
    """A file with no years of its own is for those of the others; where none has any, all are for one year."""
    files = list(files)
    everyones = {year for lines in files for year in _years(lines)}
    first: _Title | None = None
    for lines in files:
        titles, years = list(_titles(lines)), _years(lines) or everyones
        if not titles or any(year in title.years for title in titles for year in years):
            continue
        title = titles[0]
        if years and (len(years) == 1 or title.is_labelled):
            taken = listed(map(str, sorted(years)), most=4)
        elif not years and first and not set(title.years) & set(first.years):
            taken = phrase("the same year as {file}, whose title says {text}", file=first.place.file, text=first.text)
        else:
            first = first or title
            continue
        message = phrase(
            "{called} says {text}, but the lines are taken for {taken}",
            called=title.called,
            text=title.text,
            taken=taken,
        )
        findings.warning(
            "title", message, title.place, phrase("correct the title, or give the right year in a column 'year'")
        )


def _years(lines: Lines) -> set[int]:
    return {year for text in lines.cases.get("year", ()) if (year := year_of(text))}


def _titles(lines: Lines) -> Iterator[_Title]:
    words, table = lines.library.vocabulary, lines.table
    if not table or not lines.height:
        return
    for record in (record for record in table.captions if record.line < table.header_line):
        text = _DIGIT_GROUPS.sub(_unless_one_number, ascii_digits(without_own_texts(" ".join(record.filled), lines)))
        is_labelled = words.is_labelled("year", text) or any(words.is_just("year", cell) for cell in record.filled)
        if is_labelled or not (words.has("publication", text) or is_sentence(text)):
            for found in _YEARS.finditer(text):
                start, end = found[1], found[2] or found[1]
                years = range(int(start), max(int(start), int(start[: -len(end)] + end)) + 1)
                yield _Title(years, found[0], table.place(record.line), is_labelled)
    header = table.place(table.header_line)
    if header.tab and (year := year_of(words.plain_year(header.tab.strip()))):
        yield _Title(range(year, year + 1), header.tab, header, False, phrase("the name of this tab"))


def _unless_one_number(groups: re.Match[str]) -> str:
    """`2019 4455` is a telephone number, but `2019 2020` and `2019 1000` are a year and something else."""
    others = [group for group in groups[0].split() if not is_year(group) and group.strip("0") not in ("", "1")]
    return "" if len("".join(others)) > 2 else groups[0]
