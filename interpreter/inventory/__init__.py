"""All sheets together: their files, the links between them, and the national summary."""

from interpreter.inventory.accounting import Account, add_up_inventory
from interpreter.inventory.cases import common_cases, with_cases
from interpreter.inventory.categories import Categories
from interpreter.inventory.coverage import coverage_remarks, splicing_remarks
from interpreter.inventory.gases import DEFAULT_GWP, Gases
from interpreter.inventory.gathering import Supplied, gather, place_of_data
from interpreter.inventory.ledger import (
    COMPARISON,
    COMPLETENESS,
    LEDGER,
    NO_DATA,
    AppliedReplacement,
    Gaps,
    Ledger,
    Meeting,
    absent_team_members,
    break_remarks,
    changes_of_method,
    condensed,
    counts_in,
    fallbacks,
    find_gaps,
    first_lines,
    meetings,
    part_axes,
    parts_in,
    replaced_activity,
    replaced_emissions,
    stated_overlaps,
)
from interpreter.inventory.links import Handover, Links
from interpreter.inventory.pairing import selected, selector_of
from interpreter.inventory.reporting import ReportedColumn
from interpreter.inventory.settings import InventoryData, InventorySettings, Published, read_settings, settings_in
from interpreter.inventory.summary import SUMMARY, Summary
from interpreter.inventory.summary_totals import refuse_circles, summary_sources
from interpreter.inventory.uncounted import gases_beside, keys_left_out
from interpreter.options import GWP_REPORTS

__all__ = [
    "COMPARISON",
    "COMPLETENESS",
    "DEFAULT_GWP",
    "GWP_REPORTS",
    "LEDGER",
    "NO_DATA",
    "SUMMARY",
    "Account",
    "AppliedReplacement",
    "Categories",
    "Gaps",
    "Gases",
    "Handover",
    "InventoryData",
    "InventorySettings",
    "Ledger",
    "Links",
    "Meeting",
    "Published",
    "ReportedColumn",
    "Summary",
    "Supplied",
    "absent_team_members",
    "add_up_inventory",
    "break_remarks",
    "changes_of_method",
    "common_cases",
    "condensed",
    "counts_in",
    "coverage_remarks",
    "fallbacks",
    "find_gaps",
    "first_lines",
    "gases_beside",
    "gather",
    "keys_left_out",
    "meetings",
    "part_axes",
    "parts_in",
    "place_of_data",
    "read_settings",
    "refuse_circles",
    "replaced_activity",
    "replaced_emissions",
    "selected",
    "selector_of",
    "settings_in",
    "splicing_remarks",
    "stated_overlaps",
    "summary_sources",
    "with_cases",
]
