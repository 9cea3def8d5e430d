from contextlib import ExitStack
from dataclasses import replace

import pytest
from fastapi.testclient import TestClient

from ipricing.web.app import create_app


@pytest.fixture
def client_for(services):
    def make(*, on_loopback=True, token=None, public_url=None):
        settings = replace(services.settings, api_token=token, public_url=public_url)
        app = create_app(replace(services, settings=settings), on_loopback=on_loopback)
        return running.enter_context(TestClient(app, "http://127.0.0.1"))

    with ExitStack() as running:
        yield make


@pytest.fixture
def api(_examples, client_for):
    """A client of a store that holds the examples."""
    return client_for()
