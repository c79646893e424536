"""Values and factors as JSON, alike in explanations and in results."""

from __future__ import annotations

from typing import Any

from dsl.model import Factor, spell_keys
from interpreter.evaluating import Value


def value_json(value: Value) -> float | str | None:
    return value.number + 0.0 if value.number is not None else spell_keys(value.flags) or None


def factor_json(factor: Factor) -> dict[str, Any]:
    figures = {"value": value_json(Value(factor.value, factor.flags)), "low": factor.low, "high": factor.high}
    figures |= {"uncertainty": factor.uncertainty, "distribution": factor.distribution, "note": factor.note or None}
    figures |= {"uncertainty_factor": factor.uncertainty_factor, "copies": factor.copies, "doubt": factor.doubt or None}
    known = {name: figure for name, figure in figures.items() if figure is not None}
    return {
        "table": factor.table,
        "keys": list(factor.keys),
        "unit": str(factor.unit),
        "source": factor.source,
        **known,
    }
