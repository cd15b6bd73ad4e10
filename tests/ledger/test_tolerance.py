"""Each limit of docs/conventions.md, from just inside and just outside."""

import pytest
from pytest import approx
from scipy import stats

from tailvar.ledger.printed import Printed
from tailvar.ledger.tolerance import binomial_error, is_close, is_exact


@pytest.mark.parametrize(
    ("text", "computed", "exact"),
    [
        ("4084.69", 4084.68, True),
        ("4084.69", 4084.70, True),
        ("4084.69", 4084.679, False),
        ("4084.69", 4084.701, False),
        ("2.7428E-5", 2.7429e-5, True),
        ("2.7428E-5", 2.743e-5, False),
    ],
)
def test_exact_is_one_unit_of_the_last_digit(text, computed, exact):
    assert is_exact(Printed(text, "relative"), computed) is exact


def test_a_count_is_exact_only_if_equal():
    assert [is_exact(Printed("14", "count"), n) for n in (14, 13, 15)] == [True, False, False]


@pytest.mark.parametrize(
    ("text", "kind", "error", "inside", "outside"),
    [
        ("100.0", "relative", None, 105, 105.1),
        ("-100.0", "relative", None, -95, -94.9),
        ("0.010", "relative", None, 0.0104, 0.0106),
        ("0.10", "absolute", None, 0.149, 0.151),
        ("4.00", "absolute", None, 4.19, 4.21),
        ("2.84", "absolute-per-cent", None, 7.8, 7.9),
        ("0.060", "p-value", None, 0.109, 0.049),
        ("0.040", "p-value", None, 0.049, 0.05),
        ("0.020", "p-value", None, 0.01, 0.009),
        ("0.005", "p-value", None, 0.009, 0.011),
        ("0.050", "p-value", None, 0.06, 0.049),
        ("0.300", "p-value", None, 0.349, 0.351),
        ("5", "count", None, 6, 7),
        ("100", "count", None, 105, 106),
        ("2.00", "rate", 0.27, 2.26, 2.28),
        ("6.00", "rate", 0.1, 6.29, 6.31),
        ("100.0", "simulated", 1, 102.9, 103.1),
        ("100.0", "simulated", 10, 104.9, 105.1),
    ],
)
def test_tolerances(text, kind, error, inside, outside):
    assert is_close(Printed(text, kind), inside, error)
    assert not is_close(Printed(text, kind), outside, error)


def test_a_rates_error_is_the_binomials():
    assert binomial_error(2.0, 2500) == approx(100 * stats.binom(2500, 0.02).std() / 2500)
