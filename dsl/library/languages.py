"""What the translations hold: labels to print, and the words that data is read by."""

from __future__ import annotations

import functools
from collections.abc import Mapping
from typing import Any

from dsl.syntax import read_yaml
from dsl.text import Source, Vocabulary, cached, fingerprint


@functools.lru_cache(maxsize=1 << 8)
def _content(source: Source) -> Mapping[str, Any]:
    content: Mapping[str, Any] = read_yaml(source, "translation").content
    return content


@functools.lru_cache(maxsize=1 << 6)
def labels_in(language: str, sources: tuple[Source, ...]) -> Mapping[str, str]:
    """From the English text to its translation. Those of a later file win."""

    def labels() -> dict[str, str]:
        return {english: label for source in sources for english, label in _content(source).get("labels", {}).items()}

    return cached(f"labels:{language}", fingerprint(sources), labels)


@functools.lru_cache(maxsize=8)
def vocabulary_in(sources: tuple[Source, ...]) -> Vocabulary:
    return cached("vocabulary", fingerprint(sources), lambda: Vocabulary(map(_content, sources)))
