"""The speeds at which a governor's balls stand in balance."""

from math import asin, pi, sqrt, tan

from calculators.core import (
    Angle,
    Force,
    Length,
    Mass,
    Percent,
    Record,
    Speed,
    Stiffness,
    calculator,
    check,
    choice,
    formula,
    given,
    gravity,
    output,
    require,
    show,
    step,
)
from calculators.cranks.governor_figures import Arms, Cranks, moving_governor

WATT, PORTER, HARTNELL = KINDS = "Watt", "Porter", "Hartnell"


@formula(symbol="F")
def pendulum_force(m: Mass, W: Force, alpha: Angle, beta: Angle) -> Force:
    """Inward pull on each ball of a Watt or Porter governor."""
    return m * gravity * tan(alpha) + W * (tan(alpha) + tan(beta)) / 2


@formula(symbol="F")
def bell_crank_force(W: Force, a: Length, b: Length, m: Mass, psi: Angle) -> Force:
    """Inward pull on each ball of a Hartnell governor."""
    return W * b / (2 * a) - m * gravity * tan(psi)


@formula(symbol="n")
def balancing_speed(F: Force, m: Mass, r: Length) -> Speed:
    """Speed at which a ball needs that pull."""
    return sqrt(F / (m * r)) / (2 * pi)


@formula(symbol="W")
def sleeve_load(m: Mass, r: Length, n: Speed, a: Length, b: Length, w: Force, psi: Angle) -> Force:
    """Load on the sleeve that holds the balls at this speed."""
    return 2 * (m * r * (2 * pi * n) ** 2 + w * tan(psi)) * a / b


def _is_sprung(kind: str) -> bool:
    return kind == HARTNELL


def _is_hung(kind: str) -> bool:
    return kind != HARTNELL


class Governing(Record):
    lower_speed: Speed = output("Speed with the sleeve down", "n_1")
    upper_speed: Speed = output("Speed with the sleeve up", "n_2")
    least_speed: Speed = output("Least speed, falling against friction")
    greatest_speed: Speed = output("Greatest speed, rising against friction")
    speed_range: Speed = output("Range of speed, with friction", signed=True)
    fluctuation: Percent = output("Range ÷ mean speed", signed=True)
    sleeve_lift: Length = output("Lift of the sleeve")
    greatest_radius: Length = output("Radius of the balls with the sleeve up")
    height: Length | None = output("Height of the cone, with the sleeve down")
    stiffness: Stiffness | None = output("Rate of the spring")
    lower_spring_force: Force | None = output("Spring's force with the sleeve down")
    upper_spring_force: Force | None = output("Spring's force with the sleeve up")
    compression: Length | None = output("Spring's compression with the sleeve down")
    controlling_force: Force = output("Inward pull on each ball, with the sleeve down")


@calculator(
    "governor",
    "Centrifugal governor",
    source="The balance of moments on one arm, with the arms taken as weightless",
    headline=("lower_speed", "upper_speed"),
    not_checked=(
        "Hunting, which depends on the engine and flywheel too",
        "Strength of the arms and pins",
    ),
)
def governor(
    kind: str = choice(KINDS, PORTER, "Kind of governor"),
    ball_mass: Mass = given("6 lb", "Mass of each ball", "m"),
    radius: Length = given("6 in", "Radius of the balls, sleeve down", "r_1"),
    lift: Length = given(
        "1 1/2 in", "Lift of the sleeve", when=lambda outer_radius: outer_radius is None
    ),
    outer_radius: Length | None = given(
        None, "Radius of the balls, sleeve up", "r_2", hint="In place of the lift."
    ),
    arm: Length = given(
        "10 in", "Upper arm", hint="From its pivot to the ball's centre.", when=_is_hung
    ),
    load: Mass = given(
        "40 lb", "Central load, with the sleeve", "M", when=lambda kind: kind == PORTER
    ),
    ball_arm: Length = given("6 in", symbol="a", when=_is_sprung),
    sleeve_arm: Length = given("4 in", symbol="b", when=_is_sprung),
    speed: Speed = given("300 rpm", "Speed as set, sleeve down", "n_1", when=_is_sprung),
    spring_rate: Stiffness = given(
        "100 lbf/in", when=lambda kind, top_speed: kind == HARTNELL and top_speed is None
    ),
    top_speed: Speed | None = given(
        None, "Speed wanted, sleeve up", hint="Give it to find the spring.", when=_is_sprung
    ),
    friction: Force = given(
        "0 lbf", "Friction at the sleeve", "f", least=0, absent="0 lbf", group="Refinements"
    ),
    sleeve_mass: Mass = given("0 lb", least=0, absent="0 lb", when=lambda kind: kind != PORTER),
    link: Length = given(
        None,
        "Lower link",
        source=lambda arm: arm,
        hint="From the ball's centre to the sleeve.",
        when=_is_hung,
    ),
    arm_offset: Length = given(
        "0 in",
        "Arm's pivot, from the axis",
        signed=True,
        absent="0 in",
        hint="Negative for crossed arms.",
        when=_is_hung,
    ),
    link_offset: Length = given(
        "0 in", "Link's pivot, from the axis", least=0, absent="0 in", when=_is_hung
    ),
    fulcrum_radius: Length = given(
        None,
        "Fulcrum, from the axis",
        source=lambda radius: radius,
        hint="The radius at which the ball arm stands upright.",
        when=_is_sprung,
    ),
    ball_weight: bool = choice(
        {"neglected": False, "allowed for": True},
        "neglected",
        "Moment of the balls' weight",
        assumed="As is usual; it is nil if the spindle lies level",
        when=_is_sprung,
    ),
) -> Governing:
    """At what speeds does this Watt, Porter or Hartnell governor work?"""
    shape = (
        Cranks(ball_arm, sleeve_arm, fulcrum_radius)
        if kind == HARTNELL
        else Arms(arm, link, arm_offset, link_offset)
    )
    nearest, farthest = shape.reach
    require(nearest < radius < farthest, "radius", "is beyond the reach of the arms")
    if outer_radius is None:
        top = shape.sleeve(radius) + lift
        require(top < shape.sleeve(farthest), "lift", "is more than the arms can give")
        outer_radius = step("Radius with the sleeve up", "r_2", shape.radius_at(top), Length)
    require(outer_radius > radius, "outer_radius", "must be more than with the sleeve down")
    require(outer_radius < farthest, "outer_radius", "is beyond the reach of the arms")
    lift = shape.sleeve(outer_radius) - shape.sleeve(radius)
    weight = (load if kind == PORTER else sleeve_mass) * gravity
    height = rate = springs = None
    if isinstance(shape, Arms):
        loads = weight, weight
        height = radius / tan(shape.slopes(radius)[0])

        def pull(r: float, held: float) -> float:
            return pendulum_force(ball_mass, held, *shape.slopes(r))
    else:
        heavy = ball_mass * ball_weight

        def lean(r: float) -> float:
            return asin((r - fulcrum_radius) / ball_arm)

        def held_at(r: float, n: float) -> float:
            return sleeve_load(ball_mass, r, n, ball_arm, sleeve_arm, heavy * gravity, lean(r))

        def pull(r: float, held: float) -> float:
            return bell_crank_force(held, ball_arm, sleeve_arm, heavy, lean(r))

        first = held_at(radius, speed)
        require(first > weight, "speed", "is too low to lift the sleeve, even with no spring")
        loads = first, held_at(outer_radius, top_speed) if top_speed else first + spring_rate * lift
        require(
            loads[1] > first,
            "top_speed" if top_speed else "spring_rate",
            "is too low for any spring",
        )
        rate, springs = (loads[1] - first) / lift, (first - weight, loads[1] - weight)

    def balanced(force: float, r: float, field: str, symbol: str, title: str) -> float:
        require(force > 0, field, "leaves nothing to bring the balls back in")
        return balancing_speed.named(symbol, title)(force, ball_mass, r)

    inward = pull(radius, loads[0])
    least = lower = balanced(inward, radius, "radius", "n_1", "Speed with the sleeve down")
    farthest_pull = pull(outer_radius, loads[1])
    most = upper = balanced(farthest_pull, outer_radius, "lift", "n_2", "Speed with the sleeve up")
    if friction:
        falling = pull(radius, loads[0] - friction)
        least = balanced(falling, radius, "friction", "n_min", "Least speed, falling")
        rising = pull(outer_radius, loads[1] + friction)
        most = balanced(rising, outer_radius, "friction", "n_max", "Greatest speed, rising")
    advice = "The speed falls as the balls go out, so they will fly from one stop to the other."
    check("Stability: lower speed below the upper", lower, upper, Speed, advice)
    show(moving_governor, kind, shape, radius, outer_radius, is_loaded=kind == PORTER)
    return Governing(
        lower_speed=lower,
        upper_speed=upper,
        least_speed=least,
        greatest_speed=most,
        speed_range=most - least,
        fluctuation=2 * (most - least) / (most + least),
        sleeve_lift=lift,
        greatest_radius=outer_radius,
        height=height,
        stiffness=rate,
        lower_spring_force=springs and springs[0],
        upper_spring_force=springs and springs[1],
        compression=springs[0] / rate if springs and rate else None,
        controlling_force=inward,
    )
