"""Refuses a query parameter that a route does not take: an ignored filter would mislead."""

from fastapi import Request

from ipricing.errors import UsageError
from ipricing.pricing.values import did_you_mean

PREFIX = "/api/v1"


async def refuse_unknown_parameters(request: Request) -> None:
    if not request.query_params:
        return
    path = PREFIX + request.scope["route"].path.removeprefix(PREFIX)
    described = request.app.openapi()["paths"][path][request.method.lower()]
    known = [p["name"] for p in described.get("parameters", ()) if p["in"] == "query"]
    for name in request.query_params:
        if name not in known:
            raise UsageError(f"This route takes no parameter `{name}`{did_you_mean(name, known)}.")
