"""The 95% interval of every figure, by error propagation or by Monte Carlo."""

from interpreter.analysis.uncertainty.cautions import check_alternatives, check_exact, check_first_order
from interpreter.analysis.uncertainty.columns import with_intervals
from interpreter.analysis.uncertainty.contributions import contributions_table
from interpreter.analysis.uncertainty.intervals import Intervals
from interpreter.analysis.uncertainty.montecarlo import simulate
from interpreter.analysis.uncertainty.nodes import Derived
from interpreter.analysis.uncertainty.propagation import Propagation
from interpreter.analysis.uncertainty.totals import CO2E, totals_of
from interpreter.analysis.uncertainty.variables import Variable

__all__ = [
    "CO2E",
    "Derived",
    "Intervals",
    "Propagation",
    "Variable",
    "check_alternatives",
    "check_exact",
    "check_first_order",
    "contributions_table",
    "simulate",
    "totals_of",
    "with_intervals",
]
