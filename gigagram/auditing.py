"""The Python API for the audit of submitted workbooks."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

import polars as pl

from dsl.text import DataError, listed
from interpreter.options import GWP_REPORTS, read_choice
from interpreter.submissions.audit import Audit, run_audit, unread_parts, workbooks_in
from interpreter.writing import EXTENSIONS, replacing
from interpreter.writing.audit import WRITERS

__all__ = ["AuditResult", "audit"]

PathLike = str | os.PathLike[str]

_TEXT_COLUMNS = ("country", "year", "table", "cell", "check", "row", "column", "unit", "against", "total", "file")
_NUMBER_COLUMNS = ("computed", "difference", "weight", "effect")


class AuditResult:
    """What an audit has found. `findings`, `workbooks` and `gaps` hold what its JSON has."""

    def __init__(self, outcome: Audit, files: Sequence[Path]) -> None:
        self._outcome, self._files = outcome, files
        self.findings, self.workbooks, self.gaps = outcome.findings, outcome.workbooks, outcome.gaps

    def __repr__(self) -> str:
        return f"<AuditResult: findings {len(self.findings)}, workbooks {len(self.workbooks)}>"

    def to_polars(self) -> pl.DataFrame:
        """One row for each finding. Where the cell holds no number, `published` is null and `keys` has its text."""
        published = [finding.published for finding in self.findings]
        numbers = pl.Series("published", [None if isinstance(value, str) else value for value in published], pl.Float64)
        keys = pl.Series("keys", [value if isinstance(value, str) else None for value in published], pl.String)
        texts = [self._column(name, pl.String) for name in _TEXT_COLUMNS]
        figures = [self._column(name, pl.Float64) for name in _NUMBER_COLUMNS]
        return pl.DataFrame([*texts, numbers, keys, *figures, self._column("also", pl.List(pl.String))])

    def _column(self, name: str, dtype: pl.DataType | type[pl.DataType]) -> pl.Series:
        return pl.Series(name, [getattr(finding, name) for finding in self.findings], dtype)

    def write(self, path: PathLike) -> None:
        """As `-o` does: .csv, .json, .xlsx, .html or .txt."""
        target = Path(path)
        extension = target.suffix.lower()
        if extension not in EXTENSIONS:
            raise ValueError(
                f"the file's extension is {extension!r}, and must be {listed(map(repr, EXTENSIONS), 'or')}"
            )
        with replacing(target, self._files) as file:
            WRITERS[EXTENSIONS[extension]](self._outcome, file)


def audit(
    workbooks: PathLike | Iterable[PathLike], *, gwp: str | None = None, sheets: PathLike | Iterable[PathLike] = ()
) -> AuditResult:
    """Check that CRT or CRF workbooks, or folders of them, add up. `sheets` are folders of your own checks.

    Raises `DataError` if a workbook cannot be read at all.
    """
    files = list(workbooks_in(_paths(workbooks)))
    if not files:
        raise ValueError("name at least one workbook")
    outcome = run_audit(list(map(str, files)), _paths(sheets), gwp and read_choice(gwp, GWP_REPORTS))
    errors = [diagnostic for diagnostic in unread_parts(outcome) if diagnostic.severity == "error"]
    if errors:
        raise DataError(errors)
    return AuditResult(outcome, files)


def _paths(paths: PathLike | Iterable[PathLike]) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else list(map(Path, paths))
