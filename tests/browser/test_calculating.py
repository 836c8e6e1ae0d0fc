"""Typing into a calculator, as a reader does."""

import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from calculators.publish.pages import Pages


def answer(form, name):
    return form.locator(f"output[name={name}]")


def heights_of_working(page):
    return page.evaluate(
        """async () => {
            for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
            return [...document.querySelectorAll("form .steps")].map((steps) => steps.offsetHeight);
        }"""
    )


def test_typing_changes_answer_working_and_drawing(warm):
    form = warm.open("shafting/", "shaft-diameter")
    form.locator("[name=power]").fill("92 hp")
    form.locator("[name=speed]").fill("")
    form.locator("[name=speed]").press_sequentially("114 rpm")
    expect(answer(form, "strength_diameter")).to_have_text("3.365 in")
    expect(answer(form, "stiffness_diameter")).to_have_text("4.519 in")
    expect(form.locator(".steps")).to_contain_text("114")
    expect(form.locator("svg.drawing")).to_contain_text("4.519 in")
    expect(form.locator("[data-field=power] .note")).to_have_text("Read as 92 hp (68.6 kW).")
    expect(form.locator(".spoken")).to_contain_text("for strength 3.365 in")


def test_an_error_and_recovery(warm):
    form = warm.open("shafting/twist/", "shaft-twist")
    form.locator("[name=diameter]").fill("3 psi")
    expect(form.locator("[data-field=diameter] .note")).to_contain_text(
        "Diameter: a length is needed"
    )
    expect(answer(form, "twist")).to_have_text("—")
    expect(form.locator("svg.drawing")).to_be_hidden()
    form.locator("[name=diameter]").fill("2″")
    expect(answer(form, "twist")).to_have_text("4.398°")
    expect(form.locator("svg.drawing")).to_be_visible()


def test_a_material_fills_in_and_can_be_overridden(warm):
    form = warm.open("shafting/", "shaft-diameter")
    form.locator("[name=material]").select_option("cast iron")
    expect(form.locator("[name=allowable_shear]")).to_have_attribute("placeholder", "3400 psi")
    form.locator("[name=allowable_shear]").fill("6800")
    expect(answer(form, "strength_diameter")).to_have_text("2.506 in")


def test_a_list_of_rows(warm):
    form = warm.open("shafting/twist/", "line-shaft-twist")
    for _ in range(3):
        form.get_by_label("Remove this row").first.click()
    expect(form.locator("[data-field=stretches] .note")).to_contain_text("needs from 1 to 20 rows")
    form.get_by_text("Add a row").click()
    for cell, text in zip(form.locator(".entry input").all(), ("223", "8", "120"), strict=True):
        cell.fill(text)
    expect(answer(form, "power_centre")).to_have_text("223 ft")
    warm.page.get_by_role("button", name="metric").click()
    expect(answer(form, "power_centre")).to_have_text("67.97 m")
    expect(form.locator(".entry input").first).to_have_value("223 ft")


def test_the_switch_governs_everything_and_is_remembered(reader):
    form = reader.open("shafting/", "shaft-diameter")
    form.locator("[name=power]").fill("92")
    reader.page.get_by_role("button", name="metric").click()
    expect(answer(form, "strength_diameter")).to_have_text("84.02 mm")
    expect(form.locator("[name=power]")).to_have_value("92 hp")
    reader.open("shafting/?again", "shaft-diameter")
    form.get_by_text("Reset").click()
    expect(form.locator("[name=power]")).to_have_value("29.8280 kW")
    chart, table = (
        reader.page.locator("#figure-shaft-strength-and-stiffness"),
        reader.page.locator("#table-shafts"),
    )
    chart.scroll_into_view_if_needed()
    expect(chart).to_contain_text("Diameter (mm)")
    expect(table.locator("td").first).to_have_text("25.4")
    assert reader.download(table.get_by_text("CSV")).startswith("diameter (mm),")
    reader.page.get_by_role("button", name="inch").click()
    assert reader.download(table.get_by_text("CSV")).splitlines()[2].startswith("1.25,")


def test_a_table_sorts_and_filters(warm):
    warm.open("shafting/")
    table = warm.page.locator("#table-shafts")
    for _ in range(2):
        table.locator("th button").first.click()
    expect(table.locator("tbody tr").nth(1).locator("td").first).to_have_text("11 1/2")
    table.get_by_role("searchbox").fill("3/4")
    expect(table.locator("tbody tr:visible")).to_have_count(2)


@pytest.mark.parametrize(("locale", "reading"), [("de-DE", "1.234 mm"), ("en-US", "1234 mm")])
def test_an_ambiguous_comma_follows_the_locale(new_reader, locale, reading):
    reader = new_reader(locale=locale)
    form = reader.open("shafting/twist/", "shaft-twist")
    form.locator("[name=diameter]").fill("1,234 mm")
    expect(form.locator("[data-field=diameter] .note")).to_contain_text(
        f"({reading}): your browser"
    )
    reader.context.close()


def test_python_stays_alive_from_page_to_page_and_values_travel(reader):
    workers = []
    reader.page.on("worker", workers.append)
    form = reader.open("shafting/", "shaft-diameter")
    form.locator("[name=power]").fill("92 hp")
    expect(answer(form, "diameter")).to_have_text("4.462 in")
    reader.page.locator("plotly-chart").scroll_into_view_if_needed()
    expect(reader.page.locator("plotly-chart .trace")).to_have_count(3)
    form.get_by_role("link", name="Twist of a shaft").click()
    expect(answer(reader.live("shaft-twist"), "twist_rate")).to_have_text("0.075°/ft")
    reader.page.go_back()
    reader.page.locator("plotly-chart").scroll_into_view_if_needed()
    expect(reader.page.locator("plotly-chart .main-svg").first).to_have_css("position", "absolute")
    assert len([worker for worker in workers if "worker.js" in worker.url]) == 1


def test_new_figures_in_the_working_move_nothing_below_it(warm):
    form = warm.open("shafting/", "shaft-diameter")
    before = form.locator(".steps").bounding_box()["height"]
    form.locator("[name=power]").fill("92 hp")
    expect(form.locator(".steps")).to_contain_text("92")
    assert heights_of_working(warm.page)[0] == pytest.approx(before, abs=1)


def test_working_of_a_new_shape_has_its_true_height_once_the_reader_scrolls(warm):
    form = warm.open("shafting/", "shaft-for-torque")
    form.locator("[name=power]").fill("92 hp")  # which adds a line, for the torque
    form.locator("[name=speed]").fill("120 rpm")
    warm.live("shaft-for-torque")
    warm.page.evaluate("scrollBy(0, -20)")
    out_of_sight = heights_of_working(warm.page)
    warm.page.evaluate(
        "for (const part of document.querySelectorAll('.steps, .steps li'))"
        " part.style.contentVisibility = 'visible'"
    )
    assert out_of_sight == pytest.approx(heights_of_working(warm.page), abs=1)


def test_a_worked_example_loads(warm):
    form = warm.open("shafting/", "shaft-diameter")
    form.get_by_text("Worked examples from the book").click()
    form.get_by_role("link", name="146.2").click()
    expect(form.locator("[name=material]")).to_have_value("cast iron")
    expect(answer(form, "stiffness_diameter")).to_have_text(re.compile(r"7\.6\d* in"))


def test_a_drawing_downloads(warm):
    form = warm.open("shafting/twist/", "shaft-twist")
    picture = ElementTree.fromstring(warm.download(form.get_by_label("Download this drawing")))
    assert "θ = 4.398°" in "".join(picture.itertext())


def test_the_page_is_whole_without_scripts(new_reader):
    reader = new_reader(java_script_enabled=False)
    reader.open("shafting/twist/")
    form = reader.form("shaft-twist")
    expect(answer(form, "twist")).to_have_text("4.398°")
    expect(form.locator(".steps .katex").first).to_be_visible()
    expect(form.locator("svg.drawing")).to_be_visible()
    reader.context.close()


@pytest.mark.parametrize(
    "blocked", ["**/standard-*.bin", "**/*.wasm", "**/worker.js", "**/shafting.bin"]
)
def test_without_python_it_says_so_and_answers_only_the_example(reader, blocked):
    reader.context.route(blocked, lambda route: route.abort())
    reader.open("shafting/twist/")
    form = reader.form("shaft-twist")
    expect(form.locator(".problem")).to_contain_text("Python could not be loaded")
    expect(answer(form, "twist")).to_have_text("4.398°")
    form.locator("[name=length]").fill("30")
    expect(form.locator(".problem")).to_have_text(re.compile("could not be loaded(?!.*example)"))
    expect(answer(form, "twist")).to_have_text("—")
    expect(form.locator("svg.drawing")).to_be_hidden()
    reader.context.unroute(blocked)
    form.locator("[name=length]").fill("52")
    expect(answer(form, "twist")).to_have_text("8.796°")
    reader.faults.clear()


def test_what_is_typed_during_start_up_is_kept(reader):
    held = []
    reader.context.route(re.compile(r"/(core\.bin|main\.js)$"), lambda route: held.append(route))
    reader.page.goto(reader.root + "shafting/twist/", wait_until="commit")
    form = reader.form("shaft-twist")
    form.locator("[name=length]").fill("52 ft")
    while len(held) < 2:
        reader.page.wait_for_timeout(50)
    script, core = sorted(held, key=lambda route: "core.bin" in route.request.url)
    script.continue_()
    expect(form.locator(".problem")).to_contain_text(re.compile("(Starting|Loading) Python"))
    expect(answer(form, "twist")).to_have_text("—")
    form.locator("[name=torque]").fill("8800")
    core.continue_()
    expect(answer(form, "twist")).to_have_text("17.59°")


def test_a_slow_old_answer_never_overwrites_a_newer_one(warm):
    form = warm.open("shafting/twist/", "shaft-twist")
    seen = form.evaluate(
        """async form => {
            const input = form.querySelector("[name=length]");
            const output = form.querySelector("[name=twist]");
            const seen = [];
            new MutationObserver(() => seen.push(output.textContent))
                .observe(output, { childList: true });
            for (const feet of [1, 2, 3, 52]) {
                input.value = feet;
                input.dispatchEvent(new Event("input", { bubbles: true }));
            }
            while (form.hasAttribute("aria-busy")) await new Promise(requestAnimationFrame);
            return seen;
        }"""
    )
    assert set(seen) - {"—"} == {"8.796°"}  # a very slow answer withdraws the old one


def test_a_runaway_calculation_is_stopped(reader):
    form = reader.open("shafting/twist/", "shaft-twist")
    reader.live("line-shaft-twist")
    [worker] = [each for each in reader.page.workers if "worker.js" in each.url]
    worker.evaluate("() => { JSON.parse = () => { for (;;); }; }")
    form.locator("[name=length]").fill("30")
    expect(form.locator(".problem")).to_contain_text("was stopped")
    form.locator("[name=length]").fill("52")
    expect(answer(form, "twist")).to_have_text("8.796°")


def test_the_keyboard_alone_works_a_calculator_and_its_answer_is_announced(reader):
    form = reader.open("shafting/twist/", "shaft-twist")
    keys = reader.page.keyboard

    def tab_to(control):
        for _ in range(150):
            keys.press("Tab")
            if control.evaluate("control => control === document.activeElement"):
                return
        pytest.fail("the control cannot be reached with Tab")

    tab_to(form.locator("[name=length]"))
    keys.type("52 ft")
    expect(form.locator("[aria-live=polite].spoken")).to_contain_text("8.796°")
    tab_to(form.get_by_role("button", name="Reset"))
    keys.press("Enter")
    expect(answer(form, "twist")).to_have_text("4.398°")


HOLD_DETAILS = """() => {
    const send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
        const isHeld = request.operation === "details" && request.typed.power;
        if (!isHeld) return send.call(this, request);
        Worker.prototype.postMessage = send;
        window.release = () => send.call(this, request);
    };
}"""


def test_the_answer_does_not_wait_for_its_details_which_are_greyed_until_they_come(warm):
    form = warm.open("shafting/", "shaft-diameter")
    power, details = (
        form.locator("[name=power]"),
        [form.locator(s) for s in (".steps", ".pictures")],
    )
    warm.page.evaluate(HOLD_DETAILS)
    power.fill("92 hp")
    expect(answer(form, "diameter")).to_have_text("4.462 in")
    for part in details:
        expect(part).to_have_css("opacity", "0.35")
    expect(form).to_have_attribute("aria-busy", "true")

    # What is released now is for numbers that have gone.
    power.fill("10 hp")
    warm.page.evaluate("release()")
    warm.live("shaft-diameter")
    for part in details:
        expect(part).to_contain_text("2.562")
        expect(part).to_have_css("opacity", "1")


@pytest.mark.parametrize("is_opened", [True, False])
def test_working_that_was_folded_away_is_brought_up_to_date_to_be_read_or_printed(warm, is_opened):
    form = warm.open("shafting/", "shaft-diameter")
    form.locator(".working summary").click()
    form.locator("[name=power]").fill("92 hp")
    warm.live("shaft-diameter")
    if is_opened:
        form.locator(".working summary").click()
    expect(form.locator(".steps")).to_contain_text("92")
    expect(form.locator(".steps")).to_have_css("opacity", "1")


def test_a_chart_is_greyed_while_it_waits_to_be_redrawn(warm):
    form = warm.open("strength/buckling/", "strut")
    chart, length = form.locator("plotly-chart"), form.locator("[name=length]")
    chart.scroll_into_view_if_needed()
    expect(chart.locator(".trace path").first).to_be_attached()
    warm.page.evaluate("scrollTo(0, document.body.scrollHeight)")
    expect(chart).not_to_be_in_viewport()
    length.evaluate(
        "field => { field.value = 7; field.dispatchEvent(new Event('input', { bubbles: true })); }"
    )
    expect(chart).to_have_css("opacity", "0.35")
    chart.scroll_into_view_if_needed()
    expect(chart).to_have_css("opacity", "1")


def test_the_bar_of_a_check_follows_its_figure(warm):
    form = warm.open(Pages().homes["calculator", "shaft-rating"].url, "shaft-rating")
    for power in ("5 hp", "6 hp", "7 hp"):
        form.locator("[name=power]").fill(power)
        warm.live("shaft-rating")
    for row in form.locator(".checks tbody tr").all():
        used = float(row.locator("td").last.inner_text().partition("%")[0])
        share = row.locator(".bar").evaluate("bar => bar.style.getPropertyValue('--share')")
        assert float(share.rstrip("%")) == pytest.approx(used / 1.25, abs=0.5)


def test_pages_that_have_been_left_do_not_stay_in_memory(reader):
    tools = reader.context.new_cdp_session(reader.page)

    def nodes_after_reading():
        for address, id in (
            ("shafting/", "shaft-diameter"),
            ("shafting/twist/", "shaft-twist"),
        ) * 2:
            reader.follow(address)
            reader.live(id)
        tools.send("HeapProfiler.collectGarbage")
        return tools.send("Memory.getDOMCounters")["nodes"]

    reader.open("guide/python/")
    first, second = nodes_after_reading(), nodes_after_reading()
    assert second - first < reader.page.evaluate("document.querySelectorAll('*').length")
