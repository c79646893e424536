"""What is learnt from a finished run: uncertainty, trend, key categories and differences."""

from interpreter.analysis.analysing import analyse, with_annexes
from interpreter.analysis.audit import JUMP, Audit, Finding, plan_of, run_audit
from interpreter.analysis.confidential import HiddenFigures, disclosure_warnings, hidden_figures, public_view
from interpreter.analysis.differences import Difference, causes, difference

__all__ = [
    "JUMP",
    "Audit",
    "Difference",
    "Finding",
    "HiddenFigures",
    "analyse",
    "causes",
    "difference",
    "disclosure_warnings",
    "hidden_figures",
    "plan_of",
    "public_view",
    "run_audit",
    "with_annexes",
]
