"""Invented sheets and data for the tests of warnings. A case is a command with its files."""

import io

import openpyxl

YEARS = "plant,2018,2019,2020,2021\n"
PLANTS = """
worksheet plants "Plants"
rows plant:
  north
  south
  ...
input A "Production" [t]
input B "Factor" [t/t] default table(rates)
E = A * B / 1000 [Gg]
total A, E
report E as CO2 under 2A1
"""
RATES = "table: rates\ntitle: Rates\nsource: Invented\nunit: t/t\nkeys: [plant]\nvalues: {any: 0.5}\n"
STOCK = """
worksheet plants "Stock"
rows plant: north, south
input A "Added" [t]
input old "Carried" [t] default previous(stock) else 0
stock = A + old / 2 [t]
E = old / 2 / 1000 [Gg]
total E
report E as CO2 under 2A1
"""
GASES = """
worksheet plants "Plants"
rows plant: north, south
each gas from gases: CH4, N2O
input A [t]
input B [t/t] default table(rates)
E = A * B / 1000 [Gg]
total E
report E under 2A1
"""
BY_GAS = RATES.replace("[plant]", "[gas]").replace("any: 0.5", "CH4: 0.5, N2O: 0.1")
BETTER = PLANTS.replace("worksheet plants", "worksheet better") + "replaces plants"
TAKER = """
worksheet better "Taker"
rows plant: north, south, east
input A [t] default A of plants
F = A * 2 [t]
total F
"""


def inventory(data, sheet=PLANTS, rates=RATES, settings="", better=None, flags=""):
    """An inventory of the sheet `plants`. `better` is a second sheet with its data."""
    files = {"i/plants.csv": data, "i/own/plants.def": sheet, "i/inventory.yaml": f"sheets: [own]\n{settings}"}
    if "table(rates)" in sheet:
        files["i/own/rates.yaml"] = rates
    if better:
        files |= {"i/own/better.def": better[0], "i/better.csv": better[1]}
    return f"gigagram inventory i {flags}", files


def shipped(sheet, data, flags="", name="data.csv"):
    return f"evaluate {sheet} {name} {flags}", {name: data}


def workbook(rows, cell=None, other_tab=None, is_hidden=False, **style):
    book = openpyxl.Workbook()
    book.active.title = "2-1-1"
    for tab in [book.active, *([book.create_sheet(other_tab)] if other_tab else [])]:
        for row in rows:
            tab.append(row)
    if is_hidden:
        book[other_tab].sheet_state = "hidden"
    for name, value in style.items():
        setattr(book.active[cell], name, value)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()
