"""Whether a submitted workbook adds up. What is checked is said by the layouts that have an `audit:`, and their sheets.

`plans` loads those. `interpreter.submissions.tables` reads the lines of a workbook, `checks` compares their figures,
and `causes` makes one finding of the mismatches that one slip explains. `auditing` strings that together.
"""

from interpreter.analysis.audit.auditing import run_audit
from interpreter.analysis.audit.findings import Audit, Finding
from interpreter.analysis.audit.jumps import JUMP
from interpreter.analysis.audit.plans import plan_of

__all__ = ["JUMP", "Audit", "Finding", "plan_of", "run_audit"]
