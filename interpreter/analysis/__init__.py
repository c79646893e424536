"""What is learnt from a finished run: uncertainty, trend, key categories and differences."""

from interpreter.analysis.analysing import Analysis, analyse
from interpreter.analysis.differences import Difference, causes, difference

__all__ = ["Analysis", "Difference", "analyse", "causes", "difference"]
