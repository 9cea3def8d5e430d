"""Turns a template into a response. Everything put into one is escaped."""

from urllib.parse import urlencode

from fastapi import Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment, PackageLoader, StrictUndefined

from ipricing.pricing.metamodel import UNLIMITED, OnRequest
from ipricing.tabular import fields_text
from ipricing.web.dashboard import wording
from ipricing.web.dashboard.assets import PLOTLY_PATH

_FILTERS = (
    fields_text,
    wording.breakable,
    wording.brief,
    wording.counted,
    wording.duration,
    wording.exact,
    wording.factor,
    wording.metric_title,
    wording.money,
    wording.on_request_note,
    wording.p_value,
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
    growth=wording.growth, saas_path=wording.saas_path, plotly_path=PLOTLY_PATH
)


def render(
    request: Request, template: str, http_status: int = 200, **values: object
) -> HTMLResponse:
    def query_with(**changes: object) -> str:
        return "?" + urlencode({**request.query_params, **changes})

    page = _templates.get_template(template).render(
        values, path=request.url.path, query_with=query_with
    )
    return HTMLResponse(page, http_status, {"Cache-Control": "no-cache"})
