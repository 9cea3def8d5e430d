"""What a route is given: the services, and the parts of its path."""

from typing import Annotated

from fastapi import Depends, Path, Request
from fastapi.concurrency import run_in_threadpool

from ipricing.pipeline.services import Services


async def _services(request: Request) -> Services:
    services: Services = request.app.state.services
    if not request.app.state.has_schema:
        # The database may have been down when the server started.
        await run_in_threadpool(services.check_schema)
        request.app.state.has_schema = True
    return services


WithServices = Annotated[Services, Depends(_services)]
Key = Annotated[str, Path(description="The SaaS's key, such as `zoom`.")]
When = Annotated[str, Path(description="The version's date, or `latest`.")]
Id = Annotated[int, Path(ge=1, lt=2**63)]
