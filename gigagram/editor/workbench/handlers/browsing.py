"""What there is to open, and what goes with it."""

from __future__ import annotations

from dsl.library import is_method
from dsl.text import translatable
from gigagram.editor.workbench import choosing, starting
from gigagram.editor.workbench.compiling import sheet_entries, submitted_workbooks
from gigagram.editor.workbench.files import MOST_UPLOAD_BYTES
from gigagram.editor.workbench.handlers.registry import Turn, question
from gigagram.editor.workbench.protocol import answers, questions
from gigagram.editor.workbench.session import Session
from interpreter.options import OPTIONS


@question(Turn.SOON)
def words(session: Session, asked: questions.Situation) -> answers.Words:
    say = session.say(asked)
    controls = [
        answers.Control(option.name, say(translatable(option.help)), list(option.choices), option.takes_several)
        for option in OPTIONS.values()
        if option.on_page
    ]
    return answers.Words(dict(session.labels(asked)), str(session.folder.root.resolve()), MOST_UPLOAD_BYTES, controls)


@question(Turn.SOON)
def contents(session: Session, asked: questions.Situation) -> answers.Contents:
    snapshot, name = session.snapshot(asked), session.files.name
    inventories = choosing.inventories(snapshot)
    return answers.Contents(
        kinds={name(path): held[0][0] for path, held in snapshot.held.items()},
        inventories=list(map(name, inventories)),
        sheets=snapshot.library.ids("worksheet"),
        removed=session.files.removed(),
        submitted={name(path): list(submitted_workbooks(session.folder, path)) for path in inventories},
    )


@question(Turn.SOON)
def catalogue(session: Session, asked: questions.Situation) -> list[answers.Listed]:
    return list(starting.catalogue(session.snapshot(asked), session.files, session.say(asked)))


@question(Turn.SOON)
def sheets(session: Session, asked: questions.AboutSheets) -> list[answers.SheetEntry]:
    inventory = session.open_files(asked).inventory
    if inventory is None:
        return []
    return sheet_entries(session.snapshot(asked), inventory, asked.computed, session.say(asked))


@question(Turn.SOON)
def choose(session: Session, asked: questions.Choosing) -> questions.Choice:
    before = session.open_files(asked)
    if asked.name:
        path = session.files.path(asked.name)
        snapshot = session.snapshot(asked, path if is_method(path) else None)
        chosen = choosing.choose(snapshot, path, before, tab=asked.sheet)
    else:
        chosen = choosing.with_sheet(session.snapshot(asked, before.text), asked.sheet, before)
    paths = chosen.text, chosen.data, chosen.inventory
    text, data, inventory = (session.files.name(path) if path else None for path in paths)
    return questions.Choice(text, chosen.sheet, data, chosen.tab, inventory)
