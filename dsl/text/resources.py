"""Where the shipped files are: beside `dsl/`, in a checkout and in an installed copy alike."""

from __future__ import annotations

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
SHIPPED = PACKAGE.parent / "worksheets.d"
SUBMISSIONS = SHIPPED / "submissions"
"""What only the audit, the import and the export see."""
OFFICIAL_TABLES = SUBMISSIONS / "tables"
"""The layouts and sheets that describe the tables of a submission."""
CHECKS = SHIPPED / "checks.yaml"
"""The catalogue of warnings."""
FROZEN = "frozen.d"
"""The folder of an inventory that holds its copies of shipped files."""
SCHEMAS = PACKAGE.parent / "schemas"
