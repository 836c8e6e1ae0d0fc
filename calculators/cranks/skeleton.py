"""The moments in every part of a cranked shaft on two bearings (§§ 167, 170-172).

The funicular polygon shares each load between the bearings, just as for a straight shaft. All that
lies to the left of a section is then resolved along and across its part of the skeleton. x runs
along the shaft, and angles about it are measured from straight down.
"""

from cmath import rect
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from math import atan2, cos, hypot, sin
from operator import itemgetter
from typing import NamedTuple

from calculators.core import Point
from calculators.graphostatics.funicular import Funicular, Load
from calculators.graphostatics.plane import denoised
from calculators.mechanics.bending import ideal_moment

SHAFT, ARM, PIN = "shaft", "arm", "pin"


class Part(NamedTuple):
    """A straight length of the centre line. Its ends are (x, radius) in the plane at `angle`."""

    kind: str
    start: Point
    end: Point
    angle: float = 0.0


class Push(NamedTuple):
    """A force across the shaft, and its torque about the shaft's axis."""

    position: float
    down: float = 0.0
    across: float = 0.0
    torque: float = 0.0

    @property
    def force(self) -> float:
        return hypot(self.down, self.across)


def push(position: float, force: float, way: float, radius: float = 0, angle: float = 0) -> Push:
    """A force in the direction `way`, on a point at a radius and an angle."""
    return Push(position, force * cos(way), force * sin(way), force * radius * sin(way - angle))


def balanced(pushes: Sequence[Push], position: float) -> list[Push]:
    """The same, with a pure torque at `position` that holds the shaft still."""
    return [*pushes, Push(position, torque=-sum(each.torque for each in pushes))]


class Effort(NamedTuple):
    """What one section carries. An arm is bent edgewise by driving the shaft."""

    edgewise: float
    torque: float
    flatwise: float
    pull: float

    @property
    def bending(self) -> float:
        return hypot(self.edgewise, self.flatwise)

    @property
    def ideal(self) -> float:
        return ideal_moment.quiet(hypot(self.edgewise, self.flatwise), self.torque)

    @property
    def resultant(self) -> float:
        return hypot(self.edgewise, self.torque, self.flatwise)


# An Effort without its names. A locomotive's axle makes thousands at a keystroke.
Plain = tuple[float, float, float, float]
_position = itemgetter(0)


def throw(position: float, radius: float, angle: float, pin: float, slant: float) -> list[Part]:
    """Two arms and the pin between them."""
    left, right = (position - pin / 2, radius), (position + pin / 2, radius)
    return [
        Part(ARM, (left[0] - slant, 0), left, angle),
        Part(PIN, left, right, angle),
        Part(ARM, right, (right[0] + slant, 0), angle),
    ]


def joined(throws: Iterable[list[Part]], start: float, end: float) -> list[Part]:
    """The throws, in order, with plain shaft between and beyond them."""
    parts = []
    for each in throws:
        parts += [Part(SHAFT, (start, 0), each[0].start), *each]
        start = each[-1].end[0]
    return [*parts, Part(SHAFT, (start, 0), (end, 0))]


def is_clear(throws: Iterable[list[Part]], places: Sequence[float]) -> bool:
    """Whether all these places lie on plain shaft, outside every throw."""
    spans = [(each[0].start[0], each[-1].end[0]) for each in throws]
    return not any(
        left - slack <= x <= right + slack
        for left, right in spans
        for slack in [(right - left) * 1e-9]
        for x in places
    )


class Piece(NamedTuple):
    """A length with no load on it, so that its efforts change evenly from end to end."""

    number: int  # of its part, from 1
    part: Part
    efforts: list[tuple[Effort, Effort]]  # at its two ends, for each case of loading


class Case(NamedTuple):
    pushes: Sequence[Push]
    turn: float = 0.0  # of the whole shaft


class Skeleton:
    def __init__(
        self, parts: Sequence[Part], bearings: tuple[float, float], cases: Sequence[Case]
    ) -> None:
        self.parts, self.bearings = parts, bearings
        self.cases: list[Case] = []
        stations = sorted({*bearings, *(each.position for case in cases for each in case.pushes)})
        self.pieces = [
            Piece(number, stretch, [])
            for number, part in enumerate(parts, 1)
            for stretch in _divided(part, stations)
        ]
        self._shares = {x: _shares(x, bearings) for x in stations}
        for case in cases:
            self.add(case)

    def add(self, case: Case) -> None:
        """One more case, loaded at the same stations."""
        self.cases.append(case)
        for piece, ends in zip(self.pieces, self.carried(case, self.pieces), strict=True):
            piece.efforts.append(ends)

    def _loads(self, case: Case) -> list[tuple[float, complex, float]]:
        """The pushes and then the two reactions. A force is down + i across."""
        loads, a, b = [], 0j, 0j
        for position, down, across, torque in case.pushes:
            force, (to_a, to_b) = complex(down, across), self._shares[position]
            a, b = a - to_a * force, b - to_b * force
            loads.append((position, force, torque))
        return [*loads, (self.bearings[0], a, 0.0), (self.bearings[1], b, 0.0)]

    def reactions(self, case: Case) -> tuple[Push, Push]:
        a, b = (Push(x, force.real, force.imag) for x, force, _ in self._loads(case)[-2:])
        return a, b

    def carried(self, case: Case, pieces: Sequence[Piece]) -> list[tuple[Effort, Effort]]:
        """The efforts at both ends of these pieces, which run from left to right."""
        return [(Effort(*first), Effort(*last)) for first, last in self.plainly(case, pieces)]

    def plainly(self, case: Case, pieces: Sequence[Piece]) -> list[tuple[Plain, Plain]]:
        """The same, as plain tuples."""
        waiting, found = sorted(self._loads(case), key=_position, reverse=True), []
        # Of all that lies to the left: the force, its moment about x = 0, and the torque.
        force, moment, torque = 0j, 0j, 0.0
        for _, (_, (x_0, r_0), (x_1, r_1), angle), _ in pieces:
            while waiting and waiting[-1][0] <= x_0:
                x, load, twist = waiting.pop()
                force, moment, torque = force + load, moment + load * x, torque + twist
            plane = rect(1, -angle - case.turn)  # turns the piece's throw straight down
            turned, offset = force * plane, moment * plane
            start, end = turned * x_0 - offset, turned * x_1 - offset
            if r_0 == r_1:  # along the shaft
                twist = torque - r_0 * turned.imag
                first, last = (
                    (start.imag, twist, -start.real, 0.0),
                    (end.imag, twist, -end.real, 0.0),
                )
            else:
                way = rect(1, atan2(r_1 - r_0, x_1 - x_0))
                a = (start.imag + 1j * (torque - r_0 * turned.imag)) * way
                b = (end.imag + 1j * (torque - r_1 * turned.imag)) * way
                pull = turned.real * way.imag
                first, last = (a.real, a.imag, -start.real, pull), (b.real, b.imag, -end.real, pull)
            found.append((first, last))
        return found

    def efforts(self, kind: str = "", number: int = 0) -> list[Effort]:
        """Of one kind of part, or of one part. Each rule of failure is worst at a piece's end."""
        return [
            effort
            for piece in self.pieces
            if kind == piece.part.kind or number == piece.number
            for ends in piece.efforts
            for effort in ends
        ]

    def bearing_load(self, side: int) -> float:
        loads = [[each.force for each in self.reactions(case)] for case in self.cases]
        return max(denoised(pair[side], sum(pair)) for pair in loads)

    def planes(self, case: Case) -> list[Funicular]:
        """The funicular polygons of the upright plane and the level one."""
        upright = [Load(each.position, each.down) for each in case.pushes if each.down]
        level = [Load(each.position, each.across) for each in case.pushes if each.across]
        return [Funicular(loads, self.bearings) for loads in (upright, level)]


@lru_cache(maxsize=64)
def _shares(position: float, bearings: tuple[float, float]) -> tuple[float, float]:
    """What each bearing takes of a unit load."""
    return Funicular([Load(position, 1)], bearings).reactions


def _divided(part: Part, stations: Sequence[float]) -> list[Part]:
    if part.kind == ARM:
        return [part]
    (left, radius), (right, _) = part.start, part.end
    cuts = sorted({left, right, *(x for x in stations if left < x < right)})
    return [part._replace(start=(a, radius), end=(b, radius)) for a, b in pairwise(cuts)]
