"""What the translations hold: labels to print, and the words that data is read by."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Mapping
from typing import Any

from dsl.syntax import read_yaml
from dsl.text import SHIPPED, Source, Vocabulary, read_source

_READ_BY = ("words", "units", "synonyms")


@functools.lru_cache(maxsize=1 << 8)
def _content(source: Source) -> Mapping[str, Any]:
    content: Mapping[str, Any] = read_yaml(source, "translation").content
    return content


def labels_in(sources: Iterable[Source]) -> dict[str, str]:
    """Those of a later file win."""
    return {english: label for source in sources for english, label in _content(source).get("labels", {}).items()}


def vocabulary_in(sources: Iterable[Source]) -> Vocabulary:
    return _vocabulary(tuple(source for source in sources if any(key in _content(source) for key in _READ_BY)))


@functools.lru_cache(maxsize=8)
def _vocabulary(sources: tuple[Source, ...]) -> Vocabulary:
    return Vocabulary(map(_content, sources))


@functools.cache
def shipped_vocabulary() -> Vocabulary:
    """For finding a table in its file, which is done before any library is asked."""
    return vocabulary_in(map(read_source, sorted(SHIPPED.glob("translations/*/words.yaml"))))
