"""Confidential figures stay in the totals, and every public output is searched for them."""

import base64
import gzip
import re
import zipfile
from pathlib import Path

import pytest

import gigagram

PLANTS = "year,category,gas,emissions,source\n2022,2A1,CO2,408.36,a\n2022,2A2,CO2,101.25,a\n2022,2A4,CO2,55,a\n"
COUNTRY = {
    "i/inventory.yaml": "confidential:\n  activity: [2.A.1, 3A2]\n  emissions: [2A1, 2A2]\n",
    "i/2006-cement.csv": "year,product,mass,u(mass),factor,source\n"
    "2021,portland_cement,643219,5,0.5,Plant\n2022,portland_cement,731917,5,0.5,Plant\n",
    "i/2006-livestock.csv": "year,animal,livestock_region,economy,population\n"
    "2021,sheep,latin_america,developing,918273\n2022,sheep,latin_america,developing,918273000\n",
    "i/reported.csv": "year,category,gas,emissions,source\n"
    "2021,2A2,CO2,128.463,a\n2022,2A2,CO2,137.592,a\n2021,2A4,CO2,55,a\n2022,2A4,CO2,57,a\n",
    "i/2006-lime-urea.csv": "year,material,amount\n2021,urea,15000\n2022,urea,30000\n",
}
# The cement, its clinker and its CO2; the lime's CO2; the sheep. Each as it is and as it would be rounded.
SECRETS = [643219, 731917, 611058.05, 695321.15, 305.529025, 347.660575, 128.463, 137.592, 918273, 918273000]
ANALYSES = "--uncertainty propagation --base-year 2021 --key-categories"


def secrets_in(text):
    found = set()
    for spelt in set(re.findall(r"(?<![\w.])\d[\d,]*(?:\.\d+)?(?:[eE][-+]?\d+)?(?!\w)", text)):
        number = float(spelt.replace(",", ""))
        found |= {secret for secret in SECRETS if number == pytest.approx(secret, rel=4e-4)}
    return found


def all_text(path):
    """With what is zipped into a workbook, or packed into a page. The page's own script and style have no data."""
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as book:
            return " ".join(book.read(name).decode() for name in book.namelist() if "theme" not in name)
    text = Path(path).read_text("utf-8")
    packed = [gzip.decompress(base64.b64decode(block)).decode() for block in re.findall(r"H4sI[\w+/=]+", text)]
    assert bool(packed) == path.endswith(".html")
    return re.sub(r"(?s)<(script|style)\b.*?</\1>", "", text) + " ".join(packed)


@pytest.mark.parametrize("extension", ["csv", "txt", "json", "xlsx", "html"])
def test_no_public_output_has_a_confidential_figure(run, extension):
    analyses = "--uncertainty montecarlo --draws 100" if extension == "csv" else ANALYSES
    private = run(f"gigagram inventory i {analyses} -o private.{extension}", COUNTRY)
    assert secrets_in(all_text(f"private.{extension}"))
    assert secrets_in(private.err)
    public = run(f"gigagram inventory i {analyses} --public -o public.{extension}")
    assert public.status == 0
    assert secrets_in(all_text(f"public.{extension}") + public.err) == set()
    assert "worked out" not in all_text(f"public.{extension}")


def test_the_python_api_hides_them_too_and_keeps_the_totals(run):
    run("gigagram --version", COUNTRY)
    options = {"uncertainty": "propagation", "base_year": 2021, "key_categories": True, "key_level": "crt"}
    public = gigagram.inventory("i", public=True, **options)
    total = {"year": "2022", "category": "2A", "gas": "CO2"}
    assert public.frame.filter(**total)["emissions"].item() == pytest.approx(347.660575 + 137.592 + 57)
    assert list(public.sheets) == ["2006-lime-urea"]
    texts = [frame.write_csv() for frame in (public.frame, *public.tables.values())]
    texts += [str(public.explain("co2e", year=2022, category=code)) for code in ("total", "2A", "2A1", "3H")]
    assert secrets_in(" ".join(texts)) == set()
    assert "30000" in texts[-1].replace(",", "")
    ranking = public.tables["key_categories"]
    assert "cumulative" not in ranking
    assert ranking.filter(year="2022", category="2A1")["keys(level)"].item() == "C"


def test_two_hidden_figures_cover_each_other(run):
    files = {"i/reported.csv": PLANTS, "i/inventory.yaml": "confidential: {emissions: [2A1, 2A2]}\n"}
    public = run("gigagram inventory i --public", files)
    figures = [public.cell("emissions", category=code, gas="CO2") for code in ("2A1", "2A2", "2A4", "2A")]
    assert figures == ["C", "C", 55, pytest.approx(564.61)]
    assert public.err == ""


def test_a_figure_that_a_subtraction_gives_away_is_told(run):
    files = {"i/reported.csv": PLANTS, "i/inventory.yaml": "confidential: {emissions: [2A1]}\n"}
    assert re.search(r"2A1 .* 2A \(2022\) \[confidential", run("gigagram inventory i --public", files).err)
    assert "[confidential" in run("gigagram inventory i --public --strict").refusal


def test_a_total_that_holds_nothing_else_is_hidden_too(run):
    files = {"i/reported.csv": PLANTS + "2022,2B2,N2O,1.5,a\n", "i/inventory.yaml": "confidential: {emissions: 2B2}\n"}
    public = run("gigagram inventory i --public", files)
    assert [public.cell("emissions", category=code, gas="N2O") for code in ("2B", "2", "total")] == ["C"] * 3
    assert public.cell("co2e", category="2", gas="total") == pytest.approx(564.61 + 1.5 * 265)
    assert "2B2" in public.err


def test_an_activity_that_a_default_factor_gives_away_is_told(run):
    files = {
        "i/2006-cement.csv": "product,mass\nportland_cement,1000\n",
        "i/inventory.yaml": "confidential: {activity: 2A1}\n",
    }
    assert "default factor" in run("gigagram inventory i --public", files).err


@pytest.mark.parametrize(
    ("named", "flags", "words"),
    [
        ("2A9", "", "2A9"),
        ("2A1", "--sheet reported", "no public form"),
        ("2A1", "--table ledger", "no public form"),
        ("2A1", "-o i/reported.csv", "own inputs"),
    ],
)
def test_what_cannot_be_public_is_refused(run, named, flags, words):
    files = {"i/reported.csv": PLANTS, "i/inventory.yaml": f"confidential: {{emissions: [{named}]}}\n"}
    assert words in run(f"gigagram inventory i --public {flags}", files).refusal


def test_public_with_nothing_confidential_says_so(run):
    assert "nothing is hidden" in run("gigagram inventory i --public", {"i/reported.csv": PLANTS}).err
