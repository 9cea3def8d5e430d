"""Refuses what would otherwise be dropped from a request: an ignored filter would mislead."""

import json
from collections import Counter
from contextlib import suppress

from fastapi import Request

from ipricing.errors import UsageError
from ipricing.pricing.phrases import did_you_mean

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


async def refuse_repeated_keys(request: Request) -> None:
    """A JSON parser keeps the last, so an add-on named twice would count once."""

    def refuse(pairs: list[tuple[str, object]]) -> None:
        for key, times in Counter(key for key, _ in pairs).items():
            if times > 1:
                raise UsageError(f"The body has the key `{key}` {times} times in one object.")

    # The route's own parser reports a body that is not JSON.
    with suppress(ValueError, RecursionError):
        json.loads(await request.body(), object_pairs_hook=refuse)
