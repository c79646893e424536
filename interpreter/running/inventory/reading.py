"""The lines of each sheet of an inventory, from all the files that give them."""

from __future__ import annotations

import functools
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from dsl.library import Library, with_splicing
from dsl.model import Worksheet
from dsl.text import DataError, Findings, phrase, suggestion
from interpreter.binding import Headers, Lines, finish_lines, join_files, read_lines, require_data
from interpreter.checks import check_lines, check_title_years
from interpreter.checks.ledger import check_case_spellings
from interpreter.inventory import InventorySettings, Supplied, common_cases, with_cases
from interpreter.options import OPTIONS, Options
from interpreter.reading import locate
from interpreter.running.inventory.remembering import Memory
from interpreter.running.sheet import open_data


def read_sheets(
    sheets: Mapping[str, Worksheet],
    supplied: Mapping[str, Sequence[Supplied]],
    library: Library,
    options: Options,
    settings: InventorySettings,
    memory: Memory,
    findings: Findings,
) -> dict[str, Lines]:
    """A sheet with no file has blank lines, which links may fill."""
    sheets = _with_inputs_spliced(sheets, supplied, settings, options, library, findings)
    fills = _inputs_to_fill(sheets, supplied, settings, options, findings)
    _check_file_options(settings, supplied, findings)
    situation = functools.cache(lambda: (library.every_file, list(sheets), options, settings.source))
    lines = {}
    unused_cells = set(options.settings)
    for name, sheet in sheets.items():
        cells = _cells_set_on(sheet, library, options) if name in supplied else {}
        unused_cells -= set(cells)
        sheet_options = replace(options, settings=cells, fill=fills.get(name, ()), splice={})
        files = [(file, _file_options(file, sheet_options, settings)) for file in supplied.get(name, ())]

        def inputs() -> object:
            contents = _checksums(supplied.get(name, ()))
            return None if contents is None else (situation(), files, contents)

        def read(own: Findings) -> Lines:
            try:
                return _read_files(sheet, files, library, own) if files else Lines.blank(sheet, library, options)
            except DataError as failure:
                own.add(*failure.diagnostics)
                return Lines.blank(sheet, library, options)

        lines[name] = memory.recall(name, inputs, read, findings)
    for name in options.settings:
        if name in unused_cells:
            message = phrase("--set {name}: no sheet here has such a column", name=name)
            findings.error("header", message, None, phrase("check the spelling"))
    return lines


def _checksums(files: Sequence[Supplied]) -> list[str] | None:
    """None if one of them is no plain file, cannot be read, or goes through a layout, which is one more file."""
    paths = [file.data for file in files if isinstance(file.data, Path) and not file.layout]
    try:
        return [locate(path).checksum() for path in paths] if len(paths) == len(files) else None
    except DataError:
        return None


def _read_files(
    sheet: Worksheet, files: Sequence[tuple[Supplied, Options]], library: Library, findings: Findings
) -> Lines:
    read: list[Lines] = []
    for file, options in files:
        table = open_data(sheet, file.data, library, options)
        read.append(read_lines(sheet, table, library, options, findings, read[-1] if read else None))
        check_lines(read[-1], findings)
        if not sheet.bringing_links and not sheet.spread_inputs:
            require_data(read[-1], findings, "warning")
    filled = [lines for lines in read if lines.height] or read[:1]
    if len(filled) == 1:
        return finish_lines(filled[0], findings)
    _refuse_mixed_estimates(filled, findings)
    cases = common_cases(filled, findings)
    check_case_spellings(cases, filled, findings)
    check_title_years(filled, findings)
    if findings.failed:
        return finish_lines(filled[0], findings)
    return finish_lines(join_files([with_cases(lines, cases) for lines in filled], findings), findings)


def _refuse_mixed_estimates(files: Sequence[Lines], findings: Findings) -> None:
    if len({lines.options.estimate for lines in files}) > 1:
        message = phrase("the files of sheet {sheet} differ in their option 'estimate'", sheet=files[0].sheet.id)
        findings.error("option", message, files[-1].place(0), phrase("give all of them the same under 'options:'"))


def _file_options(file: Supplied, options: Options, settings: InventorySettings) -> Options:
    """With what inventory.yaml says of that file. A flag wins over it, but lists of columns add up."""
    for entry in settings.file_options:
        if not isinstance(file.data, Path) or entry.path.resolve() != file.data.resolve():
            continue
        stated = Options().updated(entry.values)
        for name in entry.values:
            option = OPTIONS[name]
            if option.takes_several:
                options = options.updated({name: [*dict.fromkeys([*stated.value(option), *options.value(option)])]})
            elif not options.states(option):
                options = options.updated({name: entry.values[name]})
    dialect = replace(options.dialect, tab=file.tab or options.dialect.tab)
    return replace(options, dialect=dialect, layout=file.layout)


def _check_file_options(
    settings: InventorySettings, supplied: Mapping[str, Sequence[Supplied]], findings: Findings
) -> None:
    counted = {file.data.resolve() for files in supplied.values() for file in files if isinstance(file.data, Path)}
    for entry in settings.file_options:
        if entry.path.resolve() not in counted:
            message = phrase("'{path}' is not a data file of this inventory", path=entry.path)
            findings.error("file", message, entry.place, phrase("give its path relative to this file"))


def _with_inputs_spliced(
    sheets: Mapping[str, Worksheet],
    supplied: Collection[str],
    settings: InventorySettings,
    options: Options,
    library: Library,
    findings: Findings,
) -> dict[str, Worksheet]:
    """`--splice` goes to the sheets that have that input, and wins over inventory.yaml."""
    spliced = dict(sheets)
    for name, technique in options.splice.items():
        having = [sheet for sheet in supplied if name in sheets[sheet].inputs]
        spliced |= {sheet: with_splicing(spliced[sheet], {name: technique}, library) for sheet in having}
        if not having:
            message = phrase("--splice {name}: no sheet here has such an input", name=name)
            findings.error("splice", message, None, phrase("check the spelling"))
    for sheet, name, technique, place in settings.splices:
        if sheet in supplied:
            spliced[sheet] = with_splicing(spliced[sheet], {name: technique}, library, place)
        else:
            message = phrase("there is no data for sheet {sheet} to splice", sheet=sheet)
            findings.error("splice", message, place, suggestion(sheet, supplied))
    return spliced


def _inputs_to_fill(
    sheets: Mapping[str, Worksheet],
    supplied: Collection[str],
    settings: InventorySettings,
    options: Options,
    findings: Findings,
) -> dict[str, tuple[str, ...]]:
    """The inputs to interpolate on each sheet. `--fill` goes to the sheets that have that input."""
    fills: dict[str, tuple[str, ...]] = dict.fromkeys(supplied, ())
    for entry in settings.fills:
        if entry.sheet in supplied:
            fills[entry.sheet] = entry.inputs
        else:
            message = phrase("there is no data for sheet {sheet} to fill", sheet=entry.sheet)
            findings.error("fill", message, entry.place, suggestion(entry.sheet, supplied))
    for name in options.fill:
        having = [sheet for sheet in supplied if name in sheets[sheet].inputs]
        for sheet in having:
            fills[sheet] += (name,)
        if not having:
            message = phrase("--fill {name}: no sheet here has such an input", name=name)
            findings.error("fill", message, None, phrase("check the spelling"))
    return fills


def _cells_set_on(sheet: Worksheet, library: Library, options: Options) -> dict[str, str]:
    """`--set` goes to the sheets that have that column."""
    if not options.settings:
        return {}
    headers = Headers(sheet, library, options)
    return {name: value for name, value in options.settings.items() if headers.takes(name)}
