"""Where each figure comes from: the graph of cells, explanations, and finding a cell."""

from interpreter.tracing.derivations import Cell, Derivation, Derivations, Reference, Tabled
from interpreter.tracing.explaining import Explainer, Step, Trace
from interpreter.tracing.finding import find_cell
from interpreter.tracing.json_values import value_json

__all__ = [
    "Cell",
    "Derivation",
    "Derivations",
    "Explainer",
    "Reference",
    "Step",
    "Tabled",
    "Trace",
    "find_cell",
    "value_json",
]
