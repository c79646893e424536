"""Checks on an inventory as a whole: what counts twice, is replaced, is lost on the way, or is absent."""

from interpreter.checks.ledger.cases import check_case_spellings
from interpreter.checks.ledger.links import check_handovers
from interpreter.checks.ledger.replacements import check_methods_since
from interpreter.checks.ledger.stages import check_account

__all__ = ["check_account", "check_case_spellings", "check_handovers", "check_methods_since"]
