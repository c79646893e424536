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
from pathlib import Path
from typing import IO, Any

import jinja2

from interpreter.inventory import SUMMARY
from interpreter.messages import Translator, announce
from interpreter.running import Run
from interpreter.writing.outline import Case, Outline
from interpreter.writing.page.appendices import Listings
from interpreter.writing.page.charts import over_time, shares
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
    parts = _Parts(run, templates, Grids(explanations.numbers, wording), wording)
    shown = [parts.of(view) for view in views]
    script = "\n".join(map(_asset, _SCRIPTS))
    page = templates.get_template("page.html").render(
        views=views,
        parts=shown[-1],
        appendices=parts.appendices,
        explanations=explanations,
        packed=_packed({"views": _changes(shown), **explanations.packed}),
        style=_asset("static/page.css"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        licence=_asset("vendor/chart.LICENSE.md"),
    )
    file.write(page.encode(errors="replace"))


class _Parts:
    """The pieces of the page that change with the case, each under the name of its place."""

    def __init__(self, run: Run, templates: jinja2.Environment, grids: Grids, wording: Wording) -> None:
        self._run, self._grids, self._wording = run, grids, wording
        self._macros: Any = templates.get_template("parts.html").module
        self._outline = Outline(run.summary) if run.summary else None
        self._over_time = functools.cache(self._years_table)
        self.appendices = {f"({n})": Listings(each, wording) for n, each in enumerate(run.appendices)}

    def of(self, view: View) -> dict[str, str]:
        run, macros, grids = self._run, self._macros, self._grids
        parts = {
            name: macros.tables(grids.of_sheet(result, view.lines[name], names_cases=not view.case))
            for name, result in run.evaluated.items()
        }
        parts |= {name: macros.appendix(each.listing(view)) for name, each in self.appendices.items()}
        if outline := self._outline:
            case, wording = tuple(view.case.values()), self._wording
            years = outline.years(case)
            parts[SUMMARY] = macros.tables([grids.of_summary(outline.summary, view.lines[SUMMARY])])
            parts["(overview)"] = macros.overview(
                grids.headlines(outline, case), over_time(outline, years, wording), shares(outline, case, wording)
            )
            parts["(equivalents)"] = macros.tables([grids.of_equivalents(outline, case)])
            parts["(years)"] = self._over_time(outline, *years.items()) if len(years) > 1 else ""
        return parts

    def _years_table(self, outline: Outline, *years: tuple[str, Case]) -> str:
        grid = self._grids.of_years(outline, dict(years), self._run.settings.get("base_year"))
        return str(self._macros.years(grid))


def _changes(views: list[dict[str, str]]) -> list[dict[str, str]]:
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
    text = json.dumps(content, ensure_ascii=False, separators=(",", ":")).encode(errors="replace")
    return base64.b64encode(gzip.compress(text, compresslevel=6, mtime=0)).decode()
