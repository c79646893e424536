"""Two names for one case. They split it between files, and each half then looks like a whole inventory."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Mapping, Sequence

import polars as pl

from dsl.text import COUNTRY, Findings, Place, phrase
from interpreter.binding import Lines, lookalikes


def check_case_spellings(cases: Mapping[str, pl.Series], sheets: Iterable[Lines], findings: Findings) -> None:
    sheets = list(sheets)
    fix = phrase("spell them alike in all files if they are one")
    for key, values in cases.items():
        files = [lines for lines in sheets if key in lines.cases]
        # Within one file they have been pointed out.
        told = {value for lines in files for value, _ in lookalikes(key, lines.cases[key], {})}
        messages = dict(lookalikes(key, values, {}))
        if key == COUNTRY and not messages and (pair := _never_together(key, files)):
            messages[pair[1]] = phrase(
                "no file has both '{one}' and '{other}', so they are taken as two countries", one=pair[0], other=pair[1]
            )
        for value, message in messages.items():
            if value not in told:
                findings.warning("case", message, _first_place(files, key, value), fix)


def _first_place(files: Sequence[Lines], key: str, value: str) -> Place | None:
    for lines in files:
        code = lines.cases[key].index_of(value)
        line = None if code is None else lines.frame[key].index_of(code)
        if line is not None:
            return lines.place(line, key)
    return None


def _never_together(key: str, files: Sequence[Lines]) -> tuple[str, str] | None:
    """Two values of which one stands in some files just where the other stands in the rest: `NZL`, `New Zealand`."""
    sets = dict.fromkeys(frozenset(lines.cases[key]) for lines in files)
    for these, those in itertools.combinations(sets, 2):
        only_here, only_there = these - those, those - these
        if len(only_here) == len(only_there) == 1 and not any(only_here | only_there <= values for values in sets):
            return min(only_here), min(only_there)
    return None
