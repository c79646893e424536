"""Times whole processes in turns, checks that their results agree, and prints the table of docs/performance.md."""

import argparse
import tempfile
from pathlib import Path

import table
from audit import audits
from inventories import five_sectors, growth, unused
from keystroke import keystrokes
from montecarlo import drawn_country, drawn_sheet
from sheets import million, notes, small, spreadsheet, stocks, ten_million, thirty_million, validating
from submissions import series
from typed_cell import typed_cells

SECTIONS = {
    section.__name__: section
    for section in (
        *(five_sectors, drawn_country, typed_cells, series, drawn_sheet),
        *(growth, unused, keystrokes, validating, audits),
        *(stocks, small, spreadsheet, million, notes, ten_million, thirty_million),
    )
}
LONG = (ten_million, thirty_million)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=f"any of {', '.join(SECTIONS)}")
    parser.add_argument("--short", action="store_true", help="leave out the files of ten million lines and more")
    parser.add_argument("--rounds", type=int, help="in place of each section's own number")
    asked = parser.parse_args()
    if unknown := [name for name in asked.sections if name not in SECTIONS]:
        parser.error(f"there is no section {unknown[0]}")
    table.head()
    for section in (SECTIONS[name] for name in asked.sections or SECTIONS):
        if not (asked.short and section in LONG):
            with tempfile.TemporaryDirectory() as scratch:
                section(Path(scratch), **({"rounds": asked.rounds} if asked.rounds else {}))
    table.foot()


if __name__ == "__main__":
    main()
