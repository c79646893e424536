"""Tables that are written alone, without the worksheets of a run. Each format is imported when it is wanted."""

from __future__ import annotations

from collections.abc import Sequence
from typing import IO, TYPE_CHECKING

from interpreter.messages import Appendix, Remark, Translator
from interpreter.writing.json_text import appendix_json, write_json

if TYPE_CHECKING:
    from interpreter.running import Run
    from interpreter.writing.model import TableSet


def write_document(format_: str, document: TableSet, file: IO[bytes], translate: Translator) -> None:
    """For a reader: as `xlsx`, as `html`, or else as a terminal shows it."""
    if format_ == "xlsx":
        from interpreter.writing.workbook import write_document_workbook

        write_document_workbook(document, file, translate)
    elif format_ == "html":
        from interpreter.writing.page import write_document_page

        write_document_page(document, file, translate)
    else:
        from interpreter.writing.screen import Screen

        Screen(file, translate).document(document)


def write_appendices(
    format_: str,
    title: str,
    appendices: Sequence[Appendix],
    file: IO[bytes],
    translate: Translator,
    remarks: Sequence[Remark] = (),
    run: Run | None = None,
) -> None:
    """In any format. A CSV holds only the first. With the `run` that they are from, ids give way to titles."""
    from interpreter.writing.data import write_csv
    from interpreter.writing.model import TableSet
    from interpreter.writing.tables import Wording, appendix_chapter

    texts = [remark.text(translate) for remark in remarks]
    if format_ == "csv":
        write_csv(appendices[0].frame.lazy(), file)
    elif format_ == "json":
        tables = [appendix_json(appendix, translate) for appendix in appendices]
        write_json({"title": translate(title), "remarks": texts, "appendices": tables}, file)
    else:
        wording = Wording(run, translate)
        chapters = [appendix_chapter(appendix, wording, codes_only=format_ == "table") for appendix in appendices]
        write_document(format_, TableSet(translate(title), texts, chapters), file, translate)
