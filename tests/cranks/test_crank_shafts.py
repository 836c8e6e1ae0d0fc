"""Cranked shafts, against the book's statements, hand statics and vector statics in NumPy."""

import random
from math import cos, hypot, pi, sin, sqrt

import numpy as np
import pytest

from calculators.core import InputError
from calculators.cranks.forging import arm_for
from calculators.cranks.locomotive import locomotive_crank_axle
from calculators.cranks.shafts import crank_moments, crank_shaft, return_crank
from calculators.cranks.skeleton import (
    SHAFT,
    Case,
    Effort,
    Part,
    Push,
    Skeleton,
    balanced,
    joined,
    push,
    throw,
)
from calculators.cranks.turning import _distinct_sections


def ideal(bending, torque):
    return 3 / 8 * bending + 5 / 8 * hypot(bending, torque)


def moment_for(diameter, stress=7000):
    return pi * diameter.to("in") ** 3 * stress / 32


def in_space(x, radius, angle):
    return np.array([x, radius * cos(angle), radius * sin(angle)])


@pytest.mark.parametrize("seed", range(6))
def test_every_section_against_cross_products_from_the_other_end(seed):
    chance = random.Random(seed)
    turn, slant, drive = chance.uniform(0, 7), chance.choice((0, 0.6)), chance.choice((-1, 5, 12))
    cranks = [(x, chance.uniform(1, 2), chance.uniform(0, 7)) for x in (3, 7)]
    places = [(x, r, angle + turn) for x, r, angle in cranks] + [(11, 0, 0)]
    loads = [(place, chance.uniform(1, 9), chance.uniform(0, 7)) for place in places]
    skeleton = Skeleton(
        joined([throw(*crank, 1, slant) for crank in cranks], -1, 12),
        (0, 10),
        [Case(balanced([push(x, f, way, r, a) for (x, r, a), f, way in loads], drive), turn)],
    )
    forces = [(in_space(*place), in_space(0, f, way)) for place, f, way in loads]
    total = sum(np.cross(at, force) for at, force in forces)
    far = np.array([0, -total[2], total[1]]) / 10
    near = -far - sum(force for _, force in forces)
    forces += [(in_space(10, 0, 0), far), (in_space(0, 0, 0), near)]
    for _, part, [efforts] in skeleton.pieces:
        ends = [in_space(*end, part.angle + turn) for end in (part.start, part.end)]
        axis, middle = ends[1] - ends[0], (ends[0][0] + ends[1][0]) / 2
        axis /= np.linalg.norm(axis)
        beyond = [(at, force) for at, force in forces if at[0] > middle]
        for end, effort in zip(ends, efforts, strict=True):
            moment = np.array([-total[0] * (drive > middle), 0, 0])
            moment += sum(np.cross(at - end, force) for at, force in beyond)
            tangent = in_space(0, 1, part.angle + turn + pi / 2)
            pull = sum(force @ axis for _, force in beyond)
            expected = moment @ np.cross(axis, tangent), moment @ axis, moment @ tangent, pull
            assert np.abs(effort) == pytest.approx(np.abs(expected), abs=1e-7)


def test_a_pure_torque_twists_the_pin_and_bends_the_arms():
    pushes = [Push(0, torque=8), Push(10, torque=-8)]
    skeleton = Skeleton(joined([throw(5, 2, 1, 2, 0)], 0, 10), (0, 10), [Case(pushes)])
    for kind, expected in {"shaft": 5, "pin": 5, "arm": 8}.items():
        found = [effort.ideal for effort in skeleton.efforts(kind)]
        assert found == pytest.approx([expected] * len(found))


def test_overhung_crank_by_hand():
    crank = crank_moments(load=1000, crank_radius=12, offset=5, overhang=9, span=36, arm_depth=4)
    assert crank.load_a.to("lbf") == pytest.approx(1250)
    assert crank.load_b.to("lbf") == pytest.approx(250)
    assert moment_for(crank.book_shaft_diameter) == pytest.approx(ideal(9000, 12000))
    assert moment_for(crank.shaft_diameter) == pytest.approx(15000)
    assert crank.book_thickness.to("in") == pytest.approx(6 * ideal(12000, 5000) / (7000 * 16))


def test_the_return_crank_bends_and_twists_the_main_pin():
    # 10 000 × 3.5 and 1500 × 9 bend it; 1500 × (12 − 3) twists it.
    assert moment_for(return_crank().pin_diameter) == pytest.approx(hypot(48500, 13500))


def test_an_idle_return_crank_changes_nothing():
    idle, plain = return_crank(return_load=1e-6), crank_moments()
    assert idle.values == pytest.approx(plain.values)


def test_a_centre_crank_by_hand():
    shaft = crank_shaft(loads="none")
    assert moment_for(shaft.pin_diameter) == pytest.approx(hypot(5000 * 15, 5000 * 10))
    assert moment_for(shaft.shaft_diameter) == pytest.approx(hypot(5000 * 11, 100000))


def test_at_the_dead_centre_the_arm_is_bent_flatwise_and_pressed():
    b = crank_shaft(loads="none", rotation=-90).arm_thickness.to("in")
    assert 6 * 5000 * 11 / (7 * b**2) + 5000 / (7 * b) == pytest.approx(7000)


@pytest.mark.parametrize(("edgewise", "flatwise"), [(36, 25), (4.5, 1.08)])
def test_an_arm_bears_the_effort_that_governs_at_its_final_thickness(edgewise, flatwise):
    # In each pair, the one that strains an arm of 3 by 1 the more calls for the thinner arm.
    depth, stress = 3, 6
    efforts = [Effort(-edgewise, 0, 0, 0), Effort(0, 0, -flatwise, 0)]
    expected = max(6 * edgewise / (stress * depth**2), sqrt(6 * flatwise / (stress * depth)))
    assert arm_for(efforts, depth, stress) == pytest.approx(expected)


def test_torque_from_another_engine_adds_to_the_cranks():
    shaft = crank_shaft(loads="none", through_torque=50000)
    assert moment_for(shaft.shaft_diameter) == pytest.approx(hypot(55000, 150000))


def test_slanting_eases_the_idle_arm_but_not_the_driving_one():
    pushes = balanced([push(15, 10000, 0, 10, pi / 2)], 30)
    skeleton = Skeleton(joined([throw(15, 10, pi / 2, 8, 5)], 0, 30), (0, 30), [Case(pushes)])
    idle, driving = (abs(skeleton.efforts(number=n)[0].torque) for n in (2, 4))
    # Each force times its distance from the arm's line, as § 171 draws it.
    assert idle == pytest.approx(5000 * 6 * 2 / sqrt(5))
    assert driving == pytest.approx((5000 * 24 - 10000 * 4) * 2 / sqrt(5))


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ({"throws": "2 in, 10 in, 0, 100 lbf"}, "throws"),
        ({"throws": "10 in, 5 in, 0, 100 lbf; 16 in, 5 in, 0, 100 lbf"}, "throws"),
        ({"loads": "11 in, 100 lbf"}, "loads"),
        ({"drive_position": 15}, "drive_position"),
    ],
)
def test_impossible_layouts_are_refused(typed, field):
    with pytest.raises(InputError, match=f"^{field}:"):
        crank_shaft(**typed)


@pytest.mark.parametrize(("torque", "sides"), [(0, [0]), (7, [0, 7])])
def test_the_search_looks_at_both_sides_of_a_load_only_if_it_brings_a_torque(torque, sides):
    pushes = balanced([Push(2, down=3, torque=torque)], 6)
    skeleton = Skeleton([Part(SHAFT, (0, 0), (6, 0))], (0, 6), [Case(pushes)])
    sections = _distinct_sections(skeleton.pieces, [piece.efforts for piece in skeleton.pieces])
    _, *under_load, _ = (effort for _, _, [effort] in sections)
    assert [abs(effort.torque) for effort in under_load] == sides
    assert [effort.bending for effort in under_load] == pytest.approx([4] * len(sides))


def test_a_coasting_engine_is_a_plain_axle():
    axle = locomotive_crank_axle(piston_force=1e-6)
    sway = 0.4 * 26000
    assert axle.load_a.to("lbf") == pytest.approx(13000 + sway * 24 / 44)
    # At the inner end of the outer hub the flange's couple is barely relieved by the rail's load.
    outer = 13000 + sway * 60 / 59
    expected = sway * 36 - outer * 3.5
    assert moment_for(axle.shaft_diameter, 17500) == pytest.approx(expected)


def test_an_arm_is_thick_enough_for_a_worst_position_just_off_a_sample():
    typed = {"piston_force": 84296.2, "crank_radius": 17.52104, "rod_length": 161.4288}
    typed |= {"centre_height": 30.3819, "side_ratio": 0.549381, "hub_length": 7.39982}
    typed |= {"rail_spacing": 87.35402, "journal_spacing": 50.8141, "arm_depth": 8.8064}
    there = locomotive_crank_axle(**typed, crank_angle=133.5)
    assert locomotive_crank_axle(**typed).arm_thickness >= there.arm_thickness


def test_both_cranks_at_45_degrees_give_root_two_times_the_torque():
    axle = locomotive_crank_axle(
        load=1e-6,
        rod_length=1e9,
        wheel_radius=1e9,
        side_ratio=0,
        crank_angle=135,
        journal_spacing=34.6,
    )
    # Both pistons push one way, so each journal takes 22 000 lbf, 0.05 in from the arm.
    expected = hypot(sqrt(2) * 22000 * 12, 22000 * 0.05)
    assert moment_for(axle.shaft_diameter, 17500) == pytest.approx(expected)


@pytest.mark.parametrize(
    "typed",
    [
        {},
        {"journal_spacing": 76, "cylinder_spacing": 18, "arm_depth": 7, "side_ratio": 0.1},
        {"load": 60000, "piston_force": 3000, "rod_length": 40},
        {
            "load": "6092.6 kN",
            "piston_force": "9139.3 kN",
            "side_ratio": 0.2815,
            "crank_radius": "275.7 mm",
            "rod_length": "309.2 mm",
            "wheel_radius": "673 mm",
            "centre_height": 0,
            "pin_length": "109.5 mm",
            "cylinder_spacing": "116.2 mm",
            "hub_length": "137.4 mm",
            "journal_spacing": "503.4 mm",
            "rail_spacing": "478.6 mm",
            "arm_depth": "372 mm",
        },
    ],
)
def test_no_position_of_a_whole_turn_is_worse_than_the_one_found(typed):
    found = locomotive_crank_axle(**typed)
    angles = [*range(0, 360, 3), *(90 * k - 1e-4 for k in range(1, 5))]
    turn = [locomotive_crank_axle(**typed, crank_angle=angle) for angle in angles]
    for name, value in found.values.items():
        worst = max(each.values[name] for each in turn)
        assert worst * (1 - 1e-5) < value < worst * 1.001, name
    [table], tables = found.grids(), [each.working.figures[-1]() for each in turn]
    for part, *positions in zip(table.rows, *(each.rows for each in tables), strict=True):
        worst = max(each.ideal_moment for each in positions)
        assert worst * (1 - 1e-5) < part.ideal_moment < worst * 1.001, part.number
