"""Files in the Windows code page, which are read only if a wrong guess could rename nothing."""

import re

from ipricing.errors import UnreadablePricingError
from ipricing.pricing.reader.messages import Code, Warnings
from ipricing.pricing.reader.repairs import Action, Mend
from ipricing.pricing.reader.syntax.nodes import List, Map, Node, Scalar
from ipricing.pricing.reader.syntax.text import encoding_of, rough_text, yaml_text
from ipricing.pricing.reader.syntax.tree import parse_tree

_DOUBT = "\ufffd"
# What `surrogateescape` makes of a byte that it cannot decode.
_STRAY = re.compile("[\udc80-\udcff]")
_SOUND = re.compile("[^\0-\x7f\udc80-\udcff]")
_TOUCHING = re.compile(f"{_STRAY.pattern}{_SOUND.pattern}|{_SOUND.pattern}{_STRAY.pattern}")
_AS_WINDOWS = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
# Other code pages decode too, but to rare signs or to runs of accented letters.
_RARE = frozenset("ƒˆ\u02dc¤¦¨¬¯\xb8¹³¼¾¶÷ÐðÞþÝýŠšŽžŸÿ\u201a\u2039\u203a\u2030\u2020\u2021\ufffd")
_RUN_OF_LETTERS = re.compile("[\udcc0-\udcff]{3}")
# The top level, a section and one of its elements.
_DESCRIBED_DEPTHS = (0, 2)


def without_code_page(data: bytes, warnings: Warnings) -> bytes:
    """The file as UTF-8 if that is safe, and else as it is."""
    if data.isascii() or encoding_of(data) != "UTF-8":
        return data
    try:
        data.decode()
    except UnicodeDecodeError as error:
        first, is_cut_short = error.start, error.reason == "unexpected end of data"
    else:
        return data
    text = data.decode(errors="surrogateescape")
    if not _is_utf_8_with_pasted_bytes(text):
        # Then bytes that look like UTF-8 may do so by chance.
        text = data.decode("ascii", "surrogateescape")
    if is_cut_short or not _looks_western(text) or not _is_only_in_prose(text):
        return data
    guess = text.translate(_AS_WINDOWS)
    message = "the file is not UTF-8; its descriptions and comments were read as Windows-1252"
    line = rough_text(data[:first]).count("\n") + 1
    warnings.add_for_file(Code.REPAIRED_TEXT, message, line, Mend(Action.SAVE_AS_UTF8, guess))
    return guess.encode()


def _is_utf_8_with_pasted_bytes(text: str) -> bool:
    if text.startswith("\ufeff"):
        return True
    return _SOUND.subn("", text)[1] >= _STRAY.subn("", text)[1] and not _TOUCHING.search(text)


def _looks_western(text: str) -> bool:
    guessed = (_AS_WINDOWS[ord(stray)] for stray in set(_STRAY.findall(text)))
    return _RARE.isdisjoint(guessed) and not _RUN_OF_LETTERS.search(text)


def _is_only_in_prose(text: str) -> bool:
    try:
        marked = yaml_text(_STRAY.sub(_DOUBT, text).encode(), Warnings())
        return not _holds_doubt(parse_tree(marked, Warnings()), 0)
    except UnreadablePricingError:
        return False


def _holds_doubt(node: Node, depth: int) -> bool:
    if isinstance(node, Map):
        return any(
            _DOUBT in key or _holds_doubt(value, depth + 1)
            for key, value in node.entries.items()
            if not (key == "description" and depth in _DESCRIBED_DEPTHS and _is_prose(value))
        )
    if isinstance(node, List):
        return any(_holds_doubt(item, depth + 1) for item in node.items)
    return isinstance(node, Scalar) and _DOUBT in node.text


def _is_prose(node: Node) -> bool:
    return isinstance(node, Scalar) and node.path[0] != "variables"
