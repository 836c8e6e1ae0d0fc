"""Oil films, against Raimondi and Boyd's table, the limiting solutions and balances of heat."""

from math import atan, degrees, exp, log, pi, sqrt

import pytest

from calculators.core import InputError, integrate
from calculators.journals import hydrostatic_bearing, oil_film_bearing
from calculators.journals.reynolds import film_at, settled_film
from tests.values import assert_answers

BEARING = {
    "diameter": "50 mm", "length": "50 mm", "load": "3.2 kN", "speed": "1490 rpm",
    "radial_clearance": "0.05 mm",
}  # fmt: skip
HEAT = 862 * 1760


@pytest.mark.parametrize(
    ("e", "sommerfeld", "attitude", "friction", "flow"),
    [
        (0.1, 1.33, 79.5, 26.4, 3.37),
        (0.2, 0.631, 74.02, 12.8, 3.59),
        (0.4, 0.264, 63.1, 5.79, 3.99),
        (0.6, 0.121, 50.58, 3.22, 4.33),
        (0.8, 0.0446, 36.24, 1.70, 4.62),
        (0.9, 0.0188, 26.45, 1.05, 4.74),
        (0.97, 0.00474, 15.47, 0.514, 4.89),
    ],
)
def test_raimondi_and_boyds_square_bearing(e, sommerfeld, attitude, friction, flow):
    film = film_at(e, 1)
    found = film.sommerfeld, degrees(film.attitude), film.friction
    assert found == pytest.approx((sommerfeld, attitude, friction), rel=0.015)
    assert film.flow == pytest.approx(flow, rel=0.025)


@pytest.mark.parametrize("e", [0.05, 0.5, 0.9])
def test_a_very_short_bearing_is_ocvirks(e):
    film, ratio = film_at(e, 0.02), 0.02
    number = (1 - e**2) ** 2 / (pi * e * ratio**2 * sqrt(pi**2 * (1 - e**2) + 16 * e**2))
    expected = number, atan(pi * sqrt(1 - e**2) / (4 * e)), 2 * e / (1 + e)
    assert (film.sommerfeld, film.attitude, film.side_share) == pytest.approx(expected, rel=0.01)


def test_a_bearing_at_a_tabulated_point():
    result = oil_film_bearing(viscosity="25 cP", **BEARING)
    power, flow = 3.22 / 500 * 3200 * pi * 0.05 * 1490 / 60, 4.33 * 25 * 0.05 * 50 * 1490 / 60e9
    assert_answers(
        result,
        rel=0.01,
        least_film="0.02 mm",
        eccentricity_ratio=0.6,
        sommerfeld_number=0.1213,
        attitude_angle="50.58 deg",
        mean_pressure="1.28 MPa",
        greatest_pressure=1.28e6 / 0.415,
        friction=3.22 / 500,
        petroff_friction=2 * pi**2 * 0.1213 / 500,
        friction_torque=3.22 / 500 * 80,
        power_lost=power,
        flow=flow,
        side_flow=0.68 * flow,
        temperature_rise=power / (HEAT * flow * 0.66),
        film_viscosity=0.025,
    )


def test_fed_oil_settles_half_its_rise_above_the_feed():
    found = oil_film_bearing(oil="SAE 30", oil_temperature="40 degC", **BEARING).values
    assert found["film_temperature"] == pytest.approx(313.15 + found["temperature_rise"] / 2)
    fahrenheit = found["film_temperature"] * 1.8 - 459.67
    published = 6894.76 * 0.0141e-6 * exp(1360 / (fahrenheit + 95))
    assert found["film_viscosity"] == pytest.approx(published, rel=1e-3)
    same = oil_film_bearing(viscosity=f"{found['film_viscosity']} Pa*s", **BEARING)
    assert_answers(same, least_film=found["least_film"])


def test_a_housing_sheds_the_heat_that_is_made():
    found = oil_film_bearing(
        cooling="the housing alone", air_temperature="20 degC", housing_area="0.1 m^2", **BEARING
    ).values
    assert found["power_lost"] == pytest.approx(1.14 * (found["film_temperature"] - 293.15) / 2)


def test_a_crawling_journal_has_no_safe_film():
    assert oil_film_bearing(viscosity="25 cP", **BEARING | {"speed": "20 rpm"}).status == "fails"
    with pytest.raises(InputError, match="too low for any film"):
        oil_film_bearing(viscosity="25 cP", **BEARING | {"speed": "0.001 rpm"})


PAD = {"diameter": "500 mm", "recess_diameter": "300 mm", "viscosity": "30 cP", "speed": "720 rpm"}


def test_a_pad_from_first_principles():
    result = hydrostatic_bearing(
        load="1000 kN", pads=2, film="0.15 mm", supply_pressure="8 MPa", **PAD
    )
    R, r, h, mu = 0.25, 0.15, 0.15e-3, 0.03
    land = integrate(lambda x: 2 * pi * x * log(R / x) / log(R / r), r, R)
    pressure = 5e5 / (pi * r**2 + land)
    flow = 2 * pressure / integrate(lambda x: 12 * mu / (2 * pi * x * h**3), r, R)
    torque = integrate(lambda x: mu * 24 * pi * x / h * 2 * pi * x**2, r, R)
    lost = 8e6 * flow + 48 * pi * torque
    assert_answers(
        result,
        recess_pressure=pressure,
        flow=flow,
        lifting_pressure=5e5 / (pi * r**2),
        pumping_power=8e6 * flow,
        friction_torque=torque,
        friction_power=48 * pi * torque,
        power_lost=lost,
        temperature_rise=lost / (HEAT * flow),
        stiffness=3e6 / h * (1 - pressure / 8e6),
    )


def test_the_best_film_loses_least():
    best = hydrostatic_bearing(**PAD).values["best_film"]
    thin, right, thick = (
        hydrostatic_bearing(film=f"{best * k} m", **PAD).values["power_lost"]
        for k in (0.97, 1, 1.03)
    )
    assert right < min(thin, thick)


@pytest.mark.parametrize("slenderness", [0.1, 1, 4])
@pytest.mark.parametrize("eccentricity", [1e-6, 0.01, 0.5, 0.9, 0.9995])
def test_the_film_that_a_duty_settles_on_has_that_duty(eccentricity, slenderness):
    duty = film_at(eccentricity, slenderness).sommerfeld
    settled = settled_film(slenderness, lambda _: duty)
    assert settled.eccentricity == pytest.approx(eccentricity, rel=1e-7)


def test_a_duty_beyond_the_range_has_no_film_or_the_lightest():
    assert settled_film(1, lambda _: 1e-9) is None
    assert settled_film(1, lambda _: 1e12).eccentricity == pytest.approx(1e-7)
