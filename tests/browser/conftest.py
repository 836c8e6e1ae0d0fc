import os

import pytest
from playwright.sync_api import expect, sync_playwright

from calculators.publish.chromium import NoBrowserError, launch, serving

PATIENCE = 60_000  # milliseconds; speed is the benchmark's business
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="session")
def driver():
    with sync_playwright() as playwright:
        yield playwright


@pytest.fixture(scope="session")
def browser(driver):
    try:
        launched = launch(driver)
    except NoBrowserError as error:
        stop = pytest.fail if os.environ.get("CI", "").lower() == "true" else pytest.skip
        stop(f"THE BROWSER TESTS DID NOT RUN: {error}")
    yield launched
    launched.close()


@pytest.fixture(scope="session")
def root(browser, site):
    """The site's address. It stands under a sub-path, as on GitHub Pages."""
    with serving(site, under="/some/where/") as url:
        yield url


class Reader:
    """One browser tab, which notes every script error, failed request and outside request."""

    def __init__(self, browser, root, **options):
        self.root, self.faults = root, []
        self.context = browser.new_context(
            **{"locale": "en-GB", "viewport": {"width": 1280, "height": 900}} | options
        )
        self.context.set_default_timeout(PATIENCE)
        self.context.on(
            "request",
            lambda request: self._note(
                not request.url.startswith((root, "blob:", "data:")), request.url
            ),
        )
        self.context.on(
            "response", lambda response: self._note(response.status >= 400, response.url)
        )
        self.page = self.context.new_page()
        self.page.on("pageerror", lambda error: self._note(True, error.message))
        self.page.on("console", lambda message: self._note(message.type == "error", message.text))

    def _note(self, is_fault, text):
        if is_fault:
            self.faults.append(text)

    def open(self, address, calculator=None):
        self.page.goto(self.root + address)
        return calculator and self.live(calculator)

    def follow(self, address):
        """Go as by a link, so that the theme swaps the page in without a reload."""
        self.page.evaluate(
            """address => {
                document.querySelector("article").id = "left-behind";
                const link = document.body.appendChild(document.createElement("a"));
                link.href = address;
                link.click();
                link.remove();
            }""",
            self.root + address,
        )
        self.page.wait_for_selector("article:not(#left-behind)")

    def form(self, calculator):
        return self.page.locator(f'form[data-calculator="{calculator}"]')

    def live(self, calculator):
        self.page.wait_for_selector(
            f'form[data-calculator="{calculator}"][data-state=live]:not([aria-busy])'
        )
        return self.form(calculator)

    def download(self, control):
        with self.page.expect_download() as started:
            control.click()
        return started.value.path().read_text("utf-8-sig")


class WarmReader(Reader):
    """A reader who stays on the site, so that Python starts once for many tests."""

    def open(self, address, calculator=None):
        self.follow("guide/python/" if self.page.url.endswith("/guide/") else "guide/")
        self.page.evaluate(
            """() => {
                sessionStorage.clear();
                document.querySelector("unit-switch [value=us]").click();
            }"""
        )
        self.follow(address)
        return calculator and self.live(calculator)


@pytest.fixture(scope="module")
def warm_tab(browser, root):
    each = WarmReader(browser, root, permissions=["clipboard-read", "clipboard-write"])
    each.page.goto(root + "guide/python/")
    yield each
    each.context.close()


@pytest.fixture
def warm(warm_tab):
    warm_tab.faults.clear()
    yield warm_tab
    assert warm_tab.faults == []


@pytest.fixture(scope="session")
def new_reader(browser, root):
    return lambda root=root, **options: Reader(browser, root, **options)


@pytest.fixture
def reader(new_reader):
    each = new_reader(permissions=["clipboard-read", "clipboard-write"])
    yield each
    each.context.close()
    assert each.faults == []
