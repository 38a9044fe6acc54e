"""Time the built page against the command: once it has loaded, a draft may take at most three times as long.

    python tools/benchmark_page.py jililint.html DRAFT...

The page first checks its own sample. Each draft then goes by turns through the command and through the page, where the
clock runs from choosing the file until the result is drawn. The first run of each is shown beside the median, since
only the first loads that format's reader. The exit status is 1 when a median misses the target.
"""

import argparse
import statistics
import subprocess
import sys
import time
from pathlib import Path

from page.browser import chromium, give, settled, start_again
from playwright.sync_api import Page

MOST_TIMES_THE_COMMAND = 3


def seconds_by_command(draft: Path) -> float:
    start = time.perf_counter()
    done = subprocess.run([sys.executable, "-m", "jililint", "check", draft, "--format", "json"], capture_output=True)
    if done.returncode not in (0, 1):
        sys.exit(f"The command could not check {draft}.")
    return time.perf_counter() - start


def seconds_by_page(page: Page, draft: Path) -> float:
    start_again(page)
    start = time.perf_counter()
    give(page, draft)
    seconds = time.perf_counter() - start
    if not page.is_visible("#result"):
        sys.exit(f"The page could not check {draft}: {page.inner_text('#problems')}")
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("page", type=Path)
    parser.add_argument("drafts", type=Path, nargs="+")
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    ratios = []
    with chromium() as context:
        page = context.new_page()
        start = time.perf_counter()
        page.goto(arguments.page.resolve().as_uri())
        settled(page)
        print(f"{arguments.page.stat().st_size / 1e6:.1f} MB, loaded in {time.perf_counter() - start:.1f} s\n")
        page.click("#sample")
        settled(page)
        print("| Draft | Command | Page, first run | Page | Times the command |\n|---|---|---|---|---|")
        for draft in arguments.drafts:
            runs = [(seconds_by_command(draft), seconds_by_page(page, draft)) for _ in range(arguments.runs)]
            by_command, by_page = map(statistics.median, zip(*runs, strict=True))
            ratios.append(by_page / by_command)
            print(f"| {draft.name} | {by_command:.2f} s | {runs[0][1]:.2f} s | {by_page:.2f} s | {ratios[-1]:.1f} |")
    sys.exit(max(ratios) > MOST_TIMES_THE_COMMAND)


if __name__ == "__main__":
    main()
