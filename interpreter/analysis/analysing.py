"""The analyses that the options of a run ask for, in their order."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from dsl.text import YEAR, DataError, Findings, error, listed, phrase, suggestion
from interpreter.analysis.annexes import (
    LineUncertainty,
    annex_lines,
    key_category_tables,
    methods_table,
    notation_key_tables,
    uncertainty_table,
)
from interpreter.analysis.trend import check_base_year, trend_table, trends_of
from interpreter.analysis.uncertainty import (
    Derived,
    Intervals,
    Propagation,
    check_alternatives,
    check_exact,
    check_first_order,
    contributions_table,
    simulate,
    totals_of,
    with_intervals,
)
from interpreter.checks.ledger import check_methods_since
from interpreter.inventory import Summary, break_remarks
from interpreter.messages import TREND, Appendix, Remark
from interpreter.running import Run
from interpreter.running.inventory import apply_acceptances

_FEWEST_DRAWS = 100
_PROPAGATION = phrase("u is half the 95% interval in percent, by error propagation (Approach 1).")
_MONTE_CARLO = (
    "low and high are the 2.5th and 97.5th percentiles of {draws} Monte Carlo draws with seed {seed} "
    "(Approach 2). u is half that interval, in percent."
)
_FLAG_FOR_TABLE = {
    TREND: "--base-year YEAR",
    "uncertainty": "--uncertainty propagation",
    "contributions": "--uncertainty propagation",
    "key_categories": "--key-categories",
    "key_categories_without_land": "--key-categories",
    "key_summary": "--key-categories",
}


def analyse(run: Run) -> Run:
    """The run with the columns, tables, remarks and warnings that its options ask for."""
    options = run.options
    if not options.asks_for_analysis:
        return run
    findings = Findings()
    _check_options(run, findings)
    if run.summary:
        run = _analysed_inventory(run, run.summary, findings)
    elif options.uncertainty:
        run, _, _ = _with_uncertainty(run, [], findings)
    if options.table:
        run = _with_main_table(run, options.table)
    return apply_acceptances(run, findings)


def with_annexes(run: Run) -> Run:
    """With the tables of methods and of notation keys, which take no option. Only a report needs them."""
    if run.summary is None or any(table.id == "methods" for table in run.appendices):
        return run
    annexes = [methods_table(run, run.summary), *notation_key_tables(run, run.summary)]
    return replace(run, appendices=(*run.appendices, *annexes))


def _check_options(run: Run, findings: Findings) -> None:
    options = run.options
    if options.uncertainty == "montecarlo" and options.draws < _FEWEST_DRAWS:
        message = phrase("{draws} draws are too few to find a 95% interval", draws=options.draws)
        fix = phrase("ask for at least {fewest_draws}, and 10000 for a report", fewest_draws=_FEWEST_DRAWS)
        findings.error("analysis", message, None, fix)
    if not 1 < options.threshold <= 100:
        message = phrase("{threshold:g} is no threshold for key categories", threshold=options.threshold)
        findings.error("analysis", message, None, phrase("give a percentage, such as 95 or 85"))
    if run.summary and options.base_year:
        check_base_year(run.summary, options.base_year, findings)
    findings.stop_on_error(DataError)


def _analysed_inventory(run: Run, summary: Summary, findings: Findings) -> Run:
    options = run.options
    base_year = options.base_year
    trends = trends_of(summary, base_year, findings) if base_year else []
    lines = annex_lines(run, summary, options.key_level)
    by_line = LineUncertainty(lines) if options.uncertainty else None

    model = intervals = None
    if by_line:
        further = [trend.derived for trend in trends if trend.percent is not None]
        if options.uncertainty == "montecarlo":
            further += by_line.further_figures
        run, model, intervals = _with_uncertainty(run, further, findings)

    trend = trend_table(summary, base_year, trends, intervals) if base_year else None
    tables = [trend] if trend else []
    uncertainties = None
    if by_line and model and intervals:
        base_code = summary.cases[YEAR].index_of(base_year) if base_year else None
        of_lines = by_line.of_lines(model, intervals, base_code)
        of_totals = by_line.of_totals(model, intervals)
        tables.append(uncertainty_table(lines, of_lines, of_totals, base_code, trend, bool(intervals.percentiles)))
        uncertainties = of_lines.select(*lines.cases, *lines.keys, "uncertainty")
    if options.key_categories:
        tables += key_category_tables(lines, base_year, options.threshold, uncertainties)

    # Each says which gaps it spans, and which changes of method if it compares years.
    breaks = break_remarks(summary.ledger, bool(base_year))
    tables = [replace(table, remarks=(*table.remarks, *breaks)) for table in tables]
    if base_year:
        check_methods_since(base_year, summary.ledger, findings)
        run = replace(run, settings={**run.settings, "base_year": base_year})
    return replace(run, appendices=(*run.appendices, *tables), main_appendix=_find(tables, "key_categories"))


def _with_uncertainty(run: Run, further: list[Derived], findings: Findings) -> tuple[Run, Propagation, Intervals]:
    options = run.options
    # Monte Carlo starts from the first-order model too: it says what is drawn, and ranks the inputs.
    model = Propagation(run, further)
    totals = totals_of(model.derivations)
    settings = dict(run.settings)
    if options.uncertainty == "montecarlo":
        intervals = simulate(model, options.draws, options.seed)
        settings |= {"draws": options.draws, "seed": options.seed}
        remarks = [Remark(_MONTE_CARLO, {"draws": str(options.draws), "seed": str(options.seed)})]
    else:
        intervals = model.intervals()
        remarks = [Remark(_PROPAGATION), *check_first_order(model, totals, findings)]
    remarks += check_exact(model, totals, findings)
    check_alternatives(model, findings)
    run = replace(
        with_intervals(model, intervals),
        remarks=(*run.remarks, *remarks),
        appendices=(*run.appendices, contributions_table(model, totals)),
        settings=settings,
    )
    return run, model, intervals


def _with_main_table(run: Run, name: str) -> Run:
    if _find(run.appendices, name) is None:
        run = with_annexes(run)
    table = _find(run.appendices, name)
    if table is None:
        names = [table.id for table in run.appendices]
        flag = _FLAG_FOR_TABLE.get(name)
        fix = suggestion(name, names, phrase("choose {tables}", tables=listed(names, "or")))
        if flag and not any(_FLAG_FOR_TABLE.get(other) == flag for other in names):
            fix = phrase("add {flag}", flag=flag)
        raise DataError([error("option", phrase("this run has no table '{name}'", name=name), None, fix)])
    return replace(run, main_appendix=table)


def _find(tables: Iterable[Appendix], name: str) -> Appendix | None:
    return next((table for table in tables if table.id == name), None)
