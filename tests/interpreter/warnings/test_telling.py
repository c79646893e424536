"""One warning for each cause, the largest first; all of them in files; and those that an inventory accepts."""

import json
from pathlib import Path

import openpyxl
import pytest

import gigagram

CEMENT = "year,product,A,B\n2019,clinker,1000000,0.6071\n2020,clinker,2000000,0.6071\n"


def audited(count):
    """Each total is off by its line's number, in Gg. The true one is 507.1."""
    return "country,product,A,D\n" + "".join(f"c{n:05},clinker,1000000,{507.1 + n:.1f}\n" for n in range(1, count + 1))


@pytest.fixture
def accepting(run):
    def accepting(entry, flags=""):
        return run(f"gigagram inventory land {flags}", {"land/2-1-1.csv": CEMENT, "land/inventory.yaml": entry})

    return accepting


def test_one_cause_is_one_warning_with_the_size_of_its_largest_finding(evaluate):
    told = evaluate("2-1-1", CEMENT).err
    assert told.count("warning:") == 1
    assert "data.csv:3:" in told
    assert "[unsourced, 200 Gg CO2]" in told
    assert "and 1 more with this cause, in 2019–2020" in told


def test_a_missing_factor_is_told_once_for_all_gases_rows_and_sums(run):
    data = "sector,fuel,unit,A\npipeline,natural_gas,TJ,500\nroad,lpg,TJ,900\nroad,gasoline,TJ,10\n"
    told = run("gigagram inventory land", {"land/1-2.csv": data}).err
    assert told.count("warning:") == 1
    assert "road, oil, CH4 on sheet 1-3, nor for N2O, NOx, CO or NMVOC" in told
    assert "[not-estimated, 900 TJ]" in told
    assert "also for pipeline, natural_gas" in told


def test_gases_are_ranked_by_their_warming(run):
    # 1 Mt × (25 − 17.5) m3/t × 0.67 = 5.025 Gg CH4, or 140.7 Gg CO2e; the cement is 100 Gg off.
    mine, cement = "mine,A,B\nunderground_mining,1,32.5\n", "product,A,B\nclinker,1000000,0.6071\n"
    run("gigagram inventory land", {"land/1-6.csv": mine, "land/2-1-1.csv": cement})
    sizes = [(each.sheet, each.size.amount, each.size.unit) for each in gigagram.inventory("land").warnings]
    assert sizes == [("1-6", pytest.approx(15 * 0.67 * 28), "Gg CO2e"), ("2-1-1", pytest.approx(100), "Gg CO2e")]


def test_a_terminal_shows_the_five_largest_and_a_flag_shows_all(evaluate):
    told = evaluate("2-1-1", audited(300)).err
    assert [line.rpartition("[")[2] for line in told.splitlines() if "warning:" in line] == [
        f"audit, {size} Gg CO2]" for size in range(300, 295, -1)
    ]
    assert "and 295 more of this kind" in told
    assert evaluate("2-1-1", audited(300), "--all-warnings").err.count("warning:") == 300
    assert evaluate("2-1-1", audited(300), "--all-warnings --strict").refusal.count("error:") == 300


def test_every_file_keeps_them_all(evaluate):
    for ending in ("json", "html", "xlsx"):
        assert evaluate("2-1-1", audited(250), f"-o result.{ending}").status == 0
    listed = json.loads(Path("result.json").read_bytes())["warnings"]
    assert [each["size"]["amount"] for each in listed] == pytest.approx(range(250, 0, -1))
    assert Path("result.html").read_text("utf-8").count("D is given as") == 250
    names = [row[3] for row in openpyxl.load_workbook("result.xlsx")["_Warnings"].values]
    assert names.count("audit") == 250


def test_beyond_the_limit_the_largest_are_kept_and_the_rest_counted(tmp_path):
    (data := tmp_path / "data.csv").write_text(audited(10_500))
    warnings = gigagram.load("2-1-1").run(data).warnings
    assert [each.size.amount for each in warnings] == pytest.approx(range(10_500, 10_480, -1))
    assert len(warnings) + sum(each.more for each in warnings) == 10_500


def test_an_accepted_warning_passes_a_strict_run_and_every_report_has_the_reason(accepting):
    for ending in ("txt", "json", "html", "xlsx"):
        outcome = accepting(
            "accept: [{warning: unsourced, sheet: 2-1-1, reason: Kiln assays}]", f"--strict -o r.{ending}"
        )
        assert (outcome.status, outcome.err) == (0, "")
    assert all("Kiln assays" in Path(f"r.{ending}").read_text("utf-8") for ending in ("txt", "json", "html"))
    assert [row[-1] for row in openpyxl.load_workbook("r.xlsx")["_Warnings"].values][-2:] == ["Kiln assays"] * 2
    result = gigagram.inventory("land")
    assert (result.warnings, [each.accepted for each in result.accepted]) == ((), ["Kiln assays"])


@pytest.mark.parametrize(
    ("scope", "left"),
    [
        ("years: 2020", ["2019"]),
        ("years: [2019]", ["2020"]),
        ("years: 2015-2020", []),
        ("sheet: 2-2", ["2020", "2019"]),
        ("containing: emission FACTOR", []),
        ("containing: lime", ["2020", "2019"]),
    ],
)
def test_it_is_accepted_only_as_far_as_the_entry_says(accepting, scope, left):
    outcome = accepting(f"accept:\n  - warning: unsourced\n    {scope}\n    reason: Assays\n", "--strict")
    assert outcome.status == bool(left)
    assert [each.years[0] for told in gigagram.inventory("land").warnings for each in told.findings] == left


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("{warning: unsourced}", "needs 'reason:'"),
        ("{warning: unsourced, reason: ' '}", "only with a reason"),
        ("{warning: unsorced, reason: Assays}", "unsourced"),
        ("{warning: unsourced, sheet: 2-1-9, reason: Assays}", "there is no sheet '2-1-9'"),
        ("{warning: unsourced, years: 2020-2015, reason: Assays}", "not a year or a period"),
    ],
)
def test_a_faulty_entry_is_refused(accepting, entry, words):
    assert words in accepting(f"accept: [{entry}]").refusal


def test_an_entry_that_accepts_nothing_is_pointed_out(accepting):
    outcome = accepting("accept: [{warning: range, reason: Ours}]", "--format table")
    assert "The warning range is accepted, and this run does not give it." in outcome.out


def test_a_warning_of_an_analysis_can_be_accepted(accepting):
    entries = "accept: [{warning: unsourced, reason: Assays}, {warning: exact, reason: Not yet known}]"
    outcome = accepting(entries, "--strict --uncertainty propagation --format table")
    assert (outcome.status, outcome.err) == (0, "")
    assert outcome.out.count("Accepted warning exact") == 1
    assert "does not give it" not in outcome.out


def test_the_example_inventory_is_clean(run, exampleland):
    outcome = run(f"gigagram inventory {exampleland} --strict")
    assert (outcome.status, outcome.err) == (0, "")
