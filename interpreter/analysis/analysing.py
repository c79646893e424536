"""How uncertain the figures of a run are, and which categories and inputs matter most."""

from __future__ import annotations

from dataclasses import replace

from dsl.text import DataError, Findings, phrase
from interpreter.analysis.key_categories import key_categories
from interpreter.analysis.trend import Trend, check_base_year, trend_table, trends_of
from interpreter.analysis.uncertainty import (
    Intervals,
    Propagation,
    caution_on_alternatives,
    caution_on_exact,
    caution_on_first_order,
    contributions_table,
    simulate,
    totals_of,
    with_intervals,
)
from interpreter.inventory import Summary, break_remarks
from interpreter.messages import Appendix, Remark
from interpreter.options import Options
from interpreter.running import Run
from interpreter.running.inventory import judged

_FEWEST_DRAWS = 100
_PROPAGATION = phrase("u is half the 95% interval in percent, by error propagation (Approach 1).")
_MONTE_CARLO = (
    "low and high are the 2.5th and 97.5th percentiles of {draws} Monte Carlo draws with seed {seed} "
    "(Approach 2). u is half that interval, in percent."
)


def analyse(run: Run) -> Run:
    """The run with the columns, tables, remarks and warnings that its options ask for."""
    options = run.options
    if not (options.uncertainty or options.base_year or options.key_categories):
        return run
    findings = Findings()
    _check(run, options, findings)
    summary, base_year = run.summary, options.base_year
    trends = trends_of(summary, base_year, findings) if summary and base_year else []
    intervals = None
    if options.uncertainty:
        run, intervals = _with_uncertainty(run, options, trends, findings)
    if summary and base_year:
        table = _with_breaks(trend_table(summary, base_year, trends, intervals), summary, over_time=True)
        run = replace(run, appendices=(*run.appendices, table), settings={**run.settings, "base_year": base_year})
    if summary and options.key_categories:
        table = _with_breaks(key_categories(summary, base_year, options.threshold), summary, over_time=bool(base_year))
        run = replace(run, appendices=(*run.appendices, table), main_appendix=table)
    return judged(run, findings)


def _with_breaks(table: Appendix, summary: Summary, over_time: bool) -> Appendix:
    """Saying which gaps it spans, and which changes of method if it compares years."""
    return replace(table, remarks=(*table.remarks, *break_remarks(summary.ledger, over_time)))


def _check(run: Run, options: Options, findings: Findings) -> None:
    if options.uncertainty == "montecarlo" and options.draws < _FEWEST_DRAWS:
        message = phrase("{draws} draws are too few to find a 95% interval", draws=options.draws)
        findings.error(
            "analysis",
            message,
            None,
            phrase("ask for at least {fewest_draws}, and 10000 for a report", fewest_draws=_FEWEST_DRAWS),
        )
    if not 1 < options.threshold <= 100:
        message = phrase("{threshold:g} is no threshold for key categories", threshold=options.threshold)
        findings.error("analysis", message, None, phrase("give a percentage, such as 95 or 85"))
    if run.summary is None and (options.base_year or options.key_categories):
        message = phrase("trends and key categories are found for an inventory, and this is one sheet")
        findings.error("analysis", message, None, phrase("put the data in a folder, and run it as an inventory"))
    elif run.summary and options.base_year:
        check_base_year(run.summary, options.base_year, findings)
    findings.stop_on_error(DataError)


def _with_uncertainty(run: Run, options: Options, trends: list[Trend], findings: Findings) -> tuple[Run, Intervals]:
    # Monte Carlo starts from the first-order model too: it says what is drawn, and ranks the inputs.
    model = Propagation(run, [trend.derived for trend in trends if trend.percent is not None])
    totals = totals_of(model.derivations)
    settings: dict[str, object] = {"uncertainty": options.uncertainty}
    if options.uncertainty == "montecarlo":
        intervals = simulate(model, options.draws, options.seed)
        settings |= {"draws": options.draws, "seed": options.seed}
        remarks = [Remark(_MONTE_CARLO, {"draws": str(options.draws), "seed": str(options.seed)})]
    else:
        intervals = model.intervals()
        remarks = [Remark(_PROPAGATION), *caution_on_first_order(model, totals, findings)]
    remarks += caution_on_exact(model, totals, findings)
    caution_on_alternatives(model, findings)
    return replace(
        with_intervals(model, intervals),
        remarks=(*run.remarks, *remarks),
        appendices=(*run.appendices, contributions_table(model, totals)),
        settings={**run.settings, **settings},
    ), intervals
