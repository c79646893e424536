"""A run as JSON, as schemas/result.schema.json describes it."""

from __future__ import annotations

from typing import IO, Any

from interpreter.evaluating import EvaluatedSheet, Line
from interpreter.inventory import SUMMARY, Summary
from interpreter.messages import Translator
from interpreter.running import Run
from interpreter.tracing import Cell, Derivations, value_json
from interpreter.writing.json_text import appendix_json, warnings_json, write_json

FORMAT = 1


def write_run_json(run: Run, file: IO[bytes], translate: Translator) -> None:
    table, derivations = run.main, Derivations(run)
    document = {
        "format": FORMAT,
        "title": translate(table.sheet.title if isinstance(table, EvaluatedSheet) else run.title),
        **({} if run.focus == SUMMARY else {"sheet": run.focus, "source": run.evaluated[run.focus].sheet.citation}),
        "record": run.record(),
        "remarks": [remark.text(translate) for remark in run.remarks],
        "warnings": warnings_json(run.warnings),
        **({"accepted": warnings_json(run.accepted)} if run.accepted else {}),
        "columns": [_column(table, name, translate) for name in table.columns],
        "lines": (_line(table, line, derivations) for line in table),
        "appendices": [appendix_json(appendix, translate) for appendix in run.appendices],
    }
    write_json(document, file)


def _column(table: EvaluatedSheet | Summary, name: str, translate: Translator) -> dict[str, Any]:
    column = table.columns[name]
    formula = {"formula": str(column.formula)} if column.formula else {}
    return {"id": name, "label": translate(column.label), "unit": column.measure.text or None, **formula}


def _line(table: EvaluatedSheet | Summary, line: Line, derivations: Derivations) -> dict[str, Any]:
    defaults = {}
    for name in (name for name in line.columns if name in line.defaulted):
        recipe = derivations[Cell(table.id, line.index, name)].recipe
        if recipe.formula:
            sources = [node.entry.factor.source for node in recipe.tabled]
            defaults[name] = {"formula": str(recipe.written), "sources": sources}
    parts = {
        "choices": {axis: row.id for axis, row in line.choices.items() if row.id},
        "units": {
            name: unit.text for name, unit in line.units.items() if unit.text != table.columns[name].measure.text
        },
        "defaults": defaults,
        "interpolated": sorted(line.interpolated),
        "spliced": {name: line.technique(name) for name in defaults if line.technique(name)},
        "uncertainty": {name: figure for name, figure in line.extras.items() if figure is not None},
    }
    values = {name: value_json(value) for name, value in line.values.items()}
    return {
        "keys": line.keys,
        "line": line.kind,
        "values": values,
        **{k: part for k, part in parts.items() if part},
        **line.texts,
    }
