"""Pistons, quick returns, cams, governors and balance weights, worked apart from the code."""

import re
from cmath import rect
from math import asin, cos, pi, radians, sqrt, tan, tau

import numpy as np
import pytest
import shapely
from shapely.affinity import rotate

from calculators.core import Download, InputError
from calculators.cranks import balancing, cam, governor, quick_return, slider_crank
from tests.mechanisms.faults import faults
from tests.values import assert_answers, assert_ratios

G = 9.80665


@pytest.mark.parametrize(("angle", "offset"), [(40, 0), (150, 0.05), (290, -0.08)])
def test_a_piston_moves_as_its_place_differenced(angle, offset):
    dt, omega = 1e-5, 10 * pi
    theta = radians(angle) + omega * dt * np.array([-1, 0, 1])
    slant = np.arcsin((0.15 * np.sin(theta) - offset) / 0.6)
    x = sqrt(0.75**2 - offset**2) - 0.15 * np.cos(theta) - 0.6 * np.cos(slant)
    v, a = (x[2] - x[0]) / (2 * dt), np.diff(x, 2)[0] / dt**2
    near = -0.15 * np.cos(theta) + (0.15 * np.sin(theta) - offset) ** 2 / 1.2
    series, effort = np.diff(near, 2)[0] / dt**2, 9000 - 50 * a
    assert_answers(
        slider_crank(
            crank_radius="150 mm",
            rod_length="600 mm",
            speed="300 rpm",
            angle=f"{angle} deg",
            mass="50 kg",
            offset=f"{offset} m",
            piston_force="9 kN",
        ),
        rel=1e-5,
        displacement=x[1],
        velocity=v,
        acceleration=a,
        inertia_force=50 * a,
        series_acceleration=series,
        series_inertia_force=50 * series,
        rod_angle=slant[1],
        rod_speed=(slant[2] - slant[0]) / (2 * dt * tau),
        turning_moment=effort * v / omega,
        rod_force=effort / cos(slant[1]),
        side_force=effort * tan(slant[1]),
        stroke=sqrt(0.75**2 - offset**2) - sqrt(0.45**2 - offset**2),
    )


def test_a_crank_of_half_the_centres_gives_two_to_one():
    result = quick_return(centres="300 mm", crank_radius="150 mm", lever="600 mm", speed="30 rpm")
    pin = 0.15 * pi
    assert_answers(
        result,
        time_ratio=2,
        stroke=0.6,
        cutting_angle="240 deg",
        return_angle="120 deg",
        cutting_speed=pin * 600 / 450,
        return_speed=pin * 600 / 150,
        mean_cutting_speed=0.6 / (4 / 3),
    )


@pytest.mark.parametrize(("centres", "radius", "lever"), [(300, 120, 600), (50, 75, 60)])
def test_the_drawn_ram_makes_the_stroke_in_the_times_given(centres, radius, lever):
    result = quick_return(centres=f"{centres} mm", crank_radius=f"{radius} mm", lever=f"{lever} mm")
    drawing = result.figures()[0]
    ram = np.array([pose.travel(drawing.mechanism.bodies[4]) for pose in drawing.poses])
    cutting = (np.diff(ram) > 0).mean()
    assert_answers(result, rel=0.005, stroke=np.ptp(ram))
    assert_answers(result, rel=0.06, time_ratio=cutting / (1 - cutting))
    assert faults(drawing) == []


RISES = {
    "harmonic": lambda u: np.sin(pi * u / 2) ** 2,
    "cycloidal": lambda u: u - np.sin(tau * u) / tau,
    "uniform acceleration": lambda u: 2 * u**2 - 4 * np.maximum(0, u - 0.5) ** 2,
    "3-4-5 polynomial": lambda u: 10 * u**3 - 15 * u**4 + 6 * u**5,
}


def test_the_textbook_harmonic_cam():
    result = cam(motion="harmonic", lift="50 mm", rise_angle="60 deg", speed="100 rpm")
    assert_answers(result, rel=2e-3, rise_acceleration=24.7)


@pytest.mark.parametrize("motion", RISES)
def test_the_peaks_of_each_law(motion):
    s, dt = 0.02 * RISES[motion](np.linspace(0, 1, 2001)), 0.25 / 2000
    v, a = np.diff(s).max() / dt, np.diff(s, 2).max() / dt**2
    assert_answers(
        cam(
            motion=motion,
            lift="20 mm",
            rise_angle="90 deg",
            speed="60 rpm",
            return_angle="45 deg",
            mass="3 kg",
        ),
        rel=1e-3,
        rise_velocity=v,
        rise_acceleration=a,
        return_velocity=2 * v,
        return_acceleration=4 * a,
        closing_force=12 * a,
    )


def cut(result):
    svg = next(each for each in result.figures() if isinstance(each, Download)).write()
    pairs = re.search(r'd="M([^"Z]+)Z', svg)[1].split()
    return shapely.Polygon([(x, -y) for x, y in (map(float, pair.split(",")) for pair in pairs)])


@pytest.mark.parametrize("motion", RISES)
@pytest.mark.parametrize(
    ("follower", "roller"), [("roller", 10), ("knife-edge", 0), ("flat-faced", 0)]
)
def test_the_outline_to_cut_gives_the_motion_asked_for(motion, follower, roller):
    result = cam(
        motion=motion,
        lift="20 mm",
        rise_angle="120 deg",
        dwell="30 deg",
        return_angle="100 deg",
        follower=follower,
        roller_radius="10 mm",
        offset="6 mm",
        base_radius="50 mm",
    )
    outline = cut(result)
    assert outline.is_valid
    for angle in range(0, 360, 13):
        lift = 20 * RISES[motion](np.clip(min(angle / 120, (250 - angle) / 100), 0, 1))
        turned = rotate(outline, angle, origin=(0, 0))
        if follower == "flat-faced":
            assert turned.bounds[3] == pytest.approx(50 + lift, abs=1e-3)
        else:
            centre = shapely.Point(6, sqrt((50 + roller) ** 2 - 36) + lift)
            assert turned.exterior.distance(centre) == pytest.approx(roller, abs=1e-3)


HALVES = {"motion": "harmonic", "lift": "20 mm", "rise_angle": "180 deg"}


def test_a_harmonic_cam_for_a_flat_face_is_an_eccentric_circle():
    result = cam(**HALVES, follower="flat-faced", base_radius="30 mm")
    assert_answers(result, nose_radius=0.04, face_width=0.02, pressure_angle=0, least_base_radius=0)


def test_a_flat_face_needs_a_base_circle_that_leaves_no_cusp():
    quick = HALVES | {"rise_angle": "60 deg", "follower": "flat-faced"}
    assert_answers(
        cam(**quick), least_base_radius=0.09 - 0.02, base_circle=0.075, nose_radius=0.005
    )
    small = cam(**quick, base_radius="50 mm")
    assert_ratios(small, {"Undercutting": 1.4})
    assert not any(isinstance(each, Download) for each in small.figures())


def test_the_pressure_angle_and_the_base_circle_that_it_asks_for():
    # On the pitch curve r = 50 - 10 cos θ, the greatest r'/r is 10 / √(50² - 10²).
    result = cam(**HALVES, roller_radius="8 mm", base_radius="32 mm", pressure_limit="10 deg")
    least = 0.01 / np.sin(radians(10)) - 0.018
    assert_answers(
        result,
        rel=1e-4,
        pressure_angle=asin(0.2),
        least_base_radius=least,
        nose_radius=sqrt(0.0024) - 0.008,
    )
    assert result.status == "fails"
    chosen = cam(**HALVES, roller_radius="8 mm", pressure_limit="10 deg", offset="3 mm")
    assert_answers(chosen, pressure_angle="10 deg")


def test_uniform_velocity_has_no_finite_acceleration():
    result = cam(motion="uniform velocity", lift="20 mm", rise_angle="90 deg", speed="60 rpm")
    assert_answers(result, rise_velocity=0.08, rise_acceleration=None)


HARTNELL = {
    "kind": "Hartnell",
    "ball_mass": "3 kg",
    "ball_arm": "120 mm",
    "sleeve_arm": "80 mm",
    "radius": "120 mm",
    "speed": "320 rpm",
    "lift": "15 mm",
}


def test_the_textbook_hartnell_governor():
    assert_answers(
        governor(**HARTNELL, spring_rate="20 N/mm"),
        rel=3e-4,
        upper_speed="327.9 rpm",
        lower_speed="320 rpm",
        greatest_radius=0.1425,
        lower_spring_force=1212.8,
        upper_spring_force=1512.8,
        compression=0.06064,
    )
    assert_answers(governor(**HARTNELL, top_speed="327.97 rpm"), rel=1e-3, stiffness="20 N/mm")


def test_the_weights_of_balls_and_sleeve_by_moments_about_the_fulcrum():
    result = governor(
        **HARTNELL, spring_rate="20 N/mm", ball_weight="allowed for", sleeve_mass="5 kg"
    )
    upright = sqrt(120**2 - 22.5**2)
    force = (1512.77 / 2 * upright * 80 / 120 - 3 * G * 22.5) / upright
    assert_answers(
        result,
        rel=1e-4,
        upper_speed=sqrt(force / (3 * 0.1425)) / tau,
        lower_spring_force=1212.77 - 5 * G,
    )


def test_a_weak_spring_is_unstable():
    assert governor(**HARTNELL, spring_rate="5 N/mm").status == "fails"


def test_a_watt_governor_is_a_conical_pendulum():
    result = governor(kind="Watt", arm="500 mm", radius="300 mm", lift="200 mm")
    low, high = (sqrt(G / height) / tau for height in (0.4, 0.3))
    assert_answers(result, height=0.4, greatest_radius=0.4, lower_speed=low, upper_speed=high)
    assert_answers(result, controlling_force="4.5 lbf")  # 6 lb, leaning three in four


def test_a_porter_governor_with_offset_links_by_virtual_work():
    def sleeve(r):
        return -sqrt(0.09 - r**2) - sqrt(0.0625 - (r - 0.04) ** 2)

    def speed(r, load):
        rising = (sleeve(r + 1e-7) - sleeve(r - 1e-7)) / 2e-7
        return sqrt((5 * G * r / sqrt(0.09 - r**2) + load * rising / 2) / (5 * r)) / tau

    least, most = speed(0.15, 30 * G - 20), speed(0.2, 30 * G + 20)
    assert_answers(
        governor(
            kind="Porter",
            ball_mass="5 kg",
            load="30 kg",
            arm="300 mm",
            link="250 mm",
            link_offset="40 mm",
            radius="150 mm",
            outer_radius="200 mm",
            friction="20 N",
        ),
        lower_speed=speed(0.15, 30 * G),
        upper_speed=speed(0.2, 30 * G),
        least_speed=least,
        greatest_speed=most,
        speed_range=most - least,
        fluctuation=2 * (most - least) / (most + least),
        sleeve_lift=sleeve(0.2) - sleeve(0.15),
    )


def test_a_lift_beyond_the_arms_is_refused():
    with pytest.raises(InputError, match="more than the arms"):
        governor(kind="Watt", arm="250 mm", radius="200 mm", lift="400 mm")


def test_one_weight_closes_the_polygon_and_leaves_a_couple():
    result = balancing(
        masses="3 kg, 1 m, 0 deg, 0 m; 2 kg, 2 m, 90 deg, 0.5 m",
        planes="one",
        first_radius="2 m",
        first_plane="0 m",
        speed="60 rpm",
    )
    assert_answers(
        result,
        first_mass=2.5,
        first_angle=pi + asin(0.8),
        second_mass=None,
        unbalance=5,
        force=5 * tau**2,
        couple=2 * tau**2,
    )


def test_two_weights_leave_neither_force_nor_couple():
    masses = [(200, 0.08, 0, 0), (300, 0.07, 45, 0.3), (400, 0.06, 115, 0.4), (200, 0.08, 235, 0.7)]
    found = balancing(
        masses="; ".join("{} kg, {} m, {} deg, {} m".format(*each) for each in masses),
        planes="two",
        first_plane="0.1 m",
        second_plane="0.5 m",
        first_radius="0.1 m",
        second_radius="0.2 m",
    ).values
    vectors = [(rect(m * r, radians(angle)), z) for m, r, angle, z in masses]
    vectors += [(rect(found["first_mass"] * 0.1, found["first_angle"]), 0.1)]
    vectors += [(rect(found["second_mass"] * 0.2, found["second_angle"]), 0.5)]
    assert abs(sum(u for u, _ in vectors)) + abs(sum(u * z for u, z in vectors)) < 1e-9


def test_an_inside_cylinder_locomotive():
    # Cranks at right angles, 0.4 and 1.1 m from a wheel, with the wheels 1.5 m apart.
    split, spin = sqrt(1.1**2 + 0.4**2) / 1.5, (10 * pi) ** 2
    result = balancing(
        masses="150 kg, 0.3 m, 0 deg, 0.4 m, 180 kg; 150 kg, 0.3 m, 90 deg, 1.1 m, 180 kg",
        planes="two",
        first_plane="0 m",
        second_plane="1.5 m",
        first_radius="0.6 m",
        speed="300 rpm",
    )
    assert_answers(
        result,
        rel=1e-4,
        first_mass=135 * split,
        second_mass=135 * split,
        hammer_blow=36 * split * spin,
        along_stroke=18 * sqrt(2) * spin,
    )


def test_the_hammer_blow_is_that_of_the_nearer_wheel():
    result = balancing(
        masses="0 kg, 0.3 m, 0 deg, 0.25 m, 100 kg",
        planes="two",
        first_plane="0 m",
        second_plane="1 m",
        speed="60 rpm",
        share="50%",
    )
    assert_answers(result, hammer_blow=0.75 * 15 * tau**2, along_stroke=15 * tau**2)
