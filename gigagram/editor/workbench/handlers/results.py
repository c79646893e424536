"""What the open sheet or inventory evaluates to. The figures come first, and each slower part on its own."""

from __future__ import annotations

import io

from dsl.text import fingerprint, in_language, phrase
from gigagram.editor.workbench import explaining, problems
from gigagram.editor.workbench.choosing import definition_of
from gigagram.editor.workbench.compiling import with_analyses
from gigagram.editor.workbench.figures import moved_totals, result_of
from gigagram.editor.workbench.files import Refusal
from gigagram.editor.workbench.handlers.registry import TASK, Turn, question
from gigagram.editor.workbench.leads import gap_years, place_of
from gigagram.editor.workbench.protocol import answers, questions
from gigagram.editor.workbench.session import Session
from interpreter.messages import announce
from interpreter.writing import writer


@question(topic="edit")
def figures(session: Session, asked: questions.AboutFigures) -> answers.Figures:
    bench, say = session.bench(asked), session.say(asked)
    run, sheet = bench.run, bench.sheet
    announce(phrase("Laying out the figures"))
    tables = run.data_tables if run and not run.summary else []
    shown = bench.sheet_id if bench.files.inventory else None
    definition = bench.sheet_id and definition_of(bench.snapshot, bench.sheet_id)
    return answers.Figures(
        sheet=bench.sheet_id,
        title=say(sheet.title if sheet else run.title if run else ""),
        tab=next((table.place(table.header_line).tab for table in tables), ""),
        definition=session.files.name(definition) if definition else None,
        fingerprint=fingerprint(sheet.sources) if sheet else "",
        has_links=bool(sheet and any(sheet.links())),
        can_download=run is not None,
        result=result_of(run, shown, asked.case, say) if run else None,
    )


@question(topic="edit")
def checks(session: Session, asked: questions.Situation) -> answers.Checks:
    bench, say = session.bench(asked), session.say(asked)
    run, spots = bench.run, session.spots(asked)
    return answers.Checks(
        problems=[problems.described(fault, spots, session.labels(asked)) for fault in bench.diagnostics],
        examples=[
            answers.ExampleOutcome(say(example.title), holds, spots.of(example.place))
            for example, holds in bench.examples()
        ],
        accepted=[entry.remark(run.accepted).text(say) for entry in run.acceptances] if run else [],
        gaps=gap_years(run) if run else {},
        computed=list(run.evaluated) if run else None,
    )


@question(topic="edit")
def effect(session: Session, asked: questions.Situation) -> answers.Effect | None:
    change = session.bench(asked).effect(lambda unsaved: session.bench(asked, unsaved))
    return change and moved_totals(*change, session.say(asked))


@question(topic="explain")
def explain(session: Session, asked: questions.AboutFigure) -> answers.Explanation | None:
    run = session.bench(asked).run
    if run is None:
        raise Refusal("faults")
    return explaining.explanation(run, asked.figure, session.spots(asked), session.say(asked))


@question()
def locate(session: Session, asked: questions.AboutLead) -> answers.Spot | None:
    run = session.bench(asked).run
    return session.spots(asked).if_any(place_of(run, *asked.lead)) if run else None


@question(topic=TASK)
def download(session: Session, asked: questions.Downloading) -> bytes:
    run = session.bench(asked).run
    if run is None:
        raise Refusal("faults")
    if asked.analyses:
        run = with_analyses(run, uncertainty="propagation", key_categories=True)
    file = io.BytesIO()
    if asked.format == "csv":
        # Excel reads accents only after this mark.
        file.write("\ufeff".encode())
    writer(asked.format)(run, file, session.say(asked))
    return file.getvalue()


@question(Turn.AT_ONCE)
def progress(session: Session, asked: questions.Situation) -> str:
    """What the analysis is busy with."""
    return in_language(session.worker.activity, session.labels(asked))


@question(Turn.ALONE)
def cancel(session: Session, asked: questions.Situation) -> None:
    session.worker.cancel((asked.page, TASK))
