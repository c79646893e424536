"""A compiler's year in Chromium, with no terminal and no YAML."""

import re
import runpy
import zipfile
from pathlib import Path

import pytest

pytest.importorskip("playwright")
from invented_form import read, row_of, submission, write
from playwright.sync_api import expect

CEMENT = "product,u(mass),2021,2022,2023\nclinker_produced,3,1000,1100,1200\n"
UREA = "material,2021,2022,2023\nurea,3000,3000,3000\n"


@pytest.fixture
def ourland(empty):
    empty.write({"inventory.yaml": "title: Ourland  # for short\nyears: 2021-2023\n"})
    empty.write({"2006-cement.csv": CEMENT, "2006-lime-urea.csv": UREA})
    return empty


def dialog(user):
    return user.page.locator("dialog:not(.task)")


def submit(user, action):
    dialog(user).get_by_role("button", name=action, exact=True).click()
    expect(user.page.locator("dialog")).to_have_count(0)


def sheet(user, name):
    return user.page.locator(f"[data-sheet='{name}']")


def test_an_empty_inventory_gets_a_sheet_a_file_and_its_settings(empty, visit):
    user = visit(empty.address)
    user.page.get_by_text("Start an empty inventory").click()
    user.keyboard.type("Ourland\n")
    user.page.locator("#result").get_by_role("button", name="Add a sheet").click()
    user.keyboard.type("2006-cement\n")
    user.type_in(6, 1, "2023\t\t1000\n")
    expect(sheet(user, "2006-cement").get_by_label("No faults")).to_be_visible()
    expect(user.definition).to_have_count(0)

    user.click("Bring in a file")
    expect(dialog(user)).to_contain_text("At most 50 MB")
    file = {"name": "urea.csv", "mimeType": "text/csv", "buffer": b"material,2023\nurea,3000\n"}
    dialog(user).get_by_label("A CSV file or a workbook").set_input_files(file)
    dialog(user).get_by_label("It holds the data of").select_option("2006-lime-urea")
    submit(user, "Bring in")
    expect(user.cell(2, 2)).to_have_text("3000")
    expect(user.page.locator("#files h2").first).to_have_text("Industry")

    user.click("Settings")
    dialog(user).get_by_label("Reporting period").fill("2023")
    dialog(user).get_by_label("Warming potentials").select_option("AR4")
    submit(user, "Apply")
    user.save()
    assert (empty.folder / "inventory.yaml").read_text() == "title: Ourland\nyears: '2023'\ngwp: AR4\n"
    user.click("Summary")
    expect(user.total).to_have_text("2.72")  # 1000 t × 0.52 + 3000 t × 0.2 × 44/12


def test_from_submitted_workbooks_to_the_tables_of_next_year(empty, visit, tmp_path):
    workbooks = [tmp_path / "2021.xlsx", tmp_path / "2022.xlsx"]
    write(workbooks[0], submission(2021))
    write(workbooks[1], submission(2022, scale=1.1))
    user = visit(empty.address)
    user.page.get_by_text("Start from submitted workbooks").click()
    dialog(user).get_by_label("The common reporting tables").set_input_files(workbooks)
    dialog(user).get_by_role("button", name="Start").click()
    submit(user, "Close")
    user.click("Recalculations")
    user.click("Compare with the submitted workbooks")
    national_total = user.page.locator("#result tr.total", has_text="77.09")
    expect(national_total.locator(".figure")).to_contain_text(["77.09", "77.09", "0.00"])

    user.click("Add a year")
    submit(user, "Add")
    for path in sorted(empty.folder.glob("*.csv")):
        sheet(user, path.stem).click()
        expect(user.page.locator("#data .file-name")).to_have_text(path.name)
        user.page.locator(".header-line td", has_text="2022").click()
        # Next year is typed in as last year was.
        user.press("ArrowDown", "Control+Shift+ArrowDown", "Control+c", "ArrowRight", "Control+v")
    user.click("Download…")
    dialog(user).get_by_label("The official tables").check()
    dialog(user).get_by_label("Years").fill("2023")
    with user.page.expect_download() as download:
        submit(user, "Download")
    with zipfile.ZipFile(download.value.path()) as archive:
        filled = read(archive.extract("Inventia-CRT-2023.xlsx", tmp_path))
    assert row_of(filled["Summary2"], "Total (net")[-1] == pytest.approx(77.0924)  # 1.1 × 70.084


def test_next_year_is_marked_until_its_gaps_are_filled(ourland, visit):
    user = visit(ourland.address)
    user.click("Add a year")
    expect(dialog(user).get_by_label("Year")).to_have_value("2024")
    submit(user, "Add")
    sheet(user, "2006-lime-urea").click()
    user.type_in(2, 5, "3000\n")
    expect(sheet(user, "2006-cement").get_by_label("Gaps in 2024")).to_be_visible()

    user.page.locator("#files .summary").click()
    expect(user.page.locator(".trend figcaption")).to_contain_text("2024: 2.20 Gg CO2e (incomplete")
    expect(user.total).to_have_class(re.compile("gap"))
    user.checks.get_by_text("[gap]").click()
    expect(user.active).to_have_attribute("data-column", "5")
    user.keyboard.type("1300\n")
    expect(user.checks).to_contain_text("No faults")
    user.save()
    assert (ourland.folder / "2006-cement.csv").read_text() == CEMENT.replace("23\n", "23,2024\n")[:-1] + ",1300\n"
    assert (ourland.folder / "inventory.yaml").read_text() == "title: Ourland  # for short\nyears: 2021-2024\n"


def test_a_file_opens_in_its_inventory_where_a_slip_shows_and_can_be_accepted(ourland, visit):
    user = visit(f"{ourland.address}#open=2006-cement.csv")
    user.type_in(2, 5, "1200000\n")
    user.cell(1, 1).click()
    user.checks.get_by_text("[far-off]").click()
    expect(user.active).to_have_text("1200000")
    user.click("Accept…")
    user.keyboard.type("A new plant opened.\n")
    expect(user.checks).to_contain_text("No faults")
    user.type_in(2, 5, "1200000000\n")
    expect(user.checks).to_contain_text("[far-off]")
    user.save()
    settings = (ourland.folder / "inventory.yaml").read_text()
    assert "# for short" in settings
    assert "reason: A new plant opened." in settings


def test_a_warning_on_a_whole_line_puts_no_name_under_the_cursor(ourland, visit):
    ourland.write({"2006-cement.csv": "product,2021,2022\nclinker_produced,1000,1100\n"})
    user = visit(ourland.address)
    user.checks.get_by_text("[gap]").click()
    expect(user.cell(1, 3)).to_have_attribute("aria-selected", "true")
    expect(user.page.locator(".grid input")).not_to_be_focused()


def test_a_slip_in_the_head_count_opens_the_head_count(empty, visit):
    heads = "animal,livestock_region,economy,2021,2022,2023\nsheep,africa,developing,1000,1000,1000000\n"
    empty.write({"inventory.yaml": "title: Herds\n", "2006-livestock.csv": heads})
    user = visit(empty.address)
    user.checks.get_by_text("[far-off]").first.click()
    expect(user.page.locator("#data .file-name")).to_have_text("2006-livestock.csv")
    expect(user.active).to_have_text("1000000")


def test_the_header_and_the_names_of_the_rows_stay_in_view(empty, visit):
    years = range(1990, 2025)
    lines = "".join(f"north {number},{','.join('1' for _ in years)}\n" for number in range(200))
    definition = 'worksheet wide "Wide"\nrows plant: ...\ninput A\n'
    empty.write({"wide.def": definition, "wide.csv": f"Title\nplant,{','.join(map(str, years))}\n{lines}"})
    user = visit(empty.address)
    user.cell(3, 1).click()
    user.press("Control+End")
    for line, column in ((202, 36), (202, 1), (2, 36), (2, 1)):
        expect(user.cell(line, column)).to_be_in_viewport(ratio=0.9)


def test_a_file_is_renamed_removed_and_brought_back(ourland, visit):
    user = visit(f"{ourland.address}#open=2006-cement.csv")
    user.click("File…")
    dialog(user).get_by_label("Name").fill("old cement.csv")
    submit(user, "Rename")
    expect(user.page.get_by_label("Data file")).to_have_value("old cement.csv")
    user.click("File…")
    submit(user, "Remove")
    user.click("Removed files")
    assert not (ourland.folder / "old cement.csv").exists()
    submit(user, "Bring back")
    assert (ourland.folder / "old cement.csv").read_text() == CEMENT


def test_the_analyses_and_the_summary_as_csv(ourland, visit):
    user = visit(ourland.address)
    result = user.page.locator("#result")
    user.click("Trend")
    expect(result.locator("tr.total").last).to_contain_text("2.72")
    user.click("Key categories")
    user.click("Find the key categories")
    expect(result.locator("tbody tr").first).to_contain_text("3H")
    user.click("Uncertainty")
    user.click("Propagate errors (Approach 1)")
    expect(result).to_contain_text("±")

    user.click("Download…")
    dialog(user).get_by_label("The summary as CSV").check()
    with user.page.expect_download() as download:
        submit(user, "Download")
    assert "2021,2A1,CO2,row,0.52" in Path(download.value.path()).read_text("utf-8-sig")


def test_long_work_shows_its_progress_and_can_be_cancelled(ourland, visit):
    user = visit(ourland.address)
    # The answer is held back, as if the work took long.
    user.page.route("**/api/analyse", lambda _: None)
    user.page.route("**/api/progress", lambda route: route.fulfill(json="Monte Carlo, 40%"))
    user.click("Uncertainty")
    user.click("Simulate by Monte Carlo (Approach 2)")
    task = user.page.locator("dialog.task")
    expect(task).to_contain_text("Monte Carlo, 40%")
    with user.page.expect_response("**/api/cancel"):
        task.get_by_role("button", name="Cancel").click()
    expect(task).to_have_count(0)
    expect(user.page.locator("#notice")).to_be_empty()


def test_an_explanation_keeps_its_subject_when_lines_come_and_go(workbench, visit):
    workbench.write({"kilns.csv": "kiln,A\n,\nbrick,5000\n"})
    user = visit(workbench.address)
    user.page.locator("#result tr", has_text="Brick").get_by_role("button", name="0.15").click()
    user.type_in(2, 1, "earth\t1000\n")
    user.type_in(3, 2, "6000\n")
    expect(user.page.locator("#explanation h3")).to_contain_text("0.18")


def test_a_misspelt_header_is_mended_by_a_click(workbench, visit):
    workbench.write({"kilns.csv": "kiln,Charcaol [kt]\nbrick,5\n"})
    user = visit(workbench.address)
    user.click("Apply")
    expect(user.cell(1, 2)).to_have_text("Charcoal [kt]")
    expect(user.total).to_have_text("0.15")


ON_A_CELL = runpy.run_path(str(Path(__file__).parents[2] / "interpreter/warnings/test_each.py"))["ON_A_CELL"]
WITHOUT_FLAGS = [
    pytest.param(name, files, text, id=name)
    for name, (command, files), text, _ in ON_A_CELL
    if command.strip() == "gigagram inventory i" and text is not None
]


@pytest.mark.parametrize(("name", "files", "text"), WITHOUT_FLAGS)
def test_each_warning_leads_to_its_cell(empty, visit, name, files, text):
    empty.write({path.removeprefix("i/"): content for path, content in files.items()})
    user = visit(empty.address)
    user.checks.locator("li > .entry", has_text=f"[{name}]").first.click()
    expect(user.page.locator(".grid input")).to_be_focused()
    expect(user.active).to_have_text(text)
