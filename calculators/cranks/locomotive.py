"""The crank axle of an inside-cylinder locomotive (§ 172)."""

from collections.abc import Callable
from functools import partial
from math import cos, pi, sin, tau

from calculators.core import (
    Angle,
    Force,
    Length,
    Number,
    Stress,
    calculator,
    choice,
    formula,
    given,
    output,
    psi,
    require,
)
from calculators.cranks.forged_shaft import Wheels
from calculators.cranks.forging import Forging, forging, show_moments
from calculators.cranks.skeleton import Case, Push, Skeleton, joined, throw
from calculators.cranks.turning import FINE_SAMPLES, SAMPLES, Turn
from calculators.materials.choices import allowing
from calculators.materials.limits import check_allowable
from calculators.materials.part import PartMaterial
from calculators.materials.register import is_steel
from calculators.mechanics.slider_crank import check_rod, guide_force, rod_slant
from calculators.mechanics.statics import lever_force, share_of_load

MOST_STRESS = 25000 * psi  # an axle fails by fatigue, so no steel is allowed more than the book's
AXLE_METALS = allowing(
    {"wrought iron": 17500 * psi, "steel": MOST_STRESS}, "bending", suitable=is_steel
)


@formula(symbol="Delta_Q")
def weight_shift(H: Force, z: Length, r: Length, g: Length) -> Force:
    """Load that the side force moves from one rail to the other."""
    return H * (z + r) / g


adhesion_force = lever_force.restated(
    symbol="F",
    title="Pull at the rail that balances one piston, with its crank upright",
    P="P",
    a="R",
    b="r",
)


def rod_push(position: float, force: float, radius: float, rod: float, angle: float) -> Push:
    """Running forward, with the crank `angle` past its front dead centre and the cylinder level."""
    across = -force if (angle + 1e-9) % tau < pi else force
    down = abs(guide_force.quiet(force, rod_slant.quiet(radius, angle, rod)))
    return Push(position, down, across, radius * (sin(angle) * across - cos(angle) * down))


class CrankAxle(Forging):
    side_force: Force = output(symbol="H")
    adhesion_force: Force = output("Pull at the rail, for one piston", "F")


@calculator("locomotive-crank-axle", "Locomotive crank axle", sections=[172], notice=True)
def locomotive_crank_axle(
    load: Force = given("26000 lbf", "Weight on the journals", "Q", eases=True),
    piston_force: Force = given("22000 lbf", symbol="P", eases=True),
    crank_radius: Length = given("12 in", symbol="R"),
    rod_length: Length = given("72 in", symbol="L"),
    wheel_radius: Length = given("36 in", symbol="r"),
    centre_height: Length = given("24 in", "Centre of gravity above the axle", "z", least=0),
    side_ratio: Number = given(
        "0.4", "Side force ÷ weight", "k", least=0, assumed="The book's, for a curve (§ 172)"
    ),
    crank_angle: Angle | None = given(
        None, "Leading crank past front centre", least=0, hint="Blank tries a whole turn."
    ),
    rail_spacing: Length = given("59 in", "Between the rails", "g", group="Centre to centre"),
    journal_spacing: Length = given("44 in", "Between the journals"),
    cylinder_spacing: Length = given("26 in", "Between the cylinders"),
    pin_length: Length = given("8 1/2 in", "Between a throw's arms", "l"),
    hub_length: Length = given("7 in", "Length of a wheel's hub", group="Metal"),
    arm_depth: Length = given("11 in", symbol="h"),
    allowable_stress: Stress = given(
        symbol="sigma", source=lambda material: min(material.allowable_stress, MOST_STRESS)
    ),
    material: PartMaterial = choice(AXLE_METALS, "wrought iron", after="arm_depth"),
) -> CrankAxle:
    """How thick must a locomotive's crank axle be, under its weight, its steam and a curve?"""
    check_allowable(allowable_stress, material, "bending")
    check_rod(rod_length, crank_radius)
    require(cylinder_spacing > pin_length * 1.001, "cylinder_spacing", "makes the throws overlap")
    pins = -cylinder_spacing / 2, cylinder_spacing / 2
    cranks = [throw(x, crank_radius, k * pi / 2, pin_length, 0) for k, x in enumerate(pins)]
    outer_arm, rail, hub = cranks[1][-1].end[0], rail_spacing / 2, hub_length / 2
    cause = "must put the journals outside the throws"
    require(journal_spacing / 2 > outer_arm * 1.001, "journal_spacing", cause)
    require(rail - hub > outer_arm * 1.001, "rail_spacing", "leaves no room for hubs and throws")
    sway = share_of_load.named("H", "Side force at the centre of gravity")(side_ratio, load)
    shift = weight_shift(sway, centre_height, wheel_radius, rail_spacing)
    require(shift <= load / 2, "side_ratio", "would lift the inner wheel off the rail")
    adhesion = adhesion_force(piston_force, crank_radius, wheel_radius)

    def wheels(outer: int) -> list[Push]:
        """The rails' forces, and the couple of the flange, taken at the ends of the hubs."""
        couple = sway * wheel_radius / hub_length
        return [
            Push(side * (rail + end * hub), (side == outer) * end * couple - borne / 2)
            for side, borne in ((outer, load / 2 + shift), (-outer, load / 2 - shift))
            for end in (1, -1)
        ]

    def case(rails: list[Push], gripping: int, angle: float) -> Case:
        left = rod_push(pins[0], piston_force, crank_radius, rod_length, angle)
        right = rod_push(pins[1], piston_force, crank_radius, rod_length, angle - pi / 2)
        torque = -left.torque - right.torque
        grip = Push(gripping * rail, 0, torque / wheel_radius, torque)
        return Case([left, right, *rails, grip], pi / 2 - angle)

    loadings = [partial(case, wheels(outer), grip) for outer in (-1, 1) for grip in (-1, 1)]
    reach = max(rail + hub, journal_spacing / 2)
    layout = joined(cranks, -reach, reach), (-journal_spacing / 2, journal_spacing / 2)
    drawn: Skeleton | Callable[[], Skeleton]
    if crank_angle is None:
        turn = Turn(*layout, loadings, SAMPLES if rod_length > 3 * crank_radius else FINE_SAMPLES)
        worst = Skeleton(*layout, turn.worst_cases(arm_depth, allowable_stress, each_part=False))
        drawn = partial(turn.in_every_position, worst.cases)
    else:
        worst = drawn = Skeleton(*layout, [loading(crank_angle) for loading in loadings])
    sizes = forging(
        worst, arm_depth, allowable_stress, Wheels(wheel_radius, rail_spacing, hub_length)
    )
    show_moments(drawn, allowable_stress)
    return CrankAxle(**vars(sizes), side_force=sway, adhesion_force=adhesion)
