"""A few words outside Western Europe fit many code pages. Words that we know settle it, or else the run asks."""

from __future__ import annotations

import re

from dsl.library import shipped_vocabulary
from dsl.text import UNSPACED, Findings, detect_encoding, phrase, rival_readings, warning
from interpreter.reading import limits
from interpreter.reading.content import Content
from interpreter.reading.table import Table

_OTHER_SCRIPT = r"[^\W\d\0-\u036f]"
_KNOWN_SHARE = 0.2
"""The least share of letters that must be in known words. A wrong code page makes a few by chance."""


def page_by_words(source: Content) -> str | None:
    """The code page in which most of a doubtful text is words that data is read by, such as `тыс. т` or `万吨`."""
    sample = _sample(source)
    shares = {page: _known_share(text) for page, text in rival_readings(sample).items()}
    most = max(shares.values(), default=0)
    if most < _KNOWN_SHARE:
        return None
    best = [page for page, share in shares.items() if share == most]
    if len(best) > 1:
        detected = detect_encoding(sample)
        if detected in best:
            return detected
    return best[0]


def check_code_page(source: Content, text: str, table: Table, findings: Findings) -> None:
    """`text` is the start of the file as it has been read."""
    if text.isascii() or not rival_readings(_sample(source)) or page_by_words(source):
        return
    line = next(number for number, line_text in enumerate(text.split("\n"), 1) if not line_text.isascii())
    message = phrase("this file is not in UTF-8, and has too little text to be sure of its encoding")
    fix = phrase("if this line looks wrong, save the file as UTF-8, or give --encoding, such as gbk, cp1251 or cp1256")
    findings.add(warning("encoding", message, table.place(line), fix))


def _sample(source: Content) -> bytes:
    start = source.start(limits.HEADER_BYTES)
    return start if len(start) == source.size else start.rpartition(b"\n")[0]


def _known_share(text: str) -> float:
    known = {spelling.casefold() for spelling in shipped_vocabulary().spellings if re.match(_OTHER_SCRIPT, spelling)}
    # A lone letter of an alphabet is too easily met.
    words = [word for word in known if len(word) > 1 or re.match(f"[{UNSPACED}]", word)]
    patterns = [
        re.escape(word) if re.match(f"[{UNSPACED}]", word) else rf"(?<!\w){re.escape(word)}(?!\w)"
        for word in sorted(words, key=len, reverse=True)
    ]
    letters = len(re.findall(_OTHER_SCRIPT, "".join(re.findall("|".join(patterns), text.casefold()))))
    return letters / len(re.findall(r"[^\0-\x7f]", text)) if letters > 1 else 0
