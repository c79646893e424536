"""A word or sign added to a unit, a header or a number changes the result rightly, or brings a message."""

import random

import pytest
from pytest import approx

import gigagram

SHEET = 'worksheet s "Fuel burnt"\ninput A "Fuel" [TJ]\nB = A * 2 [TJ]\n'
UNITS = {"TJ": 1, "PJ": 1e3, "GJ": 1e-3, "ktoe": 41.868, "GWh": 3.6}
# What each addition multiplies by, wherever it can be read at all. None: it never passes in silence.
ADDED = {
    **dict.fromkeys(("thousand", "thousands", "'000", "x1000", "1.000", "10^3", "10³", "milliers", "тыс.", "千"), 1e3),
    **dict.fromkeys(("million", "millones", "10^6", "млн", "مليون"), 1e6),
    **dict.fromkeys(("/yr", "per year", "NCV", "PCI", "net", "fuel"), 1),
    **dict.fromkeys(("GCV", "gross", "PCS", "/day", "per head", "dry", "CO2", "C", "103", "2.5", "%", "‰"), None),
    **dict.fromkeys(("$", "<", "~", "?", "±5", "dozen", "coal equivalent", "/2", "^2", "kt", "zzz"), None),
}
FORMS = {
    "unit": ("A ({word} {unit})", "A ({unit} {word})", "A ({unit}) ({word})", "A [{unit}, {word}]"),
    "header": ("A {word} ({unit})", "{word} A ({unit})", "A ({unit}) {word}", "A ({unit})\n{word}"),
    "number": ("{word} 12", "12 {word}", "12 ({word})"),
}


@pytest.mark.parametrize("where", FORMS)
def test_nothing_that_is_added_is_passed_over(tmp_path, where):
    chance, quiet = random.Random(where), 0
    (tmp_path / "s.def").write_text(SHEET)
    sheet = gigagram.load(tmp_path / "s.def")
    for _ in range(150):
        word, unit, form = (chance.choice(list(each)) for each in (ADDED, UNITS, FORMS[where]))
        typed = form.format(word=word, unit=unit)
        if typed == "12 103":
            continue  # That is one number.
        header, number = (f"A ({unit})", typed) if where == "number" else (typed, "12")
        (tmp_path / "d.csv").write_text(f'note,"{header}"\nx,"{number}"\n', "utf-8")
        try:
            result = sheet.run(tmp_path / "d.csv")
        except gigagram.DataError:
            continue
        if not result.warnings:
            quiet += 1
            assert ADDED[word] is not None, typed
            assert result.frame["A"][0] == approx(12 * UNITS[unit] * ADDED[word]), typed
    # Refusing everything would pass too.
    assert quiet > 30 or where != "unit"
