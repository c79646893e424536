"""Runs and differences as a person reads them on a terminal, at whatever width it has."""

from interpreter.writing.terminal.changes import write_difference
from interpreter.writing.terminal.results import write_tables

__all__ = ["write_difference", "write_tables"]
