"""The core's promises, tried on small calculators made for the purpose."""

from collections.abc import Sequence
from math import cos, exp, inf, log, pi, pow, sin, sqrt
from xml.etree import ElementTree

import pytest
from scipy import integrate as scipy_integrate
from scipy import linalg, optimize

from calculators.core import (
    Angle,
    Count,
    Drawing,
    Force,
    InputError,
    Length,
    Number,
    Record,
    SingularError,
    calculator,
    find_root,
    formula,
    given,
    inch,
    integrate,
    interpolate,
    output,
    require,
    round_up,
    rows,
    solve_linear,
    warn,
    word,
)
from calculators.core.calculator import NoAnswerError
from calculators.core.sweep import sweep
from calculators.mechanics.rotation import torque_from_power
from calculators.publish.live import markup
from calculators.shafting.sizing import shaft_diameter


@formula(7, symbol="sigma_max")
def awkward(a: Length, b1: Length, theta: Angle) -> Length:
    """A formula with most of the notation."""
    return (a - (b1 - 0.5 * inch)) * sin(2 * theta) + pow(a * b1**3, 1 / 4) - a / 2


def test_one_expression_gives_value_equation_and_working():
    assert awkward(inch, inch, pi / 4) == pytest.approx(inch)
    assert awkward.equation == (
        r"σ_{\mathrm{max}} = \left(a - \left(b_{1} - 0.5\,\mathrm{in}\right)\right)"
        r"\,\sin \left(2\,θ\right)"
        r" + \sqrt[4]{a\,b_{1}^{3}} - \frac{a}{2}"
    )
    substituted = awkward.right_side({"a": -inch, "b1": 2 * inch, "theta": pi / 4})
    assert (
        r"\sqrt[4]{\left(-1\,\mathrm{in}\right) \cdot \left(2\,\mathrm{in}\right)^{3}}"
        in substituted
    )
    assert r"\sin \left(2 \cdot 45^\circ\right)" in substituted


def test_the_working_lists_each_formula_as_it_was_used():
    first = shaft_diameter(power="92 hp", speed="114 rpm").working.lines[0]
    assert first.formula is torque_from_power
    assert (
        first.formula.right_side(first.arguments)
        == r"\frac{92\,\mathrm{hp}}{2 \cdot \pi \cdot 114\,\mathrm{rpm}}"
    )


def test_a_choice_fills_in_what_the_reader_leaves_blank():
    iron = shaft_diameter(material="Cast-Iron")
    overridden = shaft_diameter(material="cast iron", allowable_shear="6800 psi")
    assert (
        overridden.strength_diameter == shaft_diameter().strength_diameter != iron.strength_diameter
    )
    assert overridden.stiffness_diameter == iron.stiffness_diameter


class Load(Record):
    name: str = word()
    force: Force = given("1 lbf", signed=True)


class Total(Record):
    total: Force = output(signed=True)
    names: str = output()


@calculator("adding", "Adding")
def adding(loads: Sequence[Load] = rows(Load, "a, 2; b, -0.5", most=3)) -> Total:
    """What do they come to?"""
    return Total(
        total=sum(load.force for load in loads), names="".join(load.name for load in loads)
    )


@pytest.mark.parametrize(
    "loads", ["a, 1,5 lbf; b", "a | 1.5\nb | \n", "a,1.5;b,1;", [("a", 1.5), ("b", "1 lb")]]
)
def test_rows_in_each_form(loads):
    assert adding(loads=loads).total.value == pytest.approx(2.5)


@pytest.mark.parametrize(
    ("loads", "cause"),
    [
        ("a, 1; b, 2 in", "row 2, force: a force is needed"),
        ("a; b; c; d", "from 1 to 3 rows"),
        ("a, 1, 2", "more cells"),
        (", 1", "row 1, name: is empty"),
        ("a;" * 10**6, "too long"),
    ],
    ids=range(5),
)
def test_bad_rows(loads, cause):
    with pytest.raises(InputError, match=f"loads: .*{cause}"):
        adding(loads=loads)


def test_a_readers_text_stays_text():
    assert "<b>" not in "".join(markup.answers(adding(loads="<b>x</b>, 1")))
    drawing = Drawing('"><b>')
    drawing.line((0, 0), (1, 1))
    drawing.text((0, 0), "<b>&_1")
    assert "".join(ElementTree.fromstring(drawing.svg()).itertext()) == "<b>&1"


class Shapes(Record):
    hump: Number = output(signed=True)
    stock: Length = output(safe="up")
    capacity: Number = output(safe="down")
    root: Number = output()


@calculator("shapes", "Shapes")
def shapes(x: Number = given("1", most=100, usual=(None, 2)), n: Count = given("4")) -> Shapes:
    """What do awkward functions do?"""
    require(x < 50, "x", "is too much")
    if x < 0.5:
        warn("It is small.")
    return Shapes(
        hump=x * (6 - x), stock=round_up(x * inch, inch / 4), capacity=10.0 * n, root=sqrt(40 - x)
    )


def test_arithmetic_that_breaks_down_is_a_message():
    with pytest.raises(NoAnswerError):
        shapes(x=45)


def test_solving_gives_the_nearest_of_several_and_names_the_others():
    result = shapes.solve("x", {"hump": 8})
    assert result.x.value == pytest.approx(2)
    assert result.warnings[-1].endswith("may also be 4.")


def test_solving_finds_roots_close_under_a_peak():
    assert shapes.solve("x", {"hump": 8.9999}).x.value == pytest.approx(2.99)


def test_an_unreachable_target_gives_the_range():
    with pytest.raises(InputError, match=r"cannot be reached.* from -1360 to 9$"):
        shapes.solve("x", {"hump": 10})


@pytest.mark.parametrize("wanted", ["1 1/2 in", "1.6 in"])
def test_a_stepped_size_gives_the_most_that_it_will_serve(wanted):
    result = shapes.solve("x", {"stock": wanted})
    assert (result.x.value, result.stock.value) == pytest.approx((1.5, 1.5), rel=1e-6)
    assert "moves in steps" in result.warnings[-1]


def test_a_stepped_capacity_gives_enough():
    assert shapes.solve("n", {"capacity": 71}).n.value == 8


def test_solving_for_what_has_no_effect():
    with pytest.raises(InputError, match="does not depend"):
        shapes.solve("n", {"hump": 3})


def test_a_shaft_rated_backwards():
    power = shaft_diameter.solve("power", {"strength_diameter": "2 7/16 in"}, speed="100 rpm").power
    assert power.to("hp") == pytest.approx(pi * 2.4375**3 * 6800 / 16 * 100 / 63025, rel=1e-4)


def test_a_sweep_marks_the_present_point_and_the_limits():
    swept = sweep(shapes, {}, "x", "hump", 0.25, 60)
    figure = swept.chart.plotly()
    assert (figure["data"][1]["x"], figure["data"][1]["y"]) == ([1], [5])
    assert [note["text"] for note in figure["layout"]["annotations"]] == [
        "Limit of the rule",
        "Warning below",
        "No answer above",
    ]
    assert swept.rows[0] == ["x", "hump"]
    assert swept.rows[1] == [0.25, 1.4375]
    assert swept.rows[-1] == [60, None]


@pytest.mark.parametrize(
    ("function", "low", "high", "root", "most_trials"),
    [
        (lambda x: x**3 - 2, 0, 2, 2 ** (1 / 3), 12),
        (lambda x: 2 - x**3, 2, 0, 2 ** (1 / 3), 12),
        (lambda x: exp(x) - 1e6, 0, 100, log(1e6), 20),
        (lambda x: 1 / x - 1e9, 1e-15, 1, 1e-9, 45),
        (lambda x: (x - 0.3) ** 9, 0, 1, 0.3, 60),
        (lambda x: -1 if x < 0.7 else inf, 0, 1, 0.7, 50),
    ],
)
def test_a_root_is_found_in_few_trials_and_never_passed(function, low, high, root, most_trials):
    tried = []
    found = find_root(lambda x: tried.append(x) or function(x), low, high)
    assert found == pytest.approx(root, rel=2e-13, abs=0)
    assert function(found) * function(low) >= 0
    assert len(tried) <= most_trials
    assert all(min(low, high) <= x <= max(low, high) for x in tried)


def test_numerical_methods_against_scipy():
    assert find_root(lambda x: cos(x) - x, 0, 1) == pytest.approx(
        optimize.brentq(lambda x: cos(x) - x, 0, 1)
    )
    assert integrate(lambda x: exp(-x * x), 0, 2) == pytest.approx(
        scipy_integrate.quad(lambda x: exp(-x * x), 0, 2)[0]
    )
    matrix = [[0, 2e6, 1e6], [1, -1, 3], [4, 0.5, 0]]
    assert solve_linear(matrix, [1, 2, 3]) == pytest.approx(list(linalg.solve(matrix, [1, 2, 3])))
    assert [interpolate(x, [(1, 10), (3, 20)]) for x in (0, 2, 9)] == [10, 15, 20]
    with pytest.raises(SingularError):
        solve_linear([[1, 2], [2, 4]], [1, 2])
