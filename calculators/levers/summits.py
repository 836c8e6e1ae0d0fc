"""The greatest value of a smooth curve that is known at a few points."""

from bisect import insort
from collections.abc import Callable, Sequence
from operator import itemgetter

from calculators.core import Point

_height = itemgetter(1)


def _vertex(left: Point, middle: Point, right: Point) -> float | None:
    """Where the parabola through three points is highest, if it is a hump."""
    (a, ya), (b, yb), (c, yc) = left, middle, right
    rise, fall = (yb - ya) / (b - a), (yc - yb) / (c - b)
    return (a + b) / 2 + rise * (c - a) / (2 * (rise - fall)) if rise > fall else None


def summit(height: Callable[[float], float], samples: Sequence[Point]) -> Point:
    """Climb from the highest of three or more samples, which are in rising order of x."""
    points = list(samples)
    close = (points[-1][0] - points[0][0]) * 1e-4
    for _ in range(30):
        k = points.index(max(points, key=_height))
        top = points[k][0]
        x = _vertex(*points[k - 1 : k + 2]) if 0 < k < len(points) - 1 else top
        if x is None:
            break
        if abs(x - top) < close:
            # A parabola through far points may peak here by chance, and an end has none.
            # Only a near point tells whether the curve still rises.
            if any(0 < abs(known - top) < 30 * close for known, _ in points):
                break
            x = top + (close if k == 0 else -close) * 2
        insort(points, (x, height(x)))
    return max(points, key=_height)
