"""What is remembered between runs is never stale, and never runs code."""

import os
import pickle
import subprocess
import sys

import pytest

from dsl.library import Library, loading
from dsl.text import DefinitionError, cached, caching, folder_stamp

SHEET = 'worksheet s "S"\nrows fuel from stuff\ninput A [t]\ninput B [kg/t] default table(rates)\nC = A * B [kg]\n'
TABLE = "table: rates\ntitle: Rates\nunit: kg/t\nsource: Invented\nkeys: [fuel]\nvalues: {any: 2}\n"


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setattr(caching, "COMPILED", tmp_path / "compiled")
    return tmp_path / "cache" / "gigagram"


def forget_what_this_process_has_loaded():
    loading._shipped_sheet.cache_clear()
    loading._table_in.cache_clear()


@pytest.fixture
def own(tmp_path):
    folder = tmp_path / "own"
    folder.mkdir()
    for name, text in {"s.def": SHEET, "rates.yaml": TABLE, "stuff.def": "list stuff: coal, gas\n"}.items():
        (folder / name).write_text(text)
    return folder


def test_every_shipped_sheet_comes_back_from_the_cache_as_it_was_compiled(monkeypatch):
    forget_what_this_process_has_loaded()
    first = Library()
    compiled = [first.sheet(name) for name in first.ids("worksheet")]
    monkeypatch.delattr(loading, "compile_sheet")
    monkeypatch.delattr(loading, "read_table")
    forget_what_this_process_has_loaded()
    second = Library()
    for sheet in compiled:
        again = second.sheet(sheet.id)
        assert (again.axes, again.blocks, again.variants) == (sheet.axes, sheet.blocks, sheet.variants)
        assert again.sources == sheet.sources
        for name, table in again.tables.items():
            assert table is second.table(name)
            assert table.factors == sheet.tables[name].factors


def test_a_sheet_follows_an_edit_of_its_list(own):
    assert list(Library([own]).sheet("s").axes[0].by_id) == ["coal", "gas"]
    (own / "stuff.def").write_text("list stuff: coal, oil\n")
    assert list(Library([own]).sheet("s").axes[0].by_id) == ["coal", "oil"]


def test_a_sheet_is_checked_again_after_an_edit_of_its_table(own):
    Library([own]).sheet("s")
    (own / "rates.yaml").write_text(TABLE.replace("kg/t", "TJ/t"))
    with pytest.raises(DefinitionError, match="TJ/t"):
        Library([own]).sheet("s")


def test_a_list_that_is_added_late_wins_over_one_that_was_read(own, tmp_path):
    (tmp_path / "late.def").write_text("list stuff: peat\n")
    library = Library([own])
    library.rows("stuff")
    library.add_file(tmp_path / "late.def")
    assert list(library.sheet("s").axes[0].by_id) == ["peat"]


def test_the_stamp_of_a_folder_follows_a_file_below_it(own):
    stamps = [folder_stamp(own.parent)]
    (own / "s.def").write_text("")
    stamps.append(folder_stamp(own.parent))
    (own / "s.def").rename(own.parent / "s.def")
    assert len({*stamps, folder_stamp(own.parent)}) == 3


def test_a_few_versions_of_a_name_are_kept(cache):
    assert [cached("name", inputs, lambda: inputs) for inputs in "ab"] == ["a", "b"]
    assert [cached("name", inputs, lambda: "anew") for inputs in "abc"] == ["a", "b", "anew"]
    for inputs in "defgh":
        cached("name", inputs, lambda: 0)
    assert len(list(cache.glob("*/*"))) == 4


def test_a_file_in_the_cache_calls_no_function(cache, tmp_path, monkeypatch):
    class Planted:
        def __reduce__(self):
            return os.mkdir, (str(tmp_path / "made"),)

    monkeypatch.setattr(caching, "_entry_checksum", lambda *_: b"seal")
    cached("name", "", lambda: 1)
    next(cache.glob("*/*")).write_bytes(b"seal\n" + pickle.dumps(Planted()))
    assert cached("name", "", lambda: 2) == 2
    assert not (tmp_path / "made").exists()


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such modes")
def test_a_folder_that_others_can_write_to_is_not_used(cache):
    cache.mkdir(parents=True)
    cache.chmod(0o777)
    assert cached("name", "", lambda: 1) == 1
    assert not list(cache.iterdir())


def test_it_can_be_turned_off(cache, monkeypatch):
    monkeypatch.setenv("GIGAGRAM_NO_CACHE", "1")
    assert [cached("name", "", lambda: 1), cached("name", "", lambda: 2)] == [1, 2]
    assert not cache.exists()


def test_an_edit_that_keeps_the_size_and_the_date_is_seen(own):
    table = own / "rates.yaml"
    before, stamp = table.stat(), folder_stamp(own)
    assert Library([own]).sheet("s").tables["rates"].factors[0].value == 2
    table.write_text(TABLE.replace("2", "3"))
    os.utime(table, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert Library([own]).sheet("s").tables["rates"].factors[0].value == 3
    assert folder_stamp(own) != stamp or sys.platform == "win32"


def test_a_damaged_grammar_does_not_turn_a_product_into_a_quotient(cache, tmp_path):
    def formula_read(text):
        (tmp_path / "s.def").write_text(f'worksheet s "S"\ninput A\nB = {text}\n')
        code = "import sys, dsl.library; dsl.text.caching.COMPILED = None; "
        code += "print(dsl.library.Library().open(sys.argv[1]).columns['B'].formula)"
        return subprocess.check_output([sys.executable, "-c", code, tmp_path / "s.def"], text=True).strip()

    assert formula_read("A * 2") == "A * 2"
    (grammar,) = [path for path in cache.rglob("*") if path.is_file() and b"_DEDENT" in path.read_bytes()]
    grammar.write_bytes(grammar.read_bytes().replace(b"TIMES", b"TIMER"))
    assert formula_read("A * 3") == "A * 3"


def test_a_sheet_is_offered_for_a_gap_once_its_table_is_mended(run, own):
    (own / "s.def").write_text(SHEET.replace("worksheet s", "worksheet leaks") + "report C as CH4 under 1B1\n")
    command = "gigagram inventory land --sheets own --format table"
    files = {"land/2-4-1.csv": "A\n1000\n", "own/rates.yaml": TABLE.replace("kg/t", "TJ/t")}
    assert "leaks" not in run(command, files).out
    assert "leaks" in run(command, {"own/rates.yaml": TABLE}).out


def test_a_file_that_an_earlier_version_has_left_is_not_in_the_way(tmp_path, monkeypatch):
    from dsl.text import caching

    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    (folder := tmp_path / "gigagram").mkdir(mode=0o700)
    (folder / caching.checksum(f"{caching.PACKAGE}:grammar".encode())[:32]).write_text("old")
    assert [caching.cached("grammar", "", lambda: number) for number in (1, 2)] == [1, 1]


def test_the_oldest_files_go_when_the_cache_is_over_its_size(cache, monkeypatch):
    monkeypatch.setattr(caching, "_MAX_CACHE_BYTES", 25_000)
    for number in range(5):
        caching._trim_once.cache_clear()
        cached(f"name {number}", "", lambda: "x" * 10_000)
        for file in cache.glob("*/*"):
            os.utime(file, (0, file.stat().st_mtime - 10))
    assert len(list(cache.iterdir())) == 2
    assert [cached(f"name {number}", "", lambda: "anew")[0] for number in (4, 3, 2)] == ["x", "x", "a"]


def test_what_the_build_has_compiled_serves_with_an_empty_cache(cache):
    cached("name", "inputs", lambda: "built")
    next(cache.iterdir()).rename(caching.COMPILED)
    assert [cached("name", inputs, lambda: "anew") for inputs in ("inputs", "others")] == ["built", "anew"]


def test_a_table_of_a_team_reaches_the_shipped_sheets_that_use_it_and_no_other(own):
    plain = Library()
    name, table = next(iter(plain.sheet("2-2").tables.items()))
    (own / "ours.yaml").write_text(table.sources[0].text)
    library = Library([own])
    assert not library.sheet("2-2").tables[name].sources[0].shipped
    assert library.sheet("1-1") is plain.sheet("1-1")
