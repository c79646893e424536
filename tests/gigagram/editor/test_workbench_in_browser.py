"""The workbench in Chromium, used as a person uses it. A script error or a request elsewhere fails the test."""

import re
import shutil
from pathlib import Path

import openpyxl
import pytest

pytest.importorskip("playwright")
from playwright.sync_api import expect

TUTORIAL = (Path(__file__).parents[3] / "docs" / "tutorial.md").read_text("utf-8")


def test_the_tutorial_from_start_to_finish(empty, visit):
    kilns, example, lime = re.findall(r"^```(?:gigagram|text).*?\n(.*?)^```", TUTORIAL, re.DOTALL | re.MULTILINE)
    user = visit(empty.address)

    user.click("New sheet")
    user.keyboard.type("kilns\n")
    expect(user.total).to_have_text("0.22")

    user.rewrite(kilns)
    expect(user.page.locator(".cm-lintRange-error")).to_have_text("A * B / 1000")
    expect(user.checks).to_contain_text("from [kg CH4] it needs / 1e6, not / 1000")
    user.click("Apply")
    expect(user.definition).to_contain_text("C = A * B / 1e6")

    user.cell(2, 2).click()
    user.press("Control+a", "Delete")
    user.cell(1, 1).click()
    for line in re.findall(r"^\|( (?:kiln|earth|brick) .*)\|$", TUTORIAL, re.MULTILINE):
        for position, text in enumerate(line.rstrip("| ").split("|")):
            user.press(*["Tab"] * bool(position))
            user.keyboard.type(text.strip())
        user.press("Enter")
    expect(user.total).to_have_text("0.45")
    user.click("0.36")
    expect(user.page.locator("#explanation")).to_contain_text("= 12\u202f000 t * 30 kg CH4/t / 1e6")
    user.press("Escape")

    user.definition.click()
    user.press("Control+End")
    user.paste(example)
    expect(user.checks).to_contain_text("Example passes")
    user.save()
    data = "kiln,A,B,source,\nearth,12000,,,\nbrick,5000,18,Invented measurements,\n"
    assert (empty.folder / "kilns.csv").read_text() == data
    assert (empty.folder / "kilns.def").read_text("utf-8") == kilns.replace("/ 1000", "/ 1e6") + example
    user.replace("default 30", "default 45")
    expect(user.checks).to_contain_text("0.45 → 0.63")
    expect(user.checks).to_contain_text("Example fails")
    user.replace("default 45", "default 30")
    expect(user.checks).to_contain_text("No faults")

    with user.page.expect_download() as workbook:
        user.click("Download workbook")
    with Path(workbook.value.path()).open("rb") as file:
        assert 12000 in [cell for row in openpyxl.load_workbook(file)["kilns"].values for cell in row]
    with user.page.expect_download() as report:
        user.click("Download report")
    assert "Methane from charcoal kilns" in Path(report.value.path()).read_text("utf-8")

    user.click("Shipped sheets")
    user.keyboard.type("2-2")
    user.press("Enter")
    user.page.get_by_role("button", name="Copy to revise").wait_for()
    user.click("Start a data file")
    user.cell(2, 3).click()
    user.keyboard.type("100000\n20000\n")
    expect(user.total).to_have_text("97.2")
    user.click("Copy to revise")
    expect(user.definition).to_be_focused()
    expect(user.page.locator("#text .file-name")).to_have_text("2-2.def")
    user.rewrite(lime)
    expect(user.checks).to_contain_text("97.2 → 92.34")
    expect(user.checks).to_contain_text("Example passes")
    user.save()
    expect(user.checks).to_contain_text(re.compile("against the shipped version.*97.2 → 92.34"))
    assert (empty.folder / "2-2.def").read_text("utf-8") == lime


def test_a_paste_from_a_spreadsheet_grows_the_table_and_can_be_undone(workbench, visit):
    before = b"# Invented;;\r\nkiln;A;B\r\nearth; 12000;\r\n"
    workbench.write({"kilns.csv": before})
    user = visit(workbench.address)
    expect(user.total).to_have_text("0.36")
    user.cell(4, 1).click()
    user.paste("brick\t2\u202f500,5\t20\r\n")
    expect(user.total).to_have_text("0.41001")  # 360 000 + 2500.5 × 20 kg
    user.save()
    assert (workbench.folder / "kilns.csv").read_bytes() == before + b"brick;2500,5;20\r\n"

    user.cell(2, 1).click()
    years = "".join(f'earth\t1000\t\t{year}\t"Two\nlines; ""quoted"""\r\n' for year in range(1961, 2021))
    user.paste(f"kiln\tA\tB\tyear\tnote\r\n{years}")
    expect(user.page.get_by_label("Case").locator("option")).to_have_count(60)
    expect(user.total).to_have_text("0.03")
    user.press("Control+z")
    expect(user.total).to_have_text("0.41001")
    expect(user.page.locator("button.unsaved")).to_have_count(0)


@pytest.mark.parametrize(
    ("answer", "default"), [("Save mine over it", "default 45"), ("Take the one on disk", "default 5")]
)
def test_a_file_that_has_changed_on_disk_is_not_saved_over_without_asking(workbench, user, answer, default):
    path = workbench.folder / "kilns.def"
    user.replace("default 30", "default 45")
    theirs = path.read_text().replace("default 30", "default 5")
    path.write_text(theirs)
    expect(user.page.locator("#text .banner")).to_contain_text("kilns.def has changed on disk")
    user.press("Control+s")
    user.click("Cancel")
    assert path.read_text() == theirs
    expect(user.definition).to_contain_text("default 45")

    user.page.reload()
    user.click("Save")
    user.page.get_by_role("dialog").get_by_role("button", name=answer).click()
    expect(user.page.locator("button.unsaved")).to_have_count(0)
    expect(user.definition).to_contain_text(default)
    assert default in path.read_text()


def test_what_another_program_saves_is_picked_up(workbench, user):
    workbench.write({"kilns.csv": "kiln,A\nbrick,1000\n"})
    expect(user.total).to_have_text("0.03")
    expect(user.cell(2, 1)).to_have_text("brick")


def test_unsaved_text_survives_a_reload_and_a_restart(tmp_path, workbench, start_workbench, visit):
    folder = shutil.copytree(workbench.folder, tmp_path / "own")
    with start_workbench(folder) as first:
        user = visit(first.address)
        user.replace("default 30", "default 45")
        user.cell(3, 3).click()
        user.keyboard.type("2")
        user.page.reload()
        expect(user.total).to_have_text("0.55")  # 12 000 × 45 + 5000 × 2 kg
    expect(user.page.locator("#notice")).to_contain_text("The workbench has stopped")
    with start_workbench(folder) as second:
        expect(visit(second.address).total).to_have_text("0.55")
    assert "default 30" in (folder / "kilns.def").read_text()


def test_a_wrong_token_shows_nothing(workbench, visit):
    page = visit(re.sub(r"[^/]+/$", "wrong/", workbench.address)).page
    expect(page.locator("body")).to_have_text(re.compile("^Open the address that 'gigagram edit' printed"))


def test_a_path_outside_the_folder_is_refused(workbench, visit):
    (workbench.folder.parent / "private.def").write_text("a private line")
    page = visit(f"{workbench.address}#text=../private.def").page
    expect(page.locator("#text")).to_contain_text("This file is outside the folder that was opened.")
    assert "a private line" not in page.content()


def test_users_text_stays_text(workbench, visit):
    tag = "<img src=x>"
    definition = (
        f'worksheet w "{tag}"\nrows r "{tag}": ...\ninput A "{tag}"\nB = A "{tag}"\nwarning when A > 0 "{tag}"\n'
    )
    workbench.write({"w.def": definition, "w.csv": f"r,A,source\n{tag},7,{tag}\n"})
    user = visit(f"{workbench.address}#open=w.def")
    expect(user.checks).to_contain_text(tag)
    user.page.locator("#result td button").first.click()
    for place in ("#bar", "#text", ".grid thead", ".grid tbody", "#result", "#explanation"):
        expect(user.page.locator(place)).to_contain_text(tag)
    assert user.page.locator("img[src=x]").count() == 0


def test_it_works_by_keyboard_and_in_french(user):
    user.page.get_by_label("Language").select_option("fr")
    expect(user.checks).to_contain_text("Aucun problème")
    user.page.get_by_label("Langue").focus()
    user.press("F6", "F6", "Control+End")
    user.keyboard.type("D = 2 * sq")
    expect(user.page.locator(".cm-tooltip-autocomplete")).to_contain_text("sqrt")
    user.press("ArrowDown", "Tab")
    user.keyboard.type("(4)")
    expect(user.definition).to_contain_text("D = 2 * sqrt(4)")
    user.press("F6", "F6", "ArrowDown", "ArrowRight")
    user.keyboard.type("500\n")
    expect(user.page.locator("#result")).to_contain_text("0,105")  # 500 × 30 + 5000 × 18 kg
    user.press("F6", "ArrowRight", "Enter")
    expect(user.page.locator("#explanation")).to_contain_text("Non saisi, donc pris par défaut")


def test_a_hover_describes_a_column_and_leads_to_it(user):
    word = user.page.locator(".colour-keyword", has_text="total").bounding_box()
    letter = word["width"] / len("total")
    user.page.mouse.move(word["x"] + letter * (len("total A, ") + 0.3), word["y"] + 5)
    expect(user.page.locator(".description")).to_contain_text("C Emissions [Gg CH4]C = A * B / 1e6")
    user.page.locator(".description button").click()
    expect(user.page.locator(".cm-activeLine")).to_contain_text("C = A * B")


def test_a_flag_that_a_message_asks_for_can_be_given(workbench, visit):
    workbench.write({"kilns.csv": 'kiln,A\nearth,"2,000"\n'})
    user = visit(workbench.address)
    expect(user.checks).to_contain_text("--decimal")
    user.click("Set it under Options")
    user.page.get_by_label("--decimal").select_option(".")
    user.click("Apply")
    expect(user.total).to_have_text("0.06")


def test_an_inventory_leads_from_a_fault_to_its_cell_and_from_completeness_to_a_sheet(empty, visit):
    empty.write({"2-2.csv": "year,product,A\n2020,quicklime,1000\n2020,dolomitic_lime,-5\n"})
    user = visit(empty.address)
    user.checks.get_by_text("2-2.csv, line 3").click()
    expect(user.cell(3, 3)).to_have_attribute("data-severity", "error")
    expect(user.page.locator(".grid input")).to_be_focused()
    user.keyboard.type("1000\n")
    user.click("Summary")
    expect(user.page.locator("#result tr", has_text="2A2")).to_contain_text("1.70")  # 790 + 910 t
    user.click("Completeness")
    user.page.locator("#result tr", has_text="2A2").get_by_role("button", name="2-2", exact=True).click()
    user.click("Definition")
    expect(user.definition).to_contain_text("CO2 from lime production")


def test_a_cell_of_completeness_leads_to_its_line_and_a_gap_to_the_nearest(empty, visit):
    lime = "year,product,A\n2019,quicklime,900\n2020,quicklime,NO\n2021,quicklime,1000\n"
    empty.write({"2-2.csv": lime, "2-5-5.csv": "year,A\n2019,1\n2020,1\n2021,1\n2022,1\n"})
    user = visit(empty.address)
    row = user.page.locator("#result tr", has_text="2A2")
    for state, line in ("NO", 3), ("gap", 4):
        user.page.locator("#files .summary").click()
        user.click("Completeness")
        row.get_by_role("button", name=state, exact=True).click()
        expect(user.page.locator("#data .file-name")).to_have_text("2-2.csv")
        expect(user.cell(line, 3)).to_have_attribute("aria-selected", "true")


def test_a_new_sheet_takes_a_title_and_is_indented_as_it_is_typed(empty, visit):
    user = visit(empty.address)
    user.click("New sheet")
    user.keyboard.type("Composting N2O\n")
    expect(user.page.locator("h1")).to_have_text("Composting N2O")
    expect(user.definition).to_be_focused()
    user.press("Control+a")
    user.keyboard.type("worksheet compost\nrows waste:\nfood\ngarden\n\ninput A\nmin 0")
    user.press("Home", "Tab", "Tab", "Shift+Tab")
    user.save()
    written = (empty.folder / "composting-n2o.def").read_text()
    assert written == "worksheet compost\nrows waste:\n  food\n  garden\n\ninput A\n  min 0"
