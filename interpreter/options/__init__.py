"""What a user can say about a run: one table behind flags, Python keywords, inventory.yaml and the workbench."""

from interpreter.options.table import OPTIONS, Dialect, InventoryKeywords, Keywords, Option, Options
from interpreter.options.values import GWP_REPORTS, Confidential, parse_period, read_choice

__all__ = [
    "GWP_REPORTS",
    "OPTIONS",
    "Confidential",
    "Dialect",
    "InventoryKeywords",
    "Keywords",
    "Option",
    "Options",
    "parse_period",
    "read_choice",
]
