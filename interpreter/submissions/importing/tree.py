"""The categories of one workbook as a tree, with what each of its tables says of them."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from interpreter.evaluating import Value
from interpreter.submissions.contents import TableContents
from interpreter.submissions.positions import Position, name_key
from interpreter.submissions.tables import Code, Description, PageCell, PageLine

NOTHING = Value()


class Stated(NamedTuple):
    """Emissions as a table has them: in kt of the gas, or of CO2 equivalent for a mixture or a group."""

    value: Value
    cell: PageCell
    is_summary: bool


@dataclass(eq=False, slots=True)
class Source:
    """A line with no parts: what a line of the inventory is made from."""

    position: Position
    label: str
    """Of its coded line."""
    tab: str
    emissions: dict[str, Value]
    """By gas."""
    activity: Value = NOTHING
    line: PageLine | None = None
    """In a background table, which `table` and `description` then describe."""
    table: TableContents | None = None
    description: Description | None = None


@dataclass(eq=False, slots=True)
class Node:
    code: Code
    names: tuple[str, ...] = ()
    label: str = ""
    """Of its coded line."""
    stated: dict[str, Stated] = field(default_factory=dict)
    """By gas, from the table that is believed most."""
    subtotals: dict[str, Stated] = field(default_factory=dict)
    """From a table that has only some of the category's emissions."""
    sources: list[Source] = field(default_factory=list)
    children: dict[str | Code, Node] = field(default_factory=dict)
    in_background: bool = False
    gases: set[str] = field(default_factory=set)
    """Those that it has, or any node below it."""

    def own_row(self, name: str) -> Node:
        key = name_key(name)
        if key not in self.children:
            self.children[key] = Node(self.code, (*self.names, name), self.label)
        return self.children[key]

    def gather_gases(self) -> set[str]:
        self.gases = {*self.stated, *self.subtotals}
        self.gases.update(*(source.emissions for source in self.sources))
        self.gases.update(*(child.gather_gases() for child in self.children.values()))
        return self.gases
