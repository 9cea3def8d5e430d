"""One version: its table, add-ons and findings, and the answer to a need."""

from fastapi import APIRouter, Request, Response

from ipricing.analysis.terms.costs.billing import billing_periods
from ipricing.analysis.terms.costs.units import items_of
from ipricing.errors import NotFoundError
from ipricing.pipeline.ask import UNFINISHED
from ipricing.pipeline.lookup import stored_version
from ipricing.pipeline.services import Services
from ipricing.store.corpus.contents import original_bytes, stored_pricing
from ipricing.store.corpus.versions import Version, versions_in_force
from ipricing.store.queue.presence import workers_up
from ipricing.store.reports import views
from ipricing.store.reports.answers import job_report
from ipricing.store.reports.trends import metric_names
from ipricing.web.context import Id, WithServices
from ipricing.web.dashboard.charts.prices import growth_chart
from ipricing.web.dashboard.plan_table import plan_table, text_values
from ipricing.web.dashboard.quotations import with_quotations
from ipricing.web.dashboard.rendering import Address, render
from ipricing.web.load.stored import with_stored

router = APIRouter()

# Each has a template of its name.
_SHOWN = ("cheapest", "grow", "versus")


@router.get("/saas/{key}/{date}")
def version_page(request: Request, services: WithServices, key: str, date: str) -> Response:
    with services.engine.connect() as connection:
        version = stored_version(services.settings, connection, f"{key}@{date}")
    return with_stored(request, [version], _page, Address.of(request), version)


def _page(services: Services, address: Address, version: Version) -> Response:
    with services.engine.connect() as connection:
        metrics = views.metrics_of(connection, version)
        costs = metric_names(connection, only_costs=True)
        history = versions_in_force(connection, version.saas, None, every=True)
        findings = views.findings(connection, saas=version.saas, date=version.date)
        pricing = stored_pricing(connection, version.content_hash)
        original = original_bytes(connection, version.content_hash)
    return render(
        address,
        "version.html",
        metrics=metrics,
        costs=costs,
        dates=[each.date.isoformat() for each in history],
        pricing=pricing,
        table=plan_table(pricing),
        findings=with_quotations(findings, original),
        periods=billing_periods(pricing),
        items=items_of(pricing),
        texts=text_values(pricing),
    )


@router.get("/parts/answer/{id}")
def answer_part(request: Request, services: WithServices, id: Id) -> Response:
    """The job of one of the forms: 202 until it is done."""
    with services.engine.connect() as connection:
        job, workers = job_report(connection, id), workers_up(connection)
    if job["operation"] not in _SHOWN:
        raise NotFoundError(f"The dashboard cannot show job {id}: see /api/v1/jobs/{id}.")
    status = 202 if job["status"] in UNFINISHED else 200
    chart = growth_chart(job["result"]) if job["operation"] == "grow" and job["result"] else None
    template = (
        f"parts/{job['operation']}.html" if job["status"] == "ok" else "parts/unanswered.html"
    )
    return render(request, template, status, job=job, workers=workers, chart=chart)
