"""All sheets together: their files, the links between them, and the national summary."""

from interpreter.inventory.accounting import add_up_inventory
from interpreter.inventory.cases import common_cases, with_cases
from interpreter.inventory.coverage import coverage_remarks
from interpreter.inventory.gases import DEFAULT_GWP, GWP_REPORTS, Gases
from interpreter.inventory.gathering import (
    InventoryData,
    InventorySettings,
    Published,
    Supplied,
    gather,
    place_of_data,
    read_settings,
    settings_in,
)
from interpreter.inventory.ledger import COMPARISON, COMPLETENESS, LEDGER, NO_DATA, Ledger, break_remarks, condensed
from interpreter.inventory.links import Links
from interpreter.inventory.pairing import selected, selector_of
from interpreter.inventory.reporting import CATEGORY, LINE
from interpreter.inventory.summary import SHEET, SUMMARY, Summary, counts_in

__all__ = [
    "CATEGORY",
    "COMPARISON",
    "COMPLETENESS",
    "DEFAULT_GWP",
    "GWP_REPORTS",
    "LEDGER",
    "LINE",
    "NO_DATA",
    "SHEET",
    "SUMMARY",
    "Gases",
    "InventoryData",
    "InventorySettings",
    "Ledger",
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
    "gather",
    "place_of_data",
    "read_settings",
    "selected",
    "selector_of",
    "settings_in",
    "with_cases",
]
