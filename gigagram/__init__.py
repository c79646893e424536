"""IPCC inventory worksheets, checked and evaluated. See docs/python.md."""

from __future__ import annotations

from typing import TYPE_CHECKING

from dsl.text import DataError, DefinitionError, Diagnostic, GigagramError, Place
from interpreter import VERSION

if TYPE_CHECKING:
    from gigagram.api import GigagramWarning, Result, Sheet, Trace, diff, inventory, load, validate

__version__ = VERSION
__all__ = [
    "DataError",
    "DefinitionError",
    "Diagnostic",
    "GigagramError",
    "GigagramWarning",
    "Place",
    "Result",
    "Sheet",
    "Trace",
    "diff",
    "inventory",
    "load",
    "validate",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """The API imports Polars, which `gigagram validate` can often do without."""
        if name not in __all__:
            raise AttributeError(f"module 'gigagram' has no attribute '{name}'")
        from gigagram import api

        return getattr(api, name)
