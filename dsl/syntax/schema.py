"""The JSON Schema check, with each failure pointed at its line.

A schema words its own failures: `message` and `fix` beside the keyword that fails.
"""

from __future__ import annotations

import functools
import json
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from dsl.text import SCHEMAS, DefinitionError, Findings, Place, listed, nearest, phrase, suggestion, translatable

Locator = Callable[[Sequence[str | int]], Place]

_TYPES = {
    "string": (phrase("text"), phrase("write it after the colon, in quotes")),
    "number": (phrase("a number"), phrase("write it with a decimal point, and no quotes, separators or unit")),
    "boolean": (phrase("true or false"), phrase("write one of the two, without quotes")),
    "object": (phrase("names with values"), phrase("write one 'name: value' on each line")),
    "array": (phrase("a list"), phrase("put it in square brackets, as in [a, b]")),
}


def check_schema(
    document: object, schema_name: str, locate: Locator, as_written: Mapping[str, str] | None = None
) -> None:
    """`as_written` has the user's word for those keys of the document that the user did not write."""
    findings = Findings()
    for failure in _validator(schema_name).iter_errors(document):
        path, schema = list(failure.absolute_path), failure.schema
        if failure.validator == "additionalProperties":
            known = [key for key in schema["properties"] if key not in failure.instance]
            for key in failure.instance:
                if key not in schema["properties"]:
                    message = phrase(
                        "{schema} cannot have '{as_written}'",
                        schema=translatable(schema["title"]),
                        as_written=(as_written or {}).get(key, key),
                    )
                    fix = suggestion(key, () if as_written else known, translatable(schema.get("extra_fix", "")))
                    if key.isdigit() and failure.instance[key] is None:
                        fix = phrase("write decimals with a point: a comma starts the next field")
                    findings.error("schema", message, locate([*path, key]), fix)
        elif worded := _in_words(failure, path):
            findings.error("schema", worded[0], locate(path), worded[1])
    findings.stop_on_error(DefinitionError)


def _in_words(failure: Any, path: Sequence[str | int]) -> tuple[str, str] | None:
    """The message and the fix; None for a failure that follows from another."""
    schema, rule, value = failure.schema, failure.validator_value, failure.instance
    name = next((f"'{step}'" for step in reversed(path) if isinstance(step, str)), phrase("this file"))
    if failure.validator == "required" and "properties" in schema:
        absent = [key for key in rule if key not in value]
        misspelt = {nearest(key, absent) for key in value if key not in schema["properties"]}
        lines = listed(f"'{key}:'" for key in absent if key not in misspelt)
        return (
            (
                phrase("{schema} needs {lines}", schema=translatable(schema["title"]), lines=lines),
                translatable(schema.get("fix", "")) or phrase("add it"),
            )
            if lines
            else None
        )
    if failure.validator == "anyOf" and "properties" in schema:
        return None if value.keys() - schema["properties"] else _own_words(schema)
    if "message" in schema:
        return _own_words(schema)
    if failure.validator == "enum":
        return phrase("{name} cannot be '{value}'", name=name, value=value), suggestion(str(value), map(str, rule))
    if failure.validator == "type":
        kinds = [rule] if isinstance(rule, str) else rule
        return phrase(
            "{name} must be {kinds}", name=name, kinds=listed((_TYPES[kind][0] for kind in kinds), "or")
        ), _TYPES[kinds[0]][1]
    return phrase("{name} is not valid: {message}", name=name, message=failure.message), phrase("correct it")


@functools.cache
def _validator(name: str) -> Any:
    from jsonschema import Draft202012Validator

    return Draft202012Validator(json.loads((SCHEMAS / f"{name}.schema.json").read_bytes()))


def _own_words(schema: Mapping[str, str]) -> tuple[str, str]:
    """The message and the fix that a part of a schema states for itself."""
    return translatable(schema["message"]), translatable(schema["fix"])
