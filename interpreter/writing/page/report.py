"""A run as one HTML page that needs nothing else.

Everything is laid out and worded here. The page holds its main table as plain HTML, and every other table,
case and explanation in one compressed block, from which its script takes what the reader asks for.
"""

from __future__ import annotations

import base64
import gzip
import hashlib
import json
from pathlib import Path
from typing import IO, Any

import jinja2

from interpreter.inventory import SUMMARY
from interpreter.messages import Translator, announce
from interpreter.running import Run
from interpreter.writing.page.appendices import Listings
from interpreter.writing.page.charts import Trends, shares
from interpreter.writing.page.explanations import Explanations
from interpreter.writing.page.grids import Grids
from interpreter.writing.page.limits import CELLS, LINES, require_room
from interpreter.writing.page.views import View, views_of
from interpreter.writing.page.wording import Wording

_SCRIPTS = ("vendor/chart.umd.min.js", "static/charts.js", "static/explanation.js", "static/page.js")


def write_page(run: Run, file: IO[bytes], translate: Translator) -> None:
    tables = [run.table(name) for name in (*run.evaluated, *[SUMMARY] * bool(run.summary))]
    require_room(sum(table.height * len(table.columns) for table in tables), CELLS)
    views = views_of(run, tables)
    require_room(max(len(lines) for view in views for lines in view.lines.values()), LINES)

    wording = Wording(run, translate)
    explanations = Explanations(run, views, wording)
    announce("Laying out the page")
    templates = _templates(run, wording)
    parts = _Parts(run, views, templates, Grids(explanations.numbers, wording), wording)
    shown = [parts.of(view) for view in views]
    script = "\n".join(map(_asset, _SCRIPTS))
    page = templates.get_template("page.html").render(
        views=views,
        parts=shown[-1],
        appendices=parts.appendices,
        explanations=explanations,
        packed=_packed({"views": shown, **explanations.packed}),
        style=_asset("static/page.css"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        licence=_asset("vendor/chart.LICENSE.md"),
    )
    file.write(page.encode(errors="replace"))


class _Parts:
    """The pieces of the page that change with the case, each under the name of its place."""

    def __init__(
        self, run: Run, views: list[View], templates: jinja2.Environment, grids: Grids, wording: Wording
    ) -> None:
        self._run, self._grids, self._wording = run, grids, wording
        self._macros: Any = templates.get_template("parts.html").module
        self._trends = Trends(views, wording)
        self.appendices = {f"({n})": Listings(each, wording) for n, each in enumerate(run.appendices)}

    def of(self, view: View) -> dict[str, str]:
        run, macros, grids = self._run, self._macros, self._grids
        parts = {
            name: macros.tables(grids.of_sheet(result, view.lines[name], names_cases=not view.case))
            for name, result in run.evaluated.items()
        }
        parts |= {name: macros.appendix(each.listing(view)) for name, each in self.appendices.items()}
        if run.summary:
            lines, years = view.lines[SUMMARY], self._trends.years(view)
            parts[SUMMARY] = macros.tables([grids.of_summary(run.summary, lines)])
            parts["(overview)"] = macros.overview(
                grids.headlines(lines),
                self._trends.chart(years),
                grids.of_years(run.summary, years),
                shares(lines, self._wording),
            )
        return parts


def _templates(run: Run, wording: Wording) -> jinja2.Environment:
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
    text = json.dumps(content, ensure_ascii=False, separators=(",", ":")).encode(errors="replace")
    return base64.b64encode(gzip.compress(text, compresslevel=6, mtime=0)).decode()
