"""Checks and fixes a pasted pricing, and stores nothing."""

from importlib.resources import files

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import JSONResponse

from ipricing.errors import (
    SolverError,
    SolverTimeoutError,
    UnavailableError,
    UnreadablePricingError,
    UsageError,
)
from ipricing.pipeline.services import Services
from ipricing.pricing.editing.fix import fix
from ipricing.pricing.reader import read_pricing
from ipricing.pricing.reader.syntax.text import rough_text
from ipricing.web import posted
from ipricing.web.dashboard.plan_table import plan_table
from ipricing.web.dashboard.quotations import with_quotations
from ipricing.web.dashboard.rendering import Address, render
from ipricing.web.load.uploads import ToCheck
from ipricing.web.safety import may_act

router = APIRouter()

# It is invalid on purpose, so there is something to find.
_EXAMPLE = files("ipricing.examples") / "fictional-desk" / "2023.yml"


@router.get("/check")
def check_page(request: Request, example: bool = False) -> Response:
    return render(request, "check.html", text=_EXAMPLE.read_text("utf-8") if example else "")


@router.post("/parts/check", dependencies=[Depends(may_act)])
async def check_part(request: Request, upload: ToCheck) -> Response:
    return await upload.lane.run(_checked, Address.of(request), upload.body)


@router.post("/parts/fix", dependencies=[Depends(may_act)])
async def fix_part(request: Request, upload: ToCheck, unsafe: bool = False) -> Response:
    return await upload.lane.run(_fixed, Address.of(request), upload.body, unsafe)


def _fixed(_: Services, address: Address, body: bytes, unsafe: bool) -> Response:
    try:
        fixed = fix(body, unsafe=unsafe)
    except UnreadablePricingError as error:
        raise UsageError(f"Only a pricing that can be read can be fixed: {error}") from error
    report = render(address, "parts/fixed.html", changes=fixed.changes, left=fixed.left)
    return JSONResponse({"text": rough_text(fixed.data), "report": bytes(report.body).decode()})


def _checked(services: Services, address: Address, body: bytes) -> Response:
    try:
        pricing = read_pricing(body)
    except UnreadablePricingError as error:
        return render(address, "parts/unreadable.html", errors=error.errors)
    try:
        validation, trouble = posted.validate(services, pricing), None
    except (SolverError, SolverTimeoutError, UnavailableError) as error:
        # The table needs no solver.
        validation, trouble = {"valid": None, "findings": []}, str(error)
    return render(
        address,
        "parts/checked.html",
        pricing=pricing,
        table=plan_table(pricing),
        valid=validation["valid"],
        findings=with_quotations(validation["findings"], body),
        trouble=trouble,
    )
