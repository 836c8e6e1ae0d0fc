"""The worst positions of a shaft with two cranks at right angles (§ 172).

A piston's force reverses at each quarter turn, and between these the loads change smoothly. Each
quarter is sampled, and every hump that might hold the greatest value is then climbed.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from math import hypot, pi
from operator import attrgetter
from typing import NamedTuple

from calculators.core import Point, evenly
from calculators.cranks.forging import arm_for
from calculators.cranks.skeleton import ARM, PIN, SHAFT, Case, Effort, Part, Piece, Skeleton
from calculators.levers.rectangles import Cut
from calculators.levers.summits import summit

SAMPLES = 3
MARGIN = 1 / 3  # of the spread of an arc's samples, by which a hump might rise above them
QUARTERS = [evenly(k * pi / 2, (k + 1) * pi / 2 - 1e-7, SAMPLES) for k in range(4)]

Loading = Callable[[float], Case]  # the loads, with the leading crank at an angle
Measure = Callable[[Effort], float]


class Gauge(NamedTuple):
    """One quantity at one place."""

    sampled: list[float]
    read: Callable[[Case], float]


class Turn:
    def __init__(self, parts: Sequence[Part], bearings: Point, loadings: Sequence[Loading]) -> None:
        # Many climbs try the same angles, next to the ends of an arc.
        self.arcs = [(loading, angles) for loading in map(cache, loadings) for angles in QUARTERS]
        cases = [loading(angle) for loading, angles in self.arcs for angle in angles]
        self.skeleton = Skeleton(parts, bearings, cases)

    def worst_cases(self, depth: float, allowable: float) -> list[Case]:
        """Those that load a bearing most, or that size some part by some rule."""
        pieces = self.skeleton.pieces
        found = [self._worst([self._bearing(side)]) for side in (0, 1)]
        for number in range(1, len(self.skeleton.parts) + 1):
            own = [piece for piece in pieces if piece.number == number]
            found.append(self._worst(self._sections(own, attrgetter("ideal"))))
        for kind in (SHAFT, PIN):
            own = [piece for piece in pieces if piece.part.kind == kind]
            found.append(self._worst(self._sections(own, attrgetter("resultant"))))
        # Which position strains an arm most depends a little on its thickness, so go round again.
        arms = [piece for piece in pieces if piece.part.kind == ARM]
        efforts, thickness = self.skeleton.efforts(ARM), 0.0
        while (needed := arm_for(efforts, depth, allowable)) > thickness * (1 + 1e-5):
            thickness = needed
            found.append(self._worst(self._sections(arms, *_corners(depth, thickness))))
            efforts = [end for ends in self.skeleton.carried(found[-1], arms) for end in ends]
        return [case for k, case in enumerate(found) if case not in found[:k]]

    def _bearing(self, side: int) -> Gauge:
        def read(case: Case) -> float:
            return self.skeleton.reactions(case)[side].force

        return Gauge(list(map(read, self.skeleton.cases)), read)

    def _sections(self, pieces: Sequence[Piece], *measures: Measure) -> list[Gauge]:
        def read(measure: Measure, piece: Piece, end: int, case: Case) -> float:
            return measure(self.skeleton.carried(case, [piece])[0][end])

        return [
            Gauge(list(map(measure, efforts)), partial(read, measure, piece, end))
            for measure in measures
            for piece in pieces
            for end, efforts in enumerate(zip(*piece.efforts, strict=True))
        ]

    def _worst(self, gauges: Sequence[Gauge]) -> Case:
        def climb(g: int, arc: int) -> tuple[float, Case]:
            (sampled, read), (loading, angles) = gauges[g], self.arcs[arc]
            samples = list(zip(angles, sampled[SAMPLES * arc :], strict=False))
            angle, height = summit(lambda x: read(loading(x)), samples)
            return height, loading(angle)

        greatest, worst = -1.0, self.skeleton.cases[0]
        for ceiling, g, arc in sorted(_ceilings(gauges), reverse=True):
            if ceiling <= greatest * (1 + 1e-9):
                break
            height, case = climb(g, arc)
            if height > greatest:
                greatest, worst = height, case
        return worst


def _ceilings(gauges: Sequence[Gauge]) -> Iterator[tuple[float, int, int]]:
    """A generous guess at how high each gauge rises in each arc, if it is worth a climb."""
    tops = [max(gauge.sampled) for gauge in gauges]
    floor = max(tops)
    for g, (sampled, _) in enumerate(gauges):
        if tops[g] * (1 + MARGIN) >= floor:
            columns = [sampled[k::SAMPLES] for k in range(SAMPLES)]
            for arc, (top, foot) in enumerate(
                zip(map(max, *columns), map(min, *columns), strict=True)
            ):
                if (ceiling := top + (top - foot) * MARGIN) >= floor:
                    yield ceiling, g, arc


def _corners(depth: float, thickness: float) -> list[Measure]:
    """An arm's stress at each corner. These are smooth, where the greatest of them has kinks."""
    units = (1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1)
    edgewise, torque, flatwise, pull = (Cut(depth, thickness, *unit).stress() for unit in units)

    def corner(face: float, edge: float) -> Measure:
        return lambda e: hypot(
            e.edgewise * edge + e.flatwise * face + e.pull * pull, e.torque * torque
        )

    return [corner(a * flatwise, b * edgewise) for a in (1, -1) for b in (1, -1)]
