import pytest

from ipricing.pipeline.workers.retry import RetryPolicy


@pytest.mark.parametrize(("timeout", "attempts"), [(0.1, 1), (60, 3), (86_400, 100)])
def test_each_clock_outlasts_the_one_inside_it(timeout, attempts):
    policy = RetryPolicy(timeout, attempts)
    longest = max(map(policy.seconds_alone, range(attempts)))
    assert longest < policy.soft_limit < policy.hard_limit < policy.lease


def test_time_doubles_with_each_attempt_up_to_sixteen_times():
    assert list(map(RetryPolicy(10, 7).seconds_alone, range(7))) == [10, 20, 40, 80, 160, 160, 160]
