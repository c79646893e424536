"""Stocks that are carried from year to year. Their line must be there in every year, while anything is left."""

from __future__ import annotations

from collections.abc import Iterable

import polars as pl

from dsl.model import Given, Previous, Recent, columns_in, earlier_columns_in, walk
from dsl.text import CASE_KEYS, UNIT, YEAR, Diagnostic, Findings, Place, error, phrase, warning
from interpreter.binding import Lines, Sizes
from interpreter.checks.sizing import carried_columns, line_emissions
from interpreter.checks.wording import period
from interpreter.evaluating import Evaluation, looking_back
from interpreter.series import any_of, report, surely

_SCENARIO = "scenario"


def check_stock_years(evaluation: Evaluation) -> None:
    """A stock needs its line in every year, once, and in one unit."""
    lines, findings = evaluation.lines, evaluation.findings
    if not lines.sheet.looks_back:
        return
    carries = looking_back(lines)
    if not carries.any():
        return
    if YEAR not in lines.cases:
        message = phrase("sheet {sheet} needs earlier years, and this data has no years", sheet=lines.sheet.id)
        findings.warning("no years", message, lines.place(0), phrase("add a column 'year', and the years before"))
        return
    _refuse_broken_years(lines, carries, findings)
    _refuse_changed_units(lines, carries, findings)
    _refuse_early_ends(evaluation)


def _refuse_broken_years(lines: Lines, carries: pl.Series, findings: Findings) -> None:
    years = lines.timeline.years
    steps = years - years[lines.timeline.earlier(1)]

    message = phrase("this sheet looks at earlier years, so its years must be numbers")
    lines.refuse(carries & years.is_null(), YEAR, "year", message, phrase("write the year, as in 1990"), findings)

    message = phrase("another line has the same year and rows, so it is not clear which has which past")
    fix = phrase("add them up, or tell them apart in a column named with --by")
    lines.refuse(carries & (steps == 0), YEAR, "duplicate", message, fix, findings)

    def describe_gap(line: int) -> Diagnostic:
        first, last = years[line] - steps[line] + 1, years[line] - 1
        message = phrase(
            "{line} needs the years before it, and has no line for {years}",
            line=lines.describe(line),
            years=period(first, last),
        )
        fix = phrase("add those years, with 0 or NO where nothing was added; or interpolate them with --fill")
        return error("year gap", message, _place_of_year(lines, line, first), fix)

    report(findings, carries & (steps > 1), describe_gap)


def _place_of_year(lines: Lines, line: int, year: int) -> Place:
    """The empty cell in which that year is to be typed, or else the year of this line."""
    return lines.empty_cell(line, {YEAR: str(year)}) or lines.place(line, YEAR)


def _refuse_changed_units(lines: Lines, carries: pl.Series, findings: Findings) -> None:
    for name in carried_columns(lines.sheet):
        units = lines.measures(name)
        if len(units.values) > 1:
            has_changed = units.index != units.index[lines.timeline.earlier(1)]
            message = phrase("{name} is carried over from the year before, which has another unit", name=name)
            lines.refuse(carries & has_changed, UNIT, "unit", message, phrase("keep to one unit"), findings)


def _leaves_something(evaluation: Evaluation) -> pl.Series:
    """Whether the next year would take an amount from each line, or from the years before it."""
    lines = evaluation.lines
    nodes = dict.fromkeys(node for node in walk(*lines.sheet.formulas) if isinstance(node, Previous | Recent))
    return any_of((looking_back(lines, node) & evaluation.leaves_something(node) for node in nodes), lines.height)


def _last_years(lines: Lines, keys: Iterable[str]) -> pl.Series:
    """The last reported year among the lines that agree with each line in those case keys."""
    frame = pl.DataFrame({"group": lines.alike_in(keys), "year": lines.years})
    last = frame.select(pl.col("year").max().over("group")).to_series()
    return last.clip(upper_bound=lines.options.years[1]) if lines.options.years else last


def _words_on_end(lines: Lines, line: int, last: int) -> tuple[str, Place, str]:
    """The message, the place and the fix for a series that should go on until `last`."""
    first = lines.years[line] + 1
    message = phrase(
        "{line} leaves something to the years after it, and has no line for {years}",
        line=lines.describe(line),
        years=period(first, last),
    )
    return message, _place_of_year(lines, line, first), phrase("add those years, with 0 or NO: a stock goes on")


def _refuse_early_ends(evaluation: Evaluation) -> None:
    """A series may end before the other rows of its case only when it leaves nothing."""
    lines = evaluation.lines
    is_end = lines.timeline.after == 0
    if not (is_end & (lines.years < (lines.years.max() or 0))).any():
        return
    last = _last_years(lines, lines.cases)
    ends_early = is_end & (lines.years < last) & _leaves_something(evaluation)
    report(evaluation.findings, ends_early, lambda line: error("year gap", *_words_on_end(lines, line, last[line])))


def check_stock_ends(evaluation: Evaluation, first_year: int | None) -> None:
    """A whole case ends with a stock left: before the reported years, or before other plants or sites do."""
    lines = evaluation.lines
    if not lines.sheet.looks_back or YEAR not in lines.cases:
        return
    is_end = lines.timeline.after == 0
    last = _last_years(lines, [key for key in lines.cases if key in CASE_KEYS])
    if lines.options.years:
        first_year = lines.options.years[0]
    if first_year is not None:
        is_before = is_end & (lines.years < first_year) & ~_goes_on_in_other_scenario(lines)
        until = lines.options.years[1] if lines.options.years else first_year
        last = last.set(surely(is_before), until)
    ends_early = surely(is_end & (lines.years < last))
    if not ends_early.any():
        return

    def describe(line: int) -> Diagnostic:
        message, place, fix = _words_on_end(lines, line, last[line])
        message = phrase("on sheet {sheet}, {message}", sheet=lines.sheet.id, message=message)
        return warning("stock", message, place, fix, cause="end")

    ends_early &= _leaves_something(evaluation)
    lines.warn(ends_early, describe, evaluation.findings, lambda: line_emissions(evaluation))


def _across_scenarios(lines: Lines) -> pl.DataFrame:
    """Each `line` with its `year`, and a number for its `rows` and case that is the same in every scenario."""
    rows = lines.alike_in(key for key in lines.identity if key != _SCENARIO)
    return pl.DataFrame({"rows": rows, "year": lines.years}).with_row_index("line")


def _goes_on_in_other_scenario(lines: Lines) -> pl.Series:
    has_later_year = pl.col("year") < pl.col("year").max().over("rows")
    return surely(_across_scenarios(lines).select(has_later_year).to_series())


def check_stock_restarts(evaluation: Evaluation) -> None:
    """A scenario starts with nothing, though another scenario has left a stock in the year before."""
    lines = evaluation.lines
    if not lines.sheet.looks_back or YEAR not in lines.cases or len(lines.cases.get(_SCENARIO, ())) < 2:
        return
    frame = _across_scenarios(lines)
    left = frame.filter(_leaves_something(evaluation)).select("rows", pl.col("year") + 1, earlier="line")
    left = left.unique(["rows", "year"], keep="first", maintain_order=True)
    earlier = frame.join(left, on=["rows", "year"], how="left", maintain_order="left")["earlier"]
    has_opening = any_of(map(evaluation.is_typed, _opening_inputs(lines)), lines.height)
    restarts = (lines.timeline.before == 0) & earlier.is_not_null() & ~has_opening

    def describe(line: int) -> Diagnostic:
        message = phrase(
            "{line} starts with nothing from earlier years, though {earlier} leaves something",
            line=lines.describe(line),
            earlier=lines.describe(earlier[line]),
        )
        fix = phrase("each scenario has its own past: repeat the earlier years under it, or type its opening stock")
        return warning("stock", message, None, fix, cause="restart")

    def measure() -> Sizes:
        emissions = line_emissions(evaluation)
        return Sizes(emissions.amounts[earlier], emissions.units)

    lines.warn(restarts, describe, evaluation.findings, measure)


def _opening_inputs(lines: Lines) -> list[str]:
    """Where a first year may state its past: inputs that default to last year, or that a check asks for."""
    sheet = lines.sheet
    asked = columns_in(*(node for node in walk(*sheet.formulas) if isinstance(node, Given)))
    return [name for name in sheet.inputs if name in asked or earlier_columns_in(*sheet.columns[name].defaults)]
