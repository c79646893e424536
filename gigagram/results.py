"""The last steps of a run, which the commands and the Python API share: its analyses, and its file."""

from __future__ import annotations

from dataclasses import replace
from typing import IO, TYPE_CHECKING

if TYPE_CHECKING:
    from interpreter.messages import Translator
    from interpreter.running import Run

_REPORT_FORMATS = ("json", "xlsx", "html")
"""They hold every annex."""


def finished(run: Run) -> Run:
    """With the analyses that its options ask for, and in its public view if they ask for that."""
    if not (run.options.asks_for_analysis or run.options.public):
        return run
    # The analyses bring NumPy, for which a plain run should not wait.
    from interpreter.analysis import analyse, disclosure_warnings, public_view, with_annexes

    run = analyse(run)
    if not run.options.public:
        return run
    return replace(public_view(with_annexes(run)), warnings=disclosure_warnings(run))


def write_run(run: Run, format_: str, file: IO[bytes], translate: Translator) -> None:
    from interpreter.writing import write_appendices, writer

    if run.options.public and any(run.options.confidential):
        # Its warnings tell how to work out the hidden figures.
        run = replace(run, warnings=())
    if run.options.table and run.main_appendix:
        write_appendices(format_, run.title, [run.main_appendix], file, translate, run.remarks, run)
        return
    if run.summary and format_ in _REPORT_FORMATS:
        from interpreter.analysis import with_annexes

        run = with_annexes(run)
    writer(format_)(run, file, translate)
