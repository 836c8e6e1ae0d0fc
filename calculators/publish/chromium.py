"""A built site in a real browser, for the tests and the benchmark. It needs the `test` extra."""

import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread

from playwright.sync_api import Browser, BrowserContext, Playwright

from calculators.publish.node import BuildError

_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
_FLAGS = ["--disable-gpu", "--disable-quic"]


class NoBrowserError(BuildError):
    pass


def _find(playwright: Playwright) -> str:
    if setting := os.environ.get("HANDBOOK_CHROMIUM"):
        if not shutil.which(setting):
            raise NoBrowserError(f"HANDBOOK_CHROMIUM names {setting}, which is not a program")
        return setting
    if found := next(filter(None, map(shutil.which, _NAMES)), None):
        return found
    own = playwright.chromium.executable_path
    if not Path(own).exists():
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=False)
    if not Path(own).exists():
        raise NoBrowserError(
            "Chromium is not on PATH or in HANDBOOK_CHROMIUM, and could not be installed"
        )
    return own


def launch(playwright: Playwright) -> Browser:
    return playwright.chromium.launch(executable_path=_find(playwright), args=_FLAGS)


def launch_with_profile(playwright: Playwright, folder: Path) -> BrowserContext:
    """Storage is then on disk, as a reader's is. Other contexts keep theirs in memory."""
    return playwright.chromium.launch_persistent_context(
        folder, executable_path=_find(playwright), args=_FLAGS
    )


class QuietHandler(SimpleHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def parse_request(self) -> bool:
        """A host that has been shut answers no more, even on a connection that is still open."""
        self.close_connection = True
        return getattr(self.server, "is_open", True) and super().parse_request()

    def log_message(self, format: str, *arguments: object) -> None:
        pass


class _QuietServer(ThreadingHTTPServer):
    request_queue_size = 64
    is_open = True

    def handle_error(self, request: object, client_address: object) -> None:
        """A browser that leaves a page drops its connections, which is no fault."""


@contextmanager
def hosting(handler: type[QuietHandler], folder: Path) -> Iterator[str]:
    """Answer on a vacant port of the loopback address. Yields the origin."""
    with _QuietServer(("127.0.0.1", 0), partial(handler, directory=str(folder))) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.is_open = False
            server.shutdown()


@contextmanager
def serving(folder: Path, under: str = "/") -> Iterator[str]:
    """Serve a folder on the loopback address, as a plain static host would. Yields its URL."""

    class Handler(QuietHandler):
        def translate_path(self, path: str) -> str:
            return super().translate_path(
                path[len(under) - 1 :] if path.startswith(under) else "/-"
            )

    with hosting(Handler, folder) as origin:
        yield origin + under
