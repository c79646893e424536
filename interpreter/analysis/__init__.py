"""What is learnt from a finished run: uncertainty, trend, key categories and differences."""

from interpreter.analysis.analysing import analyse, with_annexes
from interpreter.analysis.audit import JUMP, Audit, Finding, plan_of, run_audit
from interpreter.analysis.changes import (
    Cause,
    Difference,
    Emissions,
    cause_tables,
    causes,
    difference,
    emissions_of_run,
    is_submitted,
    previous_emissions,
    recalculations,
)
from interpreter.analysis.confidential import HiddenFigures, disclosure_warnings, hidden_figures, public_view

__all__ = [
    "JUMP",
    "Audit",
    "Cause",
    "Difference",
    "Emissions",
    "Finding",
    "HiddenFigures",
    "analyse",
    "cause_tables",
    "causes",
    "difference",
    "disclosure_warnings",
    "emissions_of_run",
    "hidden_figures",
    "is_submitted",
    "plan_of",
    "previous_emissions",
    "public_view",
    "recalculations",
    "run_audit",
    "with_annexes",
]
