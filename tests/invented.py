"""Invented workbooks, in the shapes that publishers use."""

import io

import xlsxwriter


def workbook(tabs):
    """The bytes of a workbook: for each tab its rows, from A1."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        for name, rows in tabs.items():
            tab = book.add_worksheet(name)
            for at, row in enumerate(rows):
                tab.write_row(at, 0, row)
    return content.getvalue()


def grid(text):
    """Rows from lines of cells between bars. What looks like a number is one."""

    def cell(text):
        try:
            return float(text)
        except ValueError:
            return text.strip()

    return [[cell(each) for each in line.split("|")] for line in text.strip("\n").split("\n")]


# Crude oil:  (100 + 300 - 50 - 20) TJ × 20 t C/TJ = 6.6 kt C, less 0.6 stored, is 22 kt CO2.
# Lignite:    1000 t × 0.012 TJ/t × 25 t C/TJ = 0.3 kt C, or 1.1 kt CO2.
REFERENCE_APPROACH = """
|TABLE 1.A(b)  SECTORAL BACKGROUND DATA FOR ENERGY||||||||||||||||||2022
|CO2 from fuel combustion activities||||||||||||||||||XXE-CRT-2024-V0.1
|(Sheet 1 of 1)||||||||||||||||||Exampleland
|
|FUEL TYPES|||Unit|Production|Imports|Exports|International bunkers|Stock change|Apparent consumption|Conversion factor\
|NCV/ GCV (2)|Apparent consumption|Carbon emission factor|Carbon content|Carbon stored (C excluded)\
|Net carbon emissions|Fraction of carbon|Actual CO2 emissions
|||||||||||(TJ/Unit) (1)||(TJ)|(t C/TJ)|(kt)|(kt C)|((kt) C)|oxidized|((kt) CO2)
|Liquid fossil|Primary fuels
|||Crude oil|TJ|100|300|50||20|330|1|NCV|330|20|6.6|0.6|6|1|22
||Secondary fuels
|||Residual fuel oil|TJ||70|NO|40|NO|30|1|NCV|30|20|0.6|NA|0.6|1|2.2
||Other liquid fossil (please specify)||||||||||||||NO
|Liquid fossil totals||||||||||||360||7.2|0.6|6.6||24.2
|Solid fossil|Primary fuels
|||Lignite|t|1000|NO|NO||NO|1000|0.012|NCV|12|25|0.3||0.3|1|1.1
|||Coke oven/gas coke|||IE|NO||IE|NO,IE|NO|NCV|NO,IE|NO|IE,NO||IE,NO|NO|IE,NO
|Solid fossil totals||||||||||||12||0.3||0.3||1.1
|Peat(6,7)||||NO|NO|NO|NO|NO|NO|NO|NCV|NO|NO|NO|NO|NO|NO|NO
|Total||||||||||||372||7.5|0.6|6.9||25.3
|Biomass total||||||||||||100||3||3||11
|||Solid biomass|TJ|100|NO|NO||NO|100|1|NCV|100|30|3|NO|3|1|11
|(1) If consumption data are not reported in physical units, please give them in TJ.
|Documentation Box:|||||Invented figures
"""

# AR5 weighs CH4 by 28 and N2O by 265: 12.5 + 4.25 × 28 + 0.625 × 265 = 297.125.
AGRICULTURE = """
|TABLE 3 SECTORAL REPORT FOR AGRICULTURE||||2022
|GREENHOUSE GAS SOURCE AND|CO2|CH4|N2O|Total GHG emissions (1)
|SINK CATEGORIES|(kt)|||CO2 equivalents (kt) (2)
|3. Total agriculture|12.5|4.25|0.625|297.125
|3.A. Enteric fermentation||4.25||119
|3.A.1. Cattle(3)||3||84
|Option A:
|3.A.1.a. Dairy cattle||3||84
|3.A.1.b. Non-dairy cattle||NO||NO
|3.A.4. Other livestock||1.25||35
|Deer||0.25||7
|Other (please specify)||1||28
|Llamas||0.75||21
|Yaks||0.25||7
|3.D. Agricultural soils(4,5)||NE|0.625|165.625
|3.D.1.  Direct N2O emissions|||0.5|132.5
|3.D.1.a. Inorganic N fertilizers|||0.375|99.375
|3.D.1.b.Organic N fertilizers|||0.125|33.125
|3.D.2. Indirect N2O emissions|||0.125|33.125
|3.G. Liming|12.5|||12.5
|3.J. Other (please specify)|NO,NE|||NE,NO
"""

SUMMARY = """
|SUMMARY 2 SUMMARY REPORT FOR CO2 EQUIVALENT EMISSIONS|||||||||2022
|GREENHOUSE GAS SOURCE AND|CO2 (1)|CH4|N2O|HFCs|PFCs|Unspecified mix of HFCs and PFCs|SF6|NF3|Total
|SINK CATEGORIES|CO2 equivalents (kt ) (2)
|Total (net emissions) (1)|12.5|119|165.625||||||297.125
|3. Agriculture|12.5|119|165.625||||||297.125
|3.A. Enteric fermentation||119|||||||119
|3.D. Agricultural soils||NE|165.625||||||165.625
|3.G. Liming|12.5||||||||12.5
|Memo items: (3)
|1.D.1. International bunkers|3.1||||||||3.1
"""

# 40 TJ × 77.5 t/TJ = 3.1 kt CO2. Biomass counts in the energy, and not in the CO2.
BUNKERS = """
|TABLE 1.D  SECTORAL BACKGROUND DATA FOR ENERGY|||||2022
|(Sheet 1 of 1)|||||Exampleland
|GREENHOUSE GAS SOURCE|ACTIVITY DATA|IMPLIED EMISSION FACTORS|EMISSIONS||Fuel
|AND SINK CATEGORIES|Consumption|CO2|CO2||consumption
||(TJ)|(t/TJ)|(kt)||Aviation
|1.D.1.b. International navigation (marine bunkers)|50||3.1||Marine
|Residual fuel oil|40|77.5|3.1
|Biomass|10|70|0.7
"""

SUBMISSION = {"Table1.A(b)": REFERENCE_APPROACH, "Table1.D": BUNKERS, "Table3": AGRICULTURE, "Summary2": SUMMARY}
