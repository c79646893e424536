"""Tiers, whole numbers, and `per` on several axes."""

import pytest

from dsl.library import Library

HERDS = """worksheet s "S"
rows animal: cattle
rows herd: a, b
rows system: pit, field
input share
input heads per animal, herd
kept = share * heads
"""


def test_a_sheet_declares_its_tier_and_rows_may_differ(tmp_path):
    (tmp_path / "s.def").write_text(HERDS + "tier 1\nfor pit: tier 2a")
    sheet = Library([tmp_path]).sheet("s")
    assert sheet.tier() == sheet.tier(sheet.variant({"system": ["field"]})) == "1"
    assert sheet.tier(sheet.variant({"system": ["pit"]})) == "2a"


def test_there_is_no_fourth_tier(run):
    assert "no such tier" in run("gigagram validate s.def", {"s.def": HERDS + "tier 4"}).err


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("floor(A * 100)", 29), ("floor(-A)", -1), ("ceiling(A)", 1), ("ceiling(A * 100)", 29), ("log10(A / 29)", -2)],
)
def test_whole_numbers_and_logarithms(evaluate, formula, expected):
    assert evaluate(f'worksheet s "S"\ninput A\nB = {formula}', "A\n0.29").cell("B") == pytest.approx(expected)


def test_numbers_that_differ_in_their_last_binary_digit_are_equal(evaluate):
    sheet = 'worksheet s "S"\ninput A\ninput B\nC = if(A + 0.2 > B, 1, 0) + if(A + 0.2 = 0.3, 2, 0)'
    assert evaluate(sheet, "A,B\n0.1,0.3").cell("C") == 2


def test_a_value_is_shared_by_the_lines_that_agree_on_both_axes(evaluate):
    data = "animal,herd,system,share,heads\ncattle,a,pit,1,10\ncattle,a,field,2,\ncattle,b,pit,1,\ncattle,b,field,1,7"
    assert [line["kept"] for line in evaluate(HERDS, data).lines] == ["10.0", "20.0", "7.0", "7.0"]
    assert "one value for all of cattle, b" in evaluate(HERDS, data.replace("b,pit,1,", "b,pit,1,8")).refusal
