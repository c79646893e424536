"""Opening, saving, starting, renaming and removing files."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from gigagram.editor.workbench.compiling import SUBMITTED, submitted_workbooks
from gigagram.editor.workbench.files import Refusal
from gigagram.editor.workbench.handlers.registry import Turn, question
from gigagram.editor.workbench.protocol import answers, questions
from gigagram.editor.workbench.session import Session
from gigagram.editor.workbench.starting import copy_of, new_files


@question(Turn.AT_ONCE)
def stamps(session: Session, asked: questions.Situation) -> dict[str, str]:
    return session.files.stamps()


@question(Turn.AT_ONCE, name="open")
def open_file(session: Session, asked: questions.AboutFile) -> answers.Opened:
    return session.files.open(asked.name)


@question(Turn.ALONE)
def save(session: Session, asked: questions.Saving) -> answers.Saved:
    return answers.Saved(session.files.save(asked.name, asked.content, asked.version, asked.utf8))


@question(Turn.SOON)
def create(session: Session, asked: questions.Creating) -> answers.Created:
    inventory = session.open_files(asked).inventory
    return _created(session, new_files(session.snapshot(asked), asked.kind, asked.name, inventory, session.say(asked)))


@question(Turn.SOON)
def copy(session: Session, asked: questions.AboutFile) -> answers.Created:
    return _created(session, copy_of(session.snapshot(asked), session.files.path(asked.name)))


def _created(session: Session, texts: Mapping[Path, str]) -> answers.Created:
    session.files.create(texts)
    return answers.Created(session.files.name(next(iter(texts))))


@question(Turn.ALONE)
def rename(session: Session, asked: questions.Renaming) -> answers.Created:
    return answers.Created(session.files.rename(asked.name, asked.new_name))


@question(Turn.ALONE)
def remove(session: Session, asked: questions.AboutFile) -> None:
    session.files.remove(asked.name)


@question(Turn.ALONE)
def restore(session: Session, asked: questions.AboutFile) -> answers.Created:
    return answers.Created(session.files.restore(asked.name))


@question(Turn.ALONE)
def upload(session: Session, asked: questions.Upload) -> answers.Created:
    """Into the open inventory, or else into the folder itself."""
    folder = session.inventory(asked) if asked.choice.inventory else session.folder.root
    if not asked.is_submitted:
        return answers.Created(session.files.name(session.files.bring_in(folder, asked.name, asked.content)))
    if not asked.name.lower().endswith(".xlsx"):
        raise Refusal("binary")
    return answers.Created(session.files.keep(folder / SUBMITTED, asked.name, asked.content).name)


@question(Turn.ALONE)
def keep_submitted(session: Session, asked: questions.Keeping) -> None:
    """Those workbooks are the last submission. Any others are of an earlier one, and are put away."""
    folder = session.inventory(asked) if asked.choice.inventory else session.folder.root
    for name, path in submitted_workbooks(session.folder, folder).items():
        if name not in asked.names:
            session.files.put_away(path)
