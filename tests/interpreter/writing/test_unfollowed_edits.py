"""A workbook says so when an edit calls for another year or another band. LibreOffice recalculates it."""

import subprocess

import openpyxl

SHEET = """worksheet s "S"
rows: a
input A
input n
input T
input old default previous(A, round(n)) else 0
input F default table(bands)
B = old * F + A^(n - 2) + (A - A)^(n - 2)
"""
BANDS = 'table: bands\ntitle: B\nsource: Invented\nunit: "1"\nkeys: [T]\nvalues: {from 0: 1, from 10: 2, from 20: 4}'
DATA = "year,row,A,n,T\n2000,a,1,2,15\n2001,a,2,2,15\n2002,a,4,2,15"
EDITS = {"none": {}, "within": {"n": 2.2, "T": 19}, "lag": {"n": 3}, "band": {"T": 20}}


def test_the_notice_names_the_column_and_is_empty_otherwise(run, program, tmp_path):
    soffice = program("soffice", "libreoffice")
    assert run("evaluate s.def d.csv -o out.xlsx", {"s.def": SHEET, "bands.yaml": BANDS, "d.csv": DATA}).status == 0
    for name, edit in EDITS.items():
        book = openpyxl.load_workbook("out.xlsx")
        header = next(row for row in book["s"].iter_rows() if "T" in [cell.value for cell in row])
        for cell in header:
            if (column := str(cell.value).split()[0]) in edit:
                book["s"].cell(cell.row + 3, cell.column, edit[column])
        book.save(f"{name}.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", "done"]
    subprocess.run([*command, *(f"{name}.xlsx" for name in EDITS)], check=True, capture_output=True, timeout=600)

    def notices(name):
        cells = (
            cell for row in openpyxl.load_workbook(f"done/{name}.xlsx", data_only=True)["s"].values for cell in row
        )
        return [cell.split()[0] for cell in cells if "run Gigagram" in str(cell)]

    assert {name: notices(name) for name in EDITS} == {"none": [], "within": [], "lag": ["n"], "band": ["T"]}
    # The notice is no data, and 0^0 is 1 in both.
    assert run("evaluate s.def done/band.xlsx").err == ""
    assert run("evaluate s.def done/none.xlsx --strict").cell("B", year="2002") == 1 * 2 + 1 + 1
