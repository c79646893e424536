"""What a result says beside its figures, in a form that can be translated."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import polars as pl

TREND = "trend"
"""The id of that appendix, and the name of its main column."""

Translator = Callable[[str], str]
"""From an English label to the reader's language."""


@dataclass(frozen=True)
class Remark:
    template: str
    values: Mapping[str, str] = field(default_factory=dict)

    def text(self, translate: Translator = str) -> str:
        text = translate(self.template)
        for name, value in self.values.items():
            text = text.replace(f"{{{name}}}", value)
        return text


@dataclass(frozen=True, eq=False)
class Appendix:
    """A further table, which every report lays out after the main one."""

    id: str
    title: str
    frame: pl.DataFrame
    """Text and Float64 columns, the case keys first."""
    labels: Mapping[str, str]
    """The English heading of each column that is not a case key."""
    remarks: tuple[Remark, ...] = ()
