"""Reynolds's equation for a full journal bearing of finite length, in ratios.

The pressure is a cosine series along the length. Each term is then an ordinary differential
equation round the bearing, which one sweep of a tridiagonal system solves. Holding each term at
zero where it would go negative ends the film with no slope of pressure: Reynolds's own condition.
"""

from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from math import asinh, atan2, copysign, cos, exp, hypot, log, pi, sin, sinh, sqrt
from operator import mul
from typing import NamedTuple

from calculators.core import find_root, round_up

TERMS, CELLS = 8, 80
_ODD = range(1, 2 * TERMS, 2)
LIGHTEST, HEAVIEST = 1e-7, 0.9999  # the range of eccentricity that is solved


class Film(NamedTuple):
    """The variables of Raimondi and Boyd's charts. Angles start from the widest gap."""

    eccentricity: float
    sommerfeld: float
    attitude: float  # from the load to the line of centres
    friction: float  # f r / c
    flow: float  # Q / (r c n l)
    side_share: float
    peak: float  # the greatest pressure over the mean
    pressures: tuple[tuple[float, float], ...]  # angle, and pressure over the mean, at mid-length


def _term(links: list[float], leaks: list[float], wedges: list[float], rate: float) -> list[float]:
    """Balance the flow through each cell, with no pressure at the two ends of the chain."""
    sweep, carried, held = [], 0.0, 0.0
    for before, after, leak, wedge in zip(links, links[1:], leaks, wedges, strict=False):
        pivot = before * (1 - carried) + after + rate * leak
        carried, held = after / pivot, (wedge + before * held) / pivot
        sweep.append((carried, held))
    pressures, pressure = [], 0.0
    for carried, held in reversed(sweep):
        pressure = held + carried * pressure
        if pressure < 0:
            pressure = 0.0
        pressures.append(pressure)
    return pressures[::-1]


@lru_cache(maxsize=64)
def film_at(eccentricity: float, slenderness: float) -> Film:
    """`slenderness` is the length over the diameter."""
    e = eccentricity
    crowding = asinh(pi * sqrt(e / (1 - e)))  # the cells crowd toward the narrowest gap
    places = [
        pi + pi * sinh(crowding * (i / CELLS - 1)) / sinh(crowding) for i in range(2 * CELLS + 1)
    ]
    nodes, faces = places[::2], places[1::2]
    angles, gaps = nodes[1:-1], [1 + e * cos(face) for face in faces]
    widths = [b - a for a, b in pairwise(faces)]
    links = [gap**3 / (b - a) for gap, (a, b) in zip(gaps, pairwise(nodes), strict=True)]
    leaks = [(1 + e * cos(angle)) ** 3 * width for angle, width in zip(angles, widths, strict=True)]
    wedges = [a - b for a, b in pairwise(gaps)]

    mean, middle = [0.0] * len(angles), [0.0] * len(angles)
    back = side = 0.0
    left = 1.0
    for k in _ODD:
        rate = (k * pi / (2 * slenderness)) ** 2
        term = _term(links, leaks, wedges, rate)
        weight, is_last = 8 / (k * pi) ** 2, k == _ODD[-1]
        # The series at mid-length alternates, so half its last term closes it best.
        centre = (-1) ** (k // 2) * (2 if is_last else 4) / (k * pi)
        mean = [p + weight * g for p, g in zip(mean, term, strict=True)]
        middle = [p + centre * g for p, g in zip(middle, term, strict=True)]
        # Later terms leak as the last does, so it takes their weight.
        side += (left if is_last else weight) * rate * sum(map(mul, leaks, term))
        back += weight * (links[0] * term[0] + 1 + e - gaps[0])
        left -= weight

    forces = [(p * width, angle) for p, width, angle in zip(mean, widths, angles, strict=True)]
    along, across = -sum(f * cos(a) for f, a in forces), sum(f * sin(a) for f, a in forces)
    load, attitude = hypot(along, across), atan2(across, along)
    sommerfeld, flow = 1 / (6 * pi * load), 1 + e - back
    pressures = tuple((a, max(2 * p / load, 0.0)) for a, p in zip(angles, middle, strict=True))
    return Film(
        eccentricity=e,
        sommerfeld=sommerfeld,
        attitude=attitude,
        friction=2 * pi**2 * sommerfeld / sqrt(1 - e**2) + e * sin(attitude) / 2,
        flow=pi * flow,
        side_share=side / flow,
        peak=max(p for _, p in pressures),
        pressures=pressures,
    )


def settled_film(slenderness: float, sommerfeld_of: Callable[[Film], float]) -> Film | None:
    """The film whose Sommerfeld number is the one that the duty gives. None if it is too thin.

    The duty's number may depend on the film, through the heat that it makes. Against the logarithm
    of the eccentricity's odds, that of their ratio is nearly straight, with a slope of one or two.
    """

    def film(odds: float) -> Film:
        return film_at(1 / (1 + exp(-odds)), slenderness)

    def surplus(odds: float) -> float:
        return log(sommerfeld_of(film(odds)) / film(odds).sommerfeld)

    least, most = (log(e / (1 - e)) for e in (LIGHTEST, HEAVIEST))
    near = far = 0.0
    while (left := surplus(far)) * surplus(near) > 0:
        if far in (least, most):
            return film(least) if far == least else None
        stride = round_up(abs(left) + 0.01, 0.25)  # so that the next keystroke finds its film made
        near, far = far, min(max(far - copysign(stride, left), least), most)
    return film(find_root(surplus, near, far, within=1e-8))
