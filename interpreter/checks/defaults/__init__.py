"""Checks on defaults: those that are rough, absent or out of date, and typed values that depart from them."""

from interpreter.checks.defaults.own_tables import check_tables_beside, check_unused_tables
from interpreter.checks.defaults.stages import check_defaults

__all__ = ["check_defaults", "check_tables_beside", "check_unused_tables"]
