"""A small submission in the shape of the common reporting tables. Every name and figure in it is invented.

With `scale=1` the national total is 31 kt of CO2, 1.303 kt of CH4 × 28 and 2 t of HFC-134a × 1300: 70.084 kt.
"""

import re

import xlsxwriter
from python_calamine import CalamineWorkbook

GREY = object()
NAMES = "GREENHOUSE GAS SOURCE AND SINK CATEGORIES"
SECTORS = {
    "Table1": ["Total Energy", "1.A. Fuel combustion", "1.A.1. Energy industries", "1.A.1.a. Public electricity"],
    "Table2(I)": [
        *("2. Total industrial processes", "2.A. Mineral industry", "2.A.1. Cement production"),
        *("2.A.4. Other process uses of carbonates", "2.F. Product uses", "2.F.1. Refrigeration"),
    ],
    "Table3": [
        "3. Total agriculture",
        "3.A. Enteric fermentation",
        "3.A.2. Sheep",
        "3.A.4. Other livestock",
        "3.H. Urea",
    ],
    "Table4": ["4. Total LULUCF", "4.A. Forest land", "4.A.1. Forest land remaining forest land"],
    "Table5": ["5. Total waste", "5.A. Solid waste disposal", "5.A.1. Managed waste disposal sites"],
}
SUMMARY = [
    *("Total (net emissions) (1)", "1. Energy", "1.A. Fuel combustion", "2. Industrial processes and product use"),
    *("2.A. Mineral industry", "2.F. Product uses", "3. Agriculture", "3.A. Enteric fermentation", "3.H. Urea"),
    *("4. Land use, land-use change and forestry", "4.A. Forest land", "5. Waste", "5.A. Solid waste disposal"),
]
GASES = ["CO2", "CH4", "N2O", "HFCs (1)", "PFCs (1)", "Unspecified mix of HFCs and PFCs", "SF6", "NF3"]
POTENTIALS = [1, 28, 265, 1, 1, 1, 23500, 16100]


class Own(str):
    """A label that the country has typed."""


def submission(year=2021, scale=1, country="Inventia", cement="C"):
    """The rows of each tab, under its three rows of title."""
    leaves = {
        ("1.A.1.a.", 0): 7,
        ("1.A.1.a.", 1): 0.003,
        ("2.A.1.", 0): 40,
        ("2.A.4.", 0): 4,
        ("2.F.1.", 3): 2.6,
        ("3.A.2.", 1): 0.8,
        ("4.A.1.", 0): -20,
        ("5.A.1.", 1): 0.5,
    }

    def line(label, weights=(1,) * 8):
        code = "1." if label == "Total Energy" else re.match(r"(\w\.)*", label)[0]
        sums = [
            sum(n for (at, gas), n in leaves.items() if at.startswith(code) and gas == column) for column in range(8)
        ]
        cells = [scale * number * weight or "" for number, weight in zip(sums, weights, strict=True)]
        total = scale * sum(number * weight for number, weight in zip(sums, POTENTIALS, strict=True))
        if code == "3.H.":
            return [label, "NE", *[GREY] * 7, "NE"]
        return [label, *cells, total]

    def fuel(label, energy, co2, ch4):
        factors = [1e3 * co2 / energy, 1e6 * ch4 / energy] if label[0].isalpha() else [GREY, GREY]
        return [label, scale * energy, "GCV", *factors, GREY, scale * co2, scale * ch4, "NO"]

    fuels = [
        fuel("Liquid fuels", 100, 7, 0.001),
        ["Solid fuels", "NO", "GCV", *["NO"] * 6],
        fuel("Biomass (3)", 50, 5, 0.002),
    ]
    burning = ["1.A. Fuel combustion", "1.A.1. Energy industries", "1.A.1.a. Public electricity (9)"]
    forest = [10 * scale, 10 * scale, "NO", 9 * scale, -3 * scale, 6 * scale, "NO", "NO", "NO", -22 * scale]
    sheep = [100 * scale, 8, 0.8 * scale]
    tabs = {
        tab: [[NAMES, *GASES, "Total GHG emissions"], ["", "(kt)"], *map(line, labels)]
        for tab, labels in SECTORS.items()
    }
    tabs["Table1"] += [["1.D. Memo items:"], ["1.D.3. CO2 emissions from biomass", 5 * scale, *[GREY] * 7, 5 * scale]]
    tabs |= {
        "Summary2": [
            [NAMES, *GASES, "Total"],
            ["", "CO2 equivalents (kt)"],
            *(line(label, POTENTIALS) for label in SUMMARY),
        ],
        "Table1.A(a)s1": [
            [NAMES, "AGGREGATE ACTIVITY DATA", "", "IMPLIED EMISSION FACTORS", "", "", "EMISSIONS"],
            ["", "Consumption", "", *["CO2", "CH4", "N2O"] * 2],
            ["", "(TJ)", "NCV/GCV (5)", "(t/TJ)", "(kg/TJ)", "", "(kt)"],
            *(row for label in burning for row in (fuel(label, 150, 7, 0.003), *map(list, fuels))),
        ],
        "Table1.A(c)": [
            ["FUEL TYPES", "SECTORAL APPROACH"],
            ["", "Energy consumption", "CO2 emissions"],
            ["", "(PJ)", "(kt)"],
            ["Liquid fuels (excluding international bunkers)", 0.1 * scale, 7 * scale],
            ["Total", 0.1 * scale, 7 * scale],
        ],
        "Table2(I).A-H": [
            [NAMES, "ACTIVITY DATA", "", "IMPLIED EMISSION FACTORS", "EMISSIONS", "RECOVERY/CAPTURE"],
            ["", "Description", "(kt)", "CO2", "CO2", "CO2 fossil"],
            ["2.A. Mineral industry", GREY, GREY, GREY, 44 * scale, -scale],
            ["2.A.1. Cement production", "Clinker", cement, "C", 40 * scale, "NO"],
            ["2.A.4. Other process uses of carbonates", GREY, GREY, GREY, 4 * scale, -scale],
            ["2.A.4.d. Other (please specify)", GREY, GREY, GREY, 4 * scale, -scale],
            [Own("Chalk of Inventia"), "Chalk used", 10 * scale, 0.5, 4 * scale, -scale],
        ],
        "Table2(II)": [
            [NAMES, "HFC-134", "HFC-134a"],
            ["", "(t)"],
            *(
                [label, "NO", 2 * scale]
                for label in ("2. Total actual emissions", "2.F. Product uses", "2.F.1. Refrigeration")
            ),
        ],
        "Table3.A": [
            [NAMES, "ACTIVITY DATA", "IMPLIED EMISSION FACTORS", "EMISSIONS"],
            ["", "Population size", "CH4", "CH4"],
            ["", "(1000s)", "(kg CH4/head/yr)", "(kt)"],
            *([label, *sheep] for label in ("3.A.2. Sheep", "3.A.2.a. Other (please specify)", Own("Hill sheep"))),
            ["3.A.4. Other livestock", "NO", "NO", "NO"],
            ["3.A.4.e. Horses", "NO", "NO", "NO"],
        ],
        "Table4.A": [
            [NAMES, "ACTIVITY DATA", "", "", "CARBON STOCK CHANGES", *[""] * 5, "NET CO2 EMISSIONS/ REMOVALS"],
            [
                *("Land-use category", "Total area", "Area of mineral soil", "Area of organic soil"),
                *("Carbon stock change in living biomass", "", "", "Net carbon stock change in dead wood"),
                "Net carbon stock change in soils",
            ],
            ["", "", "", "", "Gains", "Losses", "Net change", "", "Mineral soils", "Organic soils"],
            ["", "(kha)", "", "", "(kt C)"],
            *([label, *forest] for label in ("4.A. Total forest land", "4.A.1. Forest land remaining", Own("Pine"))),
        ],
        "Summary3": [
            [NAMES, "CO2", "", "CH4"],
            ["", *["Method applied", "Emission factor"] * 2],
            *([label, "T3", "PS", "T3", "PS"] for label in ("3. Agriculture", "3.A. Enteric fermentation")),
        ],
        "Table7": [
            [
                "KEY CATEGORIES OF EMISSIONS AND REMOVALS",
                "Gas",
                "Criteria",
                "",
                "Key category excluding",
                "Key category including",
            ],
            ["", "", "L", "T"],
            ["1.A.1 Energy Industries - Solid Fuels", "CO2", "X", "", "X", "X"],
            ["2.A.1 Cement Production", "CO2", "", "", "", ""],
        ],
        "Table8s1": [
            [NAMES, "CO2"],
            ["", "Previous submission", "Latest submission", "Difference", "Difference (1)"],
            ["", "CO2 equivalents (kt)", "", "", "(%)"],
            ["2.A. Mineral industry", 41.5, 44, 2.5, 6.02],
        ],
        "Table9": [
            ['Sources and sinks not estimated ("NE")'],
            ["GHG", "Sector", "Source/sink category", "Explanation"],
            *[["CH4", "5. Waste", "5.B. Composting", f"Nobody in {country} composts"]] * 3,
        ],
        "Table10s1": [
            [NAMES, *map(str, range(2020, year + 1)), "Change from 2020 to latest reported year"],
            ["", "CO2 equivalents (kt)"],
            *([label, *[line(label)[-1]] * (year - 2019), 0.0] for label in SUMMARY if label != "3.H. Urea"),
        ],
    }
    corner = [str(year), "INV-2023", country]
    return {tab: (corner, rows) for tab, rows in tabs.items()}


def write(path, tabs, formula=False):
    with xlsxwriter.Workbook(path, {"strings_to_formulas": False}) as book:
        coloured, grey, white = (
            book.add_format({"border": 1, **fill}) for fill in ({"bg_color": "#FFCC99"}, {"bg_color": "#969696"}, {})
        )
        for name, (corner, rows) in tabs.items():
            tab, width = book.add_worksheet(name), max(map(len, rows))
            title = name.upper().replace("SUMMARY", "SUMMARY ").replace("TABLE", "TABLE ")
            tab.write_column(0, 1, [f"{title} OF AN INVENTED COUNTRY", "Invented", "(Sheet 1 of 1)"])
            tab.write_column(0, width, corner)
            for at, row in enumerate(rows, 4):
                is_line = re.match(r"\d|Total|Liquid|Solid|Biomass", row[0]) or isinstance(row[0], Own)
                for column, value in enumerate([*row, *[""] * (width - len(row))]):
                    is_white = is_line and (column or isinstance(value, Own)) and not (name == "Table7" and column)
                    style = grey if value is GREY else white if is_white else coloured
                    tab.write(at, column + 1, "" if value is GREY else value, style)
            end = len(rows) + 4
            tab.write(end, 1, "(1) A footnote of the form.")
            tab.write(end + 1, 1, "Documentation box:", coloured)
            tab.write(end + 2, 1, f"As the ministry of {corner[2]} sees it", white)
            tab.data_validation(end + 2, 1, end + 2, 1, {"validate": "length", "criteria": "<", "value": 900})
            tab.write_comment(6, 2, f"Ask the office of {corner[2]}")
            if formula:
                tab.write_formula(end + 3, 2, "=1+1", None, 2)
    return path


def read(path):
    """For each tab, its rows from the labels on, without their empty cells at the end."""
    book = CalamineWorkbook.from_path(path)
    tabs = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
    return {name: [_trimmed(row[1:]) for row in rows] for name, rows in tabs.items()}


def _trimmed(row):
    while row and row[-1] == "":
        row.pop()
    return row


def row_of(rows, label):
    """The cells of the last row whose label starts so."""
    return [row for row in rows if row and str(row[0]).startswith(label)][-1][1:]
