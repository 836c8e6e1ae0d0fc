"""The offline copy, and the change from one release to the next."""

import json
import re
import shutil

import pytest
from playwright.sync_api import expect

from calculators.publish.chromium import serving

KEPT = ("assets/", "materials/", "shafting/", "downloads/shafts", "search.json")


@pytest.fixture
def host(site, tmp_path):
    """A copy of the site that a test may republish. To be quick, it saves two chapters only."""
    folder = tmp_path / "site"
    head, _, code = (site / "sw.js").read_text("utf-8").partition(";\n")
    manifest = json.loads(head.removeprefix("const SITE = "))
    files = [name for name in manifest["files"] if name.startswith(KEPT) or not name]
    for name in (f"{name}index.html" if name[-1:] in "/" else name for name in files):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(site / name, folder / name)
    head = f"const SITE = {json.dumps(manifest | {'files': files})}"
    (folder / "sw.js").write_text(f"{head};\n{code}", "utf-8")
    with serving(folder, under="/book/") as url:
        yield folder, url


@pytest.fixture
def saver(new_reader, host):
    reader = new_reader(host[1])
    yield reader
    reader.context.close()


def press(reader, button, then):
    reader.page.locator("offline-copy").get_by_role("button", name=button).click()
    expect(reader.page.locator("offline-copy")).to_contain_text(then)


def held(reader):
    return reader.page.evaluate(
        """async () => {
            const each = (await caches.keys()).map(async name => (await caches.open(name)).keys());
            return (await Promise.all(each)).flat().map(request => request.url);
        }"""
    )


def works_without(folder, reader):
    folder.rename(folder.with_name("away"))
    form = reader.open("shafting/twist/", "shaft-twist")
    form.locator("[name=length]").fill("52")
    expect(form.locator("output[name=twist]")).to_have_text("8.796°")


def republish(folder):
    """Make the folder a new edition, with a page that shows it."""
    old = re.search(
        r'"edition": "(\w+)", "release": "(\w+)"', (folder / "sw.js").read_text("utf-8")
    )
    (folder / "assets" / old[1]).rename(folder / "assets/newedition")
    for path in (folder / "sw.js", *folder.rglob("*.html")):
        text = path.read_text("utf-8").replace(old[1], "newedition").replace(old[2], "newrelease")
        path.write_text(text.replace("Scribe a straight line", "Scribe a new line"), "utf-8")


HANDED_OVER = """async () => {
    const registration = await navigator.serviceWorker.getRegistration();
    await registration.update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    for (let waited = 0; worker.state !== "activated"; waited += worker.state === "installed") {
        if (waited > 30) return false;
        await new Promise(resolve => setTimeout(resolve, 100));
    }
    return true;
}"""


def reload_and_meet_the_new_release(reader, calculator):
    """Chromium hands over once the old service worker has stopped, which a debugger can prevent."""
    reader.page.reload()
    reader.live(calculator)
    debugger = reader.context.new_cdp_session(reader.page)
    debugger.send("ServiceWorker.enable")
    for _ in range(10):
        if reader.page.evaluate(HANDED_OVER):
            return
        debugger.send("ServiceWorker.stopAllWorkers")
    pytest.fail("the new service worker never took over")


def test_a_saved_copy_works_offline_and_is_replaced_whole(new_reader, host):
    folder, url = host
    reader = new_reader(url)
    page = reader.page
    reader.open("materials/")
    page.get_by_text("Save for offline").click()
    expect(page.locator("offline-copy")).to_contain_text("Saved")

    hidden = folder.rename(folder.with_name("away"))
    reader.context.set_offline(True)
    form = reader.open("shafting/twist/", "shaft-twist")
    form.locator("[name=length]").fill("52")
    expect(form.locator("output[name=twist]")).to_have_text("8.796°")
    reader.follow("shafting/")
    page.locator("plotly-chart").scroll_into_view_if_needed()
    expect(page.locator("plotly-chart .trace")).to_have_count(3)
    assert reader.download(page.locator("#table-shafts").get_by_text("CSV")).startswith(
        "diameter (in),"
    )

    republish(hidden)
    hidden.rename(folder)
    reader.context.set_offline(False)
    reload_and_meet_the_new_release(reader, "shaft-diameter")
    while (saved := page.evaluate("caches.keys()")) != [f"handbook {url} newrelease"]:
        assert len(saved) <= 2
        page.wait_for_timeout(200)
    reader.follow("shafting/twist/")
    expect(page.locator("meta[name=handbook-edition]")).to_have_attribute("content", "newedition")
    reader.live("shaft-twist")
    expect(page.locator("article")).to_contain_text("Scribe a new line")
    reader.context.close()


def test_old_code_never_runs_a_new_page(new_reader, host):
    folder, url = host
    reader = new_reader(url)
    reader.open("materials/", "safety-margin")
    republish(folder)
    with reader.page.expect_event("load"):
        reader.page.locator(".md-nav--primary").get_by_role("link", name="Shafting").click()
    reader.live("shaft-diameter")
    [python] = [worker.url for worker in reader.page.workers if "worker.js" in worker.url]
    assert "newedition" in python
    reader.context.close()


def test_a_half_published_release_is_not_saved(new_reader, host):
    folder, url = host
    (folder / "shafting/index.html").write_text("<p>A page of another edition")
    reader = new_reader(url)
    reader.open("materials/")
    reader.page.get_by_text("Save for offline").click()
    expect(reader.page.locator("offline-copy")).to_contain_text("could not be saved")
    expect(reader.page.locator("offline-copy")).to_contain_text("being updated")
    reader.context.close()


def test_a_copy_can_be_removed_and_saved_again(saver, host):
    saver.open("materials/")
    press(saver, "Save for offline", then="Saved")
    whole = held(saver)
    press(saver, "Remove", then="Save for offline")
    expect(saver.page.locator("offline-copy [role=status]")).to_be_empty()
    assert held(saver) == []
    press(saver, "Save for offline", then="Saved")
    assert sorted(held(saver)) == sorted(whole)
    works_without(host[0], saver)


def test_saving_goes_on_from_where_it_stopped(saver, host):
    saver.open("materials/", "safety-margin")
    saver.context.route("**/shafting/twist/", lambda route: route.abort())
    press(saver, "Save for offline", then="Check the connection")
    begun, asked = set(held(saver)), set()
    saver.context.unroute("**/shafting/twist/")
    saver.page.on("request", lambda request: asked.add(request.url))
    press(saver, "Save for offline", then="Saved")
    assert begun
    assert not begun & asked
    works_without(host[0], saver)


def test_a_full_disk_is_named_and_the_partial_copy_can_be_removed(saver, host):
    saver.open("materials/")
    limit = {"origin": host[1].removesuffix("/book/"), "quotaSize": 2_000_000}
    saver.context.new_cdp_session(saver.page).send("Storage.overrideQuotaForOrigin", limit)
    press(saver, "Save for offline", then="The disk is full")
    assert held(saver)
    saver.page.get_by_text("Remove the partial copy").click()
    expect(saver.page.locator("offline-copy [role=status]")).to_be_empty()
    assert held(saver) == []


def test_a_copy_in_which_python_cannot_run_is_not_called_saved(saver):
    saver.context.add_init_script("delete window.WebAssembly")
    saver.open("materials/")
    press(saver, "Save for offline", then="could not be saved. Python cannot run")


def test_the_old_copy_serves_until_the_new_one_is_whole(saver, host):
    folder, _ = host
    saver.open("materials/")
    press(saver, "Save for offline", then="Saved")
    republish(folder)
    (folder / "shafting/index.html").unlink()
    reload_and_meet_the_new_release(saver, "safety-margin")
    expect(saver.page.locator("offline-copy")).to_contain_text("could not be saved")
    works_without(folder, saver)
