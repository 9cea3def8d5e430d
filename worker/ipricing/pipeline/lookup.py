"""Finds the SaaS or the version that a user names. Raises NotFoundError with the nearest one."""

from sqlalchemy import Connection

from ipricing.pipeline.keys import parse_aliases, parse_target, resolve_key
from ipricing.settings import Settings
from ipricing.store.corpus.aliases import stored_aliases
from ipricing.store.corpus.versions import Version, find_version, require_saas


def aliases_in_force(settings: Settings, connection: Connection) -> dict[str, str]:
    """The store's, and those of this process that no scan has stored yet."""
    stored = stored_aliases(connection)
    ours = {old: stored.get(new, new) for old, new in parse_aliases(settings.aliases).items()}
    return {**ours, **stored}


def stored_key(settings: Settings, connection: Connection, text: str) -> str:
    key = resolve_key(text, aliases_in_force(settings, connection))
    require_saas(connection, key)
    return key


def stored_version(settings: Settings, connection: Connection, target: str) -> Version:
    """`target` is `KEY`, `KEY@DATE` or `KEY@latest`."""
    return find_version(connection, *parse_target(target, aliases_in_force(settings, connection)))
