"""One numbering of the cases for all the sheets of an inventory."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace

import polars as pl

from dsl.text import Findings, listed, phrase
from interpreter.binding import Lines, in_order
from interpreter.series import constant

_NAMED_CASES = 8


def common_cases(files: Collection[Lines], findings: Findings) -> dict[str, pl.Series]:
    """The values of each case key that any of the files has, in order."""
    most_keys_first = sorted(files, key=lambda lines: -len(lines.cases))
    cases = {}
    for key in dict.fromkeys(key for lines in most_keys_first for key in lines.cases):
        having = [lines for lines in files if key in lines.cases]
        values = in_order(value for lines in having for value in lines.cases[key])
        cases[key] = pl.Series(values)
        # With one value in all the other files, there is no doubt which is meant.
        if len(values) > 1:
            _refuse_files_without(key, values, files, findings)
    return cases


def _refuse_files_without(key: str, values: list[str], files: Collection[Lines], findings: Findings) -> None:
    message = phrase(
        "this file does not say which {key} it is for, and the others have {values}",
        key=key,
        values=listed(values, most=4),
    )
    for lines in files:
        if lines.table and lines.height and key not in lines.cases:
            place = lines.table.place(lines.table.header_line)
            findings.error("case", message, place, phrase("add a column '{key}'", key=key))


def with_cases(lines: Lines, cases: Mapping[str, pl.Series]) -> Lines:
    if list(lines.cases) == list(cases) and all(lines.cases[key].equals(values) for key, values in cases.items()):
        return replace(lines, cases=cases)

    def recoded(frame: pl.DataFrame) -> pl.DataFrame:
        def codes(key: str) -> pl.Series:
            if key not in lines.cases or key not in frame:
                return constant(0, frame.height, pl.UInt32)
            return lines.cases[key].cast(pl.Enum(cases[key])).to_physical().cast(pl.UInt32)[frame[key]]

        return frame.with_columns(codes(key).alias(key) for key in cases)

    return replace(lines, frame=recoded(lines.frame), typed_totals=recoded(lines.typed_totals), cases=cases)


def describe_cases(frame: pl.DataFrame, cases: Mapping[str, pl.Series]) -> str:
    """`1990, 1995` or `1990–2020`; empty where there are no case keys."""
    distinct = frame.select(*cases).unique().sort(*cases).rows() if cases else []

    def named(codes: tuple[int, ...]) -> str:
        return " ".join(values[code] for values, code in zip(cases.values(), codes, strict=True))

    if list(cases) == ["year"] and len(distinct) > 2 and distinct[-1][0] - distinct[0][0] == len(distinct) - 1:
        return f"{named(distinct[0])}–{named(distinct[-1])}"
    more = f", … ({len(distinct):,})" if len(distinct) > _NAMED_CASES else ""
    return ", ".join(map(named, distinct[:_NAMED_CASES])) + more
