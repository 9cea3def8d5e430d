import pytest

from tests.support.pipeline import Pipeline


@pytest.fixture
def pipeline(services, tmp_path):
    return Pipeline(services, tmp_path.resolve() / "pricings")
