"""Turns a template into a response. Everything put into one is escaped."""

from dataclasses import dataclass
from typing import Self
from urllib.parse import urlencode

from fastapi import Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment, PackageLoader, StrictUndefined

from ipricing.analysis.captions import LIKE_FOR_LIKE, fit_caveat, step_caveat
from ipricing.analysis.impact.wording import percent_text
from ipricing.pricing.metamodel import UNLIMITED, OnRequest
from ipricing.tabular import fields_text, printable
from ipricing.web.dashboard import wording
from ipricing.web.dashboard.assets import PLOTLY_PATH
from ipricing.web.links import link
from ipricing.web.proxy import own_path

_FILTERS = (
    fields_text,
    fit_caveat,
    percent_text,
    printable,
    step_caveat,
    wording.breakable,
    wording.brief,
    wording.clipped,
    wording.cost,
    wording.counted,
    wording.duration,
    wording.exact,
    wording.factor,
    wording.limit_amount,
    wording.made_up_of,
    wording.metric_title,
    wording.money,
    wording.on_request_note,
    wording.p_value,
    wording.price_range,
    wording.signed,
    wording.why_unknown,
    wording.with_code,
    wording.yearly_factor,
)

_templates = Environment(
    loader=PackageLoader("ipricing.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.filters.update({function.__name__: function for function in _FILTERS})
_templates.tests.update(
    amount=wording.is_amount,
    huge=wording.is_huge,
    web_address=wording.is_web_address,
    on_request=lambda price: isinstance(price, OnRequest),
    unlimited=lambda value: value == UNLIMITED,
)
_templates.globals.update(
    growth=wording.growth,
    impact_path=wording.impact_path,
    like_for_like=LIKE_FOR_LIKE,
    link=link,
    saas_path=wording.saas_path,
    plotly_path=PLOTLY_PATH,
)


@dataclass(frozen=True)
class Address:
    """All that a template knows of its request. Unlike a request, it can go to a helper process."""

    path: str
    query: dict[str, str]

    @classmethod
    def of(cls, request: Request) -> Self:
        return cls(own_path(request.scope), dict(request.query_params))

    def query_with(self, **changes: object) -> str:
        query = urlencode({**self.query, **changes})
        return query and f"?{query}"


def render(
    request: Request | Address, template: str, http_status: int = 200, **values: object
) -> HTMLResponse:
    address = request if isinstance(request, Address) else Address.of(request)
    page = _templates.get_template(template).render(
        values, path=address.path, query_with=address.query_with
    )
    return HTMLResponse(page, http_status, {"Cache-Control": "no-cache"})
