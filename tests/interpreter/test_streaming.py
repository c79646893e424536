"""A long table is evaluated part by part, and must give what it gives whole. Here a part is a few dozen lines."""

import io
import os
import random
import tempfile
import threading
from pathlib import Path

import polars as pl
import pytest

HELD = "held in memory, because "
FUELS = ["coal", "lignite", "natural_gas", "bunkers"]
HEADER = "country,year,fuel,A,B,E"
CASES = [(f"C{country}", year) for country in range(1, 21) for year in range(1990, 1995)]
LINES = [
    f"{country},{year},{fuel},{100 * at + place}.5,{1 + place},25"
    for at, (country, year) in enumerate(CASES)
    for place, fuel in enumerate(FUELS)
]


def text_of(lines, header=HEADER):
    return "\n".join([header, *lines]) + "\n"


def shuffled(lines):
    return random.Random(1).sample(lines, len(lines))


def changed(lines, at, old, new):
    assert old in lines[at]
    return [*lines[:at], lines[at].replace(old, new), *lines[at:][1:]]


def with_note_on(at, lines):
    return text_of(changed([f"{line},-" for line in lines], at, "-", '"two\nlines, 5"'), f"{HEADER},note")


ORDERS = pytest.mark.parametrize("order", [list, shuffled])


@pytest.fixture
def divide(monkeypatch):
    """From then on parts are tiny, and a run that gives up on them says why."""

    def divide(cells=240):
        monkeypatch.setattr("interpreter.evaluating.batches.CELLS", cells)
        monkeypatch.setattr("interpreter.reading.limits.HEADER_BYTES", 512)
        monkeypatch.setattr("gigagram.cli.streaming._MANY_PARTS", 0)

    return divide


@pytest.fixture
def both(evaluate, divide):
    """The outcome in parts, once it is known to have the status and the result of the whole."""

    def both(sheet, data, flags="", messages_too=True):
        whole = evaluate(sheet, data, flags)
        divide()
        parts = evaluate(sheet, data, flags)
        assert (parts.status, parts.out) == (whole.status, whole.out)
        assert parts.err == whole.err or not messages_too
        return parts

    return both


@ORDERS
def test_parts_give_the_figures_worked_by_hand(evaluate, divide, order):
    divide()
    outcome = evaluate("so2", text_of(order(LINES)))
    assert [(line["country"], int(line["year"])) for line in outcome.lines if line["fuel"] == "total"] == CASES
    # The last case: 9900.5 TJ of coal at 2 * 1% / 25 * 1e6 = 800 kg/TJ, and 9901.5 of lignite at twice that.
    assert outcome.cell("G", country="C20", year="1994", fuel="solid") == pytest.approx(7920.4 + 15842.4)
    assert (len(outcome.lines), outcome.err) == (len(CASES) * 6, "")


@pytest.mark.parametrize(
    "data",
    [
        text_of(sorted(LINES, key=lambda line: line.split(",")[1])),
        text_of(sorted(LINES, key=lambda line: (int(line[1:].split(",")[0]), line.split(",")[2]))),
        text_of(sorted(LINES)),
        text_of([*LINES[1:], LINES[0]]),
        text_of(LINES).replace("\n", "\r\n").rstrip(),
        "\ufeffInvented figures\n\n" + text_of([*LINES[:200], "", HEADER, *LINES[200:]]) + "\nSource: none, at all\n",
        text_of(LINES).replace(",", ";").replace(".", ","),
        text_of(shuffled(LINES)).replace(",", ";").replace(".", ",").replace("C1;", "Côte;").encode("cp1252"),
        text_of(changed(shuffled(LINES), 7, ",199", " ,199")).replace(",1991,", ",1991.0,", 9),
        with_note_on(7, LINES),
        with_note_on(7, shuffled(LINES)),
        text_of([f",{line}" for line in LINES], f"scenario,{HEADER}"),
        text_of(changed(LINES, 300, "7500.5", '"IE,NO"')),
        text_of([*LINES[:40], *(line.rsplit(",", 3)[0] + ",,," for line in LINES[40:300]), *LINES[300:]]),
    ],
    ids=[
        "year by year", "fuel by fuel within a country", "C10 before C2", "one line out of place", "CRLF", "margins",
        "decimal commas", "code page", "keys spelt two ways", "line breaks", "line breaks out of order", "unused key",
        "late keys", "blank rows",
    ],
)  # fmt: skip
def test_any_order_and_form_gives_what_the_whole_gives(both, data):
    assert len(both("so2", data).lines) > 100


@ORDERS
@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (",25", ",abc", "is not a number"),
        (",25", ",2,5", "has 7 cells"),
        (",25", ",0", "division by zero"),
        (",25", ",", "is empty"),
        (",199", ",,199", "has 7 cells"),
    ],
)
def test_a_late_fault_is_shown_at_its_line_of_the_file(both, order, old, new, cause):
    refusal = both("so2", text_of(changed(order(LINES), 390, old, new))).refusal
    assert refusal.startswith("data.csv:392:")
    assert cause in refusal


def test_a_duplicate_at_the_other_end_of_the_file_is_found(both):
    assert "on lines 2 and 402" in both("so2", text_of([*LINES, LINES[0]])).refusal


def test_faults_are_counted_across_parts(both):
    assert "and 395 more of this kind" in both("so2", text_of(line + "x" for line in LINES)).refusal


@ORDERS
def test_a_note_under_the_table_that_names_another_unit_is_still_refused(both, order):
    assert "this says [PJ]" in both("so2", text_of(order(LINES)) + "\nNote: all figures are in PJ\n").refusal


@ORDERS
def test_a_result_reads_back_and_its_figures_are_audited(evaluate, both, order):
    header, *lines = evaluate("so2", text_of(LINES)).out.splitlines()
    lines = changed(changed(lines, -6, ",800.0,", ",801,"), -12, ",800.0,", ",8e2,")
    assert both("so2", text_of(order(lines), header)).err.count("F is given as") == 1


def test_rows_of_ones_own_keep_their_first_spelling_and_order(both):
    plants = {True: ["North", "South"], False: ["south", "East", "NORTH"]}
    lines = [
        f"{year},{plant},{year * (at + 1) + 7},2"
        for year in range(1900, 2000)
        for at, plant in enumerate(plants[year < 1950])
    ]
    outcome = both("kilns", text_of(lines, "year,plant,A,B"))
    assert [line["plant"] for line in outcome.lines[-4:]] == ["North", "South", "East", "total"]


def test_cases_that_look_alike_are_questioned_across_parts(both):
    lines = [f"{'base' if at > 200 else 'Base'},{line}" for at, line in enumerate(LINES, 1)]
    outcome = both("so2", text_of(lines, f"scenario,{HEADER}"), messages_too=False)
    assert "'base' and 'Base' are taken as two cases" in outcome.err


def test_strict_makes_a_late_warning_an_error(both):
    assert "leave out" in both("so2", text_of(changed(LINES, 396, "9900.5", "NE")), "--strict").refusal


WHOLE_NUMBERS = [line.replace(".5", "").replace(",", ";") for line in LINES]


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (text_of([*LINES, "Total,,,5,,"]), "a total that does not name its case"),
        (text_of([*LINES[:4], ",,total,3.5,,", *LINES[4:]]), "a total that does not name its case"),
        (text_of((f"{at},{line}" for at, line in enumerate(LINES)), f",{HEADER}"), "--ignore"),
        (text_of((f"{line}," for line in LINES), f"{HEADER},group"), "column 'group'"),
        (text_of(changed(LINES, 399, "C20", 'C20"')), "stray quote"),
        (text_of([*LINES, "Côte,1990,coal,1,1,1"]).encode("cp1252"), "encoding"),
        (text_of(["B;1990;coal;1,5;1;1", *WHOLE_NUMBERS], HEADER.replace(",", ";")), "--decimal"),
    ],
)  # fmt: skip
def test_what_only_the_whole_file_can_decide_is_left_to_it(both, data, reason):
    outcome = both("so2", data, messages_too=False)
    assert outcome.status == 0
    assert reason in outcome.err.partition(HELD)[2].splitlines()[0]
    assert "[memory]" in outcome.err


@pytest.mark.parametrize(
    ("sheet", "header", "early", "late", "verdict"),
    [
        ("so2", "year,country,fuel,A,B,E", "X,coal,1,1,1", ",coal,1,1,1", "has no country"),
        ("kilns", "year,plant,unit,A,B", "north,kt,1,1", "north,,1,1", "has no unit"),
        ("1-4", "year,sector,fuel,A,E", ",coal_low,1,25", "energy_industries,coal_low,1,25", ""),
    ],
)
def test_a_column_that_only_some_parts_fill_is_judged_on_the_whole(both, sheet, header, early, late, verdict):
    lines = [f"{year},{early if year < 1200 else late}" for year in range(1000, 1400)]
    outcome = both(sheet, text_of(lines, header), messages_too=False)
    assert verdict in outcome.err
    assert outcome.status == bool(verdict)


@ORDERS
def test_parquet_is_divided_too(run, evaluate, divide, order):
    expected = evaluate("so2", text_of(LINES))
    frame = pl.read_csv(io.StringIO(text_of(order(LINES))))
    frame.write_parquet("good.parquet", row_group_size=70)
    frame.with_columns(frame["E"].clone().scatter(390, 0)).write_parquet("bad.parquet")
    divide()
    assert run("evaluate sheet.def good.parquet") == expected
    assert run("evaluate sheet.def bad.parquet").refusal.startswith("bad.parquet:392:")


def test_a_fault_on_the_last_line_leaves_the_old_output(run, evaluate, divide):
    divide()
    assert evaluate("so2", text_of(LINES), "-o out.csv").status == 0
    before = Path("out.csv").read_bytes()
    assert evaluate("so2", text_of([*LINES, "D,1990,coal,-1,1,1"]), "-o out.csv").refusal
    assert Path("out.csv").read_bytes() == before
    assert sorted(path.name for path in Path().iterdir()) == ["data.csv", "out.csv", "sheet.def"]
    assert "own inputs" in run("evaluate sheet.def data.csv -o data.csv").refusal


def test_a_start_in_order_leaves_nothing_in_the_output_when_it_is_taken_back(evaluate, divide):
    expected = evaluate("so2", text_of(LINES)).out
    divide()
    assert evaluate("so2", text_of([LINES[-1], *LINES[:-1]]), "-o out.csv").err == ""
    assert Path("out.csv").read_text() == expected
    evaluate("so2", text_of([LINES[-1], *LINES[:-1]]), "-o out.csv --bom")
    assert Path("out.csv").read_text("utf-8") == "\ufeff" + expected


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_named_pipe_gets_the_result_once(evaluate, divide):
    expected, received = evaluate("so2", text_of(LINES)).out, []
    divide()
    os.mkfifo("pipe.csv")
    reader = threading.Thread(target=lambda: received.append(Path("pipe.csv").read_text()), daemon=True)
    reader.start()
    evaluate("so2", text_of([LINES[-1], *LINES[:-1]]), "-o pipe.csv")
    reader.join(30)
    assert received == [expected]


@pytest.mark.parametrize("flags", ["", "-o out.csv"])
def test_without_a_temporary_folder_memory_has_to_do(both, monkeypatch, flags):
    with monkeypatch.context() as patch:
        patch.setattr(tempfile, "tempdir", "nowhere")
        outcome = both("so2", text_of(shuffled(LINES)), flags, messages_too=False)
    assert (outcome.status, HELD + "the temporary folder" in outcome.err) == (0, True)


@pytest.mark.parametrize("sheet", ["1-1", "1-2", "1-4", "1-6", "1-7", "1-8-1", "2-1-1", "2-5-2", "2-8"])
def test_shipped_sheets_give_the_same_in_parts(run, divide, exampleland, sheet):
    one = pl.read_csv(exampleland / f"{sheet}.csv", infer_schema=False)
    many = pl.concat(one.with_columns(country=pl.lit(name)) for name in "XYZ")
    files = {"data.csv": many.write_csv()}
    command = f"evaluate {sheet} data.csv --sheets {exampleland}/factors"
    whole = run(command, files)
    divide(len(whole.lines) * len(whole.lines[0]) // 8)
    parts = run(command)
    assert (parts.out, HELD in parts.err) == (whole.out, False)


@pytest.mark.parametrize(("year", "is_told"), [(1990, False), (1994, False), (2005, True)])
def test_a_year_in_the_title_is_compared_with_those_of_all_parts(both, year, is_told):
    lines = [f"{1990 + at // 40},C{at},coal,1,1,25" for at in range(200)]
    outcome = both("so2", text_of(lines, f"Year: {year}\nyear,country,fuel,A,B,E"))
    assert (f"this title says {year}" in outcome.err, HELD in outcome.err) == (is_told, False)
