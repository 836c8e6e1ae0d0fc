"""Every page in a real browser, and every calculator in Pyodide against CPython."""

import re

import pytest
from playwright.sync_api import expect

from calculators import catalog
from calculators.core.display import shown_in
from calculators.publish.node import packages
from calculators.publish.pages import Pages

PAGES = Pages().all
PAGES_TO_A_LOAD = 40  # the test's own handles keep each page in memory, and slow the tab
UNRENDERED = re.compile(r"\\[a-z(]+|\$\S+|:::|!!!|\*\*|\]\(|\|-+\|")
# axe is slow, so spare it the insides of maths and drawings, and parts whose form it has
# met in the same sort of place, on this page or an earlier one.
THIN_OUT = r"""() => {
    for (const each of document.querySelectorAll("article .katex")) each.replaceChildren("x");
    for (const each of document.querySelectorAll("article svg")) each.replaceChildren();
    for (const each of document.querySelectorAll("option:not(:checked)")) each.remove();
    const seen = (window.formsSeen ??= new Set());
    const parts = "p, li, h2, tbody tr, dl > div, figure, .erratum, .field, .tools, .invitation";
    for (const part of document.querySelectorAll(`article :is(${parts})`)) {
        if (!part.isConnected) continue;
        const place = part.parentElement.closest("[class]").className;
        const form = place + part.outerHTML.replace(/>[^<]+</g, ">x<")
            .replace(/(?<!class)="[^"]+"/g, "=x");
        if (seen.has(form) && part.previousElementSibling) part.remove();
        seen.add(form);
    }
}"""
AXE = """([scope, rules]) => axe
    .run(scope, { resultTypes: ["violations"], ...rules })
    .then(({ violations }) => violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`))"""
SET_SCHEME = """scheme => {
    document.body.setAttribute("data-md-color-switching", "");
    document.body.setAttribute("data-md-color-scheme", scheme);
}"""
NAMES_AND_TEXTS = "outputs => outputs.map(each => [each.name, each.textContent])"
PLAIN_TEXT = """() => {
    const article = document.querySelector("article").cloneNode(true);
    for (const code of article.querySelectorAll("code, .katex, style")) code.remove();
    return article.textContent;
}"""


@pytest.fixture(scope="module")
def tab(new_reader):
    """One tab for all pages, so that Python starts once. It is metric, so each answer is redone."""
    reader = new_reader(reduced_motion="reduce")
    reader.context.add_init_script(path=packages() / "axe-core/axe.min.js")
    reader.context.add_init_script("localStorage.setItem('handbook-units', 'si')")
    reader.open("guide/python/")
    yield reader
    reader.context.close()


@pytest.mark.parametrize("source", PAGES.values(), ids=PAGES)
def test_the_page_is_sound(tab, source):
    page = tab.page
    tab.faults.clear()
    page.set_viewport_size({"width": 1280, "height": 900})
    if list(PAGES).index(source.path) % PAGES_TO_A_LOAD == 0:
        tab.open(source.url)
    elif page.url != tab.root + source.url:
        tab.follow(source.url)
    for id in (id for kind, id in source.embeds if kind == "calculator"):
        shown = tab.live(id).locator("output").evaluate_all(NAMES_AND_TEXTS)
        with shown_in("si"):
            result = catalog.find_calculator(id).run({})
            assert dict(shown) == {
                name: field.text(result.values[name]) for name, field in result.fields.items()
            }
    for chart in page.locator("plotly-chart").all():
        chart.scroll_into_view_if_needed()
        expect(chart.locator(".trace path").first).to_be_attached()
    assert UNRENDERED.findall(page.evaluate(PLAIN_TEXT)) == []

    page.set_viewport_size({"width": 375, "height": 800})
    assert page.evaluate("document.documentElement.scrollWidth") <= 375

    page.evaluate(THIN_OUT)
    page.set_viewport_size({"width": 1280, "height": 900})
    # The header, navigation and footer are the same everywhere, so a few pages stand for all.
    scope = "html" if source.folder in ("", "shafting") else "article"
    page.evaluate(SET_SCHEME, "default")
    assert page.evaluate(AXE, [scope, {}]) == []
    page.evaluate(SET_SCHEME, "slate")
    assert page.evaluate(AXE, [scope, {"runOnly": ["color-contrast", "link-in-text-block"]}]) == []
    assert tab.faults == []
