"""What is learnt from a finished run: uncertainty, trend, key categories and differences."""

from interpreter.analysis.analysing import analyse, with_annexes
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
    "Cause",
    "Difference",
    "Emissions",
    "HiddenFigures",
    "analyse",
    "cause_tables",
    "causes",
    "difference",
    "disclosure_warnings",
    "emissions_of_run",
    "hidden_figures",
    "is_submitted",
    "previous_emissions",
    "public_view",
    "recalculations",
    "with_annexes",
]
