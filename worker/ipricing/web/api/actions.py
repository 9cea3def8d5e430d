"""The routes that write or start a solve, and those that follow up on them."""

from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Depends, Path, Query, Request, Response
from fastapi.responses import JSONResponse

from ipricing.analysis.question import Question
from ipricing.analysis.registry import OPERATIONS
from ipricing.errors import UsageError
from ipricing.pipeline import reprocess
from ipricing.pipeline.active_models import models_in_use, models_wanted
from ipricing.pipeline.ask import UNFINISHED, ask
from ipricing.pipeline.keys import slug
from ipricing.pipeline.lookup import stored_key, stored_version
from ipricing.store.database import Row
from ipricing.store.queue.reprocessing import Selection
from ipricing.store.reports.answers import job_report
from ipricing.store.reports.changes import reprocessing_report
from ipricing.web import posted
from ipricing.web.api import schemas
from ipricing.web.api.schemas import FAILURES, QUEUED, QuestionRequest, ReprocessRequest
from ipricing.web.api.strictness import refuse_repeated_keys
from ipricing.web.context import Id, Key, When, WithServices
from ipricing.web.links import link
from ipricing.web.load.stored import with_stored
from ipricing.web.load.uploads import ToCheck, ToStore
from ipricing.web.safety import may_act

router = APIRouter(tags=["actions"], responses=FAILURES)

GUARDED = [Depends(may_act)]

_YAML_BODY = {
    "requestBody": {
        "required": True,
        "content": {"application/yaml": {"schema": {"type": "string"}}},
    }
}
_OPERATIONS = {**{name: name for name in OPERATIONS}, "optimum": "cheapest"}


@router.post(
    "/pricings",
    status_code=202,
    dependencies=GUARDED,
    response_model=schemas.Submission,
    openapi_extra=_YAML_BODY,
)
async def submit_pricing(
    upload: ToStore,
    saas: Annotated[str | None, Query(description="The key, if not from `saasName`.")] = None,
) -> Response:
    """Store a pricing as its version's current revision, and queue its analysis."""
    if saas is not None and not slug(saas):
        raise UsageError("`saas` needs a letter or a digit.")
    stored = await upload.lane.run(posted.store, upload.body, saas and slug(saas))
    location = link(quote(f"/api/v1/saas/{stored['saas']}/versions/{stored['date']}"))
    return JSONResponse(stored, 202, {"Location": location})


@router.post(
    "/validate", dependencies=GUARDED, response_model=schemas.Validation, openapi_extra=_YAML_BODY
)
async def validate_pricing(upload: ToCheck) -> Response:
    """A pricing's findings. Nothing is stored."""
    findings = await upload.lane.run(posted.validation_json, upload.body)
    return Response(findings, media_type="application/json")


@router.post(
    "/saas/{key}/versions/{date}/{operation}",
    dependencies=[*GUARDED, Depends(refuse_repeated_keys)],
    response_model=schemas.Job,
    responses=QUEUED,
)
def ask_question(
    request: Request,
    services: WithServices,
    key: Key,
    date: When,
    operation: Annotated[str, Path(description=f"One of {', '.join(_OPERATIONS)}, or your own.")],
    question: QuestionRequest | None = None,
) -> Response:
    """The stored answer, or 202 and a job to poll. `optimum` is another name for `cheapest`."""
    with services.engine.connect() as connection:
        known = [*_OPERATIONS, *models_in_use(services.settings, connection).own_operations]
        if operation not in known:
            raise UsageError(f"There is no operation `{operation}`, only {', '.join(known)}.")
        parameters = question.model_dump(exclude_none=True) if question else {}
        asked = Question.of(_OPERATIONS.get(operation, operation), parameters)
        version = stored_version(services.settings, connection, f"{key}@{date}")
    return job_response(with_stored(request, [version], ask, version, asked))


def job_response(job: Row) -> Response:
    status = 202 if job["status"] in UNFINISHED else 200
    return JSONResponse(job, status, {"Location": link(f"/api/v1/jobs/{job['id']}")})


@router.get("/jobs/{id}", response_model=schemas.Job)
def get_job(services: WithServices, id: Id) -> Response:
    """A question's progress, and then its answer."""
    with services.engine.connect() as connection:
        return JSONResponse(job_report(connection, id))


@router.post(
    "/reprocess", status_code=202, dependencies=GUARDED, response_model=schemas.Reprocessing
)
def start_reprocessing(services: WithServices, wanted: ReprocessRequest | None = None) -> Response:
    """Analyse again: by default what is stale. A dry run answers 200 and only `selected`."""
    wanted = wanted or ReprocessRequest()
    with services.engine.connect() as connection:
        models = models_wanted(services.settings, connection)
        selection = Selection(
            everything=wanted.all,
            failed=wanted.failed,
            saas=stored_key(services.settings, connection, wanted.saas) if wanted.saas else None,
            since=wanted.since,
            operations=reprocess.operations_named(wanted.operation, models),
        )
    if wanted.dry_run:
        return JSONResponse({"selected": reprocess.dry_run(services, selection, models)})
    started = reprocess.reprocess(services, selection, models)
    with services.engine.connect() as connection:
        report = reprocessing_report(connection, started)
    return JSONResponse(report, 202, {"Location": link(f"/api/v1/reprocess/{started}")})


@router.get("/reprocess/{id}", response_model=schemas.Reprocessing)
def get_reprocessing(services: WithServices, id: Id) -> Response:
    """A reprocessing's progress, and which results it has changed, from what to what."""
    with services.engine.connect() as connection:
        return JSONResponse(reprocessing_report(connection, id))
