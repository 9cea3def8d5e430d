"""Serves under a proxy's sub-path, whether or not the proxy strips it, and answers HEAD."""

import re
from urllib.parse import unquote, urlsplit

from starlette.datastructures import URL, Headers, MutableHeaders
from starlette.routing import Match
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ipricing.web import links

# Any client can send the header, so it must not be able to name another site or hold markup.
_PLAIN_PATH = re.compile(r"(/[\w~-][\w.~-]{0,99}){1,10}", re.ASCII)


class BehindProxy:
    def __init__(self, app: ASGIApp, public_url: str | None) -> None:
        self._app = app
        self._prefix = unquote(urlsplit(public_url).path).rstrip("/") if public_url else None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        prefix = _forwarded_prefix(scope) if self._prefix is None else self._prefix
        links.prefix.set(prefix)
        # A copy, since uvicorn leaves out the body while its own still says HEAD.
        scope = {**scope, "method": "GET" if scope["method"] == "HEAD" else scope["method"]}
        scope.update(path=prefix + _without_prefix(scope, prefix), root_path=prefix)

        async def send_adjusted(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                if message["status"] == 307:
                    # The router drops a final slash with the Host, which may be the inner one.
                    headers["Location"] = str(
                        URL(headers["Location"]).replace(scheme="", netloc="")
                    )
                if self._prefix is None:
                    headers.add_vary_header("X-Forwarded-Prefix")
            await send(message)

        return await self._app(scope, receive, send_adjusted)


def own_path(scope: Scope) -> str:
    """The request's path as a route declares it."""
    return str(scope["path"].removeprefix(scope["root_path"]))


def _forwarded_prefix(scope: Scope) -> str:
    given = Headers(scope=scope).get("x-forwarded-prefix", "").rstrip("/")
    return given if _PLAIN_PATH.fullmatch(given) else ""


def _without_prefix(scope: Scope, prefix: str) -> str:
    path: str = scope["path"]
    if not prefix or not f"{path}/".startswith(f"{prefix}/"):
        return path
    rest = path.removeprefix(prefix)
    # Under `/api` or `/saas`, a path that was stripped already starts with the prefix too.
    return path if not _is_route(scope, rest) and _is_route(scope, path) else rest or "/"


def _is_route(scope: Scope, path: str) -> bool:
    routes = scope["app"].routes
    return any(route.matches({**scope, "path": path})[0] != Match.NONE for route in routes)
