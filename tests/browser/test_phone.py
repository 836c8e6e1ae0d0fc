"""Beside the machine, with a phone whose keyboard leaves 390 by 400 pixels."""

import pytest
from playwright.sync_api import expect

SMALL_TARGETS = """form => [...form.querySelectorAll("button, input, select, summary")]
    .filter(each => each.checkVisibility())
    .filter(each => Math.min(each.offsetWidth, each.offsetHeight) < 44
        || (each.matches("input, select") && parseFloat(getComputedStyle(each).fontSize) < 16))
    .map(each => each.outerHTML.slice(0, 80))"""


@pytest.fixture
def phone(new_reader):
    each = new_reader(viewport={"width": 390, "height": 400}, has_touch=True, is_mobile=True)
    yield each
    each.context.close()
    assert each.faults == []


def test_the_answer_stays_in_sight_and_clear_of_every_field(phone):
    form = phone.open("boiler-design/rating/", "boiler-rating")
    assert form.evaluate(SMALL_TARGETS) == []
    for field in form.locator(".inputs :is(input, select):visible").all():
        field.focus()
        expect(form.locator(".headline output")).to_be_in_viewport(ratio=1)
        phone.page.wait_for_function(
            """() => {
                const field = document.activeElement, { x, bottom } = field.getBoundingClientRect();
                return document.elementFromPoint(x + 5, bottom - 5) === field;
            }"""
        )
    assert phone.page.evaluate("document.documentElement.scrollWidth") == 390


def test_the_numeric_keyboard_can_give_a_fraction_and_a_unit(phone):
    form = phone.open("shafting/twist/", "shaft-twist")
    field = form.locator("[name=diameter]")
    expect(field).to_have_attribute("inputmode", "decimal")
    field.fill("")
    for key in ("1", "space", "3", "/", "8", "mm", "in"):
        if key.isdigit():
            phone.page.keyboard.press(key)
        else:
            form.locator(".keys").get_by_text(key, exact=True).tap()
    expect(form.locator("[data-field=diameter] .note")).to_contain_text("Read as 1.375 in")
    form.locator(".keys").get_by_text("abc").tap()
    expect(field).to_have_attribute("inputmode", "text")
    expect(field).to_be_focused()


def test_on_a_wide_screen_the_answer_stays_beside_a_long_form(reader):
    reader.page.set_viewport_size({"width": 1280, "height": 600})
    form = reader.open("boiler-design/rating/", "boiler-rating")
    for field in form.locator(".inputs input:visible").all():
        field.evaluate("field => field.scrollIntoView({ block: 'center' })")
        expect(form.locator(".headline output")).to_be_in_viewport(ratio=1)
