"""Scripts and styles, all from this server, so that the pages work offline."""

from importlib.metadata import distribution

from fastapi import FastAPI, Response
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from starlette.types import Scope

# Found through the wheel's metadata, because importing plotly is slow and none of it is needed.
_PLOTLY = distribution("plotly")
PLOTLY_PATH = f"/static/plotly-{_PLOTLY.version}.min.js"


def add_assets(app: FastAPI) -> None:
    app.add_api_route(PLOTLY_PATH, _plotly, include_in_schema=False)
    app.mount("/static", _RevalidatedFiles(packages=[("ipricing.web", "static")]))


async def _plotly() -> Response:
    return FileResponse(
        str(_PLOTLY.locate_file("plotly/package_data/plotly.min.js")),
        media_type="text/javascript",
        headers={"Cache-Control": "public, max-age=31536000, immutable"},
    )


class _RevalidatedFiles(StaticFiles):
    """Their names outlive a release, so a browser must ask whether they changed."""

    async def get_response(self, path: str, scope: Scope) -> Response:
        response = await super().get_response(path, scope)
        response.headers["Cache-Control"] = "no-cache"
        return response
