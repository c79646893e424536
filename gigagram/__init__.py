"""IPCC inventory worksheets, checked and evaluated. See docs/python.md."""

from __future__ import annotations

from typing import TYPE_CHECKING

from interpreter import VERSION

if TYPE_CHECKING:
    from dsl.text import DataError, DefinitionError, Diagnostic, GigagramError, Place
    from gigagram.api import GigagramWarning, Result, Sheet, Trace, diff, inventory, load, recalculations, validate
    from gigagram.auditing import AuditResult, audit
    from gigagram.submitting import Exported, Imported, export, import_submissions

__version__ = VERSION
__all__ = [
    "AuditResult",
    "DataError",
    "DefinitionError",
    "Diagnostic",
    "Exported",
    "GigagramError",
    "GigagramWarning",
    "Imported",
    "Place",
    "Result",
    "Sheet",
    "Trace",
    "audit",
    "diff",
    "export",
    "import_submissions",
    "inventory",
    "load",
    "recalculations",
    "validate",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Names are imported late: the API imports Polars, which a command can often do without."""
        if name not in __all__:
            raise AttributeError(f"module 'gigagram' has no attribute '{name}'")
        from dsl import text

        if name in text.__all__:
            return getattr(text, name)
        from gigagram import api

        if name in api.__all__:
            return getattr(api, name)
        from gigagram import auditing, submitting

        return getattr(auditing if name in auditing.__all__ else submitting, name)
