"""Bytes -> YAML text, undoing what editors, web pages and chat windows do to a file.

No step adds or removes a line, so line numbers stay those of the file.
"""

import codecs
import re
import unicodedata

from ipricing.errors import UnreadablePricingError
from ipricing.pricing.reader.messages import Code, Warnings
from ipricing.pricing.reader.repairs import Action, Mend

# UTF-32 comes first: its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32-LE"),
    (codecs.BOM_UTF32_BE, "UTF-32-BE"),
    (codecs.BOM_UTF16_LE, "UTF-16-LE"),
    (codecs.BOM_UTF16_BE, "UTF-16-BE"),
)
# Without a mark, the zero bytes of a first ASCII character tell (YAML 1.2, section 5.2).
_UNMARKED_STARTS = (
    (re.compile(rb"\0\0\0[^\0]"), "UTF-32-BE"),
    (re.compile(rb"[^\0]\0\0\0"), "UTF-32-LE"),
    (re.compile(rb"\0[^\0]\0"), "UTF-16-BE"),
    (re.compile(rb"[^\0]\0[^\0]\0"), "UTF-16-LE"),
)

ODD_SPACES = "\xa0\u2000-\u200a\u202f\u205f"
_ODD_SPACE = re.compile(f"[{ODD_SPACES}]")
_ODD_SPACE_AS_SYNTAX = re.compile(f"(?:^ *-?|:)[{ODD_SPACES}]", re.MULTILINE)
ZERO_WIDTH = re.compile("[\u200b\u2060\ufeff]")
_LINE_END = re.compile("\r\r\n|\r\n|\r|\n")
_UNICODE_LINE_END = re.compile("[\x85\u2028\u2029]")
_INDENT_OF_NOTHING = re.compile(r"^ *+\t[ \t]*+(?=#|$)", re.MULTILINE)
_CONTROL = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
FENCE = re.compile(r"^(?:```|~~~).*", re.MULTILINE)
# Normalising takes time quadratic in a run of accents, so it goes a bounded piece at a time.
_ACCENTED_PIECE = re.compile(r"[\0-\x7f]?[^\0-\x7f]{1,200}")


def yaml_text(data: bytes, warnings: Warnings) -> str:
    text = _with_plain_line_ends(_decode(data))
    # Ctrl-Z is how DOS tools end a file.
    text = text.removesuffix("\x1a")
    _refuse_control_characters(text)
    if not text.isascii():
        text = _with_plain_spaces(text, warnings)
    if "\t" in text:
        # YAML refuses a tab even on a line that holds nothing else.
        text = _INDENT_OF_NOTHING.sub(lambda indent: indent[0].replace("\t", " "), text)
    return _without_fence(text, warnings) if "```" in text or "~~~" in text else text


def rough_text(data: bytes) -> str:
    """Enough of any bytes to tell what they are about."""
    return _with_plain_line_ends(data.decode(encoding_of(data), "replace")).lstrip("\ufeff")


def composed(text: str) -> str:
    """The text with accents joined to their letters, so that names that look alike are equal."""
    if unicodedata.is_normalized("NFC", text):
        return text
    return _ACCENTED_PIECE.sub(lambda piece: unicodedata.normalize("NFC", piece[0]), text)


def line_at(text: str, index: int) -> int:
    return text.count("\n", 0, index) + 1


def line_end_pattern(text: str) -> re.Pattern[str]:
    """What ends a line of a file's decoded text."""
    return _LINE_END if _LINE_END.search(text) else _UNICODE_LINE_END


def encoding_of(data: bytes) -> str:
    marked = (name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark))
    unmarked = (name for start, name in _UNMARKED_STARTS if start.match(data))
    return next(marked, None) or next(unmarked, "UTF-8")


def _decode(data: bytes) -> str:
    encoding = encoding_of(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        # A code page cannot be told from a few accents, and a wrong guess would rename things.
        advice = (
            "it is probably in a legacy code page such as Windows-1252; save it as UTF-8"
            if encoding == "UTF-8" and error.end < len(data)
            else "it is damaged or cut short; save it again as UTF-8"
        )
        raise UnreadablePricingError(
            f"the file is not valid {encoding} (byte 0x{data[error.start]:02X}): {advice}",
            line=rough_text(data[: error.start]).count("\n") + 1,
        ) from None


def _with_plain_line_ends(text: str) -> str:
    if "\r" in text:
        text = _LINE_END.sub("\n", text)
    if text.isascii():
        return text
    # Beside ordinary line ends these are pasted prose, and editors do not count them as lines.
    return _UNICODE_LINE_END.sub(" " if "\n" in text else "\n", text)


def _refuse_control_characters(text: str) -> None:
    if found := _CONTROL.search(text):
        raise UnreadablePricingError(
            f"the file holds {character_name(found[0])}, which is not text; remove it",
            line=line_at(text, found.start()),
        )


def character_name(control: str) -> str:
    return "a NUL character" if control == "\0" else f"the control character U+{ord(control):04X}"


def _with_plain_spaces(text: str, warnings: Warnings) -> str:
    text = ZERO_WIDTH.sub("", text)
    if not _ODD_SPACE.search(text):
        return text
    if found := _ODD_SPACE_AS_SYNTAX.search(text):
        message = "no-break spaces, the first on this line, were read as ordinary spaces"
        line = line_at(text, found.start())
        warnings.add_for_file(Code.REPAIRED_TEXT, message, line, Mend(Action.PLAIN_SPACES))
    return _ODD_SPACE.sub(" ", text)


def _without_fence(text: str, warnings: Warnings) -> str:
    fences = FENCE.finditer(text)
    opening, closing, another = (next(fences, None) for _ in range(3))
    if opening is None:
        return text
    line = line_at(text, opening.start())
    if closing is None:
        cause = "this Markdown fence has no pair, so the file may be cut short; remove the fence"
        raise UnreadablePricingError(cause, line=line)
    if another is not None:
        cause = "the file holds several Markdown code blocks; keep only the pricing"
        raise UnreadablePricingError(cause, line=line_at(text, another.start()))
    message = "only what is inside the Markdown fence was read"
    warnings.add_for_file(Code.REPAIRED_TEXT, message, line, Mend(Action.REMOVE_FENCE))
    return "\n" * (line - 1) + text[opening.end() : closing.start()]
