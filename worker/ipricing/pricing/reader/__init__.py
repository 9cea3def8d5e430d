"""The reader of Pricing2Yaml 1.0 to 3.1. The only error raised is UnreadablePricingError.

bytes -> `syntax` -> nodes -> `document`, one of its `fields` at a time -> Pricing
"""

import dataclasses
import os
import stat
from pathlib import Path

from ipricing.errors import NotAPricingError, UnreadablePricingError
from ipricing.pricing.metamodel import Pricing
from ipricing.pricing.reader.caps import MAX_BYTES
from ipricing.pricing.reader.document import read_document
from ipricing.pricing.reader.messages import Warnings
from ipricing.pricing.reader.repairs import Repair
from ipricing.pricing.reader.syntax.code_page import without_code_page
from ipricing.pricing.reader.syntax.comments import read_ignores
from ipricing.pricing.reader.syntax.recognition import is_about_something_else
from ipricing.pricing.reader.syntax.text import rough_text, yaml_text
from ipricing.pricing.reader.syntax.tree import parse_tree

_TOO_LARGE = f"the file is larger than the limit of {MAX_BYTES // 2**20} MB"


def read_pricing(data: bytes, *, file: str | None = None) -> Pricing:
    """The pricing that the bytes hold. `file` is only for messages."""
    return _read(data, None if file is None else _printable(file), mending=False)[0]


def read_repairs(data: bytes) -> tuple[Pricing, list[Repair]]:
    """The pricing, and how to mend each slip that it was read in spite of."""
    return _read(data, None, mending=True)


def read_lines(data: bytes) -> list[str]:
    """The lines of a file that can be read, numbered as its warnings and findings number them."""
    return _text(data, Warnings()).split("\n")


def _text(data: bytes, warnings: Warnings) -> str:
    return yaml_text(without_code_page(data, warnings), warnings)


def _read(data: bytes, file: str | None, *, mending: bool) -> tuple[Pricing, list[Repair]]:
    if len(data) > MAX_BYTES:
        raise UnreadablePricingError(_TOO_LARGE, file=file)
    warnings = Warnings(mending=mending)
    try:
        return _read_once(data, file, warnings), warnings.repairs
    except UnreadablePricingError as error:
        at_fault = _repairs_at_fault(error, warnings)
        if not at_fault:
            raise
    # What cannot be read as the key that it resembles was probably not meant as that key.
    warnings = Warnings(mending=mending, left_misspelt=at_fault)
    return _read_once(data, file, warnings), warnings.repairs


def _repairs_at_fault(error: UnreadablePricingError, warnings: Warnings) -> set[str]:
    fields = [f"{found.field}." for found in error.errors]
    around = {field[:end] for field in fields for end, mark in enumerate(field) if mark == "."}
    return around.intersection(warnings.repaired_keys.values())


def _read_once(data: bytes, file: str | None, warnings: Warnings) -> Pricing:
    root = None
    try:
        with warnings.collecting_errors():
            text = _text(data, warnings)
            root = parse_tree(text, warnings)
            pricing = read_document(root, warnings)
    except UnreadablePricingError as error:
        if is_about_something_else(rough_text(data), root):
            cause = "not a pricing: it has no `saasName`, `syntaxVersion` or the like"
            raise NotAPricingError(cause, file=file) from None
        for found in error.errors:
            found.file = file
        raise
    return dataclasses.replace(pricing, ignores=read_ignores(text))


def read_file(path: Path) -> Pricing:
    return read_pricing(read_bytes(path), file=str(path))


def read_bytes(path: Path) -> bytes:
    """A regular file's content, of at most MAX_BYTES."""
    file = _printable(str(path))
    try:
        with open(path, "rb", opener=_open_without_waiting) as stream:
            if not stat.S_ISREG(os.fstat(stream.fileno()).st_mode):
                raise UnreadablePricingError("not a regular file", file=file)
            data = stream.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or "not a valid path"
        raise UnreadablePricingError(f"cannot be read: {reason.lower()}", file=file) from None
    if len(data) > MAX_BYTES:
        raise UnreadablePricingError(_TOO_LARGE, file=file)
    return data


def _open_without_waiting(path: str, flags: int) -> int:
    """Opening a named pipe would otherwise block until something writes to it."""
    return os.open(path, flags | os.O_NONBLOCK)


def _printable(file: str) -> str:
    """A file's name may hold bytes that are not UTF-8, which no database or terminal takes."""
    return file.encode(errors="backslashreplace").decode().replace("\0", r"\x00")
