"""Finds the SaaS or the version that a user names. Raises NotFoundError with the nearest one."""

from sqlalchemy import Connection

from ipricing.pipeline.keys import parse_aliases, parse_target, resolve_key
from ipricing.settings import Settings
from ipricing.store.corpus.versions import Version, find_version, require_saas


def stored_key(settings: Settings, connection: Connection, text: str) -> str:
    key = resolve_key(text, parse_aliases(settings.aliases))
    require_saas(connection, key)
    return key


def stored_version(settings: Settings, connection: Connection, target: str) -> Version:
    """`target` is `KEY`, `KEY@DATE` or `KEY@latest`."""
    return find_version(connection, *parse_target(target, parse_aliases(settings.aliases)))
