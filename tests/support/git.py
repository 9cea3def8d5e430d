"""A Git repository on this machine, for a source to follow."""

import os
import subprocess

from tests.support.pricings import write

_NO_PERSONAL_SETTINGS = {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1"}


class Remote:
    def __init__(self, folder, *options):
        self.folder, self.url = folder, folder.as_uri()
        folder.mkdir()
        self.git("init", "--initial-branch=main", *options)

    def git(self, *arguments):
        return subprocess.run(
            ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", *arguments],
            cwd=self.folder,
            env={"PATH": os.environ["PATH"], **_NO_PERSONAL_SETTINGS},
            capture_output=True,
            text=True,
            check=True,
        ).stdout.strip()

    def commit(self, files, *options):
        """`files` maps each path to its text, or to None to delete it. Returns the commit."""
        for name, text in files.items():
            if text is None:
                (self.folder / name).unlink()
            else:
                write(self.folder / name, text)
        self.git("add", "--all")
        self.git("commit", "--message=Update", *options)
        return self.git("rev-parse", "HEAD")
