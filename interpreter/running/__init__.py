"""The stages strung together, for one sheet or for an inventory, and the `Run` that they give."""

from interpreter.running.frames import as_frame, decoded, flagged, keys_text, public_names, query_of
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
    "decoded",
    "definition_warnings",
    "evaluate_lines",
    "flagged",
    "keys_text",
    "open_data",
    "public_names",
    "query_of",
    "run_examples",
    "run_sheet",
    "run_table",
    "verdict",
]
