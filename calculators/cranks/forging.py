"""The sizes that a skeleton's moments call for (§§ 167, 171)."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from math import hypot, pi

from calculators.core import (
    Count,
    Force,
    Grid,
    Length,
    Moment,
    Record,
    Torque,
    formula,
    heading,
    not_checked,
    output,
    show,
)
from calculators.cranks.forged_shaft import Wheels, forged_shaft
from calculators.cranks.outline import moment_diagram, uniform_outline
from calculators.cranks.skeleton import ARM, PIN, SHAFT, Effort, Skeleton
from calculators.graphostatics.combined import resultant_moment
from calculators.levers.rectangles import Cut, least_thickness, show_thickness
from calculators.mechanics.bending import diameter_for_bending, greatest_shear_moment, ideal_moment


@formula(156, symbol="b_B")
def flat_for_round(y: Length, h: Length) -> Length:
    """Thickness of a flat arm as strong in bending as a round one of diameter y."""
    return 3 * pi * y**3 / (16 * h**2)


class Forging(Record):
    shaft_diameter: Length = output(symbol="d_s", safe="up")
    book_shaft_diameter: Length = output("Shaft's diameter, by the book", safe="up")
    pin_diameter: Length = output("Pin's diameter, for strength", "d", safe="up")
    book_pin_diameter: Length = output("Pin's diameter, by the book", safe="up")
    arm_thickness: Length = output(symbol="b", safe="up")
    book_thickness: Length = output("Arm's thickness, by the book", "b_B", safe="up")
    ideal_moment: Moment = output("Greatest ideal moment", "M_i")
    load_a: Force = output("Load on bearing A", "R_A")
    load_b: Force = output("Load on bearing B", "R_B")


class PartMoments(Record):
    number: Count = output("No.")
    part: str = output()
    bending_moment: Moment = output("Bending", "M")
    torque: Torque = output(symbol="T")
    ideal_moment: Moment = output("Ideal", "M_i")
    diameter: Length = output("If round", "y")


def _worst(efforts: Iterable[Effort]) -> Effort:
    return max(efforts, key=lambda effort: effort.ideal)


def part_moments(skeleton: Skeleton, allowable: float) -> Grid:
    return Grid(
        "The worst section of each part, by the book's ideal moment.",
        [
            PartMoments(
                number=number,
                part=part.kind,
                bending_moment=worst.bending,
                torque=abs(worst.torque),
                ideal_moment=worst.ideal,
                diameter=diameter_for_bending.quiet(worst.ideal, allowable),
            )
            for number, part in enumerate(skeleton.parts, 1)
            for worst in [_worst(skeleton.efforts(number=number))]
        ],
    )


def _book_diameter(efforts: list[Effort], allowable: float) -> tuple[float, float]:
    """The greatest ideal moment, and the round bar for it."""
    worst = _worst(efforts)
    ideal = ideal_moment(resultant_moment(worst.edgewise, worst.flatwise), abs(worst.torque))
    return ideal, diameter_for_bending.named("y", "Diameter, by the book")(ideal, allowable)


def _ductile_diameter(efforts: list[Effort], allowable: float) -> float:
    worst = max(efforts, key=lambda effort: effort.resultant)
    return diameter_for_bending(greatest_shear_moment(worst.bending, abs(worst.torque)), allowable)


def unit_stresses(depth: float, thickness: float) -> Effort:
    """The stress in an arm from one unit of each effort. That of the torque is doubled."""
    units = (1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1)
    return Effort(*(Cut(depth, thickness, *unit).stress() for unit in units))


def _most_strained(efforts: Sequence[Effort], depth: float, thickness: float) -> Cut:
    edge, twist, face, pull = unit_stresses(depth, thickness)
    stresses = [
        hypot(abs(e) * edge + abs(f) * face + abs(p) * pull, t * twist) for e, t, f, p in efforts
    ]
    return Cut(depth, thickness, *map(abs, efforts[stresses.index(max(stresses))]))


def arm_for(efforts: Iterable[Effort], depth: float, allowable: float) -> float:
    """The least thickness that bears all these efforts."""
    every, thickness = list(efforts), depth / 3
    governing: list[tuple[float, ...]] = []
    # Few of them ever govern, so size for the worst and then see whether another has become so.
    while (worst := _most_strained(every, depth, thickness)[2:]) not in governing:
        governing.append(worst)
        thickness = least_thickness(
            lambda b: [Cut(depth, b, *each) for each in governing], allowable, thickness
        )
    return thickness


def show_moments(skeleton: Skeleton | Callable[[], Skeleton], allowable: float) -> None:
    """A skeleton that is slow to make comes as a function, to be called only for a reader."""
    made = cache(lambda: skeleton() if callable(skeleton) else skeleton)
    show(lambda: uniform_outline(made(), allowable))
    show(lambda: moment_diagram(made()))
    show(lambda: part_moments(made(), allowable))


def forging(
    skeleton: Skeleton, depth: float, allowable: float, wheels: Wheels | None = None
) -> Forging:
    """All the arms are made alike, and so are all the pins."""
    not_checked(
        "Fatigue at the fillets",
        "Heating of the pins",
        "Bearings out of line",
        "Torsional vibration",
    )
    shafts, pins, arms = map(skeleton.efforts, (SHAFT, PIN, ARM))
    heading("Shaft, at its worst section")
    shaft_moment, book_shaft = _book_diameter(shafts, allowable)
    shaft = _ductile_diameter(shafts, allowable)
    heading("Pin, at its worst section")
    pin_moment, book_pin = _book_diameter(pins, allowable)
    pin = _ductile_diameter(pins, allowable)
    heading("Arm, at its worst section")
    arm_moment, round_arm = _book_diameter(arms, allowable)
    book_arm, arm = flat_for_round(round_arm, depth), arm_for(arms, depth, allowable)
    show_thickness([_most_strained(arms, depth, arm)], arm)
    show(forged_shaft, skeleton, shaft, pin, (depth, arm), wheels)
    return Forging(
        shaft_diameter=shaft,
        book_shaft_diameter=book_shaft,
        pin_diameter=pin,
        book_pin_diameter=book_pin,
        arm_thickness=arm,
        book_thickness=book_arm,
        ideal_moment=max(shaft_moment, pin_moment, arm_moment),
        load_a=skeleton.bearing_load(0),
        load_b=skeleton.bearing_load(1),
    )
