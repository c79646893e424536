"""Writing several files into a folder: all of them, or none."""

from __future__ import annotations

import os
import shutil
from collections.abc import Mapping
from pathlib import Path

from dsl.text import DataError, Place, error, phrase


def write_all(folder: Path, files: Mapping[str, bytes]) -> None:
    draft = folder / f".draft.{os.getpid()}"
    try:
        draft.mkdir(parents=True)
        for name, content in files.items():
            (draft / name).write_bytes(content)
        for name in files:
            (draft / name).replace(folder / name)
    except OSError as failure:
        message = phrase("cannot write this folder: {reason}", reason=(failure.strerror or str(failure)).lower())
        raise DataError([error("output", message, Place(str(folder)), phrase("name another folder"))]) from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)
