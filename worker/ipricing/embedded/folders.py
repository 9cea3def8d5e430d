"""Private folders, made without trusting what is already at their path."""

import os
import stat
from pathlib import Path

from ipricing.embedded.accounts import Account
from ipricing.errors import UnavailableError


def claim_state_folder(folder: Path) -> None:
    """Make a server's folder in the home, or check that the one there is ours."""
    folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    folder.mkdir(mode=0o700, exist_ok=True)
    owner = folder.stat().st_uid
    if owner != os.geteuid():
        raise UnavailableError(
            f"{folder} belongs to another user (id {owner}): "
            "run ipricing as that user, or set IPRICING_HOME to a folder of your own."
        )


def claim_temporary_folder(folder: Path, account: Account) -> None:
    """Make a folder for `account` alone, at a path where any local user could have put a trap."""
    try:
        folder.mkdir(mode=0o700)
    except FileExistsError:
        found = folder.lstat()
        is_private = stat.S_ISDIR(found.st_mode) and not found.st_mode & 0o077
        if not is_private or found.st_uid not in (os.geteuid(), account.uid):
            raise UnavailableError(
                f"{folder} is in the way and is not a private folder of yours: "
                "have it removed, or set IPRICING_HOME to another folder."
            ) from None
    account.take_over(folder)
