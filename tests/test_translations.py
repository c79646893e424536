"""The shipped translations."""

import re
from pathlib import Path

import pytest
import yaml
from conftest import ROOT

from dsl.library import Library

FOLDER = ROOT / "worksheets.d" / "translations"


def test_spanish_has_all_the_common_texts_and_says_who_made_them():
    french = yaml.safe_load((FOLDER / "fr" / "common.yaml").read_text("utf-8"))["labels"]
    assert french.keys() - Library().translations["es"].keys() == set()
    assert "model-made" in (FOLDER / "es" / "common.yaml").read_text("utf-8")


@pytest.mark.parametrize("language", ["es", "fr"])
def test_a_translation_keeps_the_blanks_that_a_run_fills_in(language):
    def blanks(text):
        return set(re.findall(r"\{\w+\}", text))

    labels = Library().translations[language]
    assert [english for english, own in labels.items() if blanks(english) != blanks(own)] == []


def test_a_spanish_form_is_filled_in_and_reported_in_spanish(run):
    run("gigagram template 2-2 --lang es -o form.csv")
    filled = Path("form.csv").read_text("utf-8").replace(",Cal viva,", "2020,Cal viva,1000")
    assert run("evaluate 2-2 form.csv", {"form.csv": filled}).cell("C", product="quicklime") == 790
    assert "CO2 de la producción de cal" in run("evaluate 2-2 form.csv --lang es --format table").out
