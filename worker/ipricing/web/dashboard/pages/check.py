"""Checks a pasted pricing, and stores nothing."""

from importlib.resources import files

from fastapi import APIRouter, Depends, Request, Response

from ipricing.errors import (
    SolverError,
    SolverTimeoutError,
    UnavailableError,
    UnreadablePricingError,
)
from ipricing.pricing.reader import read_pricing
from ipricing.web.api.actions import WithBody, validate_unstored
from ipricing.web.context import WithServices
from ipricing.web.dashboard.plan_table import plan_table
from ipricing.web.dashboard.quotations import with_quotations
from ipricing.web.dashboard.rendering import render
from ipricing.web.safety import may_act

router = APIRouter()

# It is invalid on purpose, so there is something to find.
_EXAMPLE = files("ipricing.examples") / "fictional-desk" / "2023.yml"


@router.get("/check")
def check_page(request: Request, example: bool = False) -> Response:
    return render(request, "check.html", text=_EXAMPLE.read_text("utf-8") if example else "")


@router.post("/parts/check", dependencies=[Depends(may_act)])
def check_part(request: Request, services: WithServices, body: WithBody) -> Response:
    try:
        pricing = read_pricing(body)
    except UnreadablePricingError as error:
        return render(request, "parts/unreadable.html", error=error)
    try:
        validation, trouble = validate_unstored(services, pricing), None
    except (SolverError, SolverTimeoutError, UnavailableError) as error:
        # The table needs no solver.
        validation, trouble = {"valid": None, "findings": []}, str(error)
    return render(
        request,
        "parts/checked.html",
        pricing=pricing,
        table=plan_table(pricing),
        valid=validation["valid"],
        findings=with_quotations(validation["findings"], body),
        trouble=trouble,
    )
