"""Writes sheets.md, and a page in sheets/ for each edition and sector, from the shipped definitions: `make sheets`."""

from collections import defaultdict
from pathlib import Path
from statistics import mode

from dsl.library.loading import Library

DOCS = Path(__file__).parent
PURPOSE = (
    "Find the sheet for a source. It reports under those [categories](categories.md); "
    "one with none feeds other sheets, or sums them up."
)
ORIGIN = "Generated from the definitions by `make sheets`. `gigagram show ID` adds the notes and defaults."


def pages():
    """The text of each, by its path."""
    library, shelves = Library(), defaultdict(list)
    for name in library.ids("worksheet"):
        shelves[library.shelf(name)].append(library.sheet(name))
    index, found = ["# The sheets", "", PURPOSE, ORIGIN], {}
    for (edition, sector), sheets in sorted(shelves.items(), key=lambda shelf: place(*shelf)):
        title = ", ".join(filter(None, [sector.capitalize(), edition]))
        name = f"sheets/{'-'.join(filter(None, [edition, sector]))}.md"
        index += ["", f"## {title}", "", *contents(sheets, name)]
        sections = (line for sheet in sheets for line in section(sheet))
        found[DOCS / name] = [f"# {title}", "", f"{ORIGIN} See also [all sheets](../sheets.md).", *sections]
    return {path: "\n".join(lines) + "\n" for path, lines in {DOCS / "sheets.md": index, **found}.items()}


def place(shelf, sheets):
    """The newest edition first, and its sectors in the order of their categories."""
    return -int(shelf[0] or 0), mode(report.category[0] for sheet in sheets for report in sheet.reports)


def contents(sheets, page):
    yield from ("| Sheet | Title | Reports under |", "|---|---|---|")
    for sheet in sheets:
        categories = ", ".join(dict.fromkeys(report.category for report in sheet.reports))
        yield f"| [`{sheet.id}`]({page}#{sheet.id}) | {sheet.title} | {categories} |"


def section(sheet):
    yield from ("", f"## {sheet.id}", "", f"[{sheet.title}](../../{sheet.source.name}). {sheet.citation}.")
    yield from ("", "| Column | Label | Unit | Formula or default |", "|---|---|---|---|")
    for column in sheet.columns.values():
        rule = f"`= {column.formula}`" if column.formula else " else ".join(f"`{each}`" for each in column.defaults)
        yield f"| {column.id} | {column.label} | {column.measure.text} | {rule} |"
    covers = [f"Covers {', '.join(sheet.covers)}"] * bool(sheet.covers)
    revises = [f"Revises `{original}`" for original in sheet.revises[:1]]
    if items := [
        *revises,
        *map(axis_item, sheet.axes),
        *covers,
        *(item for block in sheet.blocks for item in block_items(block, sheet)),
    ]:
        yield from ("", *(f"- {item}" for item in items))


def axis_item(axis):
    role = {"rows": " (optional)" * axis.optional, "each": " (one copy each)", "choice": " (a choice)"}[axis.role]
    rows = (f"{'memo ' * row.memo}{f'**{row.id}**' if row.is_group else row.id}" for row in axis.rows)
    return f"`{axis.id}`{role}: {', '.join(rows)}{'; open to more' * axis.admits_rows}"


def is_restated(column, block, sheet):
    """Whether a later block for the same rows, such as a revision's, gives the column another formula."""
    later = sheet.blocks[sheet.blocks.index(block) + 1 :]
    columns = [other for each in later if str(each.selector) == str(block.selector) for other in each.columns]
    return any(other.id == column.id and other.formulas for other in columns)


def block_items(block, sheet):
    def at(rule):
        return f"`{rule.sheet}`" + f" at {', '.join(map(str, rule.at))}" * bool(rule.at)

    parts = [str(rule).replace(rule.sheet, f"`{rule.sheet}`", 1) for rule in block.replacements]
    parts += [
        f"{rule.severity} with {at(rule)}" + f" when {rule.condition}" * bool(rule.condition) for rule in block.overlaps
    ]
    for column in block.columns if block.selector.terms else ():
        if is_restated(column, block, sheet):
            continue
        unit = f" in {column.unit}" * bool(column.unit)
        rule = " else ".join(f"`{each}`" for each in column.formulas)
        parts.append(f"{column.id}{unit}{(' = ' if column.formula else ' defaults to ') * bool(rule)}{rule}")
    if parts:
        text = "; ".join(parts)
        yield (
            f"For {', '.join(map(str, block.selector.terms))}: {text}"
            if block.selector.terms
            else text[0].upper() + text[1:]
        )


if __name__ == "__main__":
    for path, text in pages().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, "utf-8")
