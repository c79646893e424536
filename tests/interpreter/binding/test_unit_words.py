"""Every word and number of a unit counts. All figures are invented."""

import pytest
from pytest import approx

GAS = "sector,fuel,unit,A\nresidential,natural_gas,{},1000\n"


def clinker(evaluate, header, title=""):
    return evaluate("2-1-1", f'{title}product,"{header}"\nclinker,2\n')


@pytest.mark.parametrize(
    ("unit", "tonnes"),
    [
        *((unit, 1) for unit in ("metric tons", "tonnes", "tonne(s)", "t clinker", "t of clinker", "t p.a.", "طن")),
        *((unit, 1e3) for unit in ("'000 t", "000s tonnes", "1.000 t", "1,000 t", "1 000 t", "10³ t", "x1000 t")),
        *((unit, 1e3) for unit in ("kt.", "kt/yr", "kt/a", "kt per year", "in kt", "kt yr-1", "t/yr (thousands)")),
        *((unit, 1e3) for unit in ("tonnes thousands", "tonnes, '000", "t x 1000", "'000 metric tons/yr")),
        *((unit, 1e3) for unit in ("milliers de tonnes", "miles de toneladas", "mil toneladas/ano", "тыс. т")),
        *((unit, 1e3) for unit in ("千吨", "ألف طن")),
        *(("万吨", 1e4), ("10.000 t", 1e4), ("lakh tonnes", 1e5), ("Mio. t", 1e6), ("millions de tonnes/an", 1e6)),
    ],
)
def test_ordinary_spellings_are_read_quietly(evaluate, unit, tonnes):
    outcome = clinker(evaluate, f"A ({unit})")
    assert (outcome.cell("A", product="clinker"), outcome.err) == (2 * tonnes, "")


@pytest.mark.parametrize("header", ["A, kt", "A in thousand tonnes", "A_kt", "A (t) (thousands)", "A = 1000 t"])
def test_a_unit_outside_one_bracket(evaluate, header):
    outcome = clinker(evaluate, header)
    assert (outcome.cell("A", product="clinker"), outcome.err) == (2000, "")


def test_a_flattened_power_of_ten_is_read_and_questioned(evaluate):
    outcome = clinker(evaluate, "A (103 t)")
    assert outcome.cell("A", product="clinker") == 2000 and "103 is read as 10^3" in outcome.err


@pytest.mark.parametrize(
    ("unit", "word"),
    [("t dry", "dry"), ("kt CO2", "CO2"), ("t cement", "cement"), ("t gross", "gross"), ("50 kg", "50")],
)
def test_a_word_that_is_not_understood_is_named(evaluate, unit, word):
    outcome = clinker(evaluate, f"A ({unit})")
    assert outcome.status == 0 and "warning" in outcome.err and word in outcome.err.splitlines()[0]


@pytest.mark.parametrize(
    "header",
    [
        "A (short tons)",
        "A (t 60%)",
        "A (kt 2)",
        "A (kt per month)",
        "A %",
        "A $",
        "A (10e3 t)",
        "A (t oe)",
        "A (kt | t)",
        "A (thousands)",
    ],
)
def test_what_cannot_be_converted_is_refused(evaluate, header):
    assert "error" in clinker(evaluate, header).refusal


@pytest.mark.parametrize(
    ("unit", "terajoules"),
    [
        *((unit, 900) for unit in ("TJ GCV", "TJ (HHV)", "TJ PCS", '"TJ, gross"', "TJ/yr (GCV)")),
        *((unit, 1000) for unit in ("TJ NCV", "TJ (PCI)", "TJ/yr", "TJ natural gas")),
        *((unit, 41868) for unit in ("ktep", "kt oil equivalent", "thousand tonnes of oil equivalent", "тыс. т н.э.")),
    ],
)
def test_the_unit_of_a_line(evaluate, unit, terajoules):
    outcome = evaluate("1-2", GAS.format(unit))
    assert (outcome.cell("C", sector="residential", fuel="natural_gas"), outcome.err) == (approx(terajoules), "")


def test_coal_equivalent_is_no_mass(evaluate):
    assert "not a known unit" in evaluate("1-2", "sector,fuel,unit,A\nroad,gasoline,kt coal equivalent,1\n").refusal


def test_a_gross_header_sets_the_basis_and_the_result_reads_back(evaluate):
    outcome = evaluate("1-1", "fuel,Imports (TJ) (GCV)\nnatural_gas,1000\n")
    assert (outcome.cell("basis", fuel="natural_gas"), outcome.cell("H", fuel="natural_gas")) == ("gross", 900)
    again = evaluate("1-1", outcome.out)
    assert (again.out, again.err) == (outcome.out, "")


@pytest.mark.parametrize(
    ("sheet", "data"),
    [
        ("1-1", "fuel,unit,basis,B\nnatural_gas,TJ GCV,net,1\n"),
        ("1-1", "fuel,unit,basis,B\nnatural_gas,TJ NCV,gross,1\n"),
        ("1-1", "fuel,unit,B,G (TJ/kt GCV),source\nlpg,kt,1,50,Survey\n"),
        ("so2", "fuel,A (TJ GCV),B,E\ncoal,1,1,25\n"),
    ],
)
def test_a_basis_that_is_not_applied_is_pointed_out(evaluate, sheet, data):
    assert "is used as if it were on a" in evaluate(sheet, data).err


@pytest.mark.parametrize(
    ("sheet", "data", "fix"),
    [
        ("2-7", "gas,A,B (kg CO2e/t)\nN2O,1,1325\n", "give it as N2O"),
        ("2-7", "gas,A,B (kg N2O-N/t)\nN2O,1,4\n", "44/28"),
        (
            "2006-stationary",
            "sector,fuel,gas,unit,consumption,factor (t/TJ carbon)\nresidential,lpg,CO2,TJ,1,17\n",
            "44/12",
        ),
    ],
)
def test_a_factor_of_another_substance_than_its_copy(evaluate, sheet, data, fix):
    assert fix in evaluate(sheet, data).refusal


def test_a_factor_of_its_own_gas_is_quiet_and_one_of_another_copy_is_questioned(evaluate):
    assert evaluate("kilns", "plant,gas,A,B (kg N2O/t)\nnorth,N2O,1,4\n").err == ""
    assert "is a mass of CH4" in evaluate("kilns", "plant,gas,A,B (kg N2O/t)\nnorth,CH4,1,4\n").err
    assert evaluate("2-7", "gas,A (t HNO3),B (kg NO2/t nitric acid),source\nNOx,1,4,x\nN2O,1,NE,\n").err == ""


BURN = 'worksheet s "S"\neach gas: CH4, N2O\ninput A [t]\n{}\ntotal E\nreport E under 2B5\n'


@pytest.mark.parametrize(
    ("body", "told"),
    [
        ("input B [kg CH4/t]\nfor N2O:\n  input B [kg N2O-N/t]\nE = A * B / 1e6 [Gg]", "44/28"),
        ("input B [kg/t] default table(f)\nE = A * B / 1e6 [Gg]", "44/28"),
        ("input B [kg CH4/t]\nE = A * B / 1e6 [Gg]\nfor N2O:\n  input B [kg N2O/t]", ""),
        ("input B [kg/t]\nE = A * B / 1e6 [Gg]\nfor N2O:\n  input B [kg N/t]\n  E = A * B * 44/28 / 1e6", ""),
    ],
)
def test_each_copy_of_a_definition_reports_its_own_gas(run, body, told):
    table = "table: f\ntitle: F\nsource: Invented\nkeys: [gas]\nvalues:\n"
    table += "  CH4: {value: 1, unit: kg CH4/t}\n  N2O: {value: 1, unit: kg N2O-N/t}\n"
    outcome = run("gigagram validate s.def", {"s.def": BURN.format(body), "f.yaml": table})
    assert told in outcome.err if told else "warning" not in outcome.err


@pytest.mark.parametrize(
    ("factor", "ratio", "is_idle"),
    [("N2O", "44/28", True), ("N2O", "ratio", True), ("N2O-N", "44/28", False), ("N2O", "1.3", False)],
)
def test_a_molar_ratio_with_no_change_of_substance(run, factor, ratio, is_idle):
    sheet = f'worksheet s "S"\ninput N [t N]\ninput F [t {factor}/t N]\nconstant ratio = 44/28\n'
    sheet += f"E = N * F * {ratio} [t N2O]\n"
    outcome = run("gigagram validate s.def", {"s.def": sheet})
    assert (outcome.status, "molar ratio 44/28" in outcome.err) == (0, is_idle)


@pytest.mark.parametrize(
    ("unit", "value", "is_possible"),
    [("m3", 35, False), ("1e6 m3", 35, True), ("m3", 0.000035, True), ("t", 48, False), ("kt", 48, True)],
)
def test_a_calorific_value_that_no_fuel_has(evaluate, unit, value, is_possible):
    outcome = evaluate("1-2", f"sector,fuel,unit,A,B,source\nresidential,natural_gas,{unit},1,{value},Survey\n")
    assert outcome.err == "" if is_possible else "can only be" in outcome.err


@pytest.mark.parametrize(
    "title",
    [
        "Clínker (miles de toneladas)",
        "Клинкер, тыс. т",
        "熟料产量（万吨）",
        "الإنتاج بالألف طن",
        "Clinker x1000",
    ],
)
def test_a_title_in_any_language_is_held_against_the_header(evaluate, title):
    assert "is read in [t]" in clinker(evaluate, "A", f'"{title}"\n').refusal


@pytest.mark.parametrize(
    ("title", "unit", "is_told"),
    [
        ("Fuel use (in thousands)", "t", True),
        ("Fuel use (kt)", "t", True),
        ("Fuel use (ktoe)", "kt", True),
        ("Fuel use (thousand barrels per day)", "kt", True),
        ("Fuel use at gross calorific values", "TJ", True),
        ("Fuel use (in thousands)", "kt", False),
        ("Gross inland consumption (TJ)", "TJ", False),
        ("Fuel use (TJ GCV)", "TJ GCV", False),
        ("CO2 emissions (Gg CO2)", "t", False),
        ("Vehicle miles and fuel of the 3 million cars", "t", False),
    ],
)
def test_a_title_above_a_column_of_units(evaluate, title, unit, is_told):
    outcome = evaluate("1-2", f"{title}\nsector,fuel,unit,A\nroad,gasoline,{unit},10\n")
    assert (outcome.status, bool(outcome.err)) == (0, is_told)


@pytest.mark.parametrize(
    "data",
    [
        "fuel,unit,basis,imports,carbon_factor,source\nnatural_gas,TJ,gross_factors,1000,14,Survey\n",
        "fuel,unit,imports,carbon_factor (t C/TJ GCV),source\nnatural_gas,TJ GCV,1000,14,Survey\n",
        "fuel,unit,imports,conversion (TJ GCV/kt),carbon_factor (t C/TJ GCV),source\nnatural_gas,kt,20,50,14,Survey\n",
    ],
)
def test_a_country_applies_its_own_factors_to_gross_energy(evaluate, data):
    outcome = evaluate("crt-1ab", data)
    assert (outcome.cell("carbon", fuel="natural_gas"), outcome.err) == (approx(14), "")
    assert outcome.cell("basis", fuel="natural_gas") == "gross_factors"


@pytest.mark.parametrize(
    ("line", "cause"), [("TJ,gross_factors,1,", "per net energy"), ("kt,gross_factors,1,17", "empty")]
)
def test_no_net_default_meets_gross_factors(evaluate, line, cause):
    assert cause in evaluate("crt-1ab", f"fuel,unit,basis,imports,carbon_factor\nlpg,{line}\n").refusal


def test_only_the_gas_with_a_gross_factor_stays_gross(evaluate):
    data = "sector,fuel,gas,unit,consumption,factor (t/TJ GCV),source\n"
    data += "residential,natural_gas,,TJ GCV,1000,,\nresidential,natural_gas,CO2,,,53,Survey\n"
    outcome, line = evaluate("2006-stationary", data), {"sector": "residential", "fuel": "natural_gas"}
    assert (outcome.cell("emissions", gas="CO2", **line), outcome.err) == (approx(53), "")
    assert outcome.cell("energy", gas="CH4", **line) == approx(900)


def test_megajoules_where_the_sulphur_sheet_takes_kilojoules(evaluate):
    assert "No fuel has such" in evaluate("1-4", "fuel,A,B,E\nnatural_gas,500,0.007,35\n").err


@pytest.mark.parametrize(("header", "energy"), [("A (thousands)", 2000), ("A (GCV)", 1.8), ("A (NCV)", 2)])
def test_a_lone_word_speaks_of_the_unit_of_the_line(evaluate, header, energy):
    outcome = evaluate("1-2", f"sector,fuel,unit,{header}\nresidential,natural_gas,TJ,2\n")
    assert (outcome.cell("C", sector="residential", fuel="natural_gas"), outcome.err) == (approx(energy), "")


def test_thousands_of_what_is_counted(evaluate):
    sheet = 'worksheet s "S"\ncounts head\ninput A [head]\nB = A * 2\n'
    assert evaluate(sheet, "A (in thousands)\n3\n").cell("B") == 6000


@pytest.mark.parametrize(
    ("title", "is_told"), [("CO2 from cement (Gg CO2)", False), ("Plants over 1000 t", True), ("Clinker (t/day)", True)]
)
def test_a_title_that_may_be_right_stops_nothing(evaluate, title, is_told):
    outcome = clinker(evaluate, "A", f"{title}\n")
    assert (outcome.cell("A", product="clinker"), bool(outcome.err)) == (2, is_told)


@pytest.mark.parametrize("unit", ["% S", "% sulphur", "wt%", "% S | g S/m3"])
def test_sulphur_is_no_second(evaluate, unit):
    outcome = evaluate("1-4", f"fuel,A,B [{unit}],E,source\ncoal_low,1000,0.5,25,Survey\n")
    assert (outcome.cell("B", fuel="coal_low"), outcome.err) == (0.5, "")
