"""Definitions that are right give no message; their near misses do."""

import pytest

from dsl.library.loading import Library
from dsl.text.diagnostics import DefinitionError
from dsl.units.unit import parse_unit


@pytest.fixture
def load(tmp_path):
    def load(body):
        """`;` stands for a line end."""
        (tmp_path / "s.def").write_text('worksheet s "T"\n' + body.replace("; ", "\n"), "utf-8")
        return Library().open(tmp_path / "s.def")

    return load


SOUND_UNITS = """
input A; input B; C = A * B / 1000 [Gg]
input G; H = 100 - G
input A [kg]; B = A / 10^6 [Gg]; C = A * 10^-6 [Gg]; D = A * 0.001 [t]; E = A / 1000 / 1000 [Gg]
input A [kg]; B = A / 1000; C = B / 1000 [Gg]
input A [kg]; B = 2.5 * A / 1000 [t]; C = -A / 1e3 [t]; D = round(A / 1000, 2) [t]; E = abs(A) [kg]
input A [t]; input B [kg]; C = A + B / 1000 [t]; D = A * 1000 - B [kg]; E = (A * 1000 + B) / 1e6 [Gg]
input A [t]; input B [Mg]; C = A + B + 0 [t]; D = max(A, 0) [t]; E = if(A > 0, 0, B) [t]; F = 0 [TJ]
input A [t]; Z = 0; constant none = 0; C = A + Z + none [t]
input A [t]; constant tenth = 0.1; B = A * tenth [t]
input A [kg]; constant k = 1000 [kg/t]; B = A / k [t]
input A [kg]; K = 1e-3; B = A * K [t]
input A [t]; input B [%]; C = A * (100 - B) / 100 [t]; D = A * (1 - B / 100) [t]; E = A * B * 10 [kg]
input A [t]; input G; input H [fraction]; input I [-]; C = A * (1 - G) * (1 - H) * (1 - I) [t]
input A [t]; input B [t]; C = A / B * 100 [%]; D = 100 - C [%]; E = 100 * A / B; F = 100 - E
input A [%]; input B [%]; C = 100 - sqrt(A^2 + B^2) [%]
input A [t]; input R [%]; input N; B = A * (1 + R / 100)^N [t]
input A [t]; input K [1/yr]; input T [yr]; B = A * exp(-K * T) [t]
input A [t]; input T [yr]; constant half = 5 [yr]; B = A * exp(-ln(2) * T / half) [t]
input A [m]; B = A^2 [m2]; C = B / 1e4 [ha]; D = sqrt(B) [m]; E = A * B * 1000 [L]; F = B / 1e6 [km²]
input A [1e6 m3]; input B [Gg/1e6 m3]; C = A * B [Gg]
input A [m3]; input B [Gg/10^6 m3]; C = A * B / 1e6 [Gg]
input A [million m³]; input B [kg/(1000 m^3)]; C = A * B [t]
input A [ktoe]; B = A * 41.868 [TJ]; C = B / 3.6 [GWh]
input A [TJ]; input B [ng/J]; C = A * B [kg]
input A [t/day]; input D [days]; B = A * 365 [t/yr]; C = A * D [t]
counts wells; input A [wells]; input B [kg CH4/well]; C = A * B / 1000 [t CH4]
counts facility, batches; input A [1000 facilities]; input B [kg/facility]; input N [batch]; C = A * B [t]
input O [Gg C]; P = O * 44/12 [Gg CO2]; Q = 44 * O / 12 [Gg CO₂]; R = O * 3.667 [Gg CO2]
input O [t C]; P = O * (44/12) / 1000 [Gg CO2]; Q = O * 3.67e-3 [Gg CO2]; R = O * 16/12 [t CH4]
input O [t C]; K = 44/12; P = O * K [t CO2]; L = 44/12 [1]; Q = O * L [t CO2]
input O [t C]; K = 44/12 [t CO2/t C]; P = O * K [t CO2]
input O [t C]; constant r = 44/12; constant burnt = 0.98; P = O * burnt * r [t CO2]
input O [t C]; P = O * 44/12; Q = P / 1000 [Gg CO2]
input O [kg C]; P = O / 1000 [t]; Q = P * 44/12 [t CO2]
input N [t N]; A = N * 44/28 [t N2O]; B = N * 46/14 [t NOx]; C = N * 17/14 [t NH3]
input N [kg N2O-N]; A = N * 44/28 [kg N2O]
input A [t CaCO3]; input L [t CaO]; B = A * 0.44 [t CO2]; C = L * 0.785 [t CO2]
input S [% S]; input C [%]; input E [TJ/kt]; F = 2*S/100*(1/E)*1e6*(100-C)/100 [kg SO2/TJ]
input A [t coke]; input B [% C]; C = A * B / 100 [t]; D = C * 44/12 [t CO2]
input A [t C]; input B [t CO2]; C = A * 44/12 + B [t CO2]; D = B * 0.5 - A * 44/12 [t CO2]
input A [t C]; input B [t CO2]; C = A * 44/12 + B * 0.5 [t CO2]; D = A + B * 12/44 [t C]
input A [t C]; input B [t CH4]; C = A * 44/12 + B * 44/16 [t CO2]; D = (A * 44/12 + B * 44/16) / 1e3 [Gg CO2]
input A [t C]; input B [t C]; C = (A - B) * 44/12 [t CO2]; D = A * 44/12 - B * 44/12 [t CO2]
input A [t C]; input B [t]; C = (B + A) * 44/12 [t CO2]; D = if(A > 0, A * 44/12, 0) [t CO2]
input A [t C]; input B [t C]; constant r = 44/12; C = A * r + B * r [t CO2]
input A [t cement]; input F [t clinker/t cement]; input B [t CO2/t clinker]; C = A * F * B [t CO2]
input A [t CH4]; constant gwp = 28 [t CO2-eq/t CH4]; B = A * gwp [t CO2 eq]
input A [t CO2]; B = A / 1000 [Gg CO2 emitted]
"""
WRONG_UNITS = """
input A [kg]; B = A [t]
input A [kg]; B = A * 1000 [t]
input A [kg]; B = A / 1000; C = B / 1e6 [Gg]
input A [kg]; B = A / 2000 [t]
input A [kg]; constant k = 1000; B = A / k [t]
input A [kg]; K = 1e-2; B = A * K [t]
input A [t]; input B; C = A + B
input A [t]; input B [kg]; C = max(A, B)
input A [t]; input B [kg]; C = (A + B) * 0
input A [t]; input B [%]; C = A * (100 - B / 100) / 100 [t]
input A [t]; input G; C = A * (100 - G) [t]
input A [t]; input B [kg/t]; C = A * (1 - B) / 1000 [t]
input A [t]; input B [%]; C = A * (1 + B) / 100 [t]
input A [%]; B = 1 - A
input A [m3]; input B [Gg/1e6 m3]; C = A * B [Gg]
input A [t]; B = A^2 [t]
input A [t]; input N; B = A^N
counts wells, cycles; input A [wells]; input B [kg/cycle]; C = A * B [kg]
input O [t C]; P = O [t CO2]
input O [t C]; P = O * 3.6 [t CO2]
input O [t C]; P = O * 44/12 [Gg CO2]
input O [t C]; K = 12/44; P = O * K [t CO2]
input O [t C]; P = O * 44/12 [t]; Q = P [t CO2]
input A [t coke]; input B [% C]; C = A * B / 100 [t CO2]
input A [t C]; input B [t C]; C = A * 44/12 + B [t CO2]
input A [t C]; input B [t CO2]; C = A * 44/12 + B [t C]
input A [t C]; input B [t CH4]; C = A * 44/12 + B * 44/12 [t CO2]
input A [t C]; input B [t CO2]; C = (A * 44/12 + B) * 1000 [t CO2]
input A [t CO2]; B = A [t CO2 eq]
input A [t N2O]; B = A [t N2O N]
rows: a, b; input A [t]; B = A * 2; C = B / 1000 [Gg]; for b:;   input A [kg]
rows: a, b; input A [t]; input B [t]; C = A; error when A > B "No."; for b:;   input B [kg]
"""
SOUND_WRITING = """
input A max 5 [t] default 1 "Label" min -1; B = A min 0 [t] "Twice"
input A;     "Label";   [t] min 0; B = A;   * 2 +;       A;   "Sum" [t]
input A # a comment; ;   # another; B = A "No # comment"
rows: 1A1, 1.A.2, 2-b, 1990; input A; B = A; for 1A1, 2-b:;   B = 2 * A
rows:;   1A:;     1A1, 1A2;   2:;     2A; input A; B = sum(A, 1A) + sum(A, 2)
rows fuel: coal, oil,;   gas; rows sector: ...; input A; B = sum(A, fuel)
rows:;   memo bunkers "B":;     air, sea;   forest;   island; input A; B = A
B = A * late; constant late = 2 * later; constant later = sqrt(4); input A
input A; B = IF(AND(A >= 0, NOT(A = 1)), Round(A), MAX(A, 1, 2))
input A; B = 5 × (A − 1) ÷ 4 – .5e1 “Curly”
input\u00a0émissions; B = émissions
"""


@pytest.mark.parametrize("body", [*SOUND_UNITS.strip().split("\n"), *SOUND_WRITING.strip().split("\n")])
def test_a_sound_definition_gives_no_message(load, body):
    assert not load(body).warnings


@pytest.mark.parametrize("body", WRONG_UNITS.strip().split("\n"))
def test_a_wrong_unit_is_one_error(load, body):
    with pytest.raises(DefinitionError) as failure:
        load(body)
    assert [each.kind for each in failure.value.diagnostics] == ["unit"]


NAMES = """min max factor default of source_x sum count if and or else per alias at as under when with
    memo from is table given exp round optional within inputs totals rows_1 format e E1 NO _x A1 AL Total"""


@pytest.mark.parametrize("name", NAMES.split())
def test_any_word_but_a_keyword_names_a_column(load, name):
    sheet = load(f"input {name} min 0; input Y default {name} max 9; Z = {name} * max({name}, 1)")
    assert str(sheet.columns["Z"].formula) == f"{name} * max({name}, 1)"
    assert load(f"input Y; {name} = Y * 2 min 0").order == ("Y", name)


def test_for_keeps_attributes_but_not_the_limits_and_defaults_of_another_unit(load):
    sheet = load(
        'rows:;   solid:;     coal, peat;   gas; input B "Sulphur" [%] min 0 max 100 default 1; C = B * 2; '
        "for peat:;   input B default 0; for solid:;   input B max 10 default 3; for gas:;   input B [g/m3]"
    )

    def on(row):
        column = sheet.variants[sheet.variant({"row": sheet.axes[0].by_id[row].names})]["B"]
        return column.label, str(column.unit), column.minimum, column.maximum, [*map(str, column.defaults)]

    assert on("coal") == ("Sulphur", "%", 0, 10, ["3"])
    assert on("peat") == ("Sulphur", "%", 0, 10, ["0"])
    assert on("gas") == ("Sulphur", "g/m3", None, None, [])


@pytest.mark.parametrize(("change", "typed", "total"), [("B = 0", "", 2), ("input B", "5", 7)])
def test_a_row_with_a_zero_or_an_input_for_a_formula_keeps_its_unit(run, change, typed, total):
    sheet = f'worksheet s "T"\nrows: a, b\ninput A [t]\nB = A * 2\nfor b:\n  {change}\ntotal B\n'
    outcome = run("evaluate s.def d.csv", {"s.def": sheet, "d.csv": f"row,A,B\na,1,\nb,1,{typed}\n"})
    assert outcome.cell("B", row="total") == total


def test_a_factor_that_names_only_its_gas_gives_that_gas(load):
    sheet = load("input A [t clinker]; input B [t CO2/t]; C = A * B / 1000 [Gg]")
    assert sheet.columns["C"].measure.to(parse_unit("t CO2")) == 1000
    assert sheet.columns["C"].measure.to(parse_unit("t CH4")) is None
