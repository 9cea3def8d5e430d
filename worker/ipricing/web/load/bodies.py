"""Bounds request bodies: their size, their time, and how many arrive at once."""

import anyio
from fastapi import HTTPException, Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ipricing.web.load.turns import BusyError, Places

# The server parses JSON itself, so there must be little of it.
_JSON_BYTES = 64 * 1024
_SILENT_SECONDS = 10
_WHOLE_SECONDS = 60
_AT_ONCE = 128
_MOST_BYTES = "ipricing.most_bytes"


def allow_body(request: Request, most_bytes: int) -> None:
    """For a route that takes more than a little JSON."""
    request.scope[_MOST_BYTES] = most_bytes
    _refuse_above(most_bytes, int(request.headers.get("content-length", 0)))


def _refuse_above(most_bytes: int, size: int) -> None:
    if size > most_bytes:
        raise HTTPException(413, f"The body is larger than {most_bytes:,} bytes.")


class BoundedBodies:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._arriving = Places(_AT_ONCE, "Too many uploads are under way")

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or scope["method"] == "GET":
            return await self._app(scope, receive, send)
        size, give_up = 0, anyio.current_time() + _WHOLE_SECONDS

        async def receive_bounded() -> Message:
            nonlocal size
            try:
                seconds = min(_SILENT_SECONDS, give_up - anyio.current_time())
                with self._arriving.place(), anyio.fail_after(seconds):
                    message = await receive()
            except TimeoutError:
                detail = (
                    f"The body must arrive within {_WHOLE_SECONDS} seconds, "
                    f"and never pause for {_SILENT_SECONDS}."
                )
                raise HTTPException(408, detail, {"Connection": "close"}) from None
            except BusyError as error:
                # FastAPI turns any other kind into a 400 while it reads JSON.
                raise HTTPException(503, str(error)) from None
            if message["type"] == "http.disconnect":
                raise HTTPException(400, "The body was cut short.")
            size += len(message.get("body", b""))
            _refuse_above(scope.get(_MOST_BYTES, _JSON_BYTES), size)
            return message

        return await self._app(scope, receive_bounded, send)
