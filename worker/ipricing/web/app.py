"""Puts the routes, the pages and the guards together."""

from importlib.metadata import version

from fastapi import Depends, FastAPI

from ipricing.pipeline.services import Services
from ipricing.web import monitoring
from ipricing.web.api import actions, corpus, versions
from ipricing.web.api.strictness import PREFIX, refuse_unknown_parameters
from ipricing.web.dashboard.routes import add_dashboard
from ipricing.web.failures import add_failure_handlers
from ipricing.web.safety import Safeguards


def create_app(services: Services, *, on_loopback: bool) -> FastAPI:
    app = FastAPI(
        title="ipricing",
        version=version("ipricing"),
        summary="Stored metrics of SaaS pricings, and questions about them.",
        # Those pages load their scripts from another site.
        docs_url=None,
        redoc_url=None,
    )
    app.state.services = services
    app.state.has_schema = False
    app.state.on_loopback = on_loopback
    for router in (corpus.router, versions.router, actions.router):
        app.include_router(router, prefix=PREFIX, dependencies=[Depends(refuse_unknown_parameters)])
    app.include_router(monitoring.router)
    add_dashboard(app)
    add_failure_handlers(app)
    app.add_middleware(Safeguards, local_only=on_loopback and not services.settings.api_token)
    return app
