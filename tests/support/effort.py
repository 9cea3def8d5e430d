"""How much the tests try. IPRICING_TEST_THOROUGH, which `.ci/run` sets, asks for everything."""

import os

import pytest

_IS_THOROUGH = bool(os.environ.get("IPRICING_TEST_THOROUGH"))

only_if_thorough = pytest.mark.skipif(not _IS_THOROUGH, reason="needs IPRICING_TEST_THOROUGH=1")


def effort(usual, thorough):
    return thorough if _IS_THOROUGH else usual


def spread(cases, step):
    """Every so many of them, or all."""
    return list(cases)[:: effort(step, 1)]
