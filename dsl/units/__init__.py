"""Units with a scale and a substance: reading them, and converting between them."""

from dsl.units.phrases import UnitMention, bases_in, units_in
from dsl.units.spellings import GROSS, IN, NET, is_power_of_ten, line_unit, read_unit, size_of, words_of
from dsl.units.substances import is_chemical, molar_ratio, usual_ratios, weighs_as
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
    measure_named,
    multiple,
    normalised,
    parse_unit,
)

__all__ = [
    "GROSS",
    "IN",
    "LINE_UNIT",
    "NET",
    "PERCENT",
    "PLAIN",
    "UNREADABLE",
    "Unit",
    "UnitError",
    "UnitMention",
    "bases_in",
    "counted",
    "is_chemical",
    "is_outsized",
    "is_power_of_ten",
    "line_unit",
    "measure_named",
    "molar_ratio",
    "multiple",
    "normalised",
    "parse_unit",
    "read_unit",
    "size_of",
    "unit_names",
    "units_in",
    "usual_ratios",
    "weighs_as",
    "words_of",
]
