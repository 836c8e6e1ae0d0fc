"""Small numerical methods. The browser has no NumPy or SciPy, so the tests check these by them."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from math import ceil, floor

_SLACK = 1e-9  # so that a size already on a step is not moved by rounding error


def round_up(value: float, step: float = 1) -> float:
    return ceil(value / step - _SLACK) * step


def round_down(value: float, step: float = 1) -> float:
    return floor(value / step + _SLACK) * step


def evenly(start: float, stop: float, count: int = 61) -> list[float]:
    """So many values at equal steps, both ends included."""
    return [start + (stop - start) * i / (count - 1) for i in range(count - 1)] + [stop]


def geometrically(start: float, stop: float, count: int = 61) -> list[float]:
    """So many values in equal ratio, both ends included."""
    return [start * (stop / start) ** (i / (count - 1)) for i in range(count - 1)] + [stop]


def boundary(holds: Callable[[float], bool], inside: float, outside: float) -> tuple[float, float]:
    """The two sides of the place where a condition stops holding, found by halving."""
    for _ in range(80):
        middle = (inside + outside) / 2
        if abs(inside - outside) <= 1e-13 * abs(middle):
            break
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside, outside


def find_root(
    function: Callable[[float], float], low: float, high: float, *, within: float = 0.0
) -> float:
    """Where a continuous function crosses zero. Its signs at the two ends must differ.

    This is Chandrupatla's method, which halves the bracket wherever a curve would be no safe guide.
    It errs on the side of `low`, by no more than `within` or the thirteenth figure.
    """
    at_low, at_high = function(low), function(high)
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if (at_low > 0) == (at_high > 0):
        raise ArithmeticError("the function has the same sign at both ends")
    newest, other, share = (low, at_low), (high, at_high), 0.5
    for _ in range(160):
        x = newest[0] + share * (other[0] - newest[0])
        if (height := function(x)) == 0:
            return x
        dropped, other = (newest, other) if (height > 0) == (newest[1] > 0) else (other, newest)
        newest = x, height
        least = max(within, 1e-13 * abs(x)) / abs(other[0] - x) / 2
        if least >= 0.5:
            break
        share = min(max(_share_of_bracket(newest, other, dropped), least), 1 - least)
    return newest[0] if (newest[1] > 0) == (at_low > 0) else other[0]


def _share_of_bracket(*points: tuple[float, float]) -> float:
    """How far from the first point to the second the inverse parabola through all three is zero.

    It is one half if that parabola turns back between them.
    """
    (a, ya), (b, yb), (c, yc) = points
    along, up = (a - b) / (c - b), (ya - yb) / (yc - yb)
    if not (up * up < along and (1 - up) * (1 - up) < 1 - along):
        return 0.5
    return ya / (yb - ya) * yc / (yb - yc) + (c - a) / (b - a) * ya / (yc - ya) * yb / (yc - yb)


def integrate(
    function: Callable[[float], float], start: float, stop: float, panels: int = 100
) -> float:
    """Simpson's rule."""
    values = [function(x) for x in evenly(start, stop, 2 * panels + 1)]
    weighted = values[0] + 4 * sum(values[1::2]) + 2 * sum(values[2:-1:2]) + values[-1]
    return weighted * (stop - start) / (6 * panels)


def interpolate(x: float, points: Sequence[tuple[float, float]]) -> float:
    """Read between points in rising order of x. Beyond the ends, the end value holds."""
    after = bisect_left(points, x, key=lambda point: point[0])
    if after in (0, len(points)):
        return points[min(after, len(points) - 1)][1]
    (x0, y0), (x1, y1) = points[after - 1], points[after]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


class SingularError(ArithmeticError):
    """The equations do not fix their unknowns."""


def solve_linear(matrix: Sequence[Sequence[float]], right: Sequence[float]) -> list[float]:
    """Gaussian elimination, with rows scaled alike and partial pivoting."""
    rows = []
    for coefficients, constant in zip(matrix, right, strict=True):
        largest = max(map(abs, coefficients)) or 1.0
        rows.append([value / largest for value in (*coefficients, constant)])
    size = len(rows)
    for k in range(size):
        best = max(range(k, size), key=lambda i: abs(rows[i][k]))
        rows[k], rows[best] = rows[best], rows[k]
        if abs(rows[k][k]) < 1e-11:
            raise SingularError("the equations are singular")
        for i in range(k + 1, size):
            if ratio := rows[i][k] / rows[k][k]:
                rows[i] = [a - ratio * b for a, b in zip(rows[i], rows[k], strict=True)]
    unknowns = [0.0] * size
    for k in reversed(range(size)):
        known = sum(rows[k][j] * unknowns[j] for j in range(k + 1, size))
        unknowns[k] = (rows[k][size] - known) / rows[k][k]
    return unknowns
