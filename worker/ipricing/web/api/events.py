"""What has happened, as a list for programs and as a feed for readers."""

import datetime
import uuid
from collections.abc import Callable
from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from sqlalchemy import Connection

from ipricing.errors import UsageError
from ipricing.pipeline.lookup import stored_key
from ipricing.pipeline.services import Services
from ipricing.pricing.phrases import did_you_mean
from ipricing.store.database import Row
from ipricing.store.events.log import TYPES
from ipricing.store.reports import views
from ipricing.store.reports.views import Page
from ipricing.web.api import schemas
from ipricing.web.api.listing import WithListing
from ipricing.web.api.schemas import FAILURES, Items
from ipricing.web.context import WithServices
from ipricing.web.dashboard.rendering import render

router = APIRouter(tags=["events"], responses=FAILURES)
feed_router = APIRouter(tags=["events"], responses=FAILURES)

_IN_THE_FEED = 200


def read_events(
    services: Services, page: Page, saas: str | None, type: str | None, *, newest_first: bool
) -> list[Row]:
    with services.engine.connect() as connection:
        return _reader(services, connection, saas, type)(
            connection, page, newest_first=newest_first
        )


def _reader(
    services: Services, connection: Connection, saas: str | None, type: str | None
) -> Callable[..., list[Row]]:
    if type and type not in TYPES:
        raise UsageError(f"There is no event type `{type}`{did_you_mean(type, TYPES)}.")
    key = stored_key(services.settings, connection, saas) if saas else None
    return partial(views.events, saas=key, type=type or None)


@router.get("/events", response_model=Items[schemas.Event])
def list_events(
    services: WithServices,
    listing: WithListing,
    after: Annotated[int | None, Query(ge=0, lt=2**63, description="Only later ids.")] = None,
    saas: str | None = None,
    type: str | None = None,
) -> Response:
    """Oldest first. A reader that resumes after the last id it saw misses none."""
    with services.engine.connect() as connection:
        read = partial(_reader(services, connection, saas, type), after=after)
        return listing.of_view(connection, read, "{id}".format_map)


@feed_router.get("/feed.atom", response_class=Response)
def feed(
    request: Request, services: WithServices, saas: str | None = None, type: str | None = None
) -> Response:
    """The latest events, as Atom."""
    events = read_events(services, Page(_IN_THE_FEED), saas, type, newest_first=True)
    page = render(
        request,
        "feed.xml",
        site=(services.settings.public_url or str(request.base_url)).rstrip("/"),
        # With the time, an entry's id differs between stores and survives a move of the server.
        entries=[(uuid.uuid5(uuid.NAMESPACE_OID, f"{e['id']} {e['at']}"), e) for e in events],
        updated=events[0]["at"] if events else datetime.datetime.now(datetime.UTC).isoformat(),
    )
    page.headers["Content-Type"] = "application/atom+xml; charset=utf-8"
    return page
