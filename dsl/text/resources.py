"""Where the shipped files are: beside `dsl/`, in a checkout and in an installed copy alike."""

from __future__ import annotations

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
SHIPPED = PACKAGE.parent / "worksheets.d"
AUDITS = SHIPPED / "audit"
"""Sheets and layouts that only an audit sees."""
SCHEMAS = PACKAGE.parent / "schemas"
