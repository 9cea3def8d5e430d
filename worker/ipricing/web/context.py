"""What a route is given: the services, and the SaaS or version that its path names."""

from typing import Annotated

from fastapi import Depends, Path, Request
from fastapi.concurrency import run_in_threadpool
from sqlalchemy import Connection

from ipricing.pipeline.keys import parse_aliases, parse_target, resolve_key
from ipricing.pipeline.services import Services
from ipricing.store.schema import ensure_schema
from ipricing.store.versions import Version, find_version, require_saas


async def _services(request: Request) -> Services:
    services: Services = request.app.state.services
    if not request.app.state.has_schema:
        # The database may have been down when the server started.
        may_upgrade = not services.settings.database_url
        await run_in_threadpool(ensure_schema, services.engine, may_upgrade=may_upgrade)
        request.app.state.has_schema = True
    return services


WithServices = Annotated[Services, Depends(_services)]
Key = Annotated[str, Path(description="The SaaS's key, such as `zoom`.")]
When = Annotated[str, Path(description="The version's date, or `latest`.")]


def stored_key(services: Services, connection: Connection, text: str) -> str:
    """Raises NotFoundError with the nearest key."""
    key = resolve_key(text, parse_aliases(services.settings.aliases))
    require_saas(connection, key)
    return key


def stored_version(services: Services, connection: Connection, target: str) -> Version:
    """`target` is `KEY`, `KEY@DATE` or `KEY@latest`."""
    aliases = parse_aliases(services.settings.aliases)
    return find_version(connection, *parse_target(target, aliases))
