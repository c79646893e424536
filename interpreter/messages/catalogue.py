"""The catalogue of warnings, worksheets.d/checks.yaml, and the thresholds that a team sets in place of its own."""

from __future__ import annotations

import functools
from collections.abc import Mapping
from typing import Any

from dsl.syntax import YamlFile, read_yaml
from dsl.text import CHECKS, DataError, Findings, in_language, listed, phrase, read_source, suggestion

Thresholds = Mapping[str, Mapping[str, float]]
"""Thresholds by the name of the warning, and then by their own name."""


@functools.cache
def read_catalogue() -> Mapping[str, Any]:
    """The file's content, as schemas/checks.schema.json describes it."""
    content: Mapping[str, Any] = read_yaml(read_source(CHECKS), "checks").content
    return content


@functools.cache
def declared_warnings() -> Mapping[str, Mapping[str, Any]]:
    """The entry of each warning, by its name."""
    return {name: entry for subject in read_catalogue()["warnings"].values() for name, entry in subject.items()}


def shipped_threshold(warning: str, name: str) -> float:
    return float(declared_warnings()[warning]["thresholds"][name]["value"])


def known_row(warning: str, name: str) -> str:
    """The id of a row that a check looks for in a sheet."""
    return str(declared_warnings()[warning]["rows"][name]["value"])


def released_wording(message: str) -> str:
    """The message as the last release worded it."""
    reworded: Mapping[str, str] = read_catalogue().get("reworded") or {}
    text = str.__str__(in_language(message, reworded))
    # The message of a sheet's own check is plain text inside the phrase.
    for new, old in reworded.items():
        if "{" not in new:
            text = text.replace(new, old)
    return text


def check_thresholds(file: YamlFile) -> None:
    """Refuse unknown names under `checks:` in inventory.yaml. The schema has checked the numbers."""
    stated: Thresholds = file.content.get("checks") or {}
    findings = Findings()
    for warning, thresholds in stated.items():
        known = declared_warnings().get(warning, {}).get("thresholds")
        if not known:
            adjustable = [name for name, entry in declared_warnings().items() if "thresholds" in entry]
            message = phrase("there is no warning '{warning}' with thresholds", warning=warning)
            choice = phrase("use one of {names}", names=listed(adjustable, "or"))
            findings.error("name", message, file.place(["checks", warning]), suggestion(warning, adjustable, choice))
            continue
        for name in thresholds:
            if name not in known:
                message = phrase("the warning {warning} has no threshold '{name}'", warning=warning, name=name)
                choice = phrase("use one of {names}", names=listed(known, "or"))
                findings.error("name", message, file.place(["checks", warning, name]), suggestion(name, known, choice))
    findings.stop_on_error(DataError)
