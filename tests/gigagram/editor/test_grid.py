"""A change to the grid changes that cell of the file and nothing else, in every dialect that is read."""

import codecs
import csv
import io
import random
from pathlib import Path

import pytest

from dsl.library import Library
from dsl.text import Findings
from gigagram.editor.workbench.grids import Columns, DataGrid
from gigagram.editor.workbench.protocol import questions as ask
from interpreter.options import Options
from interpreter.reading import Content, LetterNotInEncoding, open_table, pasted_rows

LIBRARY = Library()
COLUMNS = Columns(LIBRARY.sheet("2-2"), LIBRARY, Options())


def grid(content, page_mark="."):
    return DataGrid(Content("2-2.csv", content), COLUMNS, page_mark)


def changed(content, *changes, page_mark="."):
    for change in changes:
        content, _ = grid(content, page_mark).changed(change)
    return content


def test_a_semicolon_file_is_not_split_on_the_commas_of_its_title_or_its_sources():
    source = "Ministère des mines, annuaire 2020, tableau 3, p. 4"
    before = f"Chaux, par type, en t, 2020, provisoire\nproduct;source;2020\nquicklime;{source};1,5\n".encode()
    assert grid(before).shown_rows()[2] == ["quicklime", source, "1.5"]
    after = changed(before, ask.Paste(1, 3, "2021\t2022\n2.25\t3\n"))
    assert after == before.replace(b"2020\nq", b"2020;2021;2022\nq").replace(b"1,5", b"1,5;2,25;3")


@pytest.mark.parametrize(
    ("file", "page_mark", "typed", "written"),
    [
        ("product,A\nquicklime,1.5\nx,{}\n", ",", "2,125", "2.125"),
        ("product,A\nquicklime,1.5\nx,{}\n", ",", "2.5", "2.5"),
        ("product,A\nquicklime,1.5\nx,{}\n", ",", "1\u202f234,50", "1234.50"),
        ("product,A\nquicklime,15\nx,{}\n", ".", "2,125", "2125"),
        ("product,A\nquicklime,15\nx,{}\n", ",", "12,5 %", "12.5%"),
        ("product;A\nquicklime;1,5\nx;{}\n", ".", "2.125", "2,125"),
        ("product;A\nquicklime;1.5\nx;{}\n", ",", "2,125", "2.125"),
        ("product;A\nquicklime;15\nx;{}\n", ",", "2,125", "2,1250"),  # Nothing else tells the reader the mark.
        ("product,A\nquicklime,1.5\nx,{}\n", ",", "IE,NO", '"IE,NO"'),
        ("product,note\nquicklime,a\nx,{}\n", ",", "2,125", '"2,125"'),
    ],
)
@pytest.mark.parametrize("kind", [ask.Type, ask.Paste])
def test_a_number_is_read_as_the_page_shows_numbers_and_written_as_the_file_does(kind, file, page_mark, typed, written):
    assert changed(file.format("").encode(), kind(2, 1, typed), page_mark=page_mark) == file.format(written).encode()


def test_the_other_numbers_of_a_paste_tell_its_mark_and_a_dropped_sign_is_told():
    before = b"product,A\n"
    assert changed(before, ask.Paste(1, 1, "2.125\n0.5\n"), page_mark=",") == b"product,A\n,2.125\n,0.5\n"
    assert grid(before, ",").changed(ask.Type(1, 1, "2.125"))[1] == [("2.125", "2125")]


@pytest.mark.parametrize(
    ("pasted", "rows"),
    [
        ('"Annuaire" 2020\t1\nb\t2\n', [['"Annuaire" 2020', "1"], ["b", "2"]]),
        ('"open\t1\r\nb\t2"\r\n', [['"open', "1"], ["b", '2"']]),
        ('"\n"\n', [['"'], ['"']]),
        ('"two\nlines"\t"say ""a"""\n\t\n', [["two\nlines", 'say "a"'], ["", ""]]),
        ("a\t", [["a", ""]]),
    ],
)
def test_a_quote_in_a_paste_takes_in_no_other_row(pasted, rows):
    assert pasted_rows(pasted) == rows


def test_an_ascii_file_that_gains_an_accent_is_one_that_excel_reads():
    typed = ask.Type(2, 0, "forêt")
    assert changed(b"a\nproduct,A\nx,1\n", typed) == "a\nproduct,A\nforêt,1\n".encode("utf-8-sig")
    assert changed(b"sep=;\nproduct;A\nx;1\n", typed) == "sep=;\nproduct;A\nforêt;1\n".encode("cp1252")


def test_a_letter_that_the_encoding_lacks_needs_leave_to_change_the_encoding():
    before = grid("product,note\nquicklime,Énergétique\n".encode("cp1252"))
    with pytest.raises(LetterNotInEncoding):
        before.changed(ask.Type(1, 0, "CO₂"))
    after, _ = before.changed(ask.Type(1, 0, "CO₂"), as_utf8=True)
    assert after == "product,note\nCO₂,Énergétique\n".encode("utf-8-sig")


# Random edits to random files. The oracle keeps each cell as it is written, and shares no code with the product.

WESTERN = ["Ministère des mines, annuaire 2020, p. 4", "Énergétique et résidentiel", "déjà publié"]
ENCODINGS = [
    *[(name, b"", WESTERN) for name in ("utf-8", "cp1252", "mac_roman", "utf-16-le")],
    ("utf-8", codecs.BOM_UTF8, WESTERN),
    ("utf-16-le", codecs.BOM_UTF16_LE, WESTERN),
    ("utf-16-be", codecs.BOM_UTF16_BE, WESTERN),
    ("utf-32-le", codecs.BOM_UTF32_LE, WESTERN),
    ("cp1251", b"", ["Источник: министерство энергетики, тыс. т", "всего, тыс. т"]),
    ("gb18030", b"", ["合计 万吨", "单位 万吨"]),
]
NOTES = ["", "plain", 'the "best"', '"Annuaire" 2020', "a,b;c|d", "two\nlines"]


class Oracle:
    def __init__(self, chance):
        self.chance = chance
        self.encoding, self.bom, self.words = chance.choice(ENCODINGS)
        self.delimiter, self.end = chance.choice(",;\t|"), chance.choice(["\n", "\r\n", "\r", "\r\r\n"])
        self.mark = chance.choice(".,")
        self.top = "".join(
            line + self.end
            for line in chance.choice([[], [f"sep={self.delimiter}"], ["Lime, by type, in t, by year, final", ""]])
        )
        self.first = self.top.count(self.end)
        # The first line tells the decimal mark and the encoding, and is never changed.
        lines = [["product", "A", "B", "note"], ["quicklime", f"1{self.mark}5", "", " ".join(self.words)]]
        for _ in range(chance.randrange(2, 6)):
            lines.append(["other", *(self.number().replace(".", self.mark) for _ in "AB"), self.note()])
        surplus = [""] * chance.choice([0, 3])
        self.lines = [[self.spelt(cell, loosely=True) for cell in line] + surplus for line in lines]
        self.lines.insert(3, [""])
        self.ends = [self.end] * len(self.lines)
        if self.end != "\r":
            self.ends[2] = chance.choice(["\n", "\r\n"])
        self.has_last_end, self.tail = chance.random() < 0.7, chance.choice(["", "", "\x1a"])

    def number(self):
        return self.chance.choice(["", "NO", "12", "2.125", "1234.50", "-0.5", "1e3"])

    def note(self):
        return self.chance.choice(NOTES + self.words)

    def spelt(self, text, loosely=False, was=""):
        if loosely and self.chance.random() < 0.2 and text.isalnum():
            return self.chance.choice([f" {text} ", f'"{text}"'])
        if was.startswith('"') or set(text) & {self.delimiter, '"', "\n"}:
            return '"' + text.replace('"', '""').replace("\n", self.end) + '"'
        return text

    def value(self, written):
        (cells,) = csv.reader([written.replace(self.end, "\n")], delimiter="\x1f")
        return "".join(cells).strip()

    def set(self, row, column, text):
        text = text.replace(".", self.mark) if column in (1, 2) else text
        line = self.lines[row] if row < len(self.lines) else []
        if text == self.value(line[column] if column < len(line) else ""):
            return
        while row >= len(self.lines):
            self.insert(len(self.lines))
        line = self.lines[row]
        line += [""] * (len(self.lines[0]) - len(line))
        line[column] = self.spelt(text, was=line[column])

    def insert(self, row):
        self.lines.insert(row, [""] * len(self.lines[0]))
        self.ends.insert(row, self.end)

    def content(self):
        if not self.has_last_end and self.lines[-1] != [""]:
            self.ends[-1] = ""
        elif not self.ends[-1]:
            self.ends[-1] = self.end
        self.has_last_end = bool(self.ends[-1])
        self.ends[:-1] = [end or self.end for end in self.ends[:-1]]
        text = "".join(self.delimiter.join(line) + end for line, end in zip(self.lines, self.ends, strict=True))
        return self.bom + (self.top + text + self.tail).encode(self.encoding)

    def shown(self, page_mark):
        return [
            [
                self.value(cell).replace(self.mark, page_mark if at in (1, 2) else self.mark)
                for at, cell in enumerate(line)
            ]
            for line in self.lines
        ]

    def random_change(self, page_mark):
        """It is made here, and given for the grid to make."""
        chance, row = self.chance, self.chance.randrange(2, len(self.lines) + 2)
        kind = chance.choice(["type", "type", "paste", "insert", "delete"])
        if kind == "insert" and row < len(self.lines):
            self.insert(row)
            return ask.InsertRow(self.first + row)
        if kind == "delete":
            del self.lines[row : row + 1], self.ends[row : row + 1]
            return ask.DeleteRows(self.first + row, 1)
        column = chance.randrange(1, 4)
        height, columns = (2, range(column, 4)) if kind == "paste" else (1, [column])
        block = [[self.note() if at == 3 else self.number() for at in columns] for _ in range(height)]
        typed = []
        for down, cells in enumerate(block):
            typed.append([])
            for at, text in zip(columns, cells, strict=True):
                self.set(row + down, at, text)
                typed[-1].append(text if at == 3 else text.replace(".", page_mark))
        if kind != "paste":
            return ask.Type(self.first + row, column, typed[0][0])
        clipboard = io.StringIO()
        csv.writer(clipboard, "excel-tab").writerows([*cells, ""] if cells == [""] else cells for cells in typed)
        return ask.Paste(
            self.first + row, column, clipboard.getvalue().replace("\t\r\n", "\r\n", height * (column == 3))
        )


@pytest.mark.parametrize("seed", range(40))
def test_after_random_edits_the_file_holds_what_the_grid_showed_and_is_otherwise_unchanged(seed, empty):
    chance = random.Random(seed)
    oracle, page_mark = Oracle(chance), chance.choice(".,")
    content, past = oracle.content(), []
    empty.write({"2-2.csv": content})
    for _ in range(8):
        if past and chance.random() < 0.2:
            # The page undoes a change by going back to the content before it.
            content, oracle.lines, oracle.ends, oracle.has_last_end = past.pop()
        else:
            past.append((content, [list(line) for line in oracle.lines], list(oracle.ends), oracle.has_last_end))
            content = changed(content, oracle.random_change(page_mark), page_mark=page_mark)
        assert content == oracle.content()
    shown = grid(content, page_mark).shown_rows()
    assert shown[oracle.first :] == oracle.shown(page_mark)

    version = empty.ask("open", name="2-2.csv")["version"]
    empty.ask("save", name="2-2.csv", content=content.decode("latin-1"), version=version)
    path = Path(empty.folder, "2-2.csv")
    assert path.read_bytes() == oracle.content()
    read = open_table(path, Options().dialect, COLUMNS.recognises).read([1, 2], Findings())
    numbers = [cells[1] for cells in shown[oracle.first + 1 :] if len(cells) > 1 and cells[1] not in ("", "NO")]
    assert read["1"].drop_nulls().to_list() == [float(number.replace(",", ".")) for number in numbers]
