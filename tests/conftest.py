"""Fixtures that every test may use."""

import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def corpus():
    """The folder of public pricings and their expected answers, which is not in this repository."""
    folder = os.environ.get("IPRICING_TEST_CORPUS")
    if not folder:
        pytest.skip("needs the public corpus: set IPRICING_TEST_CORPUS to its folder")
    return Path(folder).resolve(strict=True)
