"""The top of a curve, against calculus."""

from math import sqrt

import pytest

from calculators.levers.summits import summit


@pytest.mark.parametrize(
    ("curve", "top"),
    [
        (lambda x: x - x**3, 2 / (3 * sqrt(3))),  # level ends, but it leans to the right
        (lambda x: x * (1 - x) ** 2, 4 / 27),  # and to the left
        (lambda x: x * (1 - x), 1 / 4),
        (lambda x: 1 - (x - 0.05) ** 2, 1),  # between the highest sample and the next
        (lambda x: 1 - (x - 0.95) ** 2, 1),
        (lambda x: x, 1),
        (lambda x: 3, 3),
    ],
)
def test_the_top_is_found_from_three_samples(curve, top):
    _, height = summit(curve, [(x, curve(x)) for x in (0, 0.5, 1)])
    assert height == pytest.approx(top, rel=1e-6)  # x is found to 2e-4, and the top is flat
