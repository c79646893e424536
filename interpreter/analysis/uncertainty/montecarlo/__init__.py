"""Approach 2: the run's formulas, evaluated with a column of draws for each cell."""

from interpreter.analysis.uncertainty.montecarlo.simulating import simulate

__all__ = ["simulate"]
