"""Where each figure comes from: the graph of cells, explanations, and finding a cell."""

from interpreter.tracing.derivations import Derivations
from interpreter.tracing.explaining import Explainer, Step, Trace, figure_of
from interpreter.tracing.finding import find_cell
from interpreter.tracing.json_values import value_json
from interpreter.tracing.recipes import Bundle, Cell, Derivation, Recipe, RecipePattern, Slot, Tabled, with_slots_filled
from interpreter.tracing.switches import FirstKnown, Switch, switches_of

__all__ = [
    "Bundle",
    "Cell",
    "Derivation",
    "Derivations",
    "Explainer",
    "FirstKnown",
    "Recipe",
    "RecipePattern",
    "Slot",
    "Step",
    "Switch",
    "Tabled",
    "Trace",
    "figure_of",
    "find_cell",
    "switches_of",
    "value_json",
    "with_slots_filled",
]
