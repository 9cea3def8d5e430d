"""Puts PostgreSQL's errors into one sentence each."""

from collections.abc import Callable
from weakref import WeakKeyDictionary

from sqlalchemy import Engine, event
from sqlalchemy.engine import ExceptionContext
from sqlalchemy.exc import DBAPIError, InterfaceError, InternalError, OperationalError

from ipricing.errors import UnavailableError

# What a stopped or restarting server raises, and one that has ended an idle transaction.
CONNECTION_ERRORS = (OperationalError, InterfaceError, InternalError)

_Explain = Callable[[str], UnavailableError]

_by_url: dict[str, _Explain] = {}
_by_error: WeakKeyDictionary[BaseException, _Explain] = WeakKeyDictionary()


def explain_faults(url: str, explain: _Explain) -> None:
    """For a server that the user did not name: `explain` turns a cause into the error."""
    _by_url[url] = explain


def trace_faults(engine: Engine, url: str) -> None:
    """An error does not say which server it came from, so note that as it is raised."""

    @event.listens_for(engine, "handle_error")
    def note(context: ExceptionContext) -> None:
        if context.sqlalchemy_exception and url in _by_url:
            _by_error[context.sqlalchemy_exception] = _by_url[url]


def unreachable(error: DBAPIError) -> UnavailableError:
    return _worded(
        error, "PostgreSQL is out of reach ({}): start it, or correct IPRICING_DATABASE_URL."
    )


def unusable(error: DBAPIError) -> UnavailableError:
    return _worded(
        error,
        "The database cannot be used ({}): set IPRICING_DATABASE_URL to a database "
        "that its user owns, and that holds nothing else.",
    )


def _worded(error: DBAPIError, sentence: str) -> UnavailableError:
    cause = str(error.orig).strip().partition("\n")[0].rpartition("failed: ")[2]
    explain = _by_error.get(error)
    return explain(cause) if explain else UnavailableError(sentence.format(cause))
