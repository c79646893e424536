"""YAML as people mean it: the key NO is Norway, 1e6 is a number, and every value has its line."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any, NoReturn

from dsl.syntax.schema import check_schema
from dsl.text import DefinitionError, Place, Source, cached, error, limits, phrase

_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_BRACKETS = re.compile(r"(^|[:-] ) *+[\[{]")
# Text in straight quotes is matched first, so that curly ones inside it are left alone.
_EITHER_QUOTES = r"""(?P<lead>{lead})(?:"[^"]*"|'[^']*'|[“”„«](?P<text>[^"“”«»]*)[“”»](?= *($|[{end}])))"""
_QUOTED = re.compile(_EITHER_QUOTES.format(lead=r"^ *+|[:-] ++", end=":#"))
_QUOTED_IN_BRACKETS = re.compile(_EITHER_QUOTES.format(lead=r"^ *+|[:,\[{] *+", end=r":,\]}"))
_TOO_DEEP = phrase("this is nested deeper than the limit of {nesting} levels", nesting=limits.NESTING)
_MERGE = "<<"
_WORDS = {"true": True, "false": False, "": None, "~": None, "null": None}


@dataclass(frozen=True)
class YamlFile:
    source: Source
    content: Any
    positions: Mapping[str, Sequence[int]]

    def place(self, path: Sequence[str | int]) -> Place:
        known = (self.positions.get(json.dumps(list(path[:end]))) for end in range(len(path), 0, -1))
        at = next(filter(None, known), None)
        return self.source.place(at) if at else self.source.start


def read_yaml(source: Source, schema_name: str) -> YamlFile:
    """The file's content, checked against that schema."""

    def checked() -> tuple[Any, Mapping[str, Sequence[int]]]:
        file = _Reader(source).read()
        check_schema(file.content, schema_name, file.place)
        return file.content, file.positions

    return YamlFile(source, *cached(f"{schema_name}:{source.cache_name}:{source.start.line}", source.text, checked))


class _Reader:
    """Builds plain values from PyYAML's events, so that no tag ever constructs an object."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._positions: dict[str, list[int]] = {}
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._size = 0
        self._events: Iterator[Any] = iter(())

    def read(self) -> YamlFile:
        import yaml

        text = _as_typed(self._source.text)
        self._events = yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        try:
            documents = [self._value(next(self._events), []) for e in self._events if _is(e, "DocumentStart")]
        except yaml.YAMLError as failure:
            self._refuse(*_explained(failure, text))
        if len(documents) > 1:
            self._refuse(phrase("this file holds several YAML documents"), None, phrase("give each a file of its own"))
        return YamlFile(self._source, documents[0] if documents and documents[0] is not None else {}, self._positions)

    def _value(self, event: Any, path: list[str | int]) -> Any:
        before = self._size
        if _is(event, "Alias"):
            if event.anchor not in self._anchors:
                self._refuse(
                    phrase("nothing above is marked &{anchor}", anchor=event.anchor),
                    event.start_mark,
                    phrase("write the value out"),
                )
            value, size = self._anchors[event.anchor]
        elif event.tag:
            self._refuse(
                phrase("the tag {tag} has no meaning here", tag=event.tag), event.start_mark, phrase("remove it")
            )
        else:
            value, size = _scalar(event) if _is(event, "Scalar") else self._collection(event, path), 1
        self._size += size
        if self._size > limits.YAML_VALUES:
            message = phrase(
                "with its aliases expanded, this file is over the limit of {yaml_values:,} values",
                yaml_values=limits.YAML_VALUES,
            )
            self._refuse(message, event.start_mark, phrase("split it"))
        if event.anchor:
            self._anchors[event.anchor] = value, self._size - before
        return value

    def _collection(self, start: Any, path: list[str | int]) -> Any:
        if len(path) > limits.NESTING:
            self._refuse(_TOO_DEEP, start.start_mark, phrase("write the values out, without aliases"))
        items: dict[str | int, Any] = {}
        mapping = _is(start, "MappingStart")
        while not _is(event := next(self._events), "MappingEnd" if mapping else "SequenceEnd"):
            if mapping and not _is(event, "Scalar"):
                self._refuse(phrase("a name is expected here"), event.start_mark, phrase("write it as name: value"))
            key, mark = event.value if mapping else len(items), event.start_mark
            if key in items:
                self._refuse(phrase("'{key}' is given twice", key=key), mark, phrase("keep one of them"))
            self._positions[json.dumps([*path, key])] = [mark.line + 1, mark.column + 1, len(str(key))]
            items[key] = self._value(next(self._events) if mapping else event, [*path, key])
        merged = items.get(_MERGE)
        if isinstance(merged, dict):
            del items[_MERGE]
            return merged | items
        return items if mapping else list(items.values())

    def _refuse(self, message: str, mark: Any, fix: str) -> NoReturn:
        place = self._source.place((mark.line + 1, mark.column + 1, 1) if mark else (1, 1, 1))
        raise DefinitionError([error("yaml", message, place, fix)]) from None


def _as_typed(text: str) -> str:
    """YAML refuses tabs, and takes Word's spaces and quotes for text."""

    def straightened(found: re.Match[str]) -> str:
        return found[0] if found["text"] is None else f'{found["lead"]}"{found["text"].strip()}"'

    lines = re.sub("[\xa0\u2009\u202f]", " ", text).expandtabs(4).split("\n")
    return "\n".join(
        (_QUOTED_IN_BRACKETS if _BRACKETS.search(line) else _QUOTED).sub(straightened, line) for line in lines
    )


def _explained(failure: Exception, text: str) -> tuple[str, Any, str]:
    """The message, the mark and the fix for what PyYAML could not read."""
    problem, mark = getattr(failure, "problem", None) or "", getattr(failure, "problem_mark", None)
    context, start = getattr(failure, "context", None) or "", getattr(failure, "context_mark", None)
    if "depth" in problem:
        return _TOO_DEEP, mark, phrase("flatten it")
    if "quoted scalar" in context and "escape" not in problem:
        return phrase("this text is never closed"), start, phrase("end it with the quote that it starts with")
    if "flow" in context:
        return (
            phrase("this bracket is never closed"),
            start,
            phrase("close it, and put text with a comma or colon in quotes"),
        )
    if "simple key" in context:
        return phrase("this line has no colon"), start, phrase("write it as name: value, with a space after the colon")
    if "mapping values" in problem:
        fix = phrase("put text with a colon in quotes; or align this line with the one above, if that has its value")
        return phrase("a colon is not expected here"), mark, fix
    if "block" in context:
        return (
            phrase("this does not fit the lines above it"),
            mark,
            phrase("indent it as far as the others of its level"),
        )
    if mark and text.startswith("```", mark.index):
        return phrase("this line is Markdown, not part of the file"), mark, phrase("remove it")
    if stray := _CONTROL.search(text):
        before = text[: stray.start()].split("\n")
        mark = SimpleNamespace(line=len(before) - 1, column=len(before[-1]))
        return phrase("there is an invisible control character here"), mark, phrase("remove it")
    return (
        phrase("this is not valid YAML: {problem}", problem=problem),
        mark,
        phrase("put text with special signs in 'single quotes'"),
    )


def _is(event: Any, kind: str) -> bool:
    return type(event).__name__ == f"{kind}Event"


def _scalar(event: Any) -> Any:
    text: str = event.value
    if event.style:
        return text
    number = re.sub("[−–]", "-", text)
    if _NUMBER.fullmatch(number) and math.isfinite(value := float(number)):
        return value
    return _WORDS.get(text.lower(), text)
