import pytest

from dsl.text.decoding import decode
from dsl.text.diagnostics import GigagramError

FRENCH = [
    "Unité",
    "Four à chaux",
    "Émissions",
    "Matières premières",
    "Dépôts, coût et façade",
    "KÉROSÈNE",
    "1\xa0234,5",
    "Production d’acier",
    "“Kilns”",
    "Main-d'œuvre à 15 °C",
]


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_unicode_with_or_without_a_mark(encoding, mark):
    text = 'worksheet s "Émissions de CO₂"\r\n'
    assert decode((mark + text).encode(encoding), "s.def") == text


@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman"])
@pytest.mark.parametrize("words", [*FRENCH, "Rohöl für Straßen", "Carbón, leña y energía", "Carvão"])
def test_western_text_from_windows_and_mac(words, encoding):
    text = f"fuel;A\n{words};1\n"
    assert decode(text.encode(encoding), "data.csv") == text


@pytest.mark.parametrize(
    ("words", "encoding"),
    [("Каменный уголь;1\nПриродный газ;2\nСырая нефть;3", "cp1251"), ("石炭の消費量;1\n天然ガスの消費量;2", "cp932")],
)
def test_other_code_pages(words, encoding):
    assert decode(words.encode(encoding), "data.csv") == words


def test_a_named_encoding_wins():
    assert decode("Węgiel".encode("cp1250"), "data.csv", "cp1250") == "Węgiel"


@pytest.mark.parametrize(
    ("content", "encoding", "message"),
    [
        ("pétrole\nhouille\n".encode() + "pétrole".encode("cp1252"), None, "f:3:2: error: this line is not"),
        ("text".encode("utf-16")[:-1], None, "not utf-16"),
        (bytes(range(256)), None, "not a text file"),
        (b"text", "klingon", "no text encoding called `klingon`"),
        (b"text", "zip", "no text encoding called `zip`"),
    ],
)
def test_what_is_not_text_is_refused(content, encoding, message):
    with pytest.raises(GigagramError, match=message):
        decode(content, "f", encoding)
