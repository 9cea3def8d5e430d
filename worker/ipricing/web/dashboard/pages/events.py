"""What changed: the events, newest first."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from ipricing.store.events.log import TYPES
from ipricing.store.reports.views import Page
from ipricing.web.api.events import read_events
from ipricing.web.context import WithServices
from ipricing.web.dashboard.rendering import render

router = APIRouter()

_ROWS_IN_A_PAGE = 100


@router.get("/events")
def events_page(
    request: Request,
    services: WithServices,
    saas: str = "",
    type: str = "",
    page: Annotated[int, Query(ge=1, le=10**6)] = 1,
) -> Response:
    rows = Page(_ROWS_IN_A_PAGE + 1, (page - 1) * _ROWS_IN_A_PAGE)
    events = read_events(services, rows, saas.strip(), type, newest_first=True)
    return render(
        request,
        "events.html",
        events=events[:_ROWS_IN_A_PAGE],
        has_more=len(events) > _ROWS_IN_A_PAGE,
        page=page,
        saas=saas,
        chosen=type,
        types=TYPES,
    )
