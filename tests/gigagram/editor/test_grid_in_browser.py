"""The grid in Chromium: nothing lands in a wrong cell, and no change is lost."""

import csv
import re

import pytest

pytest.importorskip("playwright")
from playwright.sync_api import expect

from dsl.library import Library
from interpreter.binding import Headers
from interpreter.options import Options

BEFORE = "kiln,A,B\nearth,12000,\nbrick,5000,18\n"
LIBRARY = Library()


def example_lines(sheet, headers):
    """Those of the sheet's first example, as what each has for a year, an axis or an input."""
    text = re.sub(r"(?m)(^|\s)#.*", "", sheet.examples[0].table)
    names, *lines = csv.reader([line.strip() for line in text.splitlines() if line.strip()], skipinitialspace=True)
    fields = [headers.heading(name).field for name in names]
    lines = [line for line in lines if "total" not in map(str.strip, line)]
    return [{"year": "2020"} | dict(zip(fields, map(str.strip, line), strict=False)) for line in lines]


def shelf_of(name):
    return "-".join(part for part in LIBRARY.shelf(name) if "." not in part)


@pytest.mark.parametrize("shelf", sorted(set(map(shelf_of, LIBRARY.ids("worksheet")))))
def test_every_blank_form_takes_typed_lines_that_evaluate_reads(empty, visit, run, shelf):
    user = visit(empty.address)
    for name in (name for name in LIBRARY.ids("worksheet") if shelf_of(name) == shelf):
        sheet, path = LIBRARY.sheet(name), empty.folder / f"{name}.csv"
        headers = Headers(sheet, LIBRARY, Options())
        choice = empty.ask("choose", sheet=name)
        user.page.evaluate("hash => location.hash = hash", f"text={choice['text']}&sheet={name}")
        user.click("Start a data file")
        expect(user.cell(1, 2)).not_to_be_empty()
        shown = user.page.locator(".grid .header-line td").all_text_contents()
        fields = [headers.heading(header).field for header in shown if header]

        first, *others = [[line.get(field, "") for field in fields] for line in example_lines(sheet, headers)]
        user.cell(2, 1).click()
        for text in first:
            user.keyboard.insert_text(text) if text else user.press("Delete")
            user.press("Tab")
        user.press("Enter")
        if others:
            user.paste("".join("\t".join(line) + "\n" for line in others))
        user.save()

        lines = run(f"evaluate {name} {path}").lines
        typed = {field: text for field, text in zip(fields, first, strict=True) if field in sheet.inputs and text}
        assert any(all(is_same(line[field], text) for field, text in typed.items()) for line in lines), name
        path.unlink()


def is_same(written, typed):
    return written == typed or (written != "" and not written.isalpha() and float(written) == float(typed.rstrip("%")))


def test_a_new_year_is_typed_or_pasted_where_the_cursor_stands(workbench, visit):
    workbench.write({"kilns.csv": "kiln,2024\nearth,1000\nbrick,2000\n"})
    user = visit(workbench.address)
    user.type_in(1, 3, "2025\n3000\n4000\n")
    user.cell(1, 4).click()
    user.paste("2026\r\n5000\r\n6000\r\n")
    user.press("ArrowDown")
    user.keyboard.type("5500")
    user.press("Tab")
    user.save()
    expected = "kiln,2024,2025,2026\nearth,1000,3000,5500\nbrick,2000,4000,6000\n"
    assert (workbench.folder / "kilns.csv").read_text() == expected


def test_the_french_page_shows_and_reads_decimal_commas(workbench, visit):
    workbench.write({"kilns.csv": "kiln,A,B\nearth,1000000,1.5\n"})
    user = visit(workbench.address)
    user.page.get_by_label("Language").select_option("fr")
    expect(user.cell(2, 3)).to_have_text("1,5")
    user.type_in(2, 3, "2,125\n")
    expect(user.total).to_have_text("2,125")
    user.save()
    assert (workbench.folder / "kilns.csv").read_text() == "kiln,A,B\nearth,1000000,2.125\n"


def test_a_cell_that_is_being_typed_stays_on_its_line_while_another_program_saves(workbench, user):
    user.type_in(2, 2, "777")
    theirs = "kiln,A,B\nbrick,6000,18\nearth,12000,\n"
    workbench.write({"kilns.csv": theirs})
    expect(user.total).to_have_text("0.468")
    user.press("Enter")
    expect(user.page.locator("#data .banner")).to_contain_text("kilns.csv has changed on disk")
    expect(user.cell(2, 1).locator("..")).to_contain_text("earth777")
    user.press("Control+s")
    user.page.get_by_role("dialog").get_by_role("button", name="Take the one on disk").click()
    expect(user.cell(2, 1)).to_have_text("brick")
    assert (workbench.folder / "kilns.csv").read_text() == theirs


def test_undo_never_takes_back_the_change_of_another_program(workbench, user):
    user.type_in(2, 2, "1000\n")
    user.replace("default 30", "default 40")
    user.save()
    definition = (workbench.folder / "kilns.def").read_text()
    workbench.write({"kilns.csv": "kiln,A\nbrick,1000\n", "kilns.def": definition.replace("default 40", "default 50")})
    expect(user.total).to_have_text("0.05")
    expect(user.definition).to_contain_text("default 50")
    for place in (user.definition, user.cell(1, 1)):
        place.click()
        user.press("Control+z", "Control+z")
    user.keyboard.type("kiln\n")
    user.type_in(2, 2, "2000\n")
    expect(user.total).to_have_text("0.1")


def test_undo_outlasts_a_visit_to_the_summary_and_takes_back_an_apply(empty, visit):
    empty.write({"2-2.csv": "product,A\nquicklime,1000\n"})
    user = visit(f"{empty.address}#open=2-2.csv")
    user.type_in(2, 1, "quiklime\n")
    user.click("Summary")
    user.click("Apply")
    expect(user.cell(2, 1)).to_have_text("quicklime")
    user.press("Control+z")
    expect(user.cell(2, 1)).to_have_text("quiklime")
    user.press("Control+z")
    expect(user.cell(2, 1)).to_have_text("quicklime")


def test_two_tabs_share_their_edits_and_what_one_discards(workbench, user, visit):
    other = visit(workbench.address)
    user.type_in(2, 2, "1000\n")
    expect(other.cell(2, 2)).to_have_text("1000")
    other.type_in(3, 2, "2000\n")
    expect(user.cell(3, 2)).to_have_text("2000")
    user.press("Control+z")
    other.page.reload()
    expect(other.total).to_have_text("0.066")  # 1000 × 30 + 2000 × 18 kg

    other.click("Unsaved")
    other.page.get_by_role("dialog").get_by_role("button", name="Discard changes").click()
    expect(user.total).to_have_text("0.45")
    user.save()
    assert (workbench.folder / "kilns.csv").read_text() == BEFORE


def test_a_file_that_is_removed_elsewhere_does_not_pass_for_saved(workbench, user):
    (workbench.folder / "kilns.csv").unlink()
    expect(user.page.locator("#data")).to_contain_text("This file is no longer there.")
    workbench.write({"kilns.csv": BEFORE})
    user.type_in(2, 2, "1000\n")
    expect(user.total).to_have_text("0.12")
    (workbench.folder / "kilns.csv").unlink()
    expect(user.page.locator("#data .banner")).to_contain_text("kilns.csv has been removed from the disk")


READABLE_BUT_CUT = """() => [...document.querySelectorAll("#result .digits:not(.cut)")].filter((digits) => {
  const { left, right, top, height } = digits.getBoundingClientRect();
  const shows = (x) => digits.parentElement.contains(document.elementFromPoint(x, top + height / 2));
  return digits.textContent && shows(left + 1) !== shows(right - 1);
}).length"""


def test_no_figure_can_be_read_in_part(workbench, visit):
    columns = "".join(f'X{number} = A * {number} "Some label"\n' for number in range(1, 12))
    workbench.write(
        {
            "kilns.def": f'worksheet kilns "Kilns"\nrows kiln: earth\ninput A\n{columns}',
            "kilns.csv": "kiln,A\nearth,760000\n",
        }
    )
    user = visit(workbench.address)
    expect(user.page.locator("#result .pinned .digits")).to_have_text("8\u202f360\u202f000")
    blurred = 0
    for left in range(0, 200, 25):
        user.page.locator("#result .scroller").evaluate("(scroller, left) => scroller.scrollTo(left, 0)", left)
        user.page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
        assert user.page.evaluate(READABLE_BUT_CUT) == 0
        blurred += user.page.locator("#result .cut").count()
    assert blurred
