"""F-gases, land, signs, Summary 1 and trends, and what a finding does to a total. All figures are invented."""

import io

import pytest
import xlsxwriter
from invented import SUBMISSION, grid, workbook
from pytest import approx

import gigagram

# AR5: 2 t of HFC-32 × 677 + 10 t of HFC-134a × 1300 = 14.354 kt CO2e.
INDUSTRY = """
|TABLE 2(I) SECTORAL REPORT|||||2022
|GREENHOUSE GAS SOURCE AND|CO2|CH4|N2O|HFCs (1)
|SINK CATEGORIES|(kt)|||CO2 equivalents (kt)
|2.F. Product uses as substitutes for ODS||||14.354
|2.F.1. Refrigeration and air conditioning||||14.354
"""
SPECIES = """
|TABLE 2(II) SECTORAL REPORT||2022
|GREENHOUSE GAS SOURCE AND SINK CATEGORIES|HFC-32|HFC-134a
||(t)
|2. Total actual emissions of halocarbons|2|10
|2.F. Product uses as substitutes for ODS|2|10
|2.F.1. Refrigeration and air conditioning|2|10
||CO2 equivalents (kt)
|Total emissions (3)|1.354|13
|2.F. Product uses as substitutes for ODS|1.354|13
"""
EQUIPMENT = """
|TABLE 2(II).B-H|||||2022
|GREENHOUSE GAS SOURCE|Gas (please specify)|In operating systems (average annual stocks)|Product life factor\
|From stocks|RECOVERY
|||(t)|%|(t)
|2.F.1. Refrigeration and air-conditioning
|2.F.1.a. Commercial refrigeration
|HFC-32||16|12.5|2|-0.25
|HFC-134a||32|12.5|4
|2.F.1.e. Mobile air-conditioning
|Buses|HFC-134a|24|25|6
"""
MATRIX = """
|Table 4.1 LAND TRANSITION MATRIX|||||||2022
|TO:|Forest land (managed)|Cropland|Grassland (managed)|Wetlands (managed)|Settlements|Other land|Initial area
|FROM:|(kha)
|Forest land (managed) (2)|197.5|1.25|NO|NO|NO|NO|198.75
|Cropland (2)|2.5|61.5|NO|NO|NO|NO|64
|Final area|200|62.75|NO|NO|NO|NO|262.75
|Net change (4)|1.25|-1.25|NO|NO|NO|NO|0
"""
# (90 - 15) kt C × 44/12 = 275 kt CO2 taken up.
FOREST = """
|TABLE 4.A|||||||2022
|GREENHOUSE GAS SOURCE AND SINK CATEGORIES|ACTIVITY DATA|IMPLIED CARBON STOCK CHANGE FACTORS|CARBON STOCK CHANGES\
|||||NET CO2 EMISSIONS/ REMOVALS
|Land-use category|Total area|Carbon stock change in living biomass per area|Carbon stock change in living biomass\
|||Net carbon stock change in dead wood|Net carbon stock change in soils
|||Gains|Gains|Losses|Net change||Mineral soils||
||(kha)|(t C/ha)|(kt C)|||||(kt CO2)
|4.A. Total forest land|200|0.45|90|-15|75|NO|NO|-275
"""
SUMMARY_1 = """
|SUMMARY 1 SUMMARY REPORT|||2022
|GREENHOUSE GAS SOURCE AND SINK CATEGORIES|Net CO2 emissions|CH4|N2O
||(kt)
|Total national emissions and removals|12.5|4.25|0.625
|3. Agriculture|12.5|4.25|0.625
|3.A. Enteric fermentation||4.25|
|3.D. Agricultural soils||NE|0.625
|3.G. Liming|12.5
"""
TREND = """
|TABLE 10 EMISSION TRENDS|||2022
|GREENHOUSE GAS SOURCE AND SINK CATEGORIES|1990 (1)|2022|Change from 1990
||(kt)||%
|3. Agriculture|3.125|4.25|36
|3.A. Enteric fermentation|3.125|4.25|36
|Total CH4 emissions with CH4 from LULUCF|3.125|4.25|36
"""
TABS = SUBMISSION | {
    "Table2(I)": INDUSTRY,
    "Table2(II)": SPECIES,
    "Table2(II).B-Hs2": EQUIPMENT,
    "Table4.1": MATRIX,
    "Table4.A": FOREST,
    "Summary1": SUMMARY_1,
    "Table10s3": TREND,
}


def changed(*changes):
    tabs = dict(TABS)
    for tab, old, new in changes:
        assert old in tabs[tab]
        tabs[tab] = tabs[tab].replace(old, new)
    return {tab: grid(text) for tab, text in tabs.items()}


@pytest.fixture
def audit(tmp_path):
    def audit(*changes):
        (tmp_path / "s.xlsx").write_bytes(workbook(changed(*changes)))
        return gigagram.audit(tmp_path / "s.xlsx")

    return audit


def test_tables_that_agree_are_all_checked_and_give_no_finding(audit):
    result = audit()
    assert result.findings == ()
    assert {tab for tab, _ in result.workbooks[0].checked} == set(TABS)


@pytest.mark.parametrize(
    ("change", "cell", "computed"),
    [
        (("Table2(II)", "conditioning|2|10", "conditioning|2|100"), "Table2(II)!D6", 10),
        (("Table2(II)", "ODS|1.354|13", "ODS|1.354|14.3"), "Table2(II)!D9", 13),
        (("Table2(I)", "conditioning||||14.354", "conditioning||||41.354"), "Table2(I)!F5", 14.354),
        (("Table2(II).B-Hs2", "24|25|6", "24|25|60"), "Table2(II).B-Hs2!F9", 6),
        (("Table2(II).B-Hs2", "-0.25", "0.25"), "Table2(II).B-Hs2!G6", -0.25),
        (("Table4.1", "2.5|61.5", "5.2|61.5"), "Table4.1!C5", 2.5),
        (("Table4.1", "(4)|1.25", "(4)|-1.25"), "Table4.1!C7", 1.25),
        (("Table4.A", "|0.45|", "|4.5|"), "Table4.A!D6", 0.45),
        (("Table4.A", "|200|", "|2000|"), "Table4.A!C6", 200),
        (("Table4.A", "|-15|", "|15|"), "Table4.A!F6", -15),
        (("Summary1", "fermentation||4.25", "fermentation||4.52"), "Summary1!D6", 4.25),
        (("Summary1", "Liming|12.5", "Liming|"), "Summary1!C8", 12.5),
        (("Table10s3", "Agriculture|3.125", "Agriculture|31.25"), "Table10s3!C4", 3.125),
        (("Table10s3", "|4.25|36", "|4.75|52"), "Table10s3!D5", 4.25),
        (("Table1.D", "oil|40|", "oil|NO|"), "Table1.D!C7", 40),
    ],
)
def test_one_slip_is_one_finding_at_its_cell(audit, change, cell, computed):
    (finding,) = audit(change).findings
    assert (f"{finding.table}!{finding.cell}", finding.computed) == (cell, approx(computed))


def test_a_column_in_the_wrong_unit_is_one_finding_and_moves_no_total(audit):
    (finding,) = audit(("Table2(II).B-Hs2", "|12.5|", "|0.125|"), ("Table2(II).B-Hs2", "|25|", "|0.25|")).findings
    assert (len(finding.also), finding.effect) == (2, 0)


def test_a_slip_that_the_totals_carry_on_comes_before_a_larger_one_that_they_do_not(audit):
    # The deer's 0.25 kt of CH4, or 7 kt CO2e, are in no total, while the 33.125 kt are only wrong in their own cell.
    result = audit(("Table3", "Deer||0.25||7", "Deer||0.5||14"), ("Table3", "0.5|132.5", "0.5|99.375"))
    moving = [finding for finding in result.findings if finding.effect]
    assert [(finding.cell, finding.effect, finding.total) for finding in moving] == [
        ("F10", approx(7), "the national total")
    ]
    assert result.findings[0] is moving[0]
    national = next(total for total in result.workbooks[0].totals if total.title == "the national total")
    assert (national.published, national.corrected) == (297.125, approx(304.125))


def test_a_memo_item_moves_no_total(audit):
    (finding,) = audit(("Table1.D", "77.5", "7.75")).findings
    assert (finding.weight, finding.effect) == (approx(2.79), 0)


def test_blank_cells_are_weighed_by_what_the_reference_approach_lacks(run):
    changes = [
        ("Table1.A(b)", "12|25|0.3||0.3|1|1.1", "12|25||||1|"),
        ("Table1.A(b)", "12||0.3||0.3||1.1", "12"),
        ("Table1.A(b)", "372||7.5|0.6|6.9||25.3", "372||7.2|0.6|6.6||24.2"),
    ]
    out = " ".join(run("gigagram audit s.xlsx --format table", {"s.xlsx": workbook(changed(*changes))}).out.split())
    assert "the reference approach rises by 1.1 kt CO2e" in out
    assert "is 24.2 kt CO2e in Table1.A(b)!T18, and 25.3 with the computed figures. It would be 4.3% short." in out


def test_carbon_that_is_stored_and_not_subtracted_weighs_its_co2(audit):
    line = "(please specify)||||||||||||||"
    findings = audit(("Table1.A(b)", f"{line}NO", f"{line[:-1]}0.3|0.3|0.3")).findings
    assert max(finding.weight for finding in findings if finding.cell == "R11") == approx(1.1)


@pytest.mark.parametrize(("colour", "findings"), [("#969696", 0), ("#FFCC99", 1)])
def test_a_blank_cell_is_a_finding_unless_it_is_grey(tmp_path, colour, findings):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        tab = book.add_worksheet("Table3")
        for number, row in enumerate(changed(("Table3", "0.125|33.125\n|3.G", "0.125|\n|3.G"))["Table3"]):
            tab.write_row(number, 0, row)
        tab.write_blank("F19", None, book.add_format({"bg_color": colour}))
    (tmp_path / "s.xlsx").write_bytes(content.getvalue())
    assert len(gigagram.audit(tmp_path / "s.xlsx").findings) == findings


def test_a_heading_that_is_split_over_two_lines_is_read(run):
    changes = [("Table1.A(b)", "|Solid fossil|Primary fuels\n||", "|Solid|Primary\n|fossil|fuels")]
    files = {"s.xlsx": workbook(changed(*changes))}
    assert run("gigagram audit s.xlsx", files).lines == []
    assert run("evaluate crt-1ab s.xlsx --layout crt").cell("co2", fuel="total") == approx(25.3)


def test_python_gets_a_frame_and_files_and_an_error_for_what_is_no_workbook(audit, tmp_path):
    result = audit(("Table3", "0.5|132.5", "0.5|NE"))
    assert result.to_polars()["cell", "published", "keys", "computed"].rows() == [("F16", None, "NE", 132.5)]
    assert audit().to_polars().columns == result.to_polars().columns
    result.write(tmp_path / "audit.csv")
    assert "Table3,F16" in (tmp_path / "audit.csv").read_text()
    with pytest.raises(gigagram.DataError, match="not a workbook"):
        gigagram.audit(tmp_path / "audit.csv")


def test_an_empty_table_is_told_once_and_compared_with_nothing(tmp_path):
    tabs = changed()
    tabs["Table2(II).B-Hs2"][3:] = [row[:2] for row in tabs["Table2(II).B-Hs2"][3:]]
    (tmp_path / "s.xlsx").write_bytes(workbook(tabs))
    result = gigagram.audit(tmp_path / "s.xlsx")

    assert result.findings == ()
    assert [gap.where for gap in result.gaps if "empty" in gap.reason] == ["Table2(II).B-Hs2"]
