"""A return to the site in a browser that keeps its storage on disk."""

from playwright.sync_api import expect

from calculators.publish.chromium import launch_with_profile
from tests.browser.conftest import PATIENCE

SNAPSHOTS = """() => new Promise(resolve => {
    indexedDB.open("handbook-python").onsuccess = ({ target: { result } }) => {
        const count = result.transaction("snapshots").objectStore("snapshots").count();
        count.onsuccess = () => resolve(count.result);
        result.close();
    };
})"""


def test_python_starts_again_from_memory_kept_on_disk(driver, root, tmp_path):
    with launch_with_profile(driver, tmp_path) as context:
        context.set_default_timeout(PATIENCE)
        page, errors = context.new_page(), []
        page.on("console", lambda said: said.type == "error" and errors.append(said.text))
        page.on("pageerror", errors.append)
        form = page.locator("form[data-calculator=shaft-twist]")
        for _ in range(3):
            page.goto(root + "shafting/twist/")
            expect(form).not_to_have_attribute("data-state", "waiting")
            assert (form.get_attribute("data-state"), errors) == ("live", [])
            assert any(page.wait_for_timeout(100) or page.evaluate(SNAPSHOTS) for _ in range(300))
        form.locator("[name=length]").fill("52")
        expect(form.locator("output[name=twist]")).to_have_text("8.796°")
