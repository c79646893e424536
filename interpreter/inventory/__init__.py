"""All sheets together: their files, the links between them, and the national summary."""

from interpreter.inventory.accounting import add_up_inventory
from interpreter.inventory.cases import common_cases, with_cases
from interpreter.inventory.coverage import coverage_remarks
from interpreter.inventory.gases import DEFAULT_GWP, Gases
from interpreter.inventory.gathering import Supplied, gather, place_of_data
from interpreter.inventory.ledger import (
    COMPARISON,
    COMPLETENESS,
    LEDGER,
    NO_DATA,
    break_remarks,
    condensed,
    counts_in,
    fallbacks,
    first_lines,
)
from interpreter.inventory.links import Links
from interpreter.inventory.pairing import selected, selector_of
from interpreter.inventory.settings import InventoryData, InventorySettings, Published, read_settings, settings_in
from interpreter.inventory.summary import SUMMARY, Summary
from interpreter.options import GWP_REPORTS

__all__ = [
    "COMPARISON",
    "COMPLETENESS",
    "DEFAULT_GWP",
    "GWP_REPORTS",
    "LEDGER",
    "NO_DATA",
    "SUMMARY",
    "Gases",
    "InventoryData",
    "InventorySettings",
    "Links",
    "Published",
    "Summary",
    "Supplied",
    "add_up_inventory",
    "break_remarks",
    "common_cases",
    "condensed",
    "counts_in",
    "coverage_remarks",
    "fallbacks",
    "first_lines",
    "gather",
    "place_of_data",
    "read_settings",
    "selected",
    "selector_of",
    "settings_in",
    "with_cases",
]
