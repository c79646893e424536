"""Writes what follows from worksheets.d/checks.yaml and from the sets of warming potentials.

These are the tables at the end of docs/warnings.md, and the lists of names in the schemas.
"""

import json
import re
from pathlib import Path

from interpreter.inventory import GWP_REPORTS
from interpreter.messages import declared_warnings, read_catalogue

ROOT = Path(__file__).parent.parent
MARK = "<!-- The rest of this page is written by docs/checks.py from worksheets.d/checks.yaml. -->"


def tables():
    lines = []
    for subject, warnings in read_catalogue()["warnings"].items():
        lines += [f"### {subject}", "", "| Name | Says |", "|---|---|"]
        lines += [f"| `{name}` | {entry['says']} |" for name, entry in sorted(warnings.items())]
        lines.append("")
    lines += ["## Thresholds", "", "| Warning | Threshold | Ours | Meaning |", "|---|---|--:|---|"]
    for warning, entry in sorted(declared_warnings().items()):
        for name, threshold in entry.get("thresholds", {}).items():
            lines.append(f"| {warning} | `{name}` | {threshold['value']:,g} | {threshold['says']} |")
    return "\n".join(lines) + "\n"


def with_enum(schema, key, names, one_a_line=False):
    """The schema's text, with these names as the values that the key allows."""

    def rewritten(found):
        indent = found["indent"]
        if not one_a_line:
            return found["before"] + json.dumps(names)
        items = ",\n".join(f'{indent}  "{name}"' for name in names)
        return f"{found['before']}[\n{items}\n{indent}]"

    return re.sub(rf'(?P<before>"{key}": \{{[^{{}}]*?(?P<indent> *)"enum": )\[[^\]]*\]', rewritten, schema)


def files():
    """The text that each file should have."""
    manual = ROOT / "docs" / "warnings.md"
    texts = {manual: f"{manual.read_text('utf-8').partition(MARK)[0]}{MARK}\n\n{tables()}"}
    for path in sorted((ROOT / "schemas").glob("*.json")):
        schema = with_enum(path.read_text("utf-8"), "warning", sorted(declared_warnings()), one_a_line=True)
        texts[path] = with_enum(schema, "gwp", list(GWP_REPORTS))
    return texts


if __name__ == "__main__":
    for path, text in files().items():
        if text != path.read_text("utf-8"):
            path.write_text(text, "utf-8")
