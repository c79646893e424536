"""`gigagram lsp`, with a real client. A `¦` in a text marks the cursor."""

import asyncio
import itertools
import json
import subprocess
import sys
from pathlib import Path, PureWindowsPath

import pytest
import pytest_lsp
from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.uris import to_fs_path

from dsl.text import Source, source
from gigagram.editor.analysis import Folder, Snapshot

pytestmark = pytest.mark.asyncio(loop_scope="module")

HEAD = """\
worksheet kilns "Kilns"
rows product: quicklime "Quicklime", dolomitic_lime
input A "Lime made" [t]
input B "Emission factor" [t CO2/t] default table(lime_factors)
"""
SOUND = HEAD + 'C = A * B "Emissions" [t CO2]\n'
_NUMBERS = itertools.count()


@pytest_lsp.fixture(
    config=pytest_lsp.ClientServerConfig([sys.executable, "-m", "gigagram", "lsp"]), scope="module", loop_scope="module"
)
async def client(lsp_client: pytest_lsp.LanguageClient):
    capabilities = pytest_lsp.client_capabilities("visual-studio-code")
    lsp_client.started = await lsp_client.initialize_session(types.InitializeParams(capabilities))
    yield
    await lsp_client.shutdown_session()


class Editor:
    def __init__(self, client, folder):
        self.client, self.folder, self.texts = client, folder, {}

    async def open(self, marked, name="kilns.def"):
        """The file and the cursor. The text is not saved."""
        uri, before = (self.folder / name).as_uri(), marked.partition("¦")[0].split("\n")
        self.texts[uri] = marked.replace("¦", "")
        self.client.text_document_did_open(
            types.DidOpenTextDocumentParams(types.TextDocumentItem(uri, "gigagram", 1, self.texts[uri]))
        )
        await self.faults(uri)
        return types.TextDocumentIdentifier(uri), types.Position(len(before) - 1, len(before[-1]))

    def change(self, uri, text):
        self.client.diagnostics.clear()
        whole = [types.TextDocumentContentChangeWholeDocument(text)]
        version = types.VersionedTextDocumentIdentifier(version=2 + next(_NUMBERS), uri=uri)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(version, whole))

    async def faults(self, uri, at_least=0):
        async with asyncio.timeout(120):
            while uri not in self.client.diagnostics or len(self.client.diagnostics[uri]) < at_least:
                await asyncio.sleep(0.01)
        return list(self.client.diagnostics[uri])

    def edited(self, change):
        """The text of each file after a workspace edit, by its name."""
        texts = {}
        for uri, edits in change.changes.items():
            path = Path(to_fs_path(uri))
            lines = (self.texts.get(uri) or path.read_bytes().decode()).split("\n")
            for edit in sorted(edits, key=lambda edit: -edit.range.start.character):
                line, start, end = edit.range.start.line, edit.range.start.character, edit.range.end.character
                units = lines[line].encode("utf-16-le")
                lines[line] = (
                    units[: 2 * start].decode("utf-16-le") + edit.new_text + units[2 * end :].decode("utf-16-le")
                )
            texts[path.name] = "\n".join(lines)
        return texts


@pytest.fixture
def editor(client, tmp_path):
    yield (editor := Editor(client, tmp_path))
    for uri in editor.texts:
        client.text_document_did_close(types.DidCloseTextDocumentParams(types.TextDocumentIdentifier(uri)))


async def test_a_fault_is_told_where_it_is_and_goes_when_it_is_mended(editor):
    file, _ = await editor.open(HEAD + "C = A * Q [t CO2]\n")
    (fault,) = await editor.faults(file.uri)
    assert fault.range == types.Range(types.Position(4, 8), types.Position(4, 9))
    assert fault.message.startswith("there is no column or constant 'Q'")
    editor.change(file.uri, SOUND)
    assert await editor.faults(file.uri) == []


@pytest.mark.parametrize(
    ("faulty", "mended"),
    [
        ("C = (A + A) * B / 1e6 [Gg CO2]", "C = (A + A) * B / 1000 [Gg CO2]"),
        ("C = A x B", "C = A * B"),
        ("C = A * sqr(4)", "C = A * sqrt(4)"),
        ('C = A "🔥" [tonn]', 'C = A "🔥" [tonne]'),
        ("inpt D\nC = A", "input D\nC = A"),
        ("C = A\ninput D [t CO2/t] default table(lime_factor)", "C = A\ninput D [t CO2/t] default table(lime_factors)"),
        ("C = A\nfor quiklime:\n  C = 2 * A", "C = A\nfor quicklime:\n  C = 2 * A"),
        ("C = A\nfor quicklime\n  C = 2 * A", "C = A\nfor quicklime:\n  C = 2 * A"),
    ],
)
async def test_a_quick_fix_mends_the_text(editor, faulty, mended):
    file, _ = await editor.open(f"{HEAD}{faulty}\n")
    faults = await editor.faults(file.uri)
    asked = types.CodeActionParams(file, faults[0].range, types.CodeActionContext(faults))
    (action,) = await editor.client.text_document_code_action_async(asked)
    assert editor.edited(action.edit) == {"kilns.def": f"{HEAD}{mended}\n"}


async def test_a_formula_over_two_lines_is_not_half_replaced(editor):
    file, _ = await editor.open(HEAD + "C = A * B\n  / 1e6 [Gg CO2]\n")
    faults = await editor.faults(file.uri)
    asked = types.CodeActionParams(file, faults[0].range, types.CodeActionContext(faults))
    assert "write C = A * B / 1000" in faults[0].message
    assert not await editor.client.text_document_code_action_async(asked)


@pytest.mark.parametrize(
    ("typed", "offered", "not_offered"),
    [
        ("C = A * ¦", {"A", "B", "sqrt", "sum"}, {"TJ", "worksheet"}),
        ("for ¦", {"quicklime", "dolomitic_lime"}, {"A"}),
        ("input D [kg/T¦", {"TJ", "t"}, {"A"}),
        ("input D default table(¦", {"lime_factors"}, {"A", "2-2"}),
        ("input D default C of 2-¦", {"2-2", "1-1"}, {"lime_factors"}),
        ("input D default ¦ of 1-1", {"GA", "P"}, {"quicklime"}),
        ("tot¦", {"total"}, {"TJ"}),
    ],
)
async def test_a_half_typed_line_is_completed(editor, typed, offered, not_offered):
    asked = types.CompletionParams(*await editor.open(f"{HEAD}{typed}\n"))
    labels = {item.label for item in await editor.client.text_document_completion_async(asked)}
    assert offered <= labels
    assert not_offered.isdisjoint(labels)


@pytest.mark.parametrize(
    ("typed", "told"),
    [
        ("total ¦C", "C  Emissions [t CO2]\nC = A * B"),
        ("D = ¦A *", "A  Lime made [t]"),
        ("input D [t CO2/t] default table(lime¦_factors)", "Reference Manual, Table 2-2\nquicklime: 0.79 t CO2/t"),
    ],
)
async def test_a_hover_tells_of_a_column_or_a_table(editor, typed, told):
    hover = await editor.client.text_document_hover_async(types.HoverParams(*await editor.open(f"{SOUND}{typed}\n")))
    assert told in hover.contents.value


@pytest.mark.parametrize(
    ("typed", "name", "line"),
    [
        ("input D [t] default ¦X of other", "other.def", "input X [t]"),
        ("input D [t] default X of ot¦her", "other.def", 'worksheet other "Other"'),
        ("input D [t CO2/t] default table(¦lime_factors)", "2-2-factors.yaml", "# yaml-language-server"),
    ],
)
async def test_a_definition_is_found_in_another_file(editor, typed, name, line):
    (editor.folder / "other.def").write_text('worksheet other "Other"\ninput X [t]\nY = X\n')
    asked = types.DefinitionParams(*await editor.open(f"{SOUND}{typed}\n"))
    found = await editor.client.text_document_definition_async(asked)
    path = Path(to_fs_path(found.uri))
    assert path.name == name
    assert path.read_text("utf-8").split("\n")[found.range.start.line].startswith(line)


async def test_an_unsaved_table_is_seen_by_the_sheet_that_uses_it(editor):
    table = "table: mine\ntitle: Mine\nsource: Invented\nunit: t CO2/t\nkeys: []\nvalues: 1\n"
    (editor.folder / "mine.yaml").write_text(table)
    sheet, _ = await editor.open(SOUND.replace("lime_factors", "mine"))
    assert await editor.faults(sheet.uri) == []
    factors, _ = await editor.open(table, "mine.yaml")
    editor.change(factors.uri, table.replace("t CO2/t", "TJ"))
    (fault,) = await editor.faults(sheet.uri, at_least=1)
    assert "but the table mine is in [TJ]" in fault.message


@pytest.mark.parametrize(("scheme", "label"), [("", "dolomite"), (" in crt", "Glass")])
async def test_a_category_is_explained_in_its_own_scheme(editor, scheme, label):
    asked = types.HoverParams(*await editor.open(f"{SOUND}report C as CO2 under 2¦A3{scheme}\n"))
    assert label in (await editor.client.text_document_hover_async(asked)).contents.value


RENAMED = """\
worksheet kilns "A sheet"  # A stays here
input {A} "Part A" [t]
input AB [t] default A of 2-2
C = ({A} + AB) - -{A}
error when given({A}) and {A} < 0 "A is low"
warning with 2-2 when A > 0 "That is the A of lime."
total {A}, C
example "A":
  {A} [t], AB, C
  1, 1, 3
"""
LINKED = 'worksheet other "Other"\ninput A [t] default {A} of kilns\nB = A\nerror with kilns when {A} > 0 "Twice"\n'


async def test_a_column_is_renamed_wherever_it_is_meant(editor):
    (editor.folder / "other.def").write_text(LINKED.format(A="A"))
    file, cursor = await editor.open(RENAMED.format(A="A").replace("total A", "total ¦A"))
    asked = types.RenameParams(text_document=file, position=cursor, new_name="made")
    change = await editor.client.text_document_rename_async(asked)
    assert editor.edited(change) == {"kilns.def": RENAMED.format(A="made"), "other.def": LINKED.format(A="made")}


@pytest.mark.parametrize(("cursor", "name"), [("total A", "AB"), ("total A", "total"), ("default A", "made")])
async def test_a_name_that_is_taken_or_a_shipped_column_is_refused(editor, cursor, name):
    file, position = await editor.open(RENAMED.format(A="A").replace(cursor, cursor.replace("A", "¦A")))
    with pytest.raises(JsonRpcException, match="Not renamed"):
        await editor.client.text_document_rename_async(
            types.RenameParams(text_document=file, position=position, new_name=name)
        )


BURNING = """\
worksheet kilns "Kilns"
input other "{label}" [t] default 1
input {mass} "{label}" [t] default 2
input burnt "{label}" [t] default {mass}
C = other + burnt + {mass} # {label}
"""
LINKED_BURNING = 'worksheet other "Other"\r\ninput A "{label}" [t] default {mass} of kilns\r\nB = A\r\n'


@pytest.mark.parametrize("label", ["Bru\u0302le\u0301e", "Ver\xadbrannt 🔥", "می\u200cسوزد"], ids=ascii)
@pytest.mark.parametrize("top", ["", "# Page 1\f# Page 2\n\f\n", "# One\u2028# Two\n"], ids=ascii)
async def test_rename_counts_the_text_as_the_editor_has_it(editor, label, top):
    (editor.folder / "other.def").write_bytes(LINKED_BURNING.format(label=label, mass="mass").encode())
    file, cursor = await editor.open(top + BURNING.format(label=label, mass="mass").replace("+ mass", "+ ¦mass"))
    asked = types.RenameParams(text_document=file, position=cursor, new_name="fuel")
    assert editor.edited(await editor.client.text_document_rename_async(asked)) == {
        "kilns.def": top + BURNING.format(label=label, mass="fuel"),
        "other.def": LINKED_BURNING.format(label=label, mass="fuel"),
    }


async def test_a_name_with_a_decomposed_accent_is_renamed_whole(editor):
    text = BURNING.format(label="Mass", mass="bru\u0302le\u0301")
    file, cursor = await editor.open(text.replace("+ bru", "+ b¦ru"))
    change = await editor.client.text_document_rename_async(
        types.RenameParams(text_document=file, position=cursor, new_name="fuel")
    )
    assert editor.edited(change) == {"kilns.def": BURNING.format(label="Mass", mass="fuel")}


async def test_a_quick_fix_counts_the_text_as_the_editor_has_it(editor):
    text = "\f" + HEAD + 'C = A "E\u0301mis\xadsions" [tonn]\n'
    file, _ = await editor.open(text)
    faults = await editor.faults(file.uri)
    asked = types.CodeActionParams(file, faults[0].range, types.CodeActionContext(faults))
    (action,) = await editor.client.text_document_code_action_async(asked)
    assert editor.edited(action.edit) == {"kilns.def": text.replace("tonn", "tonne")}


async def test_a_shipped_file_is_known_whatever_the_case_of_its_drive_letter(monkeypatch):
    monkeypatch.setattr(source, "SHIPPED", PureWindowsPath("C:/Gigagram/worksheets.d"))
    assert Source("", "", path=PureWindowsPath("c:/Gigagram/worksheets.d/lime.def")).shipped
    assert not Source("", "", path=PureWindowsPath("c:/Ours/lime.def")).shipped


def start_server(locale="en"):
    server = subprocess.Popen([sys.executable, "-m", "gigagram", "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    exchange(server, "initialize", {"capabilities": {}, "locale": locale}, id=1)
    return server


def exchange(server, method, params=None, answered=True, **request):
    body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **request}).encode()
    server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
    server.stdin.flush()
    if not answered:
        return None
    headers = list(iter(server.stdout.readline, b"\r\n"))
    return json.loads(server.stdout.read(int(headers[0].split(b":")[1])))


@pytest.mark.parametrize(("shuts_down", "status"), [(True, 0), (False, 1)])
async def test_exit_without_shutdown_gives_1(shuts_down, status):
    with start_server() as server:
        if shuts_down:
            exchange(server, "shutdown", id=2)
        exchange(server, "exit", answered=False)
        assert server.wait(120) == status


@pytest.mark.parametrize(("locale", "start"), [("fr-CA", "Q est inconnu"), ("tlh", "there is no column")])
async def test_messages_are_in_the_language_of_the_editor(tmp_path, locale, start):
    fault = Snapshot(Folder(tmp_path), {tmp_path / "k.def": HEAD + "C = Q\n"}, tmp_path / "k.def").diagnostics[0]
    labels = {fault.message.template: "Q est inconnu"}
    (tmp_path / "fr.yaml").write_text(f"language: fr\nlabels: {json.dumps(labels)}\n")
    document = {"uri": (tmp_path / "k.def").as_uri(), "languageId": "gigagram", "version": 1, "text": HEAD + "C = Q\n"}
    with start_server(locale) as server:
        published = exchange(server, "textDocument/didOpen", {"textDocument": document})
    assert published["params"]["diagnostics"][0]["message"].startswith(start)


async def test_words_get_their_colours(editor):
    file, _ = await editor.open('input A "🔥" [t]\n  min 0 # low\n')
    data = (await editor.client.text_document_semantic_tokens_full_async(types.SemanticTokensParams(file))).data
    legend = editor.client.started.capabilities.semantic_tokens_provider.legend.token_types
    assert [(*data[at : at + 3], legend[data[at + 3]]) for at in range(0, len(data), 5)] == [
        (0, 0, 5, "keyword"),
        (0, 8, 4, "string"),
        (0, 5, 3, "type"),
        (1, 2, 3, "keyword"),
        (0, 4, 1, "number"),
        (0, 2, 5, "comment"),
    ]
