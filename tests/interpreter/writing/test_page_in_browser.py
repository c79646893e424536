"""Chromium opens the page from its file. Any console message or request fails the test."""

import re
import subprocess
from pathlib import Path

import pytest
from conftest import ROOT

from interpreter.inventory.summary import SUMMARY
from interpreter.options import Options
from interpreter.running.inventory import run_inventory
from interpreter.tracing.explaining import Explainer
from interpreter.tracing.recipes import Cell
from interpreter.writing.page.report import write_page

pytest.importorskip("playwright")
from playwright.sync_api import expect, sync_playwright

SUPPLY = {"supply.csv": "fuel,unit,B,C,source\ngasoline,kt,300,100,<b>Customs</b>\nlpg,kt,10,,\n"}
CEMENT = {"land/2-1-1.csv": "year,product,A,B,u(A)\n2000,clinker,2000,0.5,10\n2010,clinker,3000,0.5,10\n"}


@pytest.fixture(scope="module")
def browser(program):
    path = program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def visit(browser):
    faults, pages = [], []

    def visit(path="page.html", ready="[data-cell] button", **settings):
        page, address = browser.new_page(**settings), Path(path).resolve().as_uri()
        pages.append(page)
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", faults.append)
        page.on("request", lambda request: request.url == address or faults.append(request.url))
        page.goto(address)
        page.wait_for_selector(ready)
        return page

    yield visit
    for page in pages:
        page.close()
    assert not faults


@pytest.fixture(scope="module")
def inventory(exampleland):
    return run_inventory(exampleland, [], Options())


@pytest.fixture(scope="module")
def report(browser, inventory, tmp_path_factory):
    path = tmp_path_factory.mktemp("page") / "report.html"
    with path.open("wb") as file:
        write_page(inventory, file, str)
    return path


def follow(page, *operands):
    for name in operands:
        page.locator("#operands button", has_text=name).first.click()


def test_a_click_leads_down_to_the_data_and_the_factors(run, visit):
    run("evaluate 1-1 supply.csv -o page.html", SUPPLY)
    page = visit()
    step = page.locator("#step")
    page.get_by_role("button", name="614.719").click()
    # 200 kt * 44.8 TJ/kt * 18.9 t C/TJ / 1000 * 0.99
    expect(step).to_contain_text("= O * 44 / 12")
    expect(step).to_contain_text("= 167.6506 Gg C * 44 / 12")
    follow(page, "O ·", "M ·", "K ·", "J ·", "I ·")
    expect(step).to_contain_text("Table 1-2")
    page.locator("#trail button", has_text="J ·").click()
    follow(page, "H ·", "F ·", "B ·")
    expect(step).to_contain_text("supply.csv:2")
    expect(step).to_contain_text("<b>Customs</b>")


def test_the_keyboard_does_the_same(run, visit):
    run("evaluate 1-1 supply.csv -o page.html", SUPPLY)
    page = visit()
    value, press = page.locator("#step .value"), page.keyboard.press
    page.locator("#print").focus()
    for key, shown in [("Tab", "0 kt"), ("ArrowRight", "300 kt"), ("ArrowDown", "10 kt")]:
        press(key)
        expect(value).to_have_text(shown)
    for key in ["ArrowUp", *["ArrowRight"] * 4, "Enter", "Tab", "Tab", "Tab", "Enter"]:
        press(key)
    expect(page.locator("#step h3")).to_have_text("C · Exports")
    press("Escape")
    expect(page.locator("#explanation")).to_be_hidden()
    expect(page.get_by_role("button", name="200 kt")).to_be_focused()


def test_choosing_a_year_changes_figures_and_explanations(run, visit):
    run("gigagram inventory land --uncertainty montecarlo --draws 1000 --lang fr -o page.html", CEMENT)
    page = visit()
    total = page.locator("#summary tr.total td").last
    expect(total).to_contain_text("1,50")
    page.get_by_label("Année").select_option("2000")
    total.click()
    expect(page.locator("#step .value")).to_have_text("1 Gg CO2e")
    expect(page.locator("[data-field=interval]")).to_have_text(re.compile(r"±\d+,\d\s% \(0,\d+ à 1,\d+\)"))
    assert page.evaluate("Object.values(Chart.instances).map((chart) => chart.data.datasets.length)") == [3, 1, 1]


TABLES = """() => [...document.querySelectorAll("[data-part] :is(th, td, .legend > span:not([hidden]))")].map(
    (each) => [each.textContent.trim(), [...each.classList].sort(), each.dataset.cell])"""


@pytest.mark.parametrize("command", ["evaluate 1-1 supply.csv", "gigagram inventory land --uncertainty propagation"])
def test_the_script_writes_the_tables_as_they_stand_without_it(run, visit, command):
    run(f"{command} -o page.html", SUPPLY | CEMENT)
    plain = visit(ready="[data-cell]", java_script_enabled=False).evaluate(TABLES)
    assert visit().evaluate(TABLES) == plain


def test_years_with_the_same_rows_have_their_own_figures_marks_and_notes(run, visit):
    data = "year,product,A,B,note\n2000,clinker,2000,0.5,<i>Old</i>\n2010,clinker,3000,,New\n"
    run("gigagram inventory land --sheet 2-1-1 -o page.html", {"land/2-1-1.csv": data})
    page = visit()
    sheet = page.locator("[data-part='2-1-1']")
    cells, legend = sheet.locator("tbody tr").first.locator("td"), sheet.locator("[data-mark=default]")
    expect(cells.last).to_have_text("New")
    expect(cells.nth(1)).to_have_class("figure default")
    expect(legend).to_be_visible()
    page.get_by_label("Year", exact=False).first.select_option("2000")
    expect(cells).to_have_text(["2\u202f000", "0.5", "1\u202f000", "1", "<i>Old</i>"])
    expect(cells.nth(1)).to_have_class("figure")
    expect(legend).to_be_hidden()


def test_a_sheet_that_was_asked_for_is_open(run, visit):
    run("gigagram inventory land --sheet 2-1-1 -o page.html", CEMENT)
    expect(visit().locator("[data-part='2-1-1'] table")).to_be_in_viewport()


def test_a_damaged_file_says_so(run, visit):
    run("evaluate 1-1 supply.csv -o page.html", SUPPLY)
    path = Path("page.html")
    path.write_bytes(path.read_bytes().replace(b'octet-stream">', b'octet-stream">AAAA'))
    expect(visit(ready="#failure").locator("#failure")).to_contain_text("incomplete")


def test_the_national_total_leads_across_sheets(report, visit):
    page = visit(report)
    page.locator("#summary tr", has_text="1A3 Transport").locator("td").nth(1).click()
    follow(page, "1-3 · Road", "C ·", "A ·", "1-2")
    page.locator("#reveal").click()
    expect(page.locator("[data-part='1-2'] .chosen")).to_be_in_viewport()
    expect(page.locator("#step")).to_contain_text("= A * B")


def test_the_page_says_what_explain_says(inventory, report, visit):
    line = next(line for line in inventory.summary if set(line.keys.values()) == {"2020", "total"})
    steps = Explainer(inventory).trace(Cell(SUMMARY, line.index, "co2e")).steps.values()
    said = visit(report).evaluate("""async () => {
        const explanation = new Explanation(await unpack(), () => false);
        const cells = new Set([Number(document.querySelector(".headlines dd").dataset.cell)]);
        const texts = [];
        for (const cell of cells) {
            explanation.show([cell]);
            for (const operand of explanation.step(cell).operands) cells.add(operand);
            const text = (name) => document.querySelector(`#step [data-field=${name}]`).textContent;
            texts.push(["where", "shown", "substituted"].map((name) => text(name).replaceAll("\\u202f", "")));
        }
        return texts;
    }""")
    expected = [[s.where, s.shown, s.substituted * (s.substituted not in (s.shown, s.formula))] for s in steps]
    assert sorted(said) == sorted(expected)


def test_a_phone_scrolls_tables_and_not_the_page(report, visit):
    page = visit(report, viewport={"width": 360, "height": 740})
    page.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))")
    page.locator("[data-part='1-1'] td button").first.click()
    expect(page.locator("#step .value")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_printing_unfolds_every_worksheet(run, visit):
    run("gigagram inventory land -o page.html", CEMENT)
    page = visit()
    expect(page.locator("#worksheets table")).to_have_count(0)
    page.pdf()
    expect(page.locator("#worksheets table")).to_have_count(1)
    expect(page.locator("details[open]")).to_have_count(0)


def printed(page, program):
    """The text of each page, and the size of the smallest type in points."""
    page.pdf(path="report.pdf", prefer_css_page_size=True)
    command = [program("pdftohtml"), "-xml", "-zoom", "3", "-i", "-stdout", "report.pdf"]
    xml = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    sizes = map(int, re.findall(r'<fontspec id="\d+" size="(\d+)"', xml))
    return [" ".join(re.sub("<[^>]*>", " ", text).split()) for text in xml.split("<page ")[1:]], min(sizes) / 3


def test_five_sectors_print_on_under_100_pages_in_type_that_can_be_read(run, visit, program):
    run(f"gigagram inventory {ROOT / 'examples' / 'sampleland'} -o page.html")
    pages, smallest = printed(visit(), program)
    assert len(pages) < 100 and smallest >= 6
    years = " ".join(text for text in pages if "Gg CO2e" in text and "1 Energy" in text)
    assert all(str(year) in years for year in range(1990, 2025))


def test_the_reader_chooses_the_sections_to_print(run, visit, program):
    run("gigagram inventory land -o page.html", CEMENT)
    page = visit()
    text = " ".join(printed(page, program)[0])
    assert "Factors used" not in text and "Ledger" in text
    page.get_by_text("Sections to print").click()
    page.get_by_label("Factors used").check()
    page.get_by_label("Ledger").uncheck()
    text = " ".join(printed(page, program)[0])
    assert "Factors used" in text and "Ledger" not in text


def test_the_summary_keeps_its_headings_and_its_total_in_view_and_cuts_no_figure(report, visit):
    page = visit(report, viewport={"width": 760, "height": 600})
    scroller = page.locator("#summary .scroller")
    scroller.evaluate("(box) => { box.scrollIntoView(); box.scrollTo(20, 150); }")
    expect(scroller.locator("thead th").last).to_be_in_viewport(ratio=0.9)
    expect(scroller.locator("tr.total td").last).to_be_in_viewport(ratio=0.9)
    expect(scroller.locator("tr.total td").first.locator("button")).to_have_css("opacity", "0")
