"""A document to a checked model: names, order, variants and units. `compiling` lists the steps."""

from dsl.checking.axes import build_axis, known_names, select
from dsl.checking.compiling import compile_sheet
from dsl.checking.extending import extended, with_spare_of
from dsl.checking.ordering import cofactors, column_uses, in_order
from dsl.checking.tables import read_table

__all__ = [
    "build_axis",
    "cofactors",
    "column_uses",
    "compile_sheet",
    "extended",
    "in_order",
    "known_names",
    "read_table",
    "select",
    "with_spare_of",
]
