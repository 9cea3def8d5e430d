"""The bytes of a file: encodings, line ends, and what pasting leaves behind."""

import codecs
import unicodedata

import pytest

from tests.unit.pricing.samples import codes, line_of, meaning, pricing_yaml, read, refusal

CLEAN = pricing_yaml(name="Café Inkwell", plan="Básico")
WIDE_ENCODINGS = ("utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
TWINS = {
    **{f"{name} with a mark": f"\ufeff{CLEAN}".encode(name) for name in ("utf-8", *WIDE_ENCODINGS)},
    **{f"{name} without a mark": CLEAN.encode(name) for name in WIDE_ENCODINGS},
    "two marks": codecs.BOM_UTF8 * 2 + CLEAN.encode(),
    **{f"lines end in {end!r}": CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n")},
    "unicode line ends": CLEAN.replace("\n", "\u2028"),
    "mixed line ends": CLEAN.replace("\n", "\r\n", 5),
    "no last line end": CLEAN.rstrip(),
    "DOS end of file": CLEAN + "\x1a",
    "decomposed accents": unicodedata.normalize("NFD", CLEAN),
    "escaped decomposed accent": CLEAN.replace("Básico", r'"Ba\u0301sico"'),
    "zero-width space": CLEAN.replace("price", "pri\u200bce"),
    "no-break space in a name": CLEAN.replace("Café ", "Café\xa0"),
    "tab after a colon": CLEAN.replace("price: ", "price:\t"),
    "tabs on empty lines": CLEAN + "\t\n  \t# the end\n",
    "empty second document": CLEAN + "---\n",
}


@pytest.mark.parametrize("twin", TWINS.values(), ids=TWINS)
def test_a_twin_reads_as_the_clean_file_down_to_its_line_numbers(twin):
    assert read(twin) == read(CLEAN)


@pytest.mark.parametrize(
    "pasted",
    [
        CLEAN.replace("  ", "\xa0\xa0"),
        CLEAN.replace("price: ", "price:\xa0"),
        CLEAN.replace("price: 10", "price: \u201c10\u201d"),
        CLEAN.replace("'3.1'", "\u20183.1\u2019"),
        f"```yaml\n{CLEAN}```",
        f"Here it is: a pricing.\n\n~~~\n{CLEAN}~~~\nEnjoy!\n",
    ],
)
def test_what_pasting_adds_is_undone_with_a_warning(pasted):
    pricing = read(pasted)
    assert meaning(pricing) == meaning(read(CLEAN))
    assert codes(pricing) == ["repaired-text"]


def test_lines_inside_a_fence_keep_their_numbers():
    assert read(f"Intro\n\n```yaml\n{CLEAN}```\n").date_line == line_of("createdAt") + 3


def test_a_fence_inside_a_description_is_only_text():
    plan = "  DOCS:\n    price: 1\n    description: |\n      ```\n      code\n      ```\n"
    assert read(more=plan).plans["DOCS"].description == "```\ncode\n```"


@pytest.mark.parametrize(
    ("source", "line", "cause"),
    [
        (CLEAN.encode("cp1252"), 2, "legacy code page"),
        (CLEAN.encode("utf-16")[:-1], CLEAN.count("\n"), "cut short"),
        (CLEAN.replace("    price", "\tprice"), line_of("price"), "indented with a tab"),
        (CLEAN.replace("USD", "US\0D"), 4, "a NUL character"),
        (CLEAN.replace("USD", r'"US\0D"'), 4, "a NUL character"),
        (CLEAN.replace("USD", r'"US\eD"'), 4, "U+001B"),
        (CLEAN.replace("USD", r'"\ud800"'), 4, "invalid Unicode character escape"),
        (f"```yaml\n{CLEAN}", 1, "Markdown fence has no pair"),
        (f"```\na: 1\n```\n```\n{CLEAN}```", 4, "several Markdown code blocks"),
        (f"{CLEAN}---\n{CLEAN}", CLEAN.count("\n") + 1, "several YAML documents"),
        (f"{CLEAN}<<<<<<< HEAD\na: 1\n=======\n", CLEAN.count("\n") + 1, "merge conflict"),
        (b"", 1, "empty"),
        ("# soon\n\n---\n", 1, "empty"),
    ],
)
def test_a_refusal_says_exactly_what_is_wrong_and_where(source, line, cause):
    error = refusal(source)
    assert cause in error.cause
    assert error.line == line
