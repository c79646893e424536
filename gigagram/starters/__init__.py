"""The files that a new sheet, factor table or inventory starts from."""

from __future__ import annotations

import json
import re
from pathlib import Path

from dsl.model import Column, Worksheet


def is_plain_name(name: str) -> bool:
    """Whether it can be both an id and the name of a file."""
    return bool(re.fullmatch(r"\w+([-.]\w+)*", name))


def starter_sheet(name: str, title: str | None = None) -> tuple[str, str]:
    """The definition and its data."""
    definition = _text("sheet.def").replace("{id}", name).replace("{title}", title or "My first sheet")
    return definition, _text("sheet.csv")


def starter_revision(name: str, original: Worksheet) -> str:
    """A revision that changes nothing yet. The statements that it could change stand in it as comments."""
    lines = [
        f"{column.id} = {column.formula}" if column.formula else _input(column) for column in original.columns.values()
    ]
    return _text("revision.def").format(
        id=name,
        title=original.title.replace('"', "'"),
        original=original.id,
        columns="\n".join(f"# {line}" for line in lines),
    )


def _input(column: Column) -> str:
    defaults = " else ".join(map(str, column.defaults))
    return f"input {column.id} default {defaults}" if defaults else f"input {column.id}"


def starter_table(name: str) -> str:
    """Its id is one word, as `table(...)` needs."""
    return _text("table.yaml").replace("{id}", re.sub(r"\W", "_", name))


def starter_inventory(title: str) -> dict[str, str]:
    """Its files by their names."""
    files = sorted(Path(__file__).with_name("inventory").iterdir())
    # JSON's quotes are YAML's too.
    quoted = json.dumps(title, ensure_ascii=False)
    return {path.name: path.read_text("utf-8").replace("{title}", quoted) for path in files}


def _text(name: str) -> str:
    return Path(__file__).with_name(name).read_text("utf-8")
