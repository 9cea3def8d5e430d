"""Reads a broker's URL, as redis-py does, into the options that every connection is made with."""

import os
import re
from typing import Any
from urllib.parse import parse_qs, quote, urlsplit

from ipricing.errors import UsageError

_SCHEMES = {
    **dict.fromkeys(("redis", "valkey"), "redis"),
    **dict.fromkeys(("rediss", "valkeys"), "rediss"),
    **dict.fromkeys(("unix", "redis+socket"), "unix"),
}
_TIMEOUTS = {"socket_connect_timeout": 3, "socket_timeout": 5}
_VERIFIED: dict[str, Any] = {"ssl_cert_reqs": "required", "ssl_check_hostname": True}
_FILES = ("ssl_ca_certs", "ssl_ca_path", "ssl_certfile", "ssl_keyfile")
_MISSPELT = (
    "IPRICING_BROKER_URL must look like redis://host:6379/0, with any password percent-encoded."
)


def with_standard_scheme(url: str) -> str:
    scheme, separator, rest = url.partition("://")
    if not separator or scheme not in _SCHEMES:
        raise UsageError(_MISSPELT)
    return f"{_SCHEMES[scheme]}://{rest}"


def connection_options(url: str) -> dict[str, Any]:
    """The arguments of a redis-py connection pool."""
    from redis import RedisError
    from redis.connection import Connection, parse_url

    url = with_standard_scheme(url)
    if not _is_well_formed(url):
        raise UsageError(_MISSPELT)
    try:
        options: dict[str, Any] = {**_TIMEOUTS, **parse_url(url)}  # type: ignore[no-untyped-call]
        if url.startswith("rediss:"):
            options = _VERIFIED | options
            # Celery's manual spells these CERT_NONE and CERT_REQUIRED.
            options["ssl_cert_reqs"] = options["ssl_cert_reqs"].lower().removeprefix("cert_")
        kind = options.pop("connection_class", Connection)
        kind(**options)  # It connects only when used.
    except TypeError as error:
        option = re.search(r"argument '(.*?)'", str(error))
        raise _faulty(f"`{option[1]}` does not apply" if option else str(error)) from error
    except (ValueError, RedisError) as error:
        raise _faulty(str(error).rstrip(".")) from error
    _check_values(options)
    return {**options, "connection_class": kind}


def address_of(options: dict[str, Any]) -> str:
    """A URL that names the server, and holds no secret."""
    host = quote(options.get("path") or options.get("host", "localhost"), safe="")
    return f"redis://{host}:{options.get('port', 6379)}/{options.get('db', 0)}"


def _is_well_formed(url: str) -> bool:
    """redis-py passes over what it cannot place, such as the rest of a password after a `#`."""
    try:
        parts = urlsplit(url)
        if "@" in "".join([parts.fragment, *parse_qs(parts.query, keep_blank_values=True)]):
            return False
        if parts.scheme == "unix":
            return bool(parts.path)
        return parts.port != 0 and int(parts.path.strip("/") or 0) >= 0
    except ValueError:
        return False


def _check_values(options: dict[str, Any]) -> None:
    for name in _TIMEOUTS:
        if not 0 < options[name] <= 86_400:
            raise _faulty(f"{name} must be above 0 and up to 86400")
    for name in _FILES:
        if name in options and not os.access(options[name], os.R_OK):
            raise _faulty(f"{name} names {options[name]}, which cannot be read")


def _faulty(cause: str) -> UsageError:
    return UsageError(f"IPRICING_BROKER_URL has a faulty option ({cause}).")
