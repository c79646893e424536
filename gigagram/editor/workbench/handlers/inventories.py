"""A compiler's tasks. Those that change files only propose drafts, which the page keeps until they are saved."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from gigagram.editor.workbench import compiling
from gigagram.editor.workbench.bench import options_from
from gigagram.editor.workbench.figures import appendix_sections
from gigagram.editor.workbench.files import MOST_UPLOAD_BYTES, TEXT_DATA_SUFFIXES, Refusal, bytes_of, content_of
from gigagram.editor.workbench.handlers.registry import TASK, Turn, question
from gigagram.editor.workbench.protocol import answers, questions
from gigagram.editor.workbench.session import Session
from interpreter.reading import LetterNotInEncoding
from interpreter.running import Run


@question(topic=TASK)
def start(session: Session, asked: questions.Starting) -> list[str]:
    """In the folder itself. Gives what the user should know of the import."""
    return compiling.start_inventory(session.files, asked.title, asked.submitted, session.say(asked))


@question(Turn.SOON)
def settings(session: Session, asked: questions.Situation) -> answers.Settings:
    return compiling.shown_settings(session.snapshot(asked), session.inventory(asked), session.say(asked))


@question(Turn.SOON)
def configure(session: Session, asked: questions.Configuring) -> answers.Drafts:
    return answers.Drafts([_settings_draft(session, asked, lambda text: compiling.configured(text, asked))], [])


@question(Turn.SOON)
def accept(session: Session, asked: questions.Accepting) -> answers.Drafts:
    return answers.Drafts([_settings_draft(session, asked, lambda text: compiling.accepting(text, asked))], [])


@question(Turn.SOON)
def options(session: Session, asked: questions.AboutFile) -> dict[str, str]:
    return compiling.stated_options(session.snapshot(asked), session.inventory(asked), session.files.path(asked.name))


@question(Turn.SOON)
def set_options(session: Session, asked: questions.SettingOptions) -> answers.Drafts:
    name = compiling.name_in(session.inventory(asked), session.files.path(asked.name))
    draft = _settings_draft(session, asked, lambda text: compiling.with_options(text, name, asked.options))
    return answers.Drafts([draft], [])


@question(topic=TASK)
def next_year(session: Session, asked: questions.Situation) -> int:
    """The one after the last that has a figure."""
    return compiling.year_after(session.bench(asked).run)


@question(topic=TASK)
def add_year(session: Session, asked: questions.AddingYear) -> answers.Drafts:
    inventory, snapshot = session.inventory(asked), session.snapshot(asked)
    drafts, passed_over = [], []
    for data in compiling.data_files(snapshot, inventory):
        name = session.files.name(data.path)
        try:
            if data.path.suffix.lower() not in TEXT_DATA_SUFFIXES:
                raise Refusal("binary")
            before = _content(session, asked, data.path)
            grid = session.grid(asked, data.path, bytes_of(before), data.sheet)
            after = content_of(data.path, compiling.with_year(grid, asked.year))
        except (Refusal, LetterNotInEncoding):
            passed_over.append(name)
            continue
        if after != before:
            drafts.append(answers.Draft(name, before, after))
    if compiling.settings_file(snapshot, inventory).exists():
        draft = _settings_draft(session, asked, lambda text: compiling.reaching(text, asked.year))
        if draft.after != draft.before:
            drafts.append(draft)
    return answers.Drafts(drafts, list(dict.fromkeys(passed_over)))


@question(topic=TASK)
def analyse(session: Session, asked: questions.Analysing) -> list[answers.Section]:
    plain = _run(session, asked)
    if asked.kind == "recalculations":
        previous = compiling.submitted_workbooks(session.folder, session.inventory(asked))
        run = compiling.with_recalculations(plain, list(previous.values()))
    elif asked.kind == "key_categories":
        run = compiling.with_analyses(plain, key_categories=True)
    else:
        run = compiling.with_analyses(plain, uncertainty=asked.kind)
    return appendix_sections(run, plain, asked.case, session.say(asked))


@question(topic=TASK)
def export(session: Session, asked: questions.Exporting) -> bytes:
    """A zip archive, with a workbook for each year."""
    options_from({"years": asked.years})
    inventory = session.inventory(asked)
    submitted = compiling.submitted_workbooks(session.folder, inventory)
    if not asked.other_form and asked.form not in submitted:
        raise Refusal("missing", 404)
    form = asked.other_form or submitted[asked.form].read_bytes()
    if len(form) > MOST_UPLOAD_BYTES:
        raise Refusal("too-large", 413)
    # The form is filled outside the folder, so that a cancelled export leaves nothing in it.
    with session.snapshot(asked).reading():
        return compiling.official_tables(inventory, list(submitted.values()), form, asked.years, session.say(asked))


def _run(session: Session, asked: questions.Situation) -> Run:
    run = session.bench(asked).run
    if run is None or run.summary is None:
        raise Refusal("faults")
    return run


def _content(session: Session, asked: questions.Situation, path: Path) -> str:
    name = session.files.name(path)
    return asked.unsaved[name] if name in asked.unsaved else session.files.open(name).content


def _settings_draft(session: Session, asked: questions.Situation, change: Callable[[str], str]) -> answers.Draft:
    path = compiling.settings_file(session.snapshot(asked), session.inventory(asked))
    name = session.files.name(path)
    if not path.exists():
        session.files.create({path: compiling.first_settings(path.parent.resolve().name)})
    before = _content(session, asked, path)
    try:
        return answers.Draft(name, before, change(before))
    except compiling.NotEditable:
        raise Refusal("settings", name=name) from None
