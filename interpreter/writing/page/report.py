"""A run as one HTML page that needs nothing else.

Everything is laid out and worded here. The page holds its main table as plain HTML, and every other table,
case and explanation in one compressed block, from which its script takes what the reader asks for.
"""

from __future__ import annotations

import base64
import functools
import gzip
import hashlib
import itertools
import json
from collections.abc import Sequence
from pathlib import Path
from typing import IO, Any

import jinja2

from dsl.text import phrase
from interpreter.inventory import SUMMARY
from interpreter.messages import Translator, announce
from interpreter.running import Run
from interpreter.writing.outline import Case, Outline
from interpreter.writing.page.appendices import Listings
from interpreter.writing.page.charts import Chart, over_time, shares
from interpreter.writing.page.explanations import Explanations
from interpreter.writing.page.figures import MARKS
from interpreter.writing.page.grids import Grids
from interpreter.writing.page.limits import CELLS, LINES, require_room
from interpreter.writing.page.numbering import Numbering
from interpreter.writing.page.overviews import Overviews
from interpreter.writing.page.stencils import Stencils
from interpreter.writing.page.views import View, views_of
from interpreter.writing.page.wording import Wording

_SCRIPTS = (
    "vendor/chart.umd.min.js",
    "static/charts.js",
    "static/explanation.js",
    "static/stencils.js",
    "static/page.js",
)


def write_page(run: Run, file: IO[bytes], translate: Translator) -> None:
    tables = [run.table(name) for name in (*run.evaluated, *[SUMMARY] * bool(run.summary))]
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


class _Parts:
    """The pieces of the page that change with the case, each under the name of its place."""

    def __init__(self, run: Run, templates: jinja2.Environment, numbering: Numbering, wording: Wording) -> None:
        self._run, self._wording, self._grids = run, wording, Grids(numbering, wording)
        self._macros: Any = templates.get_template("parts.html").module
        self._overviews = Overviews(Outline(run.summary), self._grids, wording) if run.summary else None
        self._series = functools.cache(self._over_the_years)
        self._stencils = Stencils(numbering, wording, lambda grids: self._macros.tables(grids, MARKS))
        self.appendices = {f"({n})": Listings(each, wording) for n, each in enumerate(run.appendices)}

    def without_script(self, view: View) -> dict[str, str]:
        """Of the sheets, only the one that the page opens on."""
        names = [name for name in view.lines if name in (SUMMARY, self._run.focus)]
        tables = {name: self._macros.tables(self._grids.of_table(self._run.table(name), view)) for name in names}
        return tables | self._beside_tables(view)

    def packed(self, views: Sequence[View]) -> dict[str, Any]:
        def parts(view: View) -> dict[str, Any]:
            tables = {name: self._stencils.part(self._run.table(name), view) for name in view.lines}
            return {**tables, **self._beside_tables(view)}

        return {"views": _changes(list(map(parts, views))), "stencils": self._stencils.markup}

    def _beside_tables(self, view: View) -> dict[str, str]:
        parts = {name: self._macros.appendix(each.listing(view)) for name, each in self.appendices.items()}
        return parts | (self._of_overviews(self._overviews, tuple(view.case.values())) if self._overviews else {})

    def _of_overviews(self, overviews: Overviews, case: Case) -> dict[str, str]:
        macros, outline = self._macros, overviews.outline
        trend, years = self._series(overviews, *outline.years(case).items())
        return {
            "(overview)": macros.overview(overviews.headlines(case), trend, shares(outline, case, self._wording)),
            "(equivalents)": macros.tables([overviews.by_gas(case)]),
            "(years)": years,
        }

    def _over_the_years(self, overviews: Overviews, *cases: tuple[str, Case]) -> tuple[Chart | None, str]:
        """The chart and the table that all the years of a series share."""
        years, base_year = dict(cases), self._run.settings.get("base_year")
        table = self._macros.years(overviews.by_year(years, base_year)) if len(years) > 1 else ""
        return over_time(overviews.outline, years, self._wording), table


def _changes(views: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Each view without a table of years that the one before has too: it is long, and the same in every year."""
    return [
        {name: part for name, part in view.items() if name != "(years)" or part != before.get(name)}
        for before, view in itertools.pairwise([{}, *views])
    ]


def _templates(run: Run, wording: Wording) -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals |= {"run": run, "say": wording.say, "wording": wording, "SUMMARY": SUMMARY, "zip": zip}
    return templates


def _asset(name: str) -> str:
    return (Path(__file__).parent / name).read_text(encoding="utf-8")


def _packed(content: dict[str, Any]) -> str:
    text = json.dumps(content, check_circular=False, separators=(",", ":")).encode()
    return base64.b64encode(gzip.compress(text, compresslevel=4, mtime=0)).decode()
