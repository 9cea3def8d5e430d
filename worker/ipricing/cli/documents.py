"""Where a target's bytes come from: a file, a folder, a pipe, standard input or a Git revision."""

import os
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import TypeVar

from ipricing.cli.common import examples_hint, note
from ipricing.cli.revisions import read_revision, split_revision
from ipricing.errors import NotAPricingError, UnreadablePricingError, UsageError
from ipricing.pipeline.config import COMPANIONS
from ipricing.pipeline.sources.scanning import yaml_files
from ipricing.pricing.phrases import counted
from ipricing.pricing.reader import read_bytes
from ipricing.pricing.reader.caps import MAX_BYTES
from ipricing.pricing.reader.syntax.recognition import is_about_something_else
from ipricing.pricing.reader.syntax.text import rough_text

Read = TypeVar("Read")

_STANDARD_INPUT = "-"
_DESCRIPTOR = re.compile(r"/dev/stdin|/(?:dev|proc/[^/]+)/fd/\d+")
# A label may hold a slash or a colon. Git's own use of the sign is `@{...}`, or `@` alone.
_LABELLED = re.compile(r"[^/:@]+@(?!\{)")
_SAAS_NAME = re.compile(r"""^["']?saasName\b""", re.MULTILINE)
_CONTENT = re.compile(r"^[ \t]*+(?!#|---\s*$)\S", re.MULTILINE)


@dataclass(frozen=True)
class Document:
    #: What messages call it.
    name: str
    #: Its place in the working tree, which a pipe does not have.
    path: Path | None
    read: Callable[[], bytes]
    #: Whether the bytes are those at `path`, so that they can be replaced.
    is_on_disk: bool = False


def document_named(text: str) -> Document | None:
    """None for the name of a stored version."""
    if text == _STANDARD_INPUT:
        return Document("<stdin>", None, _read_standard_input)
    path = Path(text)
    read = partial(_read_named, text)
    # These never raise, whatever the text holds.
    exists, is_folder = os.path.lexists(text), os.path.isdir(text)  # noqa: PTH112
    if exists and not is_folder:
        is_pipe = _DESCRIPTOR.fullmatch(text) or (path.exists() and not path.is_file())
        return Document(text, None, read) if is_pipe else Document(text, path, read, True)
    has_suffix = text.lower().endswith((".yml", ".yaml", ".json"))
    if _LABELLED.match(text) and not has_suffix:
        return None
    if not exists and (revision := split_revision(text)):
        return Document(text, revision.path, partial(read_revision, revision))
    # A folder that has a SaaS's name, as in a corpus, must not hide its key.
    return Document(text, path, read, True) if "/" in text or has_suffix else None


def read_each(
    target: str, read: Callable[[bytes], Read], *, pricings_only: bool
) -> Iterator[tuple[Document, Read | UnreadablePricingError]] | None:
    """What `read` makes of each pricing that the target stands for. None for a stored version."""
    if os.path.isdir(target):  # noqa: PTH112
        return _read_folder(Path(target), read)
    document = document_named(target)
    return None if document is None else _read_one(document, read, pricings_only)


def _read_one(
    document: Document, read: Callable[[bytes], Read], pricings_only: bool
) -> Iterator[tuple[Document, Read | UnreadablePricingError]]:
    try:
        data = document.read()
        if not (_is_companion(document, data) or (pricings_only and _is_plainly_other(data))):
            yield document, read(data)
    except UnreadablePricingError as error:
        if not (pricings_only and isinstance(error, NotAPricingError)):
            yield document, error


def _read_folder(
    folder: Path, read: Callable[[bytes], Read]
) -> Iterator[tuple[Document, Read | UnreadablePricingError]]:
    found = skipped = 0
    for path in yaml_files(folder):
        document = Document(str(path), path, partial(read_bytes, path), True)
        for _, outcome in _read_one(document, read, False):
            if isinstance(outcome, NotAPricingError):
                skipped += 1
            else:
                found += 1
                yield document, outcome
    if not found:
        # Otherwise a check that is pointed at the wrong folder would pass for ever.
        raise UsageError(f"{folder} holds no pricing.")
    if skipped:
        note(f"Skipped {counted(skipped, 'YAML file')} with no pricing in {folder}.")


def _is_companion(document: Document, data: bytes) -> bool:
    """One of the files that ipricing keeps beside pricings, unless a SaaS has that name."""
    has_the_name = document.path is not None and document.path.name in COMPANIONS
    return has_the_name and not _SAAS_NAME.search(rough_text(data))


def _is_plainly_other(data: bytes) -> bool:
    """The reader refuses an empty or a huge file without asking what it is about."""
    text = rough_text(data)
    if len(data) > MAX_BYTES:
        return is_about_something_else(text, None)
    return not _CONTENT.search(text)


@cache
def _read_standard_input() -> bytes:
    return _read_named("<stdin>", descriptor=0)


def _read_named(name: str, descriptor: int | None = None) -> bytes:
    """Unlike a file found in a folder, a pipe that the user names is waited for.

    One byte past the limit is enough for the reader to refuse it.
    """
    try:
        with open(
            name if descriptor is None else descriptor, "rb", closefd=descriptor is None
        ) as f:
            return f.read(MAX_BYTES + 1)
    except OSError as error:
        cause = f"cannot be read: {(error.strerror or str(error)).lower()}"
        hint = examples_hint(name)
        raise UnreadablePricingError(f"{cause}.{hint}" if hint else cause, file=name) from None
