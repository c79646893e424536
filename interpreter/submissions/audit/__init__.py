"""Whether a submitted workbook adds up. What is checked is said by the layouts that have an `audit:`, and their sheets.

`plans` loads those, with their `ties` to other tables. `checks` compares the figures of a workbook, and `causes` makes
one finding of the mismatches that one slip explains. `weighing` says what each does to a total. `auditing` strings
that together.
"""

from interpreter.submissions.audit.auditing import run_audit, workbooks_in
from interpreter.submissions.audit.findings import Audit, AuditedWorkbook, CorrectedTotal, Finding, unread_parts
from interpreter.submissions.audit.jumps import JUMP
from interpreter.submissions.audit.mismatches import SIGN
from interpreter.submissions.audit.plans import plan_of

__all__ = [
    "JUMP",
    "SIGN",
    "Audit",
    "AuditedWorkbook",
    "CorrectedTotal",
    "Finding",
    "plan_of",
    "run_audit",
    "unread_parts",
    "workbooks_in",
]
