"""What a reader must know before trusting an interval."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable

from dsl.text import Findings, listed, phrase
from interpreter.analysis.uncertainty.contributions import largest, variance_shares
from interpreter.analysis.uncertainty.inputs import Input
from interpreter.analysis.uncertainty.propagation import Propagation
from interpreter.analysis.uncertainty.totals import Total
from interpreter.analysis.uncertainty.variables import Variable
from interpreter.messages import Remark
from interpreter.tracing import Cell

_MOST_EXACT_PERCENT = 10
"""The percentage of a total that may rest on exact inputs without a warning."""
_LARGE_RELATIVE_HALF_WIDTH = 0.6
"""Half an interval over its value: a standard deviation of 30%."""
_COLUMNS_NAMED = 5

_EXACT = (
    "Inputs with no stated uncertainty count as exact. {partly}% of the total rests on at least one of them, "
    "and {wholly}% has no uncertainty at all."
)
_UNRELIABLE = (
    "Approach 1 is unreliable for some figures: uncertainties are large or skewed, or a formula is far from "
    "linear. Monte Carlo allows for that."
)
_SIMULATE = phrase("use --uncertainty montecarlo")


def check_exact(model: Propagation, totals: list[Total], findings: Findings) -> list[Remark]:
    """Say how much of the totals rests on inputs with no stated uncertainty."""

    def shares(rests: Callable[[Cell], object]) -> list[float]:
        return [
            100 * math.fsum(abs(size) for cell, size in total.terms if rests(cell)) / whole
            for total in totals
            if (whole := math.fsum(abs(size) for _, size in total.terms))
        ]

    partly = shares(model.has_unstated)
    wholly = shares(lambda term: model.has_unstated(term) and not model.half_width(term))
    if not partly:
        return []
    if max(partly) > _MOST_EXACT_PERCENT:
        columns = _weightiest_exact(model, totals)
        message = phrase(
            "{span}% of the total rests on inputs with no stated uncertainty, which count as exact; above all "
            "on {columns}",
            span=_span(partly),
            columns=listed((phrase("{name} of {sheet}", name=name, sheet=sheet) for sheet, name in columns)),
        )
        headers = dict.fromkeys(f"u({name})" for _, name in columns)
        fix = phrase(
            "give {headers} in the data, or 'uncertainty' in the factor table; 0 means exact", headers=listed(headers)
        )
        findings.warning("exact", message, None, fix)
    return [Remark(_EXACT, {"partly": _span(partly), "wholly": _span(wholly)})]


def _weightiest_exact(model: Propagation, totals: list[Total]) -> list[tuple[str, str]]:
    """The sheets and columns whose exact inputs the totals are most sensitive to."""
    sizes: dict[Variable, float] = defaultdict(float)
    for total in totals:
        for variable, change in model.unstated(total.cell).items():
            sizes[variable] += abs(change)
    # An entry may also serve sheets that the totals do not count, and lines that give it an uncertainty.
    counted = model.sources_of(total.cell for total in totals)
    columns: dict[tuple[str, str], float] = defaultdict(float)
    for variable, size in sizes.items():
        exact = (use for use in variable.uses if counted[model.cells.of(use)] and use not in model.inputs)
        uses = {(use.sheet, use.column) for use in exact}
        for column in uses if size else ():
            columns[column] += size / len(uses)
    return largest(columns, _COLUMNS_NAMED)


def check_first_order(model: Propagation, totals: list[Total], findings: Findings) -> list[Remark]:
    """Warn where propagation gives a poor interval."""
    doubtful = dict.fromkeys(
        (variable for stated in model.inputs.values() if _is_doubtful(stated) for variable in stated.weights), 0.0
    )
    if doubtful:
        most = 0.0
        for total in totals:
            shares = {v: s for v, s in variance_shares(model, total).items() if v in doubtful}
            doubtful |= {variable: max(share, doubtful[variable]) for variable, share in shares.items()}
            most = max(most, sum(shares.values()))
        (worst,) = largest(doubtful, 1)
        others = phrase(" and {count:,} more", count=len(doubtful) - 1) if len(doubtful) > 1 else ""
        message = phrase(
            "propagation (Approach 1) is unreliable for large or skewed uncertainties, as of {worst}{others}, "
            "which bring up to {span}% of the variance of the total",
            worst=worst,
            others=others,
            span=_span([most]),
        )
        findings.warning("unreliable", message, worst.place, _SIMULATE)
    switched = {switch.cell for switch in model.switches}
    for cell in {(cell.sheet, cell.column): cell for cell in reversed(model.bent)}.values():
        derivation, lines = model.derivations[cell], model.derivations.run.evaluated[cell.sheet].lines
        message = phrase(
            "propagation (Approach 1) is unreliable for {describe}: {column} = {written} is far from linear "
            "within the 95% interval",
            describe=lines.describe(cell.line),
            column=cell.column,
            written=derivation.line.columns[cell.column].formulas[0] if cell in switched else derivation.written,
        )
        findings.warning(
            "unreliable", message, lines.place(cell.line), _SIMULATE, **lines.about(cell.line, cell.column)
        )
    return [Remark(_UNRELIABLE)] if doubtful or model.bent else []


def check_alternatives(model: Propagation, findings: Findings) -> None:
    """A reversed range falls as another rises, and no table says which other."""
    for variable in dict.fromkeys(variable for stated in model.inputs.values() for variable in stated.weights):
        factor = variable.factor
        if factor and factor.low is not None and factor.high is not None and factor.low > factor.high:
            message = phrase(
                "{variable} is a reversed range, an alternative to another entry; the two are taken as "
                "independent, so the interval of their sum is too wide",
                variable=variable,
            )
            findings.warning("alternatives", message, factor.place, phrase("give a factor of your own, with its u()"))


def _is_doubtful(stated: Input) -> bool:
    spread, (least, most) = stated.spread, stated.limits
    within_limits = spread._replace(low=max(spread.low, least), high=min(spread.high, most))
    return within_limits.is_skewed or spread.half_width > _LARGE_RELATIVE_HALF_WIDTH * abs(spread.centre) * (1 + 1e-9)


def _span(percentages: list[float]) -> str:
    """`12`, or `12–15` over several cases. A part is never rounded to nothing or to the whole."""

    def rounded(percent: float) -> str:
        return "<1" if 1e-9 < percent < 0.5 else ">99" if 99.5 <= percent < 100 - 1e-9 else f"{percent:.0f}"

    return "–".join(dict.fromkeys(map(rounded, (min(percentages), max(percentages)))))
