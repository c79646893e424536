"""Prints each dependency at the lowest version that pyproject.toml allows, as constraints for pip."""

import re
import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text("utf-8"))["project"]
for dependency in project["dependencies"]:
    if not (floor := re.match(r"([\w.-]+).*?>=\s*([\w.]+)", dependency)):
        sys.exit(f"{dependency} has no lowest version")
    print(f"{floor[1]}=={floor[2]}")
