from dataclasses import replace

import pytest
from fastapi.testclient import TestClient

from ipricing.web.app import create_app
from tests.support.pricings import EXAMPLES
from tests.support.stores import fill


@pytest.fixture
def client_for(services):
    def make(*, on_loopback=True, token=None):
        configured = replace(services, settings=replace(services.settings, api_token=token))
        return TestClient(create_app(configured, on_loopback=on_loopback), "http://127.0.0.1")

    return make


@pytest.fixture
def api(client_for, services):
    """A client of a store that holds the examples."""
    fill(services, EXAMPLES)
    return client_for()
