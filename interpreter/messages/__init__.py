"""What a run says beside its figures: remarks, appendices and progress. It imports no data frame."""

from interpreter.messages.progress import announce, listener
from interpreter.messages.remarks import TREND, Appendix, Remark, Translator

__all__ = ["TREND", "Appendix", "Remark", "Translator", "announce", "listener"]
