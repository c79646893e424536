"""Whether each formula gives the unit that it declares, and what would mend it."""

from dsl.checking.unit_check.columns import check_units
from dsl.checking.unit_check.substances import check_gases

__all__ = ["check_gases", "check_units"]
