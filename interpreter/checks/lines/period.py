"""The reporting period against the years that the data has."""

from __future__ import annotations

from collections.abc import Mapping

import polars as pl

from dsl.text import YEAR, Findings, listed, periods, phrase
from interpreter.binding import year_number
from interpreter.messages import Remark
from interpreter.options import Options


def check_period(cases: Mapping[str, pl.Series], options: Options, findings: Findings) -> None:
    if options.years is None or findings.failed:
        return
    first, last = options.years
    present = {year_number(text) for text in cases.get(YEAR, ())}
    absent = [str(year) for year in range(first, last + 1) if year not in present]
    if len(absent) > last - first:
        message = phrase("the data has no year of the reporting period, {first} to {last}", first=first, last=last)
        fix = phrase("correct the period") if present else phrase("give the data a column 'year'")
        findings.error("period", message, None, fix)
    elif absent:
        message = phrase(
            "the reporting period is {first} to {last}, and there is no data for {absent}",
            first=first,
            last=last,
            absent=listed(absent, most=6),
        )
        findings.warning("period", message, None, phrase("add those years, or shorten the period"), years=tuple(absent))


def remarks_on_later_years(cases: Mapping[str, pl.Series], options: Options) -> tuple[Remark, ...]:
    """Years after the period count nowhere. That is no warning, since a team types next year before it reports it."""
    if options.years is None:
        return ()
    later = [text for text in cases.get(YEAR, ()) if (year_number(text) or 0) > options.years[1]]
    template = "The data for {years} comes after the reporting period, and is not reported."
    return (Remark(template, {"years": periods(later)}),) if later else ()
