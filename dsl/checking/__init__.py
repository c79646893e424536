"""A document to a checked model: names, order, variants and units. `compiling` lists the steps."""

from dsl.checking.axes import build_axis, known_names, select
from dsl.checking.compiling import compile_sheet
from dsl.checking.extending import extended, with_spare_of
from dsl.checking.ordering import (
    Stage,
    check_direction,
    cofactors,
    column_uses,
    earlier_uses,
    in_order,
    in_stages,
    stages_of,
    steps_backwards,
)
from dsl.checking.tables import read_table

__all__ = [
    "Stage",
    "build_axis",
    "check_direction",
    "cofactors",
    "column_uses",
    "compile_sheet",
    "earlier_uses",
    "extended",
    "in_order",
    "in_stages",
    "known_names",
    "read_table",
    "select",
    "stages_of",
    "steps_backwards",
    "with_spare_of",
]
