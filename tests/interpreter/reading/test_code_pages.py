"""A short text in a code page is read by the words in it, or is questioned."""

import pytest

CLINKER = "product,A,source\nclinker,7,{}\n"


@pytest.mark.parametrize(
    ("unit", "encoding", "tonnes"), [("万吨", "gbk", 7e4), ("тыс. т", "cp1251", 7e3), ("ألف طن", "cp1256", 7e3)]
)
def test_a_unit_settles_the_code_page(evaluate, unit, encoding, tonnes):
    outcome = evaluate("2-1-1", f"product,A ({unit})\nclinker,7\n".encode(encoding))
    assert (outcome.cell("A", product="clinker"), outcome.err) == (tonnes, "")


@pytest.mark.parametrize(("title", "encoding"), [("单位：万吨", "gbk"), ("тыс. т", "cp1251"), ("ألف طن", "cp1256")])
def test_a_title_in_a_code_page_is_held_against_the_values(evaluate, title, encoding):
    assert "is read in [t]" in evaluate("2-1-1", f"{title}\nproduct,A\nclinker,7\n".encode(encoding)).refusal


@pytest.mark.parametrize(
    ("source", "encoding"), [("中国统计年鉴", "gbk"), ("Ministère", "cp1252"), ("水泥厂", "utf-8")]
)
def test_a_text_that_is_settled_is_read_quietly(evaluate, source, encoding):
    outcome = evaluate("2-1-1", CLINKER.format(source).encode(encoding))
    assert (outcome.lines[0]["source"], outcome.err) == (source, "")


@pytest.mark.parametrize(("source", "encoding"), [("中国", "gbk"), ("水泥厂", "gbk"), ("Główny Urząd", "cp1250")])
def test_a_guess_is_never_silent(evaluate, source, encoding):
    data = CLINKER.format(source).encode(encoding)
    assert "--encoding" in evaluate("2-1-1", data).err
    told = evaluate("2-1-1", data, f"--encoding {encoding}")
    assert (told.lines[0]["source"], told.err) == (source, "")
