"""From a layout's YAML to a `Layout`, with the checks that need no sheet and no data."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, cast

from dsl.library import YAML_SUFFIXES, Library
from dsl.model import parse_keys
from dsl.syntax import YamlFile, read_yaml
from dsl.text import DefinitionError, Findings, Place, error, listed, phrase
from interpreter.layouts.layout import BETWEEN, INPUT, MARK, Example, Fate, Key, Layout, Origin, Rule
from interpreter.layouts.patterns import ANY_TEXT, PART, Pattern

_LISTS: tuple[Fate, ...] = ("keep", "own", "add", "skip")
_NOT_INHERITED = ("title", "recognise", "examples")


def open_layout(name: str, library: Library, place: Place | None = None) -> Layout:
    """The layout with that id, or in that file."""
    if name.lower().endswith(YAML_SUFFIXES):
        held = [file_id for kind, file_id in library.add_file(Path(name)) if kind == "layout"]
        if len(held) != 1:
            message = (
                phrase("this file holds the layouts {held}", held=listed(held))
                if held
                else phrase("this file holds no layout")
            )
            fix = (
                phrase("give its folder to --sheets, and name one")
                if held
                else phrase("start it with 'layout:' and an id")
            )
            raise DefinitionError([error("file", message, Place(name), fix)])
        name = held[0]
    elif name not in library.ids("layout") and Path(f"{name}.yaml").is_file():
        raise DefinitionError(
            [
                error(
                    "name",
                    phrase("there is no layout '{name}'", name=name),
                    place,
                    phrase("name its file: {name}.yaml", name=name),
                )
            ]
        )
    return load_layout(name, library, place)


def load_layout(name: str, library: Library, place: Place | None = None) -> Layout:
    files, findings = _lineage(name, library, place), Findings()
    own = files[0]
    fields = {
        field: file for file in reversed(files) for field in file.content if file is own or field not in _NOT_INHERITED
    }

    def given(field: str, otherwise: Any = None) -> Any:
        return fields[field].content[field] if field in fields else otherwise

    def patterns(field: str, otherwise: Sequence[str] = ()) -> tuple[Pattern, ...]:
        return tuple(map(Pattern, _texts(given(field, otherwise))))

    for field in ("header", "keys"):
        if field not in fields:
            findings.error(
                "layout", phrase("a layout needs '{field}:'", field=field), own.source.start, phrase("add it")
            )
    names = dict.fromkeys(name for file in reversed(files) for name in file.content.get("keys", ()))
    keys = [_key(name, [file for file in files if name in file.content.get("keys", ())], findings) for name in names]
    for text, value in given("values", {}).items():
        if isinstance(value, str) and value not in ("", MARK) and not parse_keys(value):
            fix = phrase('write a number, a notation key such as NE, or "" for an empty cell')
            findings.error(
                "layout", phrase("'{value}' is no figure", value=value), fields["values"].place(["values", text]), fix
            )
    findings.stop_on_error(DefinitionError)
    return Layout(
        id=name,
        title=_text(given("title", "")),
        sheet=given("sheet") and _text(given("sheet")),
        like=own.content.get("like"),
        recognise=patterns("recognise"),
        tabs=patterns("tabs", [ANY_TEXT]),
        header=patterns("header"),
        until=patterns("until"),
        figures=patterns("figures"),
        ignore=patterns("ignore"),
        decimal=given("decimal"),
        values=given("values", {}),
        flags=given("flags", {}),
        needs=_texts(given("needs", ())),
        keys=tuple(key for key in keys if key),
        examples=tuple(
            Example(
                _text(example.get("tab", "")), example["file"], example["gives"], own.place(["examples", at, "gives"])
            )
            for at, example in enumerate(given("examples", ()))
        ),
        form=_merged(files, "form") if own.content.keys() & {"form", "audit"} else None,
        audit=_merged(files, "audit") if "audit" in own.content else None,
        places={field: file.place([field]) for field, file in fields.items()},
        sources=tuple(file.source for file in files),
    )


def _merged(files: Sequence[YamlFile], field: str) -> dict[str, Any]:
    """What a layout says under that field, added to what the layouts that it is like say."""
    return {name: value for file in reversed(files) for name, value in (file.content.get(field) or {}).items()}


def _lineage(name: str, library: Library, place: Place | None) -> list[YamlFile]:
    """The layout's file, then that of the layout it is like, and so on."""
    files = [read_yaml(library.source("layout", name, place), "layout")]
    while "like" in files[-1].content:
        place = files[-1].place(["like"])
        source = library.source("layout", files[-1].content["like"], place)
        if any(file.source is source for file in files):
            raise DefinitionError(
                [error("cycle", phrase("this layout is like itself"), place, phrase("give it an id of its own"))]
            )
        files.append(read_yaml(source, "layout"))
    return files


def _key(name: str, files: list[YamlFile], findings: Findings) -> Key | None:
    """Read a key, adding to the key of that name in the layout that this one is like. None if it is dropped."""
    file, *others = files
    content, place = file.content["keys"][name], file.place(["keys", name])
    if content is None and not others:
        findings.error(
            "layout",
            phrase("the key '{name}' says nothing", name=name),
            place,
            phrase("give it a value, or 'from:' under it"),
        )
    if content is None:
        return None
    if not isinstance(content, dict):
        return Key(name, (), (), (Rule(ANY_TEXT, "labels", place, _text(content)),), place)
    inherited = _key(name, others, findings) if others else None
    if inherited and not inherited.origins:
        inherited = None
    if "from" not in content and not inherited:
        fix = phrase("add one such as 'from: header' or 'from: column Product'")
        findings.error("layout", phrase("the key '{name}' does not say where its labels stand", name=name), place, fix)
        return None
    origins = tuple(_origins(content.get("from", ()), file.place(["keys", name, "from"])))
    origins = origins or (inherited.origins if inherited else ())
    parts = _texts(content.get("part", inherited.parts if inherited else ()))
    if any(part.count(PART) != 1 for part in parts):
        fix = phrase('write it once, for the text to take, as in "Units = {{}}"')
        findings.error("layout", phrase("a part needs one {{}}"), file.place(["keys", name, "part"]), fix)
    rules = _check_rules(list(_rules(file, name, findings)), name, len(origins), findings)
    kept = (rule for rule in (inherited.rules if inherited else ()) if rule.text not in {rule.text for rule in rules})
    return Key(name, origins, parts, (*rules, *kept), place)


def _origins(written: Any, place: Place) -> Iterator[Origin]:
    for text in _texts(written):
        kind, _, pattern = text.partition(" ")
        yield Origin(cast(Any, kind), Pattern(pattern.strip().strip("\"'")), place)


def _rules(file: YamlFile, name: str, findings: Findings) -> Iterator[Rule]:
    content = file.content["keys"][name]
    for text, meaning in content.get("labels", {}).items():
        place = file.place(["keys", name, "labels", text])
        if meaning is None:
            fix = phrase("write its {name} after the colon, or move it to 'skip:'", name=name)
            findings.error("undecided", phrase("'{text}' has no meaning yet", text=text), place, fix)
        yield Rule(text, "labels", place, "" if meaning is None else _text(meaning))
    for text, parts in content.get("totals", {}).items():
        yield Rule(text, "totals", file.place(["keys", name, "totals", text]), parts=_texts(parts))
    for fate in _LISTS:
        for at, text in enumerate(_texts(content.get(fate, ()))):
            yield Rule(text, fate, file.place(["keys", name, fate, at]))


def _check_rules(rules: list[Rule], name: str, origins: int, findings: Findings) -> list[Rule]:
    firsts: dict[str, Rule] = {}
    for rule in rules:
        first = firsts.setdefault(rule.text, rule)
        if first is not rule:
            message = phrase(
                "'{text}' stands under '{fate}:' too, on line {line}",
                text=rule.text,
                fate=first.fate,
                line=first.place.line,
            )
            findings.error("layout", message, rule.place, phrase("keep one of them"))
        if len(rule.patterns) > origins:
            message = phrase(
                "this has {count} texts, and 'from:' names {origins}", count=len(rule.patterns), origins=origins
            )
            findings.error(
                "layout",
                message,
                rule.place,
                phrase("write '{between}' only between those of several places", between=BETWEEN),
            )
        if name == INPUT and rule.fate in ("own", "add"):
            fix = phrase("under 'labels:', give the labels to be added the same input")
            findings.error(
                "layout", phrase("'{input}' cannot have '{fate}:'", input=INPUT, fate=rule.fate), rule.place, fix
            )
        if name == INPUT and rule.fate == "labels" and not rule.meaning and not findings.count("undecided"):
            findings.error(
                "layout",
                phrase("'{text}' goes to no input", text=rule.text),
                rule.place,
                phrase("name one, or move it to 'skip:'"),
            )
    return rules


def _text(value: object) -> str:
    """YAML has read 2019 as a number."""
    return value if isinstance(value, str) else str(value).removesuffix(".0")


def _texts(values: Any) -> tuple[str, ...]:
    return tuple(map(_text, values if isinstance(values, list | tuple) else [values]))
