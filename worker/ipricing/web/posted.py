"""What a helper process does with a posted pricing. It need not import FastAPI for this."""

import json
from typing import Any

from ipricing.analysis.answers import to_json
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.question import Question
from ipricing.analysis.solver import Solver
from ipricing.pipeline.active_models import models_in_use
from ipricing.pipeline.services import Services
from ipricing.pipeline.sources.ingest import Ingester
from ipricing.pricing.metamodel import Pricing
from ipricing.pricing.reader import read_pricing

# Others are waiting for the helper.
_VALIDATION_SECONDS = 20


def store(services: Services, body: bytes, saas: str | None) -> dict[str, str]:
    stored = Ingester(services).submit(body, saas)
    return {"saas": stored.saas, "date": str(stored.date)}


def validation_json(services: Services, body: bytes) -> str:
    return json.dumps(validate(services, read_pricing(body)), separators=(",", ":"))


def validate(services: Services, pricing: Pricing) -> dict[str, Any]:
    with services.engine.connect() as connection:
        solver = Solver(models_in_use(services.settings, connection), services.settings)
    deadline = Deadline(min(services.settings.timeout, _VALIDATION_SECONDS))
    return dict(to_json(Analyser(pricing, solver).answer(Question("validate"), deadline)))
