"""A list as one page of JSON or CSV with the way to the next, or whole as CSV."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Literal
from urllib.parse import quote

from fastapi import Depends, Query, Request, Response
from fastapi.responses import JSONResponse
from sqlalchemy import Connection

from ipricing.store.database import Row
from ipricing.store.reports.views import Page
from ipricing.tabular import Rows, csv_text
from ipricing.web.api.whole_csv import WholeCsv
from ipricing.web.links import link
from ipricing.web.load.remembering import remembered
from ipricing.web.proxy import own_path

# A CSV of up to this many rows is made in memory, and waits behind no longer one.
_FEW_ROWS = 2_000
_LIMIT = "Rows in a page. A CSV request that leaves it out gets every row."

_Cursor = Callable[[Row], str]


@dataclass
class Listing:
    request: Request
    limit: int
    offset: int
    format: str

    @property
    def _is_whole(self) -> bool:
        return self.format == "csv" and not self.request.query_params.get("limit")

    @property
    def page(self) -> Page:
        """One row more than is shown, which tells whether another page follows."""
        return Page(None if self._is_whole else self.limit + 1, self.offset)

    def of_view(
        self,
        connection: Connection,
        read: Callable[[Connection, Page], list[Row]],
        cursor: _Cursor | None = None,
    ) -> Response:
        """For a list that grows with the store. `read` returns one query's rows as they are."""
        rows = read(connection, Page(_FEW_ROWS + 1, self.offset) if self._is_whole else self.page)
        if not self._is_whole or len(rows) <= _FEW_ROWS:
            return self.of_page(rows, cursor)
        return WholeCsv(connection.engine, lambda own: read(own, self.page))

    def of_page(self, rows: list[Row], cursor: _Cursor | None = None) -> Response:
        """`cursor` gives the value of `after` that resumes behind a row."""
        items, following = rows if self._is_whole else rows[: self.limit], None
        if len(rows) > len(items):
            url = self.request.url.remove_query_params("offset")
            resume = (
                {"after": cursor(items[-1])} if cursor else {"offset": self.offset + self.limit}
            )
            path = link(quote(own_path(self.request.scope)))
            following = f"{path}?{url.include_query_params(**resume).query}"
        headers = {"Link": f'<{following}>; rel="next"'} if following else None
        if self.format == "csv":
            return Response(csv_text(items or rows), media_type="text/csv", headers=headers)
        return JSONResponse({"items": items, "next": following}, headers=headers)

    def of_all(self, rows: list[Row]) -> Response:
        columns = list(rows[0]) if rows else getattr(rows, "columns", ())
        return self.of_page(Rows(rows[self.offset :], columns))

    def of_remembered(self, connection: Connection, read: Callable[[], list[Row]]) -> Response:
        """For a list that sums up every version. Its bytes take far less room than its rows."""
        key = str(self.request.url)
        kept = remembered(self.request, connection, key, lambda: self.of_all(read()))
        return Response(kept.body, headers=dict(kept.headers))


async def _listing(
    request: Request,
    limit: Annotated[int, Query(ge=1, le=20_000, description=_LIMIT)] = 200,
    offset: Annotated[int, Query(ge=0, le=10**12, description="Rows to skip.")] = 0,
    format: Literal["json", "csv"] = "json",
) -> Listing:
    """FastAPI would call the class itself in a thread, which a busy server has to wait for."""
    return Listing(request, limit, offset, format)


WithListing = Annotated[Listing, Depends(_listing)]
