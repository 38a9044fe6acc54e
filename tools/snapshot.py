"""Record what the installed command says of a folder of documents, and list how two such records differ.

    snapshot.py take OUT.json PATH...     `check` and `extract` on every document under the paths
    snapshot.py diff OLD.json NEW.json    a line for each difference in NEW's documents; status 1 if there is any

Take one before a change to the readers and one after it, and read every line of the difference.
"""

import json
import sys
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import Any

import jililint

SUFFIXES = {".docx", ".pdf", ".md", ".txt"}
SHOWN_CHARACTERS = 220


def documents(paths: list[str]) -> Iterator[Path]:
    for path in map(Path, paths):
        candidates = sorted(path.rglob("*")) if path.is_dir() else [path]
        yield from (found for found in candidates if found.suffix in SUFFIXES and found.name != "README.md")


def take(paths: list[Path]) -> dict[str, Any]:
    reports = json.loads(jililint.render(jililint.check(paths), "json"))["files"]
    return {"/".join(Path(report["path"]).parts[-2:]): record(report) for report in reports}


def record(report: dict[str, Any]) -> dict[str, Any]:
    """One document's facts and report, with each finding under a name that survives a change of order."""
    if report["problem"]:
        return {"problem": report["problem"]}
    if report["as_of"] == date.today().isoformat():
        report["as_of"] = "today"
    findings: dict[str, Any] = {}
    for finding in report.pop("findings"):
        name = f"{finding['rule']}/{finding['subject']}"
        while name in findings:
            name += "+"
        findings[name] = finding
    return {"facts": jililint.read_draft(report["path"]), "findings": findings, **report}


def differences(old: Any, new: Any, where: str) -> Iterator[str]:
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        old, new = dict(enumerate(old)), dict(enumerate(new))
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old | new:
            yield from differences(old.get(key), new.get(key), f"{where} {key}")
    elif old != new:
        yield f"{where.strip()}: {brief(old)} -> {brief(new)}"


def brief(value: Any) -> str:
    if isinstance(value, dict) and "message" in value:
        value = f"{value['severity']}, line {value['location']['line']}: {value['message']}"
    return json.dumps(value, ensure_ascii=False)[:SHOWN_CHARACTERS]


def main(arguments: list[str]) -> int:
    match arguments:
        case ["take", out, *paths] if paths:
            Path(out).write_text(json.dumps(take(list(documents(paths))), ensure_ascii=False), "utf-8")
            return 0
        case ["diff", old, new]:
            before, after = (json.loads(Path(name).read_text("utf-8")) for name in (old, new))
            lines = list(differences({name: before.get(name) for name in after}, after, ""))
            print(*lines, f"{len(lines)} differences in {len(after)} documents", sep="\n")
            return int(bool(lines))
    print(__doc__)
    return 2


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
