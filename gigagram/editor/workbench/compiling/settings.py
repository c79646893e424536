"""An inventory's settings as forms show them, and what the forms do to the text of inventory.yaml."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from dsl.library import SETTINGS_FILES, is_settings
from dsl.text import GigagramError, periods
from gigagram.editor.analysis import Snapshot
from gigagram.editor.workbench.bench import options_from, values_from
from gigagram.editor.workbench.compiling.overview import data_files, settings_of
from gigagram.editor.workbench.compiling.yaml_text import content_of, with_item, with_value
from gigagram.editor.workbench.files import Refusal
from gigagram.editor.workbench.protocol import answers, questions
from interpreter.inventory import DEFAULT_GWP, read_settings
from interpreter.messages import Translator
from interpreter.options import OPTIONS, Options, parse_period

_OF_ONE_FILE = ("by", "ignore", "estimate", "decimal")
"""Those of the page's options that inventory.yaml takes for a file. It has keys of its own for the others."""


def settings_file(snapshot: Snapshot, inventory: Path) -> Path:
    """It may not exist yet."""
    found = (path for path in snapshot.folder.files() if path.parent == inventory and is_settings(path))
    return next(found, inventory / SETTINGS_FILES[0])


def first_settings(title: str) -> str:
    return with_value("", ["title"], title.strip() or "Inventory")


def shown_settings(snapshot: Snapshot, inventory: Path, say: Translator) -> answers.Settings:
    """Raises `GigagramError` if inventory.yaml has a fault: a form that showed no settings would erase them."""
    with snapshot.reading():
        settings = read_settings(inventory)
    filled = {(fill.sheet, name) for fill in settings.fills for name in fill.inputs}
    inputs = {key: key[1] for key in filled}
    for sheet in filter(None, (snapshot.sheet(data.sheet) for data in data_files(snapshot, inventory))):
        inputs |= {(sheet.id, name): say(sheet.columns[name].label) or name for name in sheet.inputs}
    years = settings.options.years
    return answers.Settings(
        title=settings.title,
        years=_period(*years) if years else "",
        gwp=settings.options.gwp or DEFAULT_GWP,
        gwps=list(OPTIONS["gwp"].choices),
        inputs=[answers.FillableInput(*key, label, key in filled) for key, label in inputs.items()],
    )


def _period(first: int, last: int) -> str:
    return str(first) if first == last else f"{first}-{last}"


def configured(text: str, asked: questions.Configuring) -> str:
    years = options_from({"years": asked.years, "gwp": asked.gwp}).years
    stated = content_of(text)
    text = with_value(text, ["title"], asked.title)
    text = with_value(text, ["years"], years and _period(*years))
    if "gwp" in stated or asked.gwp != DEFAULT_GWP:
        text = with_value(text, ["gwp"], asked.gwp)
    for sheet in dict.fromkeys([*(stated.get("fill") or ()), *asked.fill]):
        inputs = asked.fill.get(sheet, [])
        text = with_value(text, ["fill", sheet], inputs[0] if len(inputs) == 1 else inputs)
    return text


def reaching(text: str, year: int) -> str:
    """With a reporting period that holds the year, if it states one."""
    try:
        first, last = parse_period(content_of(text).get("years", ""))
    except (ValueError, GigagramError):
        return text
    return text if first <= year <= last else with_value(text, ["years"], _period(min(first, year), max(last, year)))


def accepting(text: str, asked: questions.Accepting) -> str:
    if not asked.reason.strip():
        raise Refusal("malformed")
    entry = {
        "warning": asked.warning,
        "sheet": asked.sheet,
        "years": periods(asked.years).replace("–", "-"),
        "containing": asked.containing,
        "reason": asked.reason.strip(),
    }
    return with_item(text, "accept", {key: value for key, value in entry.items() if value})


# The options of one file


def name_in(inventory: Path, path: Path) -> str:
    if not path.is_relative_to(inventory):
        raise Refusal("outside", 403)
    return path.relative_to(inventory).as_posix()


def _values_for(snapshot: Snapshot, inventory: Path, path: Path) -> Mapping[str, object]:
    stated = settings_of(snapshot, inventory).file_options
    return next((options.values for options in stated if options.path == path), {})


def options_for(snapshot: Snapshot, inventory: Path, path: Path) -> Options:
    """How the inventory reads that file."""
    layouts = [entry.layout for entry in settings_of(snapshot, inventory).published if entry.path == path]
    return Options().updated({**_values_for(snapshot, inventory, path), "layout": next(iter(layouts), None)})


def stated_options(snapshot: Snapshot, inventory: Path, path: Path) -> dict[str, str]:
    """As they are typed into the page. It has a key for each option that may be stated."""
    values = _values_for(snapshot, inventory, path)
    stated = {name: values.get(name, "") for name in _OF_ONE_FILE}
    return {
        name: "; ".join(map(str, value)) if isinstance(value, list) else str(value) for name, value in stated.items()
    }


def with_options(text: str, file: str, typed: Mapping[str, str]) -> str:
    options_from(typed)
    values = values_from(typed)
    for name in _OF_ONE_FILE:
        text = with_value(text, ["options", file, name], values.get(name))
    return text
