"""What a run says beside its figures: remarks, appendices and progress. It imports no data frame."""

from interpreter.messages.accepting import Acceptance, check_acceptances, is_on_acceptance, read_acceptances
from interpreter.messages.catalogue import (
    Thresholds,
    check_thresholds,
    declared_warnings,
    known_row,
    read_catalogue,
    shipped_threshold,
)
from interpreter.messages.progress import announce, listener, wait_for
from interpreter.messages.remarks import TREND, Appendix, Remark, Translator

__all__ = [
    "TREND",
    "Acceptance",
    "Appendix",
    "Remark",
    "Thresholds",
    "Translator",
    "announce",
    "check_acceptances",
    "check_thresholds",
    "declared_warnings",
    "is_on_acceptance",
    "known_row",
    "listener",
    "read_acceptances",
    "read_catalogue",
    "shipped_threshold",
    "wait_for",
]
