"""Every address of ours that goes out, in a page, a header or JSON, is written with `link`."""

from contextvars import ContextVar
from urllib.parse import quote

# The sub-path under which this request's client sees the server, such as `/pricing`.
prefix = ContextVar("prefix", default="")


def link(path: str) -> str:
    """`path` is as a route declares it, from `/`, and already percent-encoded."""
    return quote(prefix.get()) + path
