import csv
import io
from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

from dsl.text.diagnostics import DataError

SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=80)
NAMES = st.sampled_from(["coal", "NO", "007", "pétrole brut", 'the "best"', "a,b;c", "two\nlines"])
CENTS = st.integers(-(10**10), 10**10)
CELLS = st.one_of(CENTS, st.sampled_from(["NO", "IE,NE", None]))
LOCALES = [(".", ""), (".", ","), (".", "'"), (",", ""), (",", "."), (",", " "), (",", "\xa0")]


@SEEDED
@given(
    rows=st.lists(st.tuples(NAMES, CELLS, CELLS), max_size=6),
    locale=st.sampled_from(LOCALES),
    delimiter=st.sampled_from(",;\t"),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "mac_roman"]),
    titles=st.sampled_from([[], [["Bilan énergétique"], []], [["Table 1", "", ""]]]),
    notes=st.sampled_from([[], [[], ["Source: ministry, 2020"]]]),
)
def test_a_table_reads_back_from_any_dialect(read, rows, locale, delimiter, line_end, quoting, encoding, titles, notes):
    def typed(cell):
        marks = {ord("."): locale[0], ord(","): locale[1]}
        return f"{cell / 100:,.2f}".translate(marks) if isinstance(cell, int) else cell

    lines = []
    for row in [*titles, ["fuel", "A", "B"], *(map(typed, row) for row in rows), *notes]:
        line = io.StringIO()
        csv.writer(line, delimiter=delimiter, quoting=quoting).writerow(row)
        lines.append(line.getvalue().removesuffix("\r\n") + line_end)
    meant = [tuple(cell / 100 if isinstance(cell, int) else cell for cell in row) for row in rows]
    assert read("".join(lines).encode(encoding)).rows == meant


@SEEDED
@given(st.lists(st.tuples(st.integers(0, 60), st.sampled_from([*b'",;\t\n\r\0 .e-%(#\xe9\xff1A'])), max_size=8))
def test_a_damaged_file_gives_a_table_or_a_message(read, changes):
    content = bytearray(b'Title\nfuel,A,B,note\ncoal,1.5,NO,"a, b"\npeat,2,3,\nSource: ministry\n')
    for position, byte in changes:
        content[position] = byte
    with suppress(DataError):
        assert all(diagnostic.place for diagnostic in read(bytes(content)).diagnostics)
