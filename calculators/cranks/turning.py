"""The worst positions of a shaft with two cranks at right angles (§ 172).

A piston's force reverses at each quarter turn, and between these the loads change smoothly. Each
quarter is sampled, and every hump that might hold the greatest value is then climbed.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, cached_property, partial
from itertools import groupby
from math import dist, hypot, pi
from typing import NamedTuple

from calculators.core import Point, evenly
from calculators.cranks.forging import arm_for, unit_stresses
from calculators.cranks.skeleton import ARM, PIN, SHAFT, Case, Part, Piece, Plain, Skeleton
from calculators.levers.summits import summit
from calculators.mechanics.bending import ideal_moment

SAMPLES = 3
FINE_SAMPLES = 7  # for a very short rod, whose thrust on the guides makes narrow humps
MARGIN = 1 / 3  # of the spread of an arc's samples, by which a hump might rise above them
QUARTERS = [evenly(k * pi / 2, (k + 1) * pi / 2 - 1e-7, SAMPLES) for k in range(4)]

Loading = Callable[[float], Case]  # the loads, with the leading crank at an angle
Measure = Callable[[Sequence[Plain]], list[float]]  # of many efforts at once, for speed


class Gauge(NamedTuple):
    """One quantity at one place."""

    sampled: list[float]
    read: Callable[[Case], float]


class Section(NamedTuple):
    """One end of a piece, and its efforts at each sample."""

    piece: Piece
    end: int
    sampled: Sequence[Plain]


class Turn:
    def __init__(
        self,
        parts: Sequence[Part],
        bearings: Point,
        loadings: Sequence[Loading],
        samples: int = SAMPLES,
    ) -> None:
        self.samples = samples
        quarters = [evenly(each[0], each[-1], samples) for each in QUARTERS]
        # Many climbs try the same angles, next to the ends of an arc.
        self.arcs = [(loading, angles) for loading in map(cache, loadings) for angles in quarters]
        self.cases = [loading(angle) for loading, angles in self.arcs for angle in angles]
        # One case of each loading places all the stations.
        self._frame = frame = Skeleton(parts, bearings, self.cases[:: 4 * samples])
        efforts = zip(*(frame.plainly(case, frame.pieces) for case in self.cases), strict=True)
        self._sections = _distinct_sections(frame.pieces, efforts)

    @cached_property
    def skeleton(self) -> Skeleton:
        """With every sample, which only the figures need."""
        return Skeleton(self._frame.parts, self._frame.bearings, self.cases)

    def worst_cases(self, depth: float, allowable: float, each_part: bool = True) -> list[Case]:
        """Those that load a bearing most, or that size the shaft, the pins or the arms.

        The sizes do not need the worst case of `each_part`, which only the figures show.
        """
        shafts, pins, arms = (
            [each for each in self._sections if each.piece.part.kind == kind]
            for kind in (SHAFT, PIN, ARM)
        )
        found = [self._worst([gauge]) for gauge in self._bearings()]
        found += [self._worst(self._gauges(own, _resultant)) for own in (shafts, pins)]
        found += [self._worst(self._gauges(own, _ideal)) for own in (shafts, pins, arms)]

        def needed(case: Case) -> float:
            ends = (self._frame.carried(case, [piece])[0][end] for piece, end, _ in arms)
            return arm_for(ends, depth, allowable)

        # Which position strains an arm most depends a little on its thickness, so go round again.
        thickness = 0.0
        while (thicker := needed(found[-1])) > thickness * (1 + 1e-5):
            thickness = thicker
            found.append(self._worst(self._gauges(arms, *_corners(depth, thickness))))
        found += self._worst_for_parts() if each_part else []
        return [case for k, case in enumerate(found) if case not in found[:k]]

    def in_every_position(self, worst: Sequence[Case]) -> Skeleton:
        """The samples, with these cases and each part's own worst added."""
        for case in (*worst, *self._worst_for_parts()):
            self.skeleton.add(case)
        return self.skeleton

    def _worst_for_parts(self) -> list[Case]:
        parts = groupby(self._sections, key=lambda section: section.piece.number)
        return [self._worst(self._gauges(list(own), _ideal)) for _, own in parts]

    def _bearings(self) -> list[Gauge]:
        def read(side: int, case: Case) -> float:
            return self._frame.reactions(case)[side].force

        sides = zip(*map(self._frame.reactions, self.cases), strict=True)
        return [
            Gauge([each.force for each in pushes], partial(read, side))
            for side, pushes in enumerate(sides)
        ]

    def _gauges(self, sections: Sequence[Section], *measures: Measure) -> list[Gauge]:
        def read(measure: Measure, piece: Piece, end: int, case: Case) -> float:
            return measure(self._frame.plainly(case, [piece])[0])[end]

        return [
            Gauge(measure(efforts), partial(read, measure, piece, end))
            for piece, end, efforts in sections
            for measure in measures
        ]

    def _worst(self, gauges: Sequence[Gauge]) -> Case:
        def climb(g: int, arc: int) -> tuple[float, Case]:
            (sampled, read), (loading, angles) = gauges[g], self.arcs[arc]
            samples = list(zip(angles, sampled[self.samples * arc :], strict=False))
            angle, height = summit(lambda x: read(loading(x)), samples)
            return height, loading(angle)

        greatest, worst = -1.0, self.cases[0]
        for ceiling, g, arc in sorted(_ceilings(gauges, self.samples), reverse=True):
            if ceiling <= greatest * (1 + 1e-9):
                break
            height, case = climb(g, arc)
            if height > greatest:
                greatest, worst = height, case
        return worst


def _distinct_sections(
    pieces: Sequence[Piece], efforts: Iterable[Sequence[tuple[Plain, Plain]]]
) -> list[Section]:
    """Where two pieces of a part meet, they share one section unless a torque enters there."""
    sections, number, twists = [], 0, list[float]()
    for piece, sampled in zip(pieces, efforts, strict=True):
        starts, ends = zip(*sampled, strict=True)
        own = [torque for _, torque, _, _ in starts]
        if piece.number != number or dist(own, twists) > 1e-12 * hypot(*own):
            sections.append(Section(piece, 0, starts))
        sections.append(Section(piece, 1, ends))
        number, twists = piece.number, own
    return sections


def _ceilings(gauges: Sequence[Gauge], samples: int) -> Iterator[tuple[float, int, int]]:
    """A generous guess at how high each gauge rises in each arc, if it is worth a climb."""
    tops = [max(gauge.sampled) for gauge in gauges]
    floor = max(tops)
    near = floor / (1 + MARGIN)
    for g, (sampled, _) in enumerate(gauges):
        if tops[g] >= near:
            for arc in {k // samples for k, height in enumerate(sampled) if height >= near}:
                heights = sampled[arc * samples : (arc + 1) * samples]
                yield max(heights) + (max(heights) - min(heights)) * MARGIN, g, arc


def _ideal(efforts: Sequence[Plain]) -> list[float]:
    ideal = ideal_moment.quiet
    return [ideal(hypot(edgewise, flatwise), torque) for edgewise, torque, flatwise, _ in efforts]


def _resultant(efforts: Sequence[Plain]) -> list[float]:
    return [hypot(edgewise, torque, flatwise) for edgewise, torque, flatwise, _ in efforts]


def _corners(depth: float, thickness: float) -> list[Measure]:
    """An arm's stress at each corner. These are smooth, where the greatest of them has kinks."""
    edgewise, torque, flatwise, pull = unit_stresses(depth, thickness)

    def corner(face: float, edge: float) -> Measure:
        return lambda efforts: [
            hypot(e * edge + f * face + p * pull, t * torque) for e, t, f, p in efforts
        ]

    return [corner(a * flatwise, b * edgewise) for a in (1, -1) for b in (1, -1)]
