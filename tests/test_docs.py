"""The manual is run as it is written.

A block marked `file=NAME` is saved under that name, or must equal the file if the repository has it. A
`console` block is run: `$` starts a command, and what follows is its output, with `...` for any lines.
"""

import re
import runpy
import shutil
from pathlib import Path

import pytest
from conftest import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SHEET_PAGES = sorted((ROOT / "docs" / "sheets").glob("*.md"))
BLOCK = re.compile(r"^```(\w+)(?: file=(\S+))?\n(.*?)^```$", re.DOTALL | re.MULTILINE)


def check_console(run, console):
    for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", console, re.MULTILINE):
        command, _, target = re.sub(r"\s+#.*", "", command).partition(" > ")
        tabular = re.match(r"evaluate|gigagram (evaluate|inventory|diff)", command)
        on_terminal = tabular and not target and not re.search(" -o | --format ", command)
        outcome = run(command + " --format table" * bool(on_terminal))
        assert outcome.status == (1 if "error:" in shown else 0), f"{command}\n{outcome.err}"
        if target:
            Path(target).write_text(outcome.out, "utf-8")
        printed = outcome.out + outcome.err * bool(re.search("error:|warning:", shown))
        pattern = "".join(r"(?:.*\n)*?" if line == "..." else re.escape(line) + r" *\n" for line in shown.splitlines())
        assert not shown or re.fullmatch(pattern, printed), f"{command}\n{printed[:3000]}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_definition_and_command_on_the_page_works(page, run, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    shutil.copytree(ROOT / "examples", "examples")
    for number, (language, name, text) in enumerate(BLOCK.findall(page.read_text("utf-8"))):
        if name and (ROOT / name).is_file():
            assert text == (ROOT / name).read_text("utf-8")
        elif name:
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_text(text, "utf-8")
        elif language in ("gigagram", "yaml"):
            file = f"block-{number}/shown.{'def' if language == 'gigagram' else 'yaml'}"
            outcome = run(f"gigagram validate {file}", {file: text})
            assert outcome.status == 0, outcome.err
        elif language == "console":
            check_console(run, text)
        elif language == "python":
            exec(text, {})


@pytest.mark.parametrize("page", PAGES + SHEET_PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    def anchors(path):
        headings = re.findall(r"^#+ (.*)", BLOCK.sub("", path.read_text("utf-8")), re.MULTILINE)
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    links = re.findall(r"\]\((?!http)([^)#]*)(?:#([^)]*))?\)", BLOCK.sub("", page.read_text("utf-8")))
    targets = [(page.parent / name if name else page, anchor) for name, anchor in links]
    assert [(path.name, a) for path, a in targets if not path.exists() or (a and a not in anchors(path))] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_the_pages_of_sheets_are_what_the_definitions_say():
    generator = runpy.run_path(str(ROOT / "docs" / "sheets.py"))
    written = {path: path.read_text("utf-8") for path in [ROOT / "docs" / "sheets.md", *SHEET_PAGES]}
    assert written == generator["pages"](), "run: make sheets"
