"""The built page in Chromium, opened from disk and offline, for the browser tests and the benchmark."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import BrowserContext, Page, sync_playwright

_NO_BACKGROUND_TRAFFIC = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
_PATIENCE_IN_MILLISECONDS = 120_000


@contextmanager
def chromium() -> Iterator[BrowserContext]:
    """A fresh profile at a laptop's size. The browser is the one that CHROMIUM names, or else the one on the PATH."""
    program = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    if not program:
        raise SystemExit("Chromium was not found. Install it, or give its path in CHROMIUM.")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=[*_NO_BACKGROUND_TRAFFIC, "--disable-quic"])
        context = browser.new_context(offline=True, viewport={"width": 1366, "height": 768})
        context.set_default_timeout(_PATIENCE_IN_MILLISECONDS)
        yield context
        browser.close()


def settled(page: Page) -> str | None:
    """Wait until the page is neither loading nor checking, and give its state."""
    return page.locator('body:not([data-state="loading"], [data-state="checking"])').get_attribute("data-state")


def give(page: Page, *files: Path) -> str | None:
    page.locator("input[type=file]").first.set_input_files(files)
    return settled(page)


def start_again(page: Page) -> None:
    if page.is_visible("#clear"):
        page.click("#clear")
        page.click("#confirm-clear")
        settled(page)
