"""Builds the wheel with everything inside `gigagram`, so that an installed copy takes no other import name.

The shipped sheets are compiled into it.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

CODE = ("dsl", "interpreter", "gigagram")
DATA = ("worksheets.d", "schemas")
OWN_IMPORT = re.compile(rb"(?m)^(\s*from )(?=(?:dsl|interpreter)\b[\w.]* import )")


def precompile(dsl: str, folder: Path) -> None:
    subprocess.run([sys.executable, "-B", "-m", f"{dsl}.library.precompiling"], cwd=folder, check=True)


class OnePackage(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.staging = tempfile.TemporaryDirectory()
        if version == "editable":
            precompile("dsl", Path(self.root))
            return
        package = Path(self.staging.name, "gigagram")
        for folder in (*CODE, *DATA):
            target = package if folder == "gigagram" else package / folder
            leave_out = shutil.ignore_patterns("__pycache__", ".*")
            shutil.copytree(Path(self.root, folder), target, ignore=leave_out, dirs_exist_ok=True)
        for module in package.rglob("*.py"):
            module.write_bytes(OWN_IMPORT.sub(rb"\1gigagram.", module.read_bytes()))
        precompile("gigagram.dsl", package.parent)
        build_data["force_include"][str(package)] = "gigagram"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.staging.cleanup()
