"""Opens the store for a command that shows results, and says why any may be missing or old."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING

import click

from ipricing.cli.common import current_settings, note, store
from ipricing.pricing.phrases import counted

if TYPE_CHECKING:
    from sqlalchemy import Connection


@contextmanager
def stored_results() -> Iterator["Connection"]:
    with store() as connection:
        yield connection
        for caveat in _caveats(connection):
            # Below the table, where a long one leaves it in sight.
            click.get_current_context().call_on_close(partial(note, caveat))


def _caveats(connection: "Connection") -> Iterator[str]:
    from ipricing.pipeline.active_models import models_in_use
    from ipricing.store.reports.status import status_counts

    counts = status_counts(connection, models_in_use(current_settings(), connection))
    if not counts["versions"] + counts["retired"]:
        yield "The store is empty: fill it with `ipricing run DIR`."
    if jobs := counts["pending"] + counts["running"]:
        yield f"Some results may be missing, with {counted(jobs, 'job')} still to do."
    if counts["stale"]:
        yield "Some results come from other models or older code: see `ipricing status`."
