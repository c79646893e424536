"""A message is English text that can still be translated."""

import pickle

from dsl.text import Fix, error, in_language, joined, listed, phrase, render, translatable, translated

FRENCH = {
    "{rows} lack {count:,} years": "il manque {count:,} années à {rows}",
    "{first} and {last}": "{first} et {last}",
    "remove it": "supprimez-le",
    "coal": "charbon",
    "error:": "erreur :",
    "fix:": "remède :",
}


def test_a_phrase_is_translated_with_the_phrases_in_it():
    message = phrase("{rows} lack {count:,} years", rows=listed(["oil", translatable("coal")]), count=1200)
    assert message == "oil and coal lack 1,200 years"
    assert in_language(message, FRENCH) == "il manque 1\u202f200 années à oil et charbon"


def test_what_a_user_wrote_is_neither_translated_nor_filled_in():
    message = phrase("{first} and {last}", first="coal", last="{first}")
    assert in_language(message, FRENCH) == "coal et {first}"


def test_a_phrase_survives_joining_and_the_cache():
    message = "{x}: " + joined("; ", [phrase("remove it"), "coal"]) + "."
    assert in_language(pickle.loads(pickle.dumps(message)), FRENCH) == "{x}: supprimez-le; coal."


def test_a_fault_is_drawn_in_the_language_of_the_labels():
    fault = error("name", translatable("coal"), None, Fix(phrase("remove it"), ""))
    assert render(fault, labels=FRENCH) == "erreur : charbon\n      remède : supprimez-le"
    assert (translated(fault, FRENCH).message, fault.message) == ("charbon", "coal")
