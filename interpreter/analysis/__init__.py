"""What is learnt from a finished run: uncertainty, trend, key categories and differences."""

from interpreter.analysis.analysing import analyse
from interpreter.analysis.audit import JUMP, Audit, Finding, plan_of, run_audit
from interpreter.analysis.differences import Difference, causes, difference

__all__ = [
    "JUMP",
    "Audit",
    "Difference",
    "Finding",
    "analyse",
    "causes",
    "difference",
    "plan_of",
    "run_audit",
]
