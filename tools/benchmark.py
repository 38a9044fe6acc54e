"""Time the installed jililint against its peers, on the same files in the same run.

    pip install yamllint check-jsonschema pdfplumber openpyxl    # and pandoc, from the system's packages
    python tools/benchmark.py --pdf DRAFT.pdf --markdown DRAFT.md --word DRAFT.docx --papers DRAFT PAPER...

Each figure is the median wall time of whole processes, run by turns with the peer after one run to warm the caches.
Work whose input is not given is left out. The exit status is 1 when a target is missed. Needs Linux or macOS.
"""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from itertools import chain, product
from pathlib import Path
from typing import NamedTuple

BIN = Path(sys.executable).parent
PLAN = Path(__file__).resolve().parent.parent / "plans" / "lawful-2026.yaml"
PLUMBER = (
    "import sys, pdfplumber\nwith pdfplumber.open(sys.argv[1]) as pdf: [page.extract_text() for page in pdf.pages]"
)

Command = list[str | Path]


class Cost(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


class Row(NamedTuple):
    work: str
    measured: str
    target: str
    met: bool


def once(command: Command) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in ((0, 1) if command[1] == "check" else (0,)):
        sys.exit(f"{command[:3]} ended with status {process.returncode}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def costs(runs: int, *commands: Command) -> list[Cost]:
    rounds = [[once(command) for command in commands] for _ in range(runs + 1)][1:]
    return [Cost(*map(statistics.median, zip(*each, strict=True))) for each in zip(*rounds, strict=True)]


def check(*arguments: str | Path) -> Command:
    return [BIN / "jililint", "check", *arguments]


def against(work: str, runs: int, ours: Command, name: str, peer: Command, most: float) -> Row:
    mine, theirs = costs(runs, ours, peer)
    ratio = mine.seconds / theirs.seconds
    return Row(work, f"{mine.seconds:.2f} s, {ratio:.2f} of {name} ({theirs.seconds:.2f} s)", f"{most}", ratio <= most)


def scaling(work: str, usual: Command, tenfold: Command) -> Row:
    small, large = costs(1, usual, tenfold)
    times, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
    return Row(
        work, f"{large}: {times:.1f} times the time, {memory:.1f} the memory", "12 and 10", times <= 12 and memory <= 10
    )


def plans(folder: Path, count: int) -> Path:
    folder.mkdir()
    for number in range(count):
        text = PLAN.read_text("utf-8").replace("other_plans: 120万股", f"other_plans: {1_200_000 + number}")
        (folder / f"{number}.yaml").write_text(text, "utf-8")
    return folder


def roster(scratch: Path, count: int) -> Command:
    """A plan with one group row, and an XLSX roster of that many people."""
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("名单")
    sheet.append(["工号", "姓名", "职务", "获授数量（股）"])
    for number in range(count):
        sheet.append([f"E{number}", f"员工{number}", "核心骨干", 5_400_000 // count])
    book.save(scratch / f"{count}.xlsx")
    head, _, tail = PLAN.read_text("utf-8").replace("participants: 63", f"participants: {count}").partition("grantees:")
    group = f"grantees: [{{name: 核心骨干, count: {count}, shares: 540万股}}]\nroster: {count}.xlsx\n"
    (scratch / f"{count}.yaml").write_text(head + group + tail[tail.index("timeline:") :], "utf-8")
    return check(scratch / f"{count}.yaml")


def with_papers(draft: Path, papers: list[Path], copies: int, folder: Path) -> Command:
    """A draft with so many copies of each of its papers."""
    folder.mkdir()
    options: Command = []
    for number, paper in product(range(copies), papers):
        options += ["--with", shutil.copyfile(paper, folder / f"{number}-{paper.name}")]
    return check(draft, *options)


def side_by_side(given: argparse.Namespace, scratch: Path) -> Iterator[Row]:
    yield against("One plan file", 15, check(PLAN), "yamllint", [BIN / "yamllint", "-d", "relaxed", PLAN], 1.6)
    if given.word:
        yield against("One Word draft", 9, check(given.word), "pandoc", ["pandoc", given.word, "-t", "plain"], 2.5)
    if given.pdf:
        plumber: Command = [sys.executable, "-c", PLUMBER, given.pdf]
        yield against("One PDF draft", 3, check(given.pdf), "pdfplumber", plumber, 0.5)
    schema, files = scratch / "schema.json", sorted(plans(scratch / "thousand", 1000).iterdir())
    subprocess.run([BIN / "jililint", "schema", "--output", schema], check=True)
    validate: Command = [BIN / "check-jsonschema", "--schemafile", schema, *files]
    yield against("1,000 plan files", 1, check(*files), "check-jsonschema", validate, 0.25)


def ten_times_the_input(given: argparse.Namespace, scratch: Path) -> Iterator[Row]:
    if given.markdown:
        (scratch / "long.md").write_text("\n\n".join([given.markdown.read_text("utf-8")] * 10), "utf-8")
        yield scaling("A draft ten times as long", check(given.markdown), check(scratch / "long.md"))
    if given.papers:
        draft, *papers = given.papers
        usual, tenfold = (with_papers(draft, papers, copies, scratch / f"papers-{copies}") for copies in (1, 10))
        yield scaling("Ten times as many papers", usual, tenfold)
    yield scaling("A roster of 10,000, against 1,000", roster(scratch, 1_000), roster(scratch, 10_000))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    for option in ("--pdf", "--markdown", "--word"):
        parser.add_argument(option, type=Path)
    parser.add_argument("--papers", type=Path, nargs="+", help="a draft, and then the papers filed with it")
    given, missed = parser.parse_args(), False
    print("| Work | Measured | Target | Met |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        for row in chain(side_by_side(given, Path(scratch)), ten_times_the_input(given, Path(scratch))):
            print(f"| {row.work} | {row.measured} | {row.target} | {'yes' if row.met else 'no'} |", flush=True)
            missed |= not row.met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
