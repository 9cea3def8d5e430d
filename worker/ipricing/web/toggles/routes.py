"""The protocol's two HTTP routes. They are POSTs, but are guarded and queued as reads."""

import hashlib
import unicodedata
from typing import Any

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import JSONResponse

from ipricing.analysis.question import Question
from ipricing.pricing.phrases import did_you_mean
from ipricing.pricing.reader.caps import MAX_NAME_LENGTH
from ipricing.web.api.strictness import refuse_repeated_keys
from ipricing.web.context import checked_services
from ipricing.web.toggles import protocol
from ipricing.web.toggles.subscriptions import StoredSubscriptions

router = APIRouter(
    prefix=f"{protocol.PREFIX}v1/evaluate/flags",
    dependencies=[Depends(refuse_repeated_keys)],
    # The protocol has an OpenAPI file of its own.
    include_in_schema=False,
)


@router.post("")
async def evaluate_flags(request: Request) -> Response:
    response = await _evaluate(request, None)
    tag = hashlib.sha256(response.body).hexdigest()[:32]
    held = request.headers.get("if-none-match", "").split(",")
    # A proxy that compresses makes the tag a weak one.
    if tag in (each.strip().removeprefix("W/").strip('"') for each in held):
        response = Response(status_code=304)
    response.headers["ETag"] = f'"{tag}"'
    return response


@router.post("/{key:path}")
async def evaluate_flag(request: Request, key: str) -> Response:
    return await _evaluate(request, key)


async def _evaluate(request: Request, key: str | None) -> Response:
    context = protocol.context_of(await request.body())
    question = Question.of("check", {"plan": context.plan, "add_ons": context.add_ons})
    await checked_services(request, only_reads=True)
    stored: StoredSubscriptions = request.app.state.subscriptions
    name = None if key is None else unicodedata.normalize("NFC", key)
    found = await stored.find(context.target)
    rules = await stored.rules(request, found.version)
    if name is not None and name not in rules.pricing.features:
        hint = await stored.read(did_you_mean, name[:MAX_NAME_LENGTH], rules.pricing.features)
        message = f"{found.version} has no feature `{name}`{hint}."
        raise protocol.ProtocolError("FLAG_NOT_FOUND", message)
    usage = await stored.read(rules.usage, context.usage) if context.usage else {}
    grants = await stored.grants(request, found, question, rules.pricing)

    def answer() -> Response:
        only = None if name is None else [name]
        toggles = rules.evaluate(grants, usage, server=bool(context.server), only=only).features
        version = str(found.version)
        flags = [protocol.flag(key or feature, its, version) for feature, its in toggles.items()]
        body: Any = {"flags": flags, "metadata": {"version": version}}
        return JSONResponse(flags[0] if only else body)

    return await stored.read(answer)
