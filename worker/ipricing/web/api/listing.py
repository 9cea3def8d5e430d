"""A list as one page of JSON or CSV, with the way to the next."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Literal
from urllib.parse import quote

from fastapi import Depends, Query, Request, Response
from fastapi.responses import JSONResponse

from ipricing.store.database import Row
from ipricing.store.reports.views import Page
from ipricing.tabular import csv_text
from ipricing.web.links import link
from ipricing.web.proxy import own_path


@dataclass
class Listing:
    request: Request
    limit: Annotated[int, Query(ge=1, le=20_000, description="Rows in a page.")] = 200
    offset: Annotated[int, Query(ge=0, le=10**12, description="Rows to skip.")] = 0
    format: Literal["json", "csv"] = "json"

    @property
    def page(self) -> Page:
        """One row more than is shown, which tells whether another page follows."""
        return Page(self.limit + 1, self.offset)

    def of_page(self, rows: list[Row], cursor: Callable[[Row], str] | None = None) -> Response:
        """`cursor` gives the value of `after` that resumes behind a row."""
        items, following = rows[: self.limit], None
        if len(rows) > self.limit:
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
        return self.of_page(rows[self.offset :])


WithListing = Annotated[Listing, Depends()]
