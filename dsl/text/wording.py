"""Messages for users: English text that remembers how it was made, so that it can be translated when it is shown."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from numbers import Number

_BLANK = re.compile(r"\{\{|\}\}|\{(\w+)(?::([^{}]*))?\}")
_NARROW_SPACE = "\u202f"


class Phrase(str):
    """English text, with the template and the values that gave it.

    Only `+`, `joined` and `phrase` keep these. An f-string or a method of `str` gives text that stays in English.
    """

    template: str
    values: Mapping[str, object]

    def __add__(self, other: str) -> str:
        return joined("", (self, other)) if isinstance(other, str) else NotImplemented

    def __radd__(self, other: str) -> str:
        return joined("", (other, self)) if isinstance(other, str) else NotImplemented

    def __str__(self) -> str:
        return self


def phrase(template: str, /, **values: object) -> str:
    """`template.format(**values)`, in a form that `in_language` can translate. A value may be a phrase too."""
    kept = {name: value if isinstance(value, str | Number) else str(value) for name, value in values.items()}
    made = Phrase(template.format_map(kept))
    made.template = template
    made.values = kept
    return made


def translatable(text: str) -> str:
    """A title or a message from a definition, marked so that it is translated inside a message too."""
    made = Phrase(text)
    made.template = text
    made.values = {}
    return made


def joined(separator: str, parts: Iterable[str]) -> str:
    """`separator.join(parts)`, in which the parts that are phrases can still be translated."""
    every = list(parts)
    if not any(isinstance(part, Phrase) for part in every):
        return separator.join(every)
    values = {f"part{number}": part for number, part in enumerate(every)}
    return phrase(separator.join(f"{{{name}}}" for name in values), **values)


def in_language(text: str, labels: Mapping[str, str]) -> str:
    """The text in the language of `labels`, which lead from English templates to their translations.

    Text that is no phrase, such as a name from a user's file, stays as it is.
    """
    if not labels or not isinstance(text, Phrase):
        return text
    template = labels.get(text.template)
    if not text.values:
        return text if template is None else template.replace("{{", "{").replace("}}", "}")

    def fill(blank: re.Match[str]) -> str:
        name, specification = blank.groups("")
        if not name:
            return blank[0][0]
        if name not in text.values:
            return blank[0]
        value = text.values[name]
        if isinstance(value, str):
            return in_language(value, labels)
        # A comma between thousands would be read as a decimal comma.
        return format(value, specification).replace(",", _NARROW_SPACE)

    return _BLANK.sub(fill, template or text.template)
