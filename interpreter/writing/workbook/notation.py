"""Notation keys in Excel's terms: their union is a sum of bits, which a hidden tab spells out."""

from __future__ import annotations

from collections.abc import Sequence

from dsl.model import ANY_KEY, KEYS, spell_keys
from interpreter.writing.workbook.xlsx import OutputTab, number_cell, text_cell

FREE_COLUMN = 5
"""From here on, the hidden tab has room for other workings."""


def write_keys(tab: OutputTab) -> None:
    unions = range(1, ANY_KEY + 1)
    tables: dict[str, tuple[int, list[list[str]]]] = {
        "KeyNames": (0, [list(map(text_cell, KEYS))]),
        "KeyBits": (1, [list(map(number_cell, KEYS.values()))]),
        "KeyTable": (2, [list(map(number_cell, unions)), [text_cell(spell_keys(bits)) for bits in unions]]),
    }
    for name, (first, columns) in tables.items():
        for column, cells in enumerate(columns, first):
            for row, content in enumerate(cells):
                tab.put(row, column, content, tab.book.format("caption"))
        left, right = "ABCD"[first], "ABCD"[first + len(columns) - 1]
        tab.book.xlsx.define_name(name, f"='{tab.name}'!${left}$1:${right}${len(columns[0])}")
    tab.xlsx.hide()


def union(texts: Sequence[str], ranges: Sequence[str] = ()) -> str:
    """The keys in those texts and ranges, in alphabetical order; #N/A if there is none."""
    found = [f"ISNUMBER(SEARCH(KeyNames,{'&'.join(texts)}))"] if texts else []
    found += map(_count_each_key, ranges)
    if not ranges:
        return f"VLOOKUP(SUMPRODUCT(KeyBits*{found[0]}),KeyTable,2,0)" if found else "NA()"
    # The ranges add up to 0 here. Unlike COUNTIF, SUM passes on an error among them.
    return f"VLOOKUP(SUMPRODUCT(KeyBits*({'+'.join(found)}>0))+SUM({','.join(ranges)}),KeyTable,2,0)"


def has_no_keys(cells: str) -> str:
    return f"SUMPRODUCT({_count_each_key(cells)})=0"


def _count_each_key(cells: str) -> str:
    return f'COUNTIF({cells},"*"&KeyNames&"*")'


def is_number_or_keys(cell: str) -> str:
    """A rule for what may be typed: nothing is left of the text once keys and commas are taken out."""
    rest = f"UPPER({cell})"
    for word in (*KEYS, ","):
        rest = f'SUBSTITUTE({rest},"{word}","")'
    return f'=OR(ISNUMBER({cell}),TRIM({rest})="")'
