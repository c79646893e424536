"""`--fill`: an input in a straight line between the years that have it, on lines that are added where they lack.

An extrapolation gets its lines here too.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from dsl.text import CALENDAR_YEAR, UNIT, YEAR, Diagnostic, Findings, phrase, suggestion, warning
from interpreter.binding.lines import CELL_STRIDE, IS_ADDED, IS_TOTAL, Lines, spans_of
from interpreter.binding.regrouped_rows import Spots, is_given_otherwise
from interpreter.reading import as_enum
from interpreter.series import any_of, flags_of, marked, report

_SERIES, _YEAR, _START, _END, _VALUE = "#series", "#year", "#start", "#end", "#value"
_SINCE, _UNTIL = "#since", "#until"
_YEARS = 10_000
"""More than any year."""


def interpolate(lines: Lines, findings: Findings) -> Lines:
    if not lines.options.fill or not lines.height or not _can_be_filled(lines, findings):
        return lines
    lines = lines.with_addresses()
    lines = lines.having(
        lines.frame.with_columns(lines.alike_in(lines.identity).alias(_SERIES), lines.years.alias(_YEAR))
    )
    gaps = {name: _gaps(lines, name) for name in dict.fromkeys(lines.options.fill) if name in lines.fields}
    if not gaps:
        return _with_figures(lines.having(lines.frame.drop(_SERIES, _YEAR)))
    lacking = pl.concat(gaps.values()).unique([_SERIES, _YEAR], keep="first", maintain_order=True)
    lacking = lacking.join(lines.frame.filter(~pl.col(IS_TOTAL)), [_SERIES, _YEAR], "anti")
    for name, gap in gaps.items():
        _refuse_changes(lines, name, gap, lacking, findings)
    _refuse_regrouped_rows(lines, lacking, findings)
    _check_other_inputs(lines, lacking, findings)

    frame = pl.concat([lines.frame, _added_lines(lines, lacking)], how="diagonal_relaxed")
    for name, gap in gaps.items():
        frame = _with_values(frame, name, gap)
    return _with_years_numbered(lines, _with_notes(_with_figures(lines.having(frame)).frame, list(gaps)))


def prepare_splicing(lines: Lines, findings: Findings) -> Lines:
    """Add a note to mark what is spliced, and the lines that an extrapolation needs before and after a series."""
    spliced = lines.sheet.spliced_inputs
    if not spliced or not lines.height:
        return lines
    if YEAR not in lines.cases or not all(map(CALENDAR_YEAR.fullmatch, lines.cases[YEAR])):
        message = phrase("a series can only be spliced where every line has a calendar year")
        findings.error(
            "splice", message, lines.place(0, YEAR), phrase("give them in a column 'year', or across the page")
        )
        return lines
    extended = [name for name, estimate in spliced.items() if estimate.extends and name in lines.fields]
    if extended:
        lines = lines.with_addresses()
        lines = lines.having(
            lines.frame.with_columns(lines.alike_in(lines.identity).alias(_SERIES), lines.years.alias(_YEAR))
        )
        lacking = pl.concat(_years_beyond(lines, name) for name in extended).unique(
            [_SERIES, _YEAR], maintain_order=True
        )
        _refuse_regrouped_rows(lines, lacking, findings)
        _check_other_inputs(lines, lacking, findings)
        lines = _with_years_numbered(
            lines, pl.concat([lines.frame, _added_lines(lines, lacking)], how="diagonal_relaxed")
        )
    return lines if "note" in lines.frame else lines.having(lines.frame.with_columns(note=pl.lit(None, pl.Enum([]))))


def _years_beyond(lines: Lines, name: str) -> pl.DataFrame:
    """The years of the period before and after each series that has two numbers. A notation key ends a series.

    `_START` is the line at the nearer end, and `_END` the one at the other.
    """
    first, last = lines.options.years or (lines.years.min(), lines.years.max())
    is_key = lines.filled(name) & lines.frame[name].is_null()
    frame = lines.frame.select(
        _SERIES, _YEAR, pl.row_index(_START), has_number=pl.col(name).is_not_null(), is_key=is_key
    )
    frame = (
        frame.filter(~lines.frame[IS_TOTAL]).sort(_SERIES, _YEAR).filter(pl.col("has_number").sum().over(_SERIES) > 1)
    )
    starts, ends = (frame.unique(_SERIES, keep=side, maintain_order=True) for side in ("first", "last"))
    before = starts.with_columns(pl.int_ranges(pl.lit(first), _YEAR).alias(_YEAR), ends[_START].alias(_END))
    after = ends.with_columns(
        pl.int_ranges(pl.col(_YEAR) + 1, pl.lit(last) + 1).alias(_YEAR), starts[_START].alias(_END)
    )
    beyond = pl.concat([before, after]).filter(~pl.col("is_key"))
    return beyond.explode(_YEAR, empty_as_null=False).select(_SERIES, _YEAR, _START, _END)


def _with_figures(lines: Lines) -> Lines:
    """Drop the lines that were kept only for their uncertainty, and have not been filled in."""
    if lines.sheet.axes_of("each") or lines.sheet.bringing_links:
        return lines
    figures = [name for name in lines.fields if not name.startswith("u(")]
    return lines.without(~any_of(map(lines.filled, figures), lines.height))


def _can_be_filled(lines: Lines, findings: Findings) -> bool:
    sheet, local = lines.sheet, Findings()
    for name in lines.options.fill:
        if name in sheet.inputs:
            continue
        local.error(
            "fill",
            phrase("sheet {id} has no input '{name}' to fill", id=sheet.id, name=name),
            None,
            suggestion(name, sheet.inputs),
        )
    if YEAR not in lines.cases or not all(map(CALENDAR_YEAR.fullmatch, lines.cases[YEAR])):
        message = phrase("years can only be filled in where every line has a calendar year")
        years = lines.cases[YEAR][lines.frame[YEAR]].to_list() if YEAR in lines.cases else [""]
        line = next((line for line, year in enumerate(years) if not CALENDAR_YEAR.fullmatch(year)), 0)
        if years[line]:
            message = phrase("{message}, and '{year}' is none", message=message, year=years[line])
        local.error(
            "fill", message, lines.place(line, YEAR), phrase("give them in a column 'year', or across the page")
        )
    elif not sheet.axes_of("rows"):
        repeated = lines.frame.select(pl.struct(*lines.identity, IS_TOTAL).is_duplicated()).to_series()
        message = phrase("several lines have this year, so it is not clear which to fill from")
        lines.refuse(repeated, YEAR, "fill", message, phrase("tell them apart in a column named with --by"), local)
    findings.add(*local.diagnostics)
    return not local.failed


def _gaps(lines: Lines, name: str) -> pl.DataFrame:
    """Each year between two numbers of one series, with its value and the lines at the `_START` and `_END`."""
    typed = lines.frame.select(_SERIES, _YEAR, pl.row_index(_START), pl.col(name).alias(_VALUE))
    typed = typed.filter(lines.filled(name) & ~lines.frame[IS_TOTAL]).sort(_SERIES, _YEAR)
    spans = typed.with_columns(
        pl.col(_START).shift(-1).alias(_END), first=_YEAR, last=pl.col(_YEAR).shift(-1), then=pl.col(_VALUE).shift(-1)
    )
    # A notation key is typed and has no number, so no span starts or ends at one, and none passes over it.
    spans = spans.filter(
        pl.col(_SERIES) == pl.col(_SERIES).shift(-1), pl.col("last") > pl.col("first") + 1
    ).drop_nulls()
    years = spans.with_columns(pl.int_ranges(pl.col("first") + 1, "last").alias(_YEAR)).explode(_YEAR)
    since, until = pl.col(_YEAR) - pl.col("first"), pl.col("last") - pl.col(_YEAR)
    value = (pl.col(_VALUE) * until + pl.col("then") * since) / (since + until)
    return years.select(_SERIES, _YEAR, _START, _END, value.alias(_VALUE), since.alias(_SINCE), until.alias(_UNTIL))


def _refuse_changes(lines: Lines, name: str, gaps: pl.DataFrame, lacking: pl.DataFrame, findings: Findings) -> None:
    """A straight line needs one unit all the way, and a line that is added needs to know its choices."""
    units = lines.measures(name).index
    between = (
        lines.frame.select(_SERIES, _YEAR, pl.row_index("line"))
        .filter(~lines.frame[IS_TOTAL])
        .join(gaps, [_SERIES, _YEAR])
    )
    ends = gaps[_END].filter(units.gather(gaps[_START]) != units.gather(gaps[_END]))
    others = between["line"].filter(units.gather(between[_START]) != units.gather(between["line"]))
    message = phrase("{name} cannot be filled in, since this line has another unit than the one before it", name=name)
    lines.refuse(
        marked(pl.concat([ends, others]), lines.height), UNIT, "fill", message, phrase("keep to one unit"), findings
    )
    for choice in lines.sheet.axes_of("choice"):
        axis = choice.id
        options = lines.rows(axis).index
        changed = lacking[_END].filter(options.gather(lacking[_START]) != options.gather(lacking[_END]))
        message = phrase(
            "the years before this line cannot be filled in, since its {axis} differs from that of the last", axis=axis
        )
        fix = phrase("give the year in which the {axis} changes, and the one before it", axis=axis)
        lines.refuse(marked(changed, lines.height), axis, "fill", message, fix, findings)


def _refuse_regrouped_rows(lines: Lines, lacking: pl.DataFrame, findings: Findings) -> None:
    """A line that is added beside its own parts, or beside the whole that holds it, would count twice."""
    places, rows = lines.alike_in(lines.cases).cast(pl.Int64) * _YEARS, (~lines.frame[IS_TOTAL]).arg_true()
    present = Spots(rows, (places + lines.years)[rows])
    clashes = is_given_otherwise(lines, present, Spots(lacking[_END], places[lacking[_END]] + lacking[_YEAR]))
    message = phrase(
        "the years before this line cannot be filled in, since one of them has it split up or lumped with others"
    )
    fix = phrase("give this row in that year too, with IE if another line holds it")
    lines.refuse(marked(lacking[_END].filter(clashes), lines.height), None, "fill", message, fix, findings)


def _serves_both_ends(lines: Lines, name: str, lacking: pl.DataFrame) -> pl.Series:
    """Whether one typed value holds for all years: a column beside them, or `--set`."""
    start, end = (lines.addresses(name).gather(lacking[side]) for side in (_START, _END))
    return ((start == end) | (start % CELL_STRIDE == 0)).fill_null(False)


def _check_other_inputs(lines: Lines, lacking: pl.DataFrame, findings: Findings) -> None:
    estimated = {*lines.options.fill, *lines.sheet.spliced_inputs}
    for name in lines.sheet.inputs:
        if name not in lines.fields or name in estimated:
            continue
        typed = lines.filled(name)
        at_both_ends = typed.gather(lacking[_START]) & typed.gather(lacking[_END])
        dropped = lacking[_END].filter(at_both_ends & ~_serves_both_ends(lines, name, lacking))
        message = phrase(
            "{name} is typed here and in an earlier year, but the years filled in between take its default", name=name
        )
        has_default = lines.forms(name).where(lambda form: form.defaults)

        def unfilled(line: int) -> Diagnostic:
            return warning(
                "unfilled",
                message,
                lines.place(line, name),
                phrase("fill {name} too, or type those years", name=name),
                cause=name,
            )

        report(findings, marked(dropped, lines.height) & has_default, unfilled)


def _added_lines(lines: Lines, lacking: pl.DataFrame) -> pl.DataFrame:
    """The lines that filling adds. Each copies the line before its gap, except what was typed for that year alone."""
    added = (
        lines.frame[lacking[_START]]
        .with_columns(lacking[_YEAR], pl.lit(True).alias(IS_ADDED))
        .drop("note", strict=False)
    )
    for name in lines.fields:
        is_kept = _serves_both_ends(lines, name, lacking)
        added = added.with_columns(pl.when(is_kept).then(name))
        if flags_of(name) in added:
            added = added.with_columns(pl.when(is_kept).then(flags_of(name)).otherwise(0))
    return added


def _with_values(frame: pl.DataFrame, name: str, gaps: pl.DataFrame) -> pl.DataFrame:
    own = gaps.with_columns(**{IS_TOTAL: False}).drop(_START, _END)
    frame = frame.join(own, [_SERIES, _YEAR, IS_TOTAL], "left", maintain_order="left")
    since, until = spans_of(name)
    frame = frame.with_columns(pl.coalesce(_VALUE, name).alias(name)).drop(_VALUE)
    return frame.rename({_SINCE: since, _UNTIL: until})


def _with_notes(frame: pl.DataFrame, names: Sequence[str]) -> pl.DataFrame:
    """Every format carries a line's note, and reads it back."""
    notes = [pl.col("note").cast(pl.String)] if "note" in frame else []
    for name in names:
        since, until = spans_of(name)
        ends = pl.col(_YEAR) - pl.col(since), pl.col(_YEAR) + pl.col(until)
        notes.append(pl.concat_str(pl.lit(f"{name} interpolated between "), ends[0], pl.lit(" and "), ends[1]))
    text = pl.concat_str(notes, separator="; ", ignore_nulls=True)
    return frame.with_columns(as_enum(frame.select(note=pl.when(text != "").then(text)).to_series()))


def _with_years_numbered(lines: Lines, frame: pl.DataFrame) -> Lines:
    years = frame[_YEAR].unique().sort()
    frame = frame.with_columns(years.search_sorted(frame[_YEAR]).cast(pl.UInt32).alias(YEAR)).drop(_SERIES, _YEAR)
    return replace(lines, frame=frame, cases={**lines.cases, YEAR: years.cast(pl.String)})
