"""A bare clone of one branch, and the Git commands that read it. Nothing is ever checked out."""

import fcntl
import os
import re
import shutil
import signal
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from ipricing.errors import UnavailableError, UsageError
from ipricing.pricing.reader.caps import MAX_BYTES

_FOLLOWED = "refs/followed"
_REGULAR_FILE = "100"
_GIT_SECONDS = 600
_PULSE_SECONDS = 0.2
# The second form is a password with a slash in it, which is not to be taken for a port and a path.
_CREDENTIALS = re.compile(r"(?<=://)(?:[^/:\s]*:(?!\d+/)\S*|[^/\s]*)@")
# Spelt out in full, so that the user's own Git settings cannot change what is printed.
_LOG_OPTIONS = (
    *("-z", "--format=%H", "--reverse", "--topo-order", "--diff-merges=first-parent", "--root"),
    *("--raw", "--no-abbrev", "--no-renames", "--no-color", "--no-show-signature"),
)
_NO_PROMPTS = {
    "GIT_TERMINAL_PROMPT": "0",
    # Being set, though empty, it also keeps Git from trying core.askPass and SSH_ASKPASS.
    "GIT_ASKPASS": "",
    "SSH_ASKPASS_REQUIRE": "never",
    "GCM_INTERACTIVE": "never",  # Git Credential Manager
}
_SHA1_DIGITS = 40


def without_credentials(text: str) -> str:
    return _CREDENTIALS.sub("", text)


@dataclass(frozen=True)
class Change:
    commit: str
    path: str
    blob: str


class Clone:
    def __init__(self, folder: Path, url: str, pulse: Callable[[], None]) -> None:
        """`pulse` is called often while Git keeps us waiting, and may raise to end the wait."""
        self._folder, self._url, self._pulse = folder, url, pulse
        self._name = without_credentials(url)

    def fetch(self, branch: str | None, known: str | None) -> str:
        """Returns the branch's newest commit. Fetches nothing if that is the `known` one."""
        wanted = f"refs/heads/{branch}" if branch else "HEAD"
        with self._exclusively():
            # A Git that was killed leaves these behind, and they would stop every later one.
            for lock in (*self._folder.glob("*.lock"), self._folder / f"{_FOLLOWED}.lock"):
                lock.unlink(missing_ok=True)
            listed = self._run("ls-remote", "--", self._url, wanted).split()
            if not listed:
                raise UnavailableError(
                    f"{self._name} has no {wanted}: check --branch, or push to it."
                )
            self._prepare("sha1" if len(listed[0]) == _SHA1_DIGITS else "sha256")
            if listed[0].decode() != known or not self._run("for-each-ref", _FOLLOWED):
                options = ("--quiet", "--no-tags", "--no-write-fetch-head", "--update-shallow")
                self._run("fetch", *options, "--", self._url, f"+{wanted}:{_FOLLOWED}")
            return self._run("rev-parse", _FOLLOWED).decode().strip()

    def blobs(self, commit: str) -> dict[str, str]:
        """Of each regular file, by its path."""
        blobs = {}
        for entry in self._fields("ls-tree", "-r", "-z", commit):
            details, _, path = entry.partition("\t")
            mode, _, blob = details.split()
            if mode.startswith(_REGULAR_FILE):
                blobs[path] = blob
        return blobs

    def changes(self, since: str | None, head: str) -> Iterator[Change]:
        """Every state that a regular file took after the commit `since`, oldest first."""
        # After a forced push, `since` may be gone.
        span = ["--ignore-missing", head, *([f"^{since}"] if since else [])]
        fields = iter(self._fields("log", *_LOG_OPTIONS, *span))
        commit = head
        for field in map(str.strip, fields):
            if not field.startswith(":"):
                commit = field
                continue
            _, mode, _, blob, _ = field.split()
            path = next(fields)
            if mode.startswith(_REGULAR_FILE):
                yield Change(commit, path, blob)

    @contextmanager
    def reading(self) -> Iterator[Callable[[str], bytes]]:
        """A function from a blob to its bytes. One too large to be a pricing is cut short."""
        with self._start("cat-file", "--batch", stdin=subprocess.PIPE) as git:

            def read(blob: str) -> bytes:
                assert git.stdin and git.stdout
                with suppress(BrokenPipeError):
                    os.write(git.stdin.fileno(), f"{blob}\n".encode())
                header = git.stdout.readline().split()
                if len(header) != 3:
                    raise self._damaged()
                size = int(header[2])
                data = git.stdout.read(min(size, MAX_BYTES + 1))
                rest = size - len(data) + len(b"\n")
                while rest and (skipped := git.stdout.read(min(rest, MAX_BYTES))):
                    rest -= len(skipped)
                if rest:
                    raise self._damaged()
                return data

            yield read

    def _prepare(self, hash_name: str) -> None:
        """Make the clone, or make it anew if it names its objects otherwise than the remote."""
        settings = self._folder / "config"
        if settings.exists() and (b"= sha256" in settings.read_bytes()) != (hash_name == "sha256"):
            for name in ("refs", "objects"):
                shutil.rmtree(self._folder / name, ignore_errors=True)
            # The settings go last, so that a kill cannot leave objects of the wrong kind.
            for name in ("packed-refs", "shallow", "HEAD", settings.name):
                (self._folder / name).unlink(missing_ok=True)
        self._run("init", "--bare", "--quiet", f"--object-format={hash_name}")

    @contextmanager
    def _exclusively(self) -> Iterator[None]:
        """Commands with one home share the clone."""
        try:
            self._folder.mkdir(parents=True, exist_ok=True, mode=0o700)
            turn = (self._folder / "turn").open("w")
        except OSError as error:
            raise UsageError(
                f"Cannot keep a clone in {self._folder} ({error.strerror}): set IPRICING_HOME."
            ) from error
        with turn:
            while True:
                with suppress(BlockingIOError):
                    fcntl.flock(turn, fcntl.LOCK_EX | fcntl.LOCK_NB)
                    break
                time.sleep(_PULSE_SECONDS)
                self._pulse()
            yield

    def _fields(self, *arguments: str) -> list[str]:
        return [os.fsdecode(field) for field in self._run(*arguments).split(b"\0") if field]

    def _run(self, *arguments: str) -> bytes:
        give_up = time.monotonic() + _GIT_SECONDS
        with self._start(*arguments) as git:
            while True:
                with suppress(subprocess.TimeoutExpired):
                    output, errors = git.communicate(timeout=_PULSE_SECONDS)
                    break
                self._pulse()
                if time.monotonic() > give_up:
                    raise UnavailableError(f"Git got no answer from {self._name}: check it.")
        if git.returncode:
            said = without_credentials(errors.decode(errors="replace")).partition("\n")[0].strip()
            raise UnavailableError(f"Git cannot read {self._name} ({said}): check the URL.")
        return output

    @contextmanager
    def _start(
        self, *arguments: str, stdin: int = subprocess.DEVNULL
    ) -> Iterator["subprocess.Popen[bytes]"]:
        try:
            git = subprocess.Popen(
                ["git", f"--git-dir={self._folder}", *arguments],
                stdin=stdin,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                env={**os.environ, **_NO_PROMPTS},
                # SSH then has no terminal to prompt on, and Git's helpers can be ended with it.
                start_new_session=True,
            )
        except FileNotFoundError as error:
            raise UnavailableError("Git was not found on PATH: install it.") from error
        with git:
            try:
                yield git
            finally:
                if git.poll() is None:
                    with suppress(ProcessLookupError, PermissionError):
                        os.killpg(git.pid, signal.SIGTERM)

    def _damaged(self) -> UnavailableError:
        return UnavailableError(f"Git cannot read the clone in {self._folder}: delete that folder.")
