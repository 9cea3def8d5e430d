"""A branch of a Git repository as a source. The clone is bare: nothing is ever checked out."""

import hashlib
import os
import re
import subprocess
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath

from ipricing.errors import UnavailableError, UnreadablePricingError
from ipricing.pipeline.ingest import Arrival, Ingester, IngestReport
from ipricing.pipeline.question_file import DEFAULT_NAME, sync_questions
from ipricing.pipeline.scanning import is_candidate, location_text
from ipricing.pricing.limits import MAX_BYTES
from ipricing.store.files import history_until, record_history_until

_FOLLOWED = "refs/followed"
_REGULAR_FILE = "100"
_GIT_SECONDS = 600
_CREDENTIALS = re.compile(r"(?<=://)[^/\s]*@")


def is_repository_url(source: str) -> bool:
    if Path(source).is_dir():
        return (Path(source) / "HEAD").is_file() and (Path(source) / "objects").is_dir()
    return bool(re.match(r"[a-z+]+://|[\w.-]+@[\w.-]+:", source))


@dataclass(frozen=True)
class _Change:
    commit: str
    path: str
    blob: str


class Repository:
    def __init__(
        self, url: str, home: Path, *, branch: str | None, history: bool, interval: float = 30.0
    ) -> None:
        self._url = str(Path(url).resolve()) if Path(url).is_dir() else url
        self._branch, self._history, self._interval = branch, history, interval
        # Without any password, since this is stored and shown.
        self._name = _CREDENTIALS.sub("", self._url).rstrip("/")
        source = f"{self._name}#{branch or 'HEAD'}"
        self._prefix = location_text(f"{source}:")
        self._clone = home / "clones" / hashlib.sha256(os.fsencode(source)).hexdigest()[:16]
        self._head: str | None = None
        self._taken: dict[str, str] = {}

    def sync(self, ingester: Ingester, *, thorough: bool, watching: bool = False) -> IngestReport:
        head = self._fetch()
        blobs = self._blobs(head)
        questions = self._read(blobs[DEFAULT_NAME]) if DEFAULT_NAME in blobs else None
        sync_questions(ingester.services, questions, watching)
        # A commit never changes, so there is nothing for a thorough look to find.
        if head == self._head:
            return IngestReport()
        if self._history:
            self._take_history(ingester, head)
        commits = {(c.path, c.blob): c.commit for c in self._changes(self._head, head)}
        ingester.forget_all_but(self._prefix, {self._location(path) for path in blobs})
        report = ingester.take(
            self._arrival(_Change(commits.get((path, blob), head), path, blob))
            for path, blob in blobs.items()
            if self._taken.get(path) != blob
        )
        self._head, self._taken = head, blobs
        return report

    def changes(self, stop: threading.Event) -> Iterator[bool]:
        while not stop.wait(self._interval):
            yield True

    def _take_history(self, ingester: Ingester, head: str) -> None:
        with ingester.services.engine.connect() as connection:
            since = history_until(connection, self._prefix)
        ingester.take_past(map(self._arrival, self._changes(since, head)))
        with ingester.services.engine.begin() as connection:
            record_history_until(connection, self._prefix, head)

    def _fetch(self) -> str:
        if not (self._clone / "HEAD").exists():
            self._clone.mkdir(parents=True, exist_ok=True, mode=0o700)
            self._git("init", "--bare", "--quiet")
        wanted = f"refs/heads/{self._branch}" if self._branch else "HEAD"

        listed = self._git("ls-remote", "--", self._url, wanted).split()
        if not listed:
            raise UnavailableError(f"{self._name} has no {wanted}: check --branch, or push to it.")
        if listed[0].decode() != self._head:
            # A fetch that was killed leaves this behind, and it would stop every later one.
            (self._clone / f"{_FOLLOWED}.lock").unlink(missing_ok=True)
            self._git("fetch", "--quiet", "--no-tags", "--", self._url, f"+{wanted}:{_FOLLOWED}")
        return self._git("rev-parse", _FOLLOWED).decode().strip()

    def _blobs(self, commit: str) -> dict[str, str]:
        blobs = {}
        for entry in self._fields("ls-tree", "-r", "-z", commit):
            details, _, path = entry.partition("\t")
            mode, _, blob = details.split()
            if mode.startswith(_REGULAR_FILE) and is_candidate(PurePosixPath(path)):
                blobs[path] = blob
        return blobs

    def _changes(self, since: str | None, head: str) -> Iterator[_Change]:
        """Every state that a file took after the commit `since`, oldest first."""
        options = "--reverse --topo-order --diff-merges=first-parent --raw --no-abbrev --no-renames"
        # After a forced push, `since` may be gone.
        span = ["--ignore-missing", head, *([f"^{since}"] if since else [])]
        fields = iter(self._fields("log", "-z", "--format=%H", *options.split(), *span))
        commit = head
        for field in map(str.strip, fields):
            if not field.startswith(":"):
                commit = field
                continue
            _, mode, _, blob, _ = field.split()
            path = next(fields)
            if mode.startswith(_REGULAR_FILE) and is_candidate(PurePosixPath(path)):
                yield _Change(commit, path, blob)

    def _arrival(self, change: _Change) -> Arrival:
        repository = re.split("[/:]", self._name)[-1].removesuffix(".git")
        path = PurePosixPath(repository, change.path)
        read = partial(self._read, change.blob)
        return Arrival(self._location(change.path), path, read, change.commit)

    def _location(self, path: str) -> str:
        return location_text(self._prefix + path)

    def _read(self, blob: str) -> bytes:
        if int(self._git("cat-file", "-s", blob)) > MAX_BYTES:
            raise UnreadablePricingError(f"the file is larger than {MAX_BYTES:,} bytes")
        return self._git("cat-file", "blob", blob)

    def _fields(self, *arguments: str) -> list[str]:
        return [os.fsdecode(field) for field in self._git(*arguments).split(b"\0") if field]

    def _git(self, *arguments: str) -> bytes:
        try:
            return subprocess.run(
                ["git", f"--git-dir={self._clone}", *arguments],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                check=True,
                timeout=_GIT_SECONDS,
                env={**os.environ, "GIT_TERMINAL_PROMPT": "0"},
            ).stdout
        except FileNotFoundError as error:
            raise UnavailableError("Git was not found on PATH: install it.") from error
        except subprocess.TimeoutExpired:
            raise UnavailableError(f"Git got no answer from {self._name}: check it.") from None
        except subprocess.CalledProcessError as error:
            said = _CREDENTIALS.sub("", error.stderr.decode(errors="replace")).partition("\n")[0]
            raise UnavailableError(
                f"Git cannot read {self._name} ({said}): check the URL."
            ) from None
