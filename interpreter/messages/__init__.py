"""What a run says beside its figures: remarks, appendices and progress. It imports no data frame."""

from interpreter.messages.accepting import Acceptance, check_acceptances, is_on_acceptance, read_acceptances
from interpreter.messages.progress import announce, listener, wait_for
from interpreter.messages.remarks import TREND, Appendix, Remark, Translator

__all__ = [
    "TREND",
    "Acceptance",
    "Appendix",
    "Remark",
    "Translator",
    "announce",
    "check_acceptances",
    "is_on_acceptance",
    "listener",
    "read_acceptances",
    "wait_for",
]
