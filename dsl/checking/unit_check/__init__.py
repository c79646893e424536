"""Whether each formula gives the unit that it declares, and what would mend it."""

from dsl.checking.unit_check.columns import check_totals, check_units

__all__ = ["check_totals", "check_units"]
