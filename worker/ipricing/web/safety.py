"""Who may write or start a solve, how much they may send, and what browsers are told."""

import ipaddress
import secrets
from typing import Annotated
from urllib.parse import urlsplit

from fastapi import Depends, HTTPException, Request
from fastapi.responses import JSONResponse
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ipricing.pricing.reader.caps import MAX_BYTES
from ipricing.web.context import WithServices

_HEADERS = {
    # The charts set their own styles. Nothing else is inline, and nothing comes from elsewhere.
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; "
        "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}
_bearer = HTTPBearer(auto_error=False, description="IPRICING_API_TOKEN, where one is set.")


async def may_act(
    request: Request,
    services: WithServices,
    bearer: Annotated[HTTPAuthorizationCredentials | None, Depends(_bearer)],
) -> None:
    """The guard of every route that writes or starts a solve."""
    if _is_from_another_site(request.headers):
        raise HTTPException(403, "Requests made by another site's page are refused.")
    token = services.settings.api_token
    if token:
        given = bearer.credentials if bearer else ""
        if not secrets.compare_digest(given.encode("latin-1"), token.encode()):
            message = "This needs the API token, as `Authorization: Bearer TOKEN`."
            raise HTTPException(401, message, headers={"WWW-Authenticate": "Bearer"})
    elif not request.app.state.on_loopback:
        raise HTTPException(403, "Off loopback, this works only when IPRICING_API_TOKEN is set.")


def _is_from_another_site(headers: Headers) -> bool:
    if site := headers.get("sec-fetch-site"):
        return site not in ("same-origin", "none")
    origin = headers.get("origin")
    return origin is not None and origin.partition("://")[2] != headers.get("host")


def _names_loopback(host: str) -> bool:
    try:
        name = urlsplit(f"//{host}").hostname or "localhost"
        return name == "localhost" or ipaddress.ip_address(name).is_loopback
    except ValueError:
        return False


class Safeguards:
    """Caps request bodies and adds the security headers.

    With `local_only` it also refuses other host names: a site can point its own name at
    127.0.0.1, and its pages would then pass for ours.
    """

    def __init__(self, app: ASGIApp, local_only: bool) -> None:
        self._app, self._local_only = app, local_only

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        received = 0

        async def receive_capped() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > MAX_BYTES:
                raise HTTPException(413, f"The body is larger than {MAX_BYTES:,} bytes.")
            return message

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        app = self._app
        if self._local_only and not _names_loopback(Headers(scope=scope).get("host", "")):
            detail = "Ask for localhost, or set IPRICING_API_TOKEN to serve under another name."
            app = JSONResponse({"detail": detail}, 403)
        return await app(scope, receive_capped, send_with_headers)
