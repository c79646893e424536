"""The stages strung together, for one sheet or for an inventory, and the `Run` that they give."""

from interpreter.running.frames import as_frame, decoded, flagged, keys_text, public_names, query_of
from interpreter.running.inventory import focus_on, run_inventory, showing
from interpreter.running.judging import judged
from interpreter.running.layouts import check_layout, sheet_of
from interpreter.running.run import Run
from interpreter.running.sheet import (
    definition_warnings,
    evaluate_lines,
    open_data,
    run_examples,
    run_sheet,
    run_table,
    verdict,
)

__all__ = [
    "Run",
    "as_frame",
    "check_layout",
    "decoded",
    "definition_warnings",
    "evaluate_lines",
    "flagged",
    "focus_on",
    "judged",
    "keys_text",
    "open_data",
    "public_names",
    "query_of",
    "run_examples",
    "run_inventory",
    "run_sheet",
    "run_table",
    "sheet_of",
    "showing",
    "verdict",
]
