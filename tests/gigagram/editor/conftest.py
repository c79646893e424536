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
