"""Filling the side of the sectoral approach in the table that compares the two approaches to fuel combustion."""

from __future__ import annotations

from interpreter.evaluating import Value
from interpreter.submissions.exporting.form import Form
from interpreter.submissions.exporting.tallies import CONFIDENTIAL, add, scaled
from interpreter.submissions.positions import name_key
from interpreter.submissions.tables import ITEM, PageLine


def fill_approaches(form: Form) -> None:
    """It repeats the fuels of the table of combustion, which must have been filled. Its last line adds them up."""
    said = form.contents.annexes["approaches"]
    tables = form.tables([said["table"], said["from"]])
    if len(tables) < 2:
        return
    fuels = {name_key(line.label): line for line in tables[said["from"]].lines[0].parts if ITEM in line.keys}
    for column, (source, factor) in said["columns"].items():
        above: list[Value] = []
        for line in tables[said["table"]].lines:
            fuel = next((fuel for name, fuel in fuels.items() if name_key(line.label).startswith(name)), None)
            if fuel:
                above.append(scaled(Value(fuel.numbers.get(source), fuel.flags.get(source, 0)), factor))
                _put(form, line, column, above[-1])
            elif name_key(line.label) == name_key(said["total"]):
                _put(form, line, column, CONFIDENTIAL if CONFIDENTIAL in above else add(above))


def _put(form: Form, line: PageLine, column: str, value: Value) -> None:
    if column in line.page.columns:
        form.put(line, line.page.columns[column][0], value)
