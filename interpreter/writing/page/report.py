"""A run as one HTML page that needs nothing else.

Everything is laid out and worded here. The page holds its main table as plain HTML, and every other table,
case and explanation in one compressed block, from which its script takes what the reader asks for.
"""

from __future__ import annotations

import base64
import gzip
import hashlib
import itertools
import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import IO, Any

import jinja2

from dsl.text import phrase
from interpreter.inventory import SUMMARY
from interpreter.messages import Appendix, Translator, announce
from interpreter.running import Run
from interpreter.tracing import Cell
from interpreter.writing.model import OutputTable, TableSet
from interpreter.writing.page.charts import Chart, differences, over_time, shares
from interpreter.writing.page.explanations import Explanations
from interpreter.writing.page.limits import CELLS, LINES, require_room
from interpreter.writing.page.markup import TableMarkup
from interpreter.writing.page.numbering import Numbering
from interpreter.writing.page.stencils import Stencils
from interpreter.writing.page.views import View, views_of
from interpreter.writing.tables import Case, SummaryTables, Wording, appendix_table, as_listed, sheet_tables

_SCRIPTS = (
    "vendor/chart.umd.min.js",
    "static/charts.js",
    "static/explanation.js",
    "static/stencils.js",
    "static/printing.js",
    "static/page.js",
)


def write_page(run: Run, file: IO[bytes], translate: Translator) -> None:
    tables = [run.table(name) for name in ([*run.evaluated, SUMMARY] if run.summary else run.evaluated)]
    numbering = Numbering(tables)
    require_room(numbering.count, CELLS)
    views = views_of(run, tables)
    require_room(max(len(lines) for view in views for lines in view.lines.values()), LINES)

    wording = Wording(run, translate)
    announce(phrase("Explaining {count:,} figures", count=numbering.count))
    explanations = Explanations(run, tables, numbering, wording)
    announce(phrase("Laying out the page"))
    templates = _templates(run, wording)
    parts = _Parts(run, templates, numbering, wording)
    script = "\n".join(map(_asset, _SCRIPTS))
    page = templates.get_template("page.html").render(
        views=views,
        parts=parts.without_script(views[-1]),
        appendices=parts.appendices,
        explanations=explanations,
        packed=_packed(parts.packed(views) | explanations.packed),
        style=_asset("static/page.css"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        licence=_asset("vendor/chart.LICENSE.md"),
    )
    file.write(page.encode(errors="replace"))


def write_document_page(document: TableSet, file: IO[bytes], translate: Translator) -> None:
    """Tables alone, on a page without a script."""
    wording = Wording(None, translate)
    template = _templates(None, wording).get_template("document.html")
    page = template.render(document=document, markup=TableMarkup(wording, {}), style=_asset("static/page.css"))
    file.write(page.encode(errors="replace"))


class _Parts:
    """The pieces of the page that change with the case, each under the name of its place."""

    def __init__(self, run: Run, templates: jinja2.Environment, numbering: Numbering, wording: Wording) -> None:
        self._run = run
        self._wording = wording
        self._numbering = numbering
        self._markup = TableMarkup(wording, numbering)
        self._macros: Any = templates.get_template("parts.html").module
        self._summary = SummaryTables(run.summary, wording, run.settings.get("base_year")) if run.summary else None
        self._stencils = Stencils(numbering)
        self._series: dict[tuple[Case, ...], tuple[Chart | None, str]] = {}
        self._listings: dict[tuple[str | None, ...], str] = {}
        filled = (appendix for appendix in run.appendices if appendix.frame.height)
        self.appendices = {f"({number})": as_listed(appendix) for number, appendix in enumerate(filled)}

    def without_script(self, view: View) -> dict[str, str]:
        """Of the sheets, only the one that the page opens on."""
        names = [name for name in view.lines if name in (SUMMARY, self._run.focus)]
        tables = {name: self._macros.tables(self._tables(name, view), self._markup) for name in names}
        return tables | self._beside_tables(view)

    def packed(self, views: Sequence[View]) -> dict[str, Any]:
        parts = [{name: self._stencil(name, view) for name in view.lines} | self._beside_tables(view) for view in views]
        return {"views": _changes(parts), "stencils": self._stencils.markup}

    def _tables(self, name: str, view: View) -> list[OutputTable]:
        if self._summary and name == SUMMARY:
            return [self._summary.in_full(view.lines[name])]
        return sheet_tables(self._run.evaluated[name], view.lines[name], self._wording, names_cases=not view.case)

    def _stencil(self, name: str, view: View) -> Any:
        def render(numbers: Mapping[Cell, int]) -> str:
            return str(self._macros.tables(self._tables(name, view), TableMarkup(self._wording, numbers, True)))

        notes = tuple(self._summary.notes([view.keys])) if self._summary and name == SUMMARY else ()
        return self._stencils.part(self._run.table(name), view.lines[name], render, notes)

    def _beside_tables(self, view: View) -> dict[str, str]:
        parts = {name: self._listing(name, appendix, view) for name, appendix in self.appendices.items()}
        return parts | (self._overviews(self._summary, view.keys) if self._summary else {})

    def _listing(self, name: str, appendix: Appendix, view: View) -> str:
        key = (name, *(value for key, value in view.case.items() if key in appendix.frame))
        if key not in self._listings:
            table = appendix_table(appendix, self._wording, view.case)
            charts = differences(appendix, view.case, self._wording)
            self._listings[key] = self._macros.appendix(table, charts, self._markup)
        return self._listings[key]

    def _overviews(self, summary: SummaryTables, case: Case) -> dict[str, str]:
        trend, years = self._over_the_years(summary, case)
        charts = shares(summary.outline, case, self._wording)
        overview = self._macros.overview(summary.notes([case]), summary.headlines(case), trend, charts, self._numbering)
        by_gas = self._macros.tables([summary.by_gas(case)], self._markup)
        return {"(overview)": overview, "(equivalents)": by_gas, "(years)": years}

    def _over_the_years(self, summary: SummaryTables, case: Case) -> tuple[Chart | None, str]:
        """The chart and the table that all the years of a series share."""
        series = tuple(summary.outline.years(case).values())
        if series not in self._series:
            table = self._macros.years(summary.by_year(case), self._markup) if len(series) > 1 else ""
            self._series[series] = over_time(summary, case, self._wording), table
        return self._series[series]


def _changes(views: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Each view without the parts that the one before has too, such as a table with the years across."""
    return [
        {name: part for name, part in view.items() if part != before.get(name)}
        for before, view in itertools.pairwise([{}, *views])
    ]


def _templates(run: Run | None, wording: Wording) -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals |= {"run": run, "say": wording.say, "wording": wording, "SUMMARY": SUMMARY}
    return templates


def _asset(name: str) -> str:
    return (Path(__file__).parent / name).read_text(encoding="utf-8")


def _packed(content: dict[str, Any]) -> str:
    text = json.dumps(content, check_circular=False, separators=(",", ":")).encode()
    return base64.b64encode(gzip.compress(text, compresslevel=4, mtime=0)).decode()
