"""Finds the YAML files under a folder."""

import hashlib
import os
from collections import deque
from collections.abc import Iterator
from pathlib import Path, PurePath

from ipricing.errors import UsageError

# An index entry in PostgreSQL holds about 2,700 bytes.
_LONGEST_LOCATION = 600


def is_candidate(relative: PurePath) -> bool:
    hidden = any(part.startswith(".") for part in relative.parts)
    return not hidden and relative.suffix.lower() in (".yml", ".yaml")


def location_text(path: str) -> str:
    """A file's name as the database can hold it, whatever its bytes and its length."""
    # A backslash is doubled, or a name could be mistaken for the escaped form of another.
    text = os.fsencode(path).replace(b"\\", b"\\\\").decode(errors="backslashreplace")
    if len(text) <= _LONGEST_LOCATION:
        return text
    return f"{text[:_LONGEST_LOCATION]}~{hashlib.sha256(text.encode()).hexdigest()[:16]}"


def yaml_files(root: Path) -> Iterator[Path]:
    """In a stable order. A sub-folder that cannot be listed comes too, as does a broken link."""
    if not root.is_dir():
        raise UsageError(f"{root} is not a folder.")
    real_root = root.resolve()
    seen = set()
    # Links wait until last, so that a folder is found under its own name if it can be.
    folders, links = deque([root]), deque[Path]()
    while folders or links:
        folder = (folders or links).popleft()
        real = folder.resolve()
        if real in seen or real in real_root.parents:
            continue
        seen.add(real)
        try:
            entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
        except (FileNotFoundError, NotADirectoryError):  # It has just been replaced.
            continue
        except OSError as error:
            if folder == root:
                raise UsageError(f"Cannot list {root}: {error.strerror}.") from error
            yield folder
            continue
        for entry in entries:
            if _is_folder(entry):
                if not entry.name.startswith("."):
                    (links if entry.is_symlink() else folders).append(folder / entry.name)
            elif is_candidate(PurePath(entry.name)) or _leads_nowhere(entry):
                yield folder / entry.name


def _leads_nowhere(entry: os.DirEntry[str]) -> bool:
    return entry.is_symlink() and not entry.name.startswith(".") and not os.access(entry, os.F_OK)


def _is_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:  # A link that leads to itself.
        return False
