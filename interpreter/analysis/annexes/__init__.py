"""The tables that go with an inventory's report: key categories, uncertainty, methods and notation keys."""

from interpreter.analysis.annexes.key_categories import key_category_tables
from interpreter.analysis.annexes.line_uncertainty import LineUncertainty
from interpreter.analysis.annexes.lines import AnnexLines, annex_lines
from interpreter.analysis.annexes.methods import DEFAULT_FACTOR, methods_table
from interpreter.analysis.annexes.notation_keys import notation_key_tables
from interpreter.analysis.annexes.uncertainty_table import uncertainty_table

__all__ = [
    "DEFAULT_FACTOR",
    "AnnexLines",
    "LineUncertainty",
    "annex_lines",
    "key_category_tables",
    "methods_table",
    "notation_key_tables",
    "uncertainty_table",
]
