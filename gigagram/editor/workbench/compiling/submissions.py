"""Starting an inventory, from nothing or from submitted workbooks, and filling the next ones."""

from __future__ import annotations

import io
import os
import tempfile
import zipfile
from collections.abc import Sequence
from pathlib import Path

from dsl.library import SETTINGS_FILES
from dsl.text import overlay
from gigagram.editor.analysis import Folder
from gigagram.editor.workbench.compiling.settings import first_settings
from gigagram.editor.workbench.compiling.yaml_text import with_value
from gigagram.editor.workbench.files import Files, Refusal
from interpreter.messages import Translator

SUBMITTED = ".submitted"
"""The folder in an inventory that keeps its submitted workbooks. It is hidden, so they are not taken for data."""
_NOTES = "notes.txt"


def submitted_workbooks(folder: Folder, inventory: Path) -> dict[str, Path]:
    paths = sorted(path for path in (inventory / SUBMITTED).glob("*") if path.suffix.lower() == ".xlsx")
    return {path.name: path for path in paths if folder.holds(path)}


def start_inventory(files: Files, title: str, submitted: Sequence[str], say: Translator) -> list[str]:
    """Writes all of it or nothing, and never over a file."""
    root = files.folder.root
    if not submitted:
        files.create({root / SETTINGS_FILES[0]: first_settings(title)})
        return []
    from gigagram import import_submissions

    kept = submitted_workbooks(files.folder, root)
    if not set(submitted) <= kept.keys():
        raise Refusal("missing", 404)
    with tempfile.TemporaryDirectory() as scratch:
        draft = Path(scratch, "inventory")
        imported = import_submissions([kept[name] for name in submitted], draft)
        paths = (path for path in sorted(draft.rglob("*")) if path.is_file())
        texts = {root / path.relative_to(draft): path.read_bytes().decode("utf-8-sig") for path in paths}
    if title:
        texts[root / SETTINGS_FILES[0]] = with_value(texts[root / SETTINGS_FILES[0]], ["title"], title)
    files.create(texts)
    return [say(line).replace(str(draft), root.resolve().name) for line in imported.lines()]


def official_tables(inventory: Path, previous: Sequence[Path], form: bytes, years: str, say: Translator) -> bytes:
    """A zip archive of the workbooks, with what `gigagram export` says of them. Table 8 is against `previous`."""
    from gigagram import export

    archive = io.BytesIO()
    with tempfile.TemporaryDirectory() as scratch, zipfile.ZipFile(archive, "w") as zipped:
        form_path, filled = Path(scratch, "form.xlsx"), Path(scratch, "filled")
        form_path.write_bytes(form)
        read_in_folder = overlay.get()
        token = overlay.set(lambda path: None if path == form_path else read_in_folder(path))
        try:
            exported = export(inventory, form_path, filled, years=years or None, previous=previous, sheets=inventory)
        finally:
            overlay.reset(token)
        for path in sorted(filled.iterdir()):
            zipped.write(path, path.name)
        notes = [*exported.lines(), *(warning.message for warning in exported.warnings)]
        zipped.writestr(_NOTES, "".join(say(note).replace(f"{filled}{os.sep}", "") + "\r\n" for note in notes))
    return archive.getvalue()
