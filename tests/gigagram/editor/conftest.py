"""`gigagram edit` runs as a process of its own, on a folder that each test fills."""

import contextlib
import http.client
import json
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

import pytest

PATIENCE_MS = 120_000
KILNS = """\
worksheet kilns "Kilns"
rows kiln: earth "Earth mound", brick "Brick"
input A "Charcoal" [t]
input B "Emission factor" [kg CH4/t] default 30
C = A * B / 1e6 "Emissions" [Gg CH4]
total A, C
"""


@dataclass
class Workbench:
    folder: Path
    address: str

    def write(self, files):
        for name, content in files.items():
            (self.folder / name).parent.mkdir(exist_ok=True)
            (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)

    def request(self, method, path, body=None, headers=None):
        with contextlib.closing(http.client.HTTPConnection(urlsplit(self.address).netloc, timeout=120)) as connection:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            return response.status, response.read()

    def send(self, question, /, **asked):
        """The status and the JSON of the answer."""
        status, body = self.request("POST", f"{urlsplit(self.address).path}api/{question}", json.dumps(asked))
        return status, json.loads(body)

    def ask(self, question, /, **asked):
        status, answer = self.send(question, **asked)
        assert status == 200, answer
        return answer


@contextlib.contextmanager
def serving(folder):
    command = [sys.executable, "-m", "gigagram", "edit", str(folder), "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            process.stdout.readline()
            yield Workbench(folder, process.stdout.readline().strip())
        finally:
            process.terminate()


@pytest.fixture(scope="session")
def start_workbench():
    return serving


@pytest.fixture(scope="module")
def _running(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("work") / "folder") as workbench:
        yield workbench


@pytest.fixture
def empty(_running):
    """The workbench on an empty folder."""
    for path in _running.folder.iterdir():
        shutil.rmtree(path) if path.is_dir() and not path.is_symlink() else path.unlink()
    return _running


@pytest.fixture
def workbench(empty):
    """With a sheet and its data: 12 000 t × 30 kg/t + 5000 t × 18 kg/t = 0.45 Gg."""
    empty.write({"kilns.def": KILNS, "kilns.csv": "kiln,A,B\nearth,12000,\nbrick,5000,18\n"})
    return empty


# In a browser. A script error or a request elsewhere fails the test.


@pytest.fixture(scope="module")
def browser(program):
    from playwright.sync_api import expect, sync_playwright

    path = program("chromium", "chromium-browser", "google-chrome")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)
    expect.set_options(timeout=None)


class User:
    def __init__(self, page):
        self.page, self.keyboard = page, page.keyboard
        self.active = page.locator(".grid td.active")
        self.checks, self.definition = page.locator("#checks"), page.locator(".cm-content")
        self.total = page.locator("#result tr.total td").last

    def click(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def press(self, *keys):
        for key in keys:
            self.keyboard.press(key)

    def cell(self, line, column):
        """Counted from 1."""
        return self.page.locator(f".grid td[data-row='{line - 1}'][data-column='{column - 1}']")

    def paste(self, text):
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.press("Control+v")

    def rewrite(self, text):
        self.definition.click()
        self.press("Control+a")
        self.paste(text)

    def replace(self, old, new):
        self.definition.click()
        self.press("Control+Home", "Control+f", "Control+a")
        self.keyboard.type(old)
        self.press("Enter", "Escape")
        self.keyboard.type(new)

    def type_in(self, line, column, text):
        self.cell(line, column).click()
        first, *others = text.split("\t")
        self.keyboard.type(first)
        for other in others:
            self.press("Tab")
            self.keyboard.type(other)

    def save(self):
        self.press("Control+s")
        self.page.locator("button.unsaved, button.save").first.wait_for(state="detached")


@pytest.fixture
def visit(browser):
    faults = []
    context = browser.new_context(
        viewport={"width": 1366, "height": 680}, permissions=["clipboard-read", "clipboard-write"]
    )
    context.set_default_timeout(PATIENCE_MS)

    def visit(address):
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("request", lambda request: "://127.0.0.1:" in request.url or faults.append(request.url))
        page.goto(address)
        return User(page)

    yield visit
    context.close()
    assert not faults


@pytest.fixture
def user(workbench, visit):
    user = visit(workbench.address)
    user.total.get_by_text("0.45", exact=True).wait_for()
    return user
