"""Puts files through `fix` or `upgrade`, and writes or shows what comes out."""

import difflib
import os
import shutil
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import click

from ipricing.cli.common import ExitStatus, note
from ipricing.cli.documents import Document, document_named, read_each
from ipricing.errors import UnreadablePricingError, UsageError
from ipricing.pricing.editing.rewrite import Note, Rewrite
from ipricing.pricing.phrases import counted
from ipricing.pricing.reader.syntax.text import rough_text

_MOST_OF_A_KIND = 5
_Outcome = tuple[bytes, Rewrite] | UnreadablePricingError


def rewrite_all(
    targets: Sequence[str], rewrite: Callable[[bytes], Rewrite], *, diff: bool, pricings_only: bool
) -> ExitStatus:
    tally: Counter[str] = Counter()
    for document, outcome in _outcomes(targets, rewrite, diff, pricings_only):
        if isinstance(outcome, UnreadablePricingError):
            for error in outcome.errors:
                note(f"{document.name}:{error.line or 1}: error: {error.reason}")
            tally["failed"] += 1
            continue
        before, after = outcome
        try:
            _deliver(document, before, after.data, diff)
        except BrokenPipeError:
            raise
        except OSError as error:
            note(f"{document.name}: error: cannot be written: {error.strerror or error}")
            tally["failed"] += 1
            continue
        for verb, remarks in (("changed", after.changes), ("left", _abridged(after.left))):
            for remark in remarks:
                note(f"{document.name}:{remark.line}: {verb} {remark.code}: {remark.message}")
        tally["changed" if after.data != before else "same"] += 1
    if not tally and not pricings_only:
        raise UsageError(f"There is no pricing in {', '.join(targets)}.")
    verb = "would change" if diff else "changed"
    failed = f", {tally['failed']} failed" if tally["failed"] else ""
    note(f"{tally['changed']} of {counted(tally.total(), 'pricing')} {verb}{failed}.")
    return ExitStatus.USAGE if tally["failed"] else ExitStatus.DONE


def _abridged(remarks: Sequence[Note]) -> Iterator[Note]:
    """One habit, such as a stand-in for unlimited, may be on hundreds of lines."""
    totals = Counter(remark.code for remark in remarks)
    seen: Counter[str] = Counter()
    for remark in remarks:
        seen[remark.code] += 1
        more = totals[remark.code] - _MOST_OF_A_KIND
        if seen[remark.code] == _MOST_OF_A_KIND and more:
            yield replace(remark, message=f"{remark.message}; and {more} more of this kind")
        elif seen[remark.code] <= _MOST_OF_A_KIND:
            yield remark


def _outcomes(
    targets: Sequence[str], rewrite: Callable[[bytes], Rewrite], diff: bool, pricings_only: bool
) -> Iterator[tuple[Document, _Outcome]]:
    # Every target is looked at before any file is touched.
    readings = []
    for target in targets:
        reading = read_each(target, lambda data: (data, rewrite(data)), pricings_only=pricings_only)
        if reading is None:
            raise UsageError(f"There is no file or folder `{target}` to rewrite.")
        readings.append(reading)
    printed = [d.name for d in map(document_named, targets) if d and not d.is_on_disk]
    if printed[1:] and not diff:
        raise UsageError(f"{' and '.join(printed)} would share standard output; give one of them.")
    for reading in readings:
        yield from reading


def _deliver(document: Document, before: bytes, after: bytes, diff: bool) -> None:
    if diff:
        click.echo(_diff(document.name, before, after), nl=False)
    elif not (document.is_on_disk and document.path):
        click.echo(after, nl=False)
    elif after != before:
        _replace(document.path, before, after)


def _diff(name: str, before: bytes, after: bytes) -> bytes:
    """Of the bytes, so that `patch` takes it. UTF-16 and UTF-32 can only be shown as text."""
    old, new = (
        (rough_text(data).encode() if b"\0" in data else data).splitlines(keepends=True)
        for data in (before, after)
    )
    file = os.fsencode(name)
    lines = difflib.diff_bytes(difflib.unified_diff, old, new, file, file)
    unended = b"\n\\ No newline at end of file\n"
    return b"".join(line if line.endswith((b"\n", b"\r")) else line + unended for line in lines)


def _replace(path: Path, before: bytes, after: bytes) -> None:
    real = path.resolve()
    # Opened for writing, so that a read-only file is refused though its folder allows a rename.
    with real.open("r+b") as original:
        if original.read() != before:
            raise OSError("it was edited meanwhile")
        status = os.fstat(original.fileno())
        # Hidden, so that a watcher of the folder passes over it.
        descriptor, name = tempfile.mkstemp(dir=real.parent, prefix=".ipricing-")
        draft = Path(name)
        try:
            with os.fdopen(descriptor, "wb") as stream:
                stream.write(after)
                stream.flush()
                os.fsync(descriptor)
            if status.st_nlink == 1 and _takes_owner(draft, status):
                shutil.copymode(real, draft)
                draft.replace(real)
            else:
                # A rename would cut a hard link or change the owner.
                original.seek(0)
                original.write(after)
                original.truncate()
        finally:
            draft.unlink(missing_ok=True)


def _takes_owner(draft: Path, status: os.stat_result) -> bool:
    try:
        os.chown(draft, status.st_uid, status.st_gid)
    except PermissionError:
        return False
    return True
