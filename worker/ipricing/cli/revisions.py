"""A file as it was at a Git revision: the target `REV:path`."""

import os
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

from ipricing.errors import UnavailableError, UnreadablePricingError
from ipricing.pricing.reader.caps import MAX_BYTES

# A colon within braces, as in `main@{10:30}`, is the revision's. No revision at all is the index.
_TARGET = re.compile(r"(?P<name>(?:[^:{\s]|\{[^}]*\})*):(?!//)(?P<path>\S.*)")


@dataclass(frozen=True)
class Revision:
    name: str
    written_path: str

    @property
    def path(self) -> Path:
        """As in Git, from the top of the repository; else from the working folder."""
        written = Path(self.written_path)
        if written.is_absolute() or self.written_path.startswith(("./", "../")):
            return written
        top = _git(Path(), "rev-parse", "--show-cdup").stdout.decode().strip()
        if top and not _git(Path(), "cat-file", "-e", "--", f"{self.name}:{written}").returncode:
            return top / written
        return written


def split_revision(text: str) -> Revision | None:
    found = _TARGET.fullmatch(text)
    return found and Revision(found["name"], found["path"])


def read_revision(revision: Revision) -> bytes:
    def refusal(cause: str) -> UnreadablePricingError:
        return UnreadablePricingError(cause, file=f"{revision.name}:{revision.written_path}")

    # Git is run beside the file, which may be in another repository, or in a folder now gone.
    path = Path(os.path.abspath(revision.path))  # noqa: PTH100
    folder = next(parent for parent in path.parents if os.path.isdir(parent))  # noqa: PTH112
    request = os.fsencode(f"{revision.name}:./{path.relative_to(folder)}\n")
    found = _git(folder, "cat-file", "--batch-check", "--follow-symlinks", request=request)
    if found.returncode:
        complaint = found.stderr.decode(errors="replace").strip().partition("\n")[0]
        raise refusal(f"no such file, and Git says: {complaint.removeprefix('fatal: ')}")
    match found.stdout.decode(errors="replace").split():
        case [blob, "blob", size] if size.isdigit():
            if int(size) > MAX_BYTES:
                raise refusal(f"the file is larger than the limit of {MAX_BYTES // 2**20} MB")
            content = _git(folder, "cat-file", "blob", blob)
            if content.returncode:
                raise refusal(f"Git cannot read it: {content.stderr.decode(errors='replace')}")
            return content.stdout
        case [_, "tree", _]:
            raise refusal("this is a folder at that revision; name one file")
    if revision.name and _git(folder, "cat-file", "-e", "--", revision.name).returncode:
        raise refusal(f"no such file, and Git has no revision `{revision.name}`")
    place = f"at `{revision.name}`" if revision.name else "in its index"
    raise refusal(f"Git has no file `{revision.written_path}` {place}")


def _git(folder: Path, *arguments: str, request: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    try:
        return subprocess.run(["git", *arguments], cwd=folder, input=request, capture_output=True)
    except OSError as error:
        raise UnavailableError(f"A target `REV:path` needs Git: {error.strerror}.") from error
