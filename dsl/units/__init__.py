"""Units with a scale and a substance: reading them, and converting between them."""

from dsl.units.substances import molar_ratio
from dsl.units.symbols import unit_names
from dsl.units.unit import (
    LINE_UNIT,
    PERCENT,
    PLAIN,
    UNREADABLE,
    Unit,
    UnitError,
    counted,
    is_outsized,
    line_unit,
    multiple,
    parse_unit,
)

__all__ = [
    "LINE_UNIT",
    "PERCENT",
    "PLAIN",
    "UNREADABLE",
    "Unit",
    "UnitError",
    "counted",
    "is_outsized",
    "line_unit",
    "molar_ratio",
    "multiple",
    "parse_unit",
    "unit_names",
]
