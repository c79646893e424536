"""An error or a warning as the page shows it."""

from __future__ import annotations

from collections.abc import Mapping

from dsl.text import Diagnostic, edit_for, in_language
from gigagram.editor.workbench.protocol import answers
from gigagram.editor.workbench.spots import Spots

_MOST_ALIKE = 50


def described(diagnostic: Diagnostic, spots: Spots, labels: Mapping[str, str]) -> answers.Problem:
    edit = edit_for(diagnostic)
    return answers.Problem(
        severity=diagnostic.severity,
        name=diagnostic.name,
        message=in_language(diagnostic.message, labels),
        fix=in_language(diagnostic.fix, labels),
        size=_size(diagnostic, labels),
        sheet=diagnostic.sheet,
        place=spots.if_any(diagnostic.place),
        correction=spots.correction(edit) if edit else None,
        alike=[
            answers.Alike(in_language(other.message, labels), spots.if_any(other.place))
            for other in diagnostic.alike[:_MOST_ALIKE]
        ],
        more=diagnostic.more + max(0, len(diagnostic.alike) - _MOST_ALIKE),
        scope=_scope(diagnostic) if diagnostic.severity == "warning" else None,
    )


def _size(diagnostic: Diagnostic, labels: Mapping[str, str]) -> str:
    """Its number as the page shows the others."""
    mark = labels.get("0.5", "0.5").strip("05")
    return str(diagnostic.size or "").replace(",", "\u202f").replace(".", mark)


def _scope(warning: Diagnostic) -> answers.Scope:
    """As narrow as covers it and those that it stands for. The message has its figures, so a new slip is told again."""
    findings = warning.findings
    if any(finding.more for finding in findings):
        return answers.Scope([], "")
    years = {year for finding in findings for year in finding.years} if all(each.years for each in findings) else ()
    containing = str.__str__(warning.message) if len({finding.message for finding in findings}) == 1 else ""
    return answers.Scope(sorted(years), containing)
