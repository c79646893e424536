"""Changes to the text of a YAML file that leave its comments and all its other lines as they are."""

from __future__ import annotations

import copy
import re
from collections.abc import Mapping, Sequence
from typing import Any

import yaml

_NO_FOLDING = 1 << 20


class NotEditable(Exception):
    """Raised when the file has a fault, or is written in a way that a change to its text would misread."""


def content_of(text: str) -> dict[str, Any]:
    """Every key and value is text, so that `2-2` or `1.10` is compared as it is written."""
    try:
        content = yaml.load(text, yaml.BaseLoader) or {}
    except yaml.YAMLError:
        raise NotEditable from None
    if not isinstance(content, dict):
        raise NotEditable
    return content


def with_value(text: str, keys: Sequence[str], value: object) -> str:
    """With the value under those nested keys. An empty value removes its key, and a mapping that it leaves empty."""
    before = content_of(text)
    expected = _changed(before, keys, value)
    if expected == before:
        return text
    text = text if text.endswith("\n") or not text else f"{text}\n"
    return _verified(_set(text, yaml.compose(text, yaml.BaseLoader), keys, expected), expected)


def with_item(text: str, key: str, item: Mapping[str, object]) -> str:
    """With one more item in the list under that key."""
    before = content_of(text)
    items = [*(before.get(key) or []), item]
    text = text if text.endswith("\n") or not text else f"{text}\n"
    entry = _entry(yaml.compose(text, yaml.BaseLoader), key)
    if not entry or not isinstance(entry[1], yaml.SequenceNode) or entry[1].flow_style:
        return with_value(text, [key], items)
    end = _end_of_lines(text, entry[1])
    changed = text[:end] + _block([item], entry[1].start_mark.column) + text[end:]
    return _verified(changed, {**before, key: items})


def _changed(content: Mapping[str, Any], keys: Sequence[str], value: object) -> dict[str, Any]:
    changed = copy.deepcopy(dict(content))
    key, *inner = keys
    if inner:
        if not isinstance(changed.get(key) or {}, dict):
            raise NotEditable
        value = _changed(changed.get(key) or {}, inner, value)
    if value:
        changed[key] = value
    else:
        changed.pop(key, None)
    return changed


def _set(text: str, mapping: yaml.Node | None, keys: Sequence[str], expected: Mapping[str, Any]) -> str:
    """`expected` is what the whole `mapping` is to hold."""
    key, *inner = keys
    entry = _entry(mapping, key)
    if entry is None:
        end = _end_of_lines(text, mapping) if mapping and mapping.start_mark.column else len(text)
        return text[:end] + _block({key: expected[key]}, mapping.start_mark.column if mapping else 0) + text[end:]
    name, old = entry
    start, end = name.start_mark.index - name.start_mark.column, _end_of_lines(text, old)
    if key in expected and inner and isinstance(old, yaml.MappingNode) and not old.flow_style:
        return _set(text, old, inner, expected[key])
    is_inline = (
        old.value and old.start_mark.line == name.start_mark.line and getattr(old, "style", "") not in ("|", ">")
    )
    if key in expected and is_inline:
        return text[: old.start_mark.index] + _inline(expected[key]) + text[old.end_mark.index :]
    new = _block({key: expected[key]}, name.start_mark.column) if key in expected else ""
    return text[:start] + _comments(text[start:end]) + new + text[end:]


def _entry(mapping: yaml.Node | None, key: str) -> tuple[yaml.Node, yaml.Node] | None:
    entries = mapping.value if isinstance(mapping, yaml.MappingNode) else []
    return next((entry for entry in entries if entry[0].value == key), None)


def _end_of_lines(text: str, node: yaml.Node) -> int:
    """Of the last line that holds something of it. A block's own end lies after the comments that follow it."""
    while isinstance(node, yaml.CollectionNode) and not node.flow_style:
        node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
    return text.index("\n", max(node.start_mark.index, node.end_mark.index - 1)) + 1


def _comments(lines: str) -> str:
    """Those of lines that are taken out, each on a line of its own."""
    scalars = [token for token in yaml.scan(lines) if isinstance(token, yaml.ScalarToken)]
    for token in reversed(scalars):
        lines = lines[: token.start_mark.index] + lines[token.end_mark.index :]
    return "".join(f"{comment}\n" for comment in re.findall("#.*", lines))


def _inline(value: object) -> str:
    written: str = yaml.safe_dump(
        [value], default_flow_style=True, allow_unicode=True, sort_keys=False, width=_NO_FOLDING
    )
    return written.strip()[1:-1]


def _block(value: object, indent: int) -> str:
    lines = yaml.dump(value, Dumper=_IndentingDumper, allow_unicode=True, sort_keys=False, width=_NO_FOLDING)
    return "".join(" " * indent + line for line in lines.splitlines(keepends=True))


class _IndentingDumper(yaml.SafeDumper):
    """Indents a list under its key, as people do."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)


def _verified(text: str, expected: Mapping[str, Any]) -> str:
    if content_of(text) != expected:
        raise NotEditable
    return text
