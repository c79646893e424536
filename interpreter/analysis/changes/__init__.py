"""What has changed between two runs: the cells that differ, the causes, and the table of recalculations."""

from interpreter.analysis.changes.causes import Cause, cause_tables, causes
from interpreter.analysis.changes.differences import Difference, difference
from interpreter.analysis.changes.previous import Emissions, emissions_of_run, is_submitted, previous_emissions
from interpreter.analysis.changes.recalculations import recalculations

__all__ = [
    "Cause",
    "Difference",
    "Emissions",
    "cause_tables",
    "causes",
    "difference",
    "emissions_of_run",
    "is_submitted",
    "previous_emissions",
    "recalculations",
]
