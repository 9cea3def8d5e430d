"""How much the tests try. Each one always runs, and IPRICING_TEST_THOROUGH adds cases."""

import os

_IS_THOROUGH = bool(os.environ.get("IPRICING_TEST_THOROUGH"))


def effort(usual, thorough):
    return thorough if _IS_THOROUGH else usual


def spread(cases, step):
    """Every so many of them, or all."""
    return list(cases)[:: effort(step, 1)]
