"""Run by the build, as `python -m dsl.library.precompiling`: compiles the shipped files into the package."""

import os
import shutil
import tempfile
from pathlib import Path

from dsl.library.loading import Library
from dsl.text import COMPILED


def precompile() -> None:
    """Load all that is shipped with an empty cache, and keep what the cache then holds."""
    shutil.rmtree(COMPILED, ignore_errors=True)
    with tempfile.TemporaryDirectory() as cache:
        os.environ["XDG_CACHE_HOME"] = cache
        os.environ.pop("GIGAGRAM_NO_CACHE", None)
        library = Library()
        for name in library.ids("worksheet"):
            library.sheet(name)
        for name in library.ids("table"):
            library.table(name)
        for name in library.ids("language"):
            library.labels(name)
        _ = library.vocabulary
        COMPILED.mkdir()
        for file in Path(cache).glob("*/*/*"):
            shutil.copyfile(file, COMPILED / file.name)


if __name__ == "__main__":
    precompile()
