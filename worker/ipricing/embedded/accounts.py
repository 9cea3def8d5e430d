"""The system accounts that servers run under."""

import os
import pwd
from pathlib import Path
from typing import NamedTuple

from ipricing.errors import UnavailableError


class Account(NamedTuple):
    uid: int
    gid: int

    def take_over(self, folder: Path) -> None:
        """Become the owner of a folder and all in it. The folder is last, to mark the work done."""
        if folder.lstat().st_uid != self.uid:
            for path in (*folder.rglob("*"), folder):
                os.chown(path, self.uid, self.gid, follow_symlinks=False)


def own_account() -> Account:
    return Account(os.geteuid(), os.getegid())


def unprivileged_account() -> Account:
    """Our own account, or `nobody` if we are root."""
    if os.geteuid() != 0:
        return own_account()
    try:
        nobody = pwd.getpwnam("nobody")
    except KeyError:
        raise UnavailableError(
            "PostgreSQL refuses to run as root and this system has no user 'nobody': "
            "run ipricing as an ordinary user."
        ) from None
    return Account(nobody.pw_uid, nobody.pw_gid)
