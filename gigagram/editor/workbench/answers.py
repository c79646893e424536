"""What the page can ask, and the answers as JSON. `workbench/src/api.ts` has their shapes."""

from __future__ import annotations

import contextlib
import functools
import io
from collections.abc import Hashable, Mapping
from pathlib import Path
from typing import Any

from dsl.library import Library, is_method
from dsl.text import Diagnostic, edit_for, phrase
from gigagram.editor.analysis import Folder, Snapshot, Symbol, colours, completions, symbol_at
from gigagram.editor.workbench.bench import Bench, Choice, Flags
from gigagram.editor.workbench.choosing import choose, inventories, with_sheet
from gigagram.editor.workbench.figures import effect, explanation, figures
from gigagram.editor.workbench.files import Files, Refusal
from gigagram.editor.workbench.leads import place_of
from gigagram.editor.workbench.starting import catalogue, copy_of, new_files
from gigagram.editor.workbench.tabulating import delimiter_of, workbook_tab
from interpreter.messages import Translator, announce
from interpreter.tracing import Cell
from interpreter.writing import translator, writer

Json = dict[str, Any]

_MOST_ALIKE = 50


class Answers:
    """Each request brings all that the page has open and unsaved, so nothing is kept here but to save time."""

    def __init__(self, folder: Folder) -> None:
        self._folder, self._files = folder, Files(folder)
        self._benches = functools.lru_cache(maxsize=6)(self._new_bench)
        self._shipped = functools.cache(Library)
        self._latest: Library | None = None

    # Files

    def stamps(self, _: Json) -> Json:
        return self._files.stamps()

    def open(self, asked: Json) -> Json:
        path, opened = self._files.path(asked["name"]), self._files.open(asked["name"])
        return opened if is_method(path) else opened | {"delimiter": delimiter_of(path)}

    def tab(self, asked: Json) -> Json:
        return workbook_tab(self._files.path(asked["name"]), asked.get("tab"))

    def save(self, asked: Json) -> Json:
        return {"version": self._files.save(asked["name"], asked["text"], asked["version"], asked.get("utf8", False))}

    def create(self, asked: Json) -> Json:
        snapshot, inventory = self._snapshot(asked, None), self._choice(asked).inventory
        return self._created(new_files(snapshot, asked["kind"], asked["name"], inventory, self._say(asked)))

    def copy(self, asked: Json) -> Json:
        return self._created(copy_of(self._snapshot(asked, None), self._files.path(asked["name"])))

    def _created(self, texts: dict[Path, str]) -> Json:
        self._files.create(texts)
        return {"name": self._files.name(next(iter(texts)))}

    # What there is to open

    def words(self, asked: Json) -> Json:
        labels = self._shipped().translations.get(asked.get("language", ""), {})
        return {"labels": labels, "folder": str(self._folder.root.resolve())}

    def contents(self, asked: Json) -> Json:
        snapshot = self._snapshot(asked, None)
        return {
            "kinds": {self._files.name(path): held[0][0] for path, held in snapshot.held.items()},
            "inventories": list(map(self._files.name, inventories(snapshot))),
            "sheets": snapshot.library.ids("worksheet"),
        }

    def catalogue(self, asked: Json) -> Json:
        return {"items": list(catalogue(self._snapshot(asked, None), self._files, self._say(asked)))}

    def choose(self, asked: Json) -> Json:
        """What goes with the file `name`, or with the `sheet`."""
        before = self._choice(asked)
        if "name" in asked:
            path = self._files.path(asked["name"])
            choice = choose(self._snapshot(asked, path if is_method(path) else None), path, before)
        else:
            choice = with_sheet(self._snapshot(asked, before.text), asked["sheet"], before)
        return {name: self._files.name(part) if isinstance(part, Path) else part for name, part in vars(choice).items()}

    # The text in the editor

    def colours(self, asked: Json) -> Json:
        return {"stretches": list(colours(Path(asked["name"]), asked["text"]))}

    def complete(self, asked: Json) -> Json:
        word, symbols = completions(self._bench(asked).snapshot, asked["line"], asked["column"], self._say(asked))
        return {"word": self._files.place(word), "symbols": list(map(self._symbol, symbols))}

    def hover(self, asked: Json) -> Json | None:
        found = symbol_at(self._bench(asked).snapshot, asked["line"], asked["column"], self._say(asked))
        return {"word": self._files.place(found[0]), "symbol": self._symbol(found[1])} if found else None

    def _symbol(self, symbol: Symbol) -> Json:
        return vars(symbol) | {"place": self._files.place(symbol.place)}

    # The figures come first, and the slower checks in an answer of their own.

    def figures(self, asked: Json) -> Json:
        bench, say = self._bench(asked), self._say(asked)
        run, sheet = bench.run, bench.sheet
        announce(phrase("Laying out the figures"))
        tables = run.data_tables if run and not run.summary else []
        return {
            "sheet": bench.sheet_id,
            "title": say(run.title if run else sheet.title if sheet else ""),
            "tab": next((table.place(table.header_line).tab for table in tables), ""),
            "headers": _headers(bench, say),
            "hasLinks": bool(sheet and any(sheet.links())),
            "result": run and figures(run, asked.get("shown"), asked.get("case"), say),
        }

    def checks(self, asked: Json) -> Json:
        bench, say = self._bench(asked), self._say(asked)
        problems = list(map(self._problem, bench.diagnostics))
        examples = [
            {"title": say(example.title), "holds": holds, "place": self._files.place(example.place)}
            for example, holds in bench.snapshot.examples()
        ]
        announce("Comparing")
        change = bench.effect(lambda unsaved: self._bench_for(bench.choice, bench.flags, unsaved))
        return {"problems": problems, "examples": examples, "effect": change and effect(*change, say)}

    def _problem(self, diagnostic: Diagnostic) -> Json:
        edit = edit_for(diagnostic)
        return {
            "severity": diagnostic.severity,
            "message": diagnostic.message,
            "fix": diagnostic.fix,
            "more": diagnostic.more + max(0, len(diagnostic.alike) - _MOST_ALIKE),
            "name": diagnostic.name,
            "alike": [
                {"message": each.message, "place": self._files.place(each.place)}
                for each in diagnostic.alike[:_MOST_ALIKE]
            ],
            "size": str(diagnostic.size or ""),
            "place": self._files.place(diagnostic.place),
            "edit": edit and {"place": self._files.place(edit.place), "line": edit.place.text, "text": edit.text},
        }

    def explain(self, asked: Json) -> Json | None:
        run = self._bench(asked).run
        return explanation(run, Cell(*asked["cell"]), self._files, self._say(asked)) if run else None

    def locate(self, asked: Json) -> Json | None:
        run = self._bench(asked).run
        return self._files.place(place_of(run, *asked["lead"])) if run else None

    def download(self, asked: Json) -> bytes:
        if not (run := self._bench(asked).run):
            raise Refusal("faults")
        file = io.BytesIO()
        writer(asked["format"])(run, file, self._say(asked))
        return file.getvalue()

    # From a request to what it is about

    def _say(self, asked: Json) -> Translator:
        language = asked.get("language", "")
        return translator(self._shipped(), language) if language in self._shipped().translations else str

    def _choice(self, asked: Json) -> Choice:
        named = asked.get("choice", {})
        paths = {part: self._files.path(named[part]) for part in ("text", "data", "inventory") if named.get(part)}
        return Choice(
            paths.get("text"), named.get("sheet"), paths.get("data"), named.get("tab"), paths.get("inventory")
        )

    def _unsaved(self, asked: Json) -> dict[Path, str]:
        unsaved = {}
        for name, text in asked.get("unsaved", {}).items():
            with contextlib.suppress(Refusal):
                unsaved[self._files.path(name)] = text
        return unsaved

    def _snapshot(self, asked: Json, focus: Path | None) -> Snapshot:
        return Snapshot(self._folder, self._unsaved(asked), focus, confined=True)

    def _bench(self, asked: Json) -> Bench:
        return self._bench_for(self._choice(asked), Flags(**asked.get("flags", {})), self._unsaved(asked))

    def _bench_for(self, choice: Choice, flags: Flags, unsaved: Mapping[Path, str]) -> Bench:
        return self._benches(choice, flags, frozenset(unsaved.items()), frozenset(self._files.stamps().items()))

    def _new_bench(self, choice: Choice, flags: Flags, unsaved: frozenset[tuple[Path, str]], stamps: Hashable) -> Bench:
        bare = Choice(inventory=choice.inventory)
        whole = self._benches(bare, flags, unsaved, stamps) if choice.inventory and choice != bare else None
        bench = Bench(self._folder, choice, flags, dict(unsaved), whole)
        bench.snapshot.library.reuse(self._latest or self._shipped())
        self._latest = bench.snapshot.library
        return bench


def _headers(bench: Bench, say: Translator) -> Json | None:
    """What the grid says above a column of data with that header, and the rows that it offers there."""
    if not (sheet := bench.sheet):
        return None
    axes = {axis.id: {"label": say(axis.label), "rows": [row.id for row in axis.leaves]} for axis in sheet.axes}
    columns = {
        column.id: {"label": say(column.label), "unit": str(column.unit or "")} for column in sheet.columns.values()
    }
    return axes | columns
