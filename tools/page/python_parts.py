"""The Python that goes into the page: the standard library, the checker with its rules, and a firm's own files."""

import io
import json
import os
import tempfile
import zipfile
from collections.abc import Sequence
from datetime import date
from hashlib import sha256
from pathlib import Path

from jililint.engine.loading import rule_files
from jililint.page.parsed_yaml import key_of, record_data, record_events
from jililint.run.checking import Checker
from jililint.run.settings import CONFIGURATION, Configuration

from .downloads import HERE, PYTHON_VERSION, Files, run, unzipped

PROJECT = HERE.parent.parent
_NOT_FOR_THE_BROWSER = ("jililint/cli/", "jililint/page/web/")
_UNUSED_IN_THE_LIBRARY = (
    *("_pyrepl/", "curses/", "dbm/", "multiprocessing/", "pydoc", "sqlite3/", "unittest/", "wsgiref/", "xmlrpc/"),
    *("_pydecimal", "_pyio", "doctest", "ftplib", "imaplib", "mailbox", "pdb", "pickletools", "poplib", "smtplib"),
)
_NO_DOCSTRINGS, _AS_WRITTEN = 2, 0
"""Python's levels of optimisation."""


def zipped(files: Files) -> bytes:
    """Undated, so that a build can be repeated, and uncompressed, since the whole compresses better than its files."""
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w") as archive:
        for name in sorted(files):
            archive.writestr(zipfile.ZipInfo(name), files[name])
    return saved.getvalue()


def _bytecode(label: str, files: Files, optimisation: int, pyodide: Files, cache: Path) -> Files:
    """`a.pyc` for each `a.py`. The cache keeps the latest under each label."""
    sources = zipped({name: data for name, data in files.items() if name.endswith(".py")})
    compiler = HERE / "compile.mjs"
    digest = sha256(sources + pyodide["package.json"] + compiler.read_bytes()).hexdigest()
    kept = cache / f"bytecode-{label}-{digest[:24]}.zip"
    if not kept.is_file():
        with tempfile.TemporaryDirectory(dir=cache) as scratch:
            folder = Path(scratch).resolve()
            for name, data in (pyodide | {"sources.zip": sources}).items():
                (folder / name).write_bytes(data)
            run("node", compiler, folder, folder / "sources.zip", folder / "bytecode.zip", str(optimisation))
            for stale in cache.glob(f"bytecode-{label}-*.zip"):
                stale.unlink()
            (folder / "bytecode.zip").replace(kept)
    with zipfile.ZipFile(kept) as archive:
        return unzipped(archive)


def standard_library(pyodide: Files, cache: Path) -> bytes:
    """Pyodide ships it as source, which the browser would compile at every start."""
    with zipfile.ZipFile(io.BytesIO(pyodide["python_stdlib.zip"])) as archive:
        files = unzipped(archive)
    others = {name: data for name, data in files.items() if not name.endswith(".py")}
    library = others | _bytecode("library", files, _NO_DOCSTRINGS, pyodide, cache)
    return zipped({name: data for name, data in library.items() if not name.startswith(_UNUSED_IN_THE_LIBRARY)})


def with_bytecode(label: str, files: Files, pyodide: Files, cache: Path) -> Files:
    """The files, with each one's bytecode where Python looks for it. The sources are emptied, to save room."""
    tag = "cpython-" + PYTHON_VERSION.replace(".", "")
    compiled = {}
    for name, data in _bytecode(label, files, _AS_WRITTEN, pyodide, cache).items():
        path = Path(name)
        compiled[(path.parent / "__pycache__" / f"{path.stem}.{tag}.pyc").as_posix()] = data
        compiled[name.removesuffix("c")] = b""  # Python wants the source to be there, and never reads it.
    return files | compiled


def _files_under(folder: Path, prefix: str) -> Files:
    paths = [path.relative_to(folder) for path in folder.rglob("*") if path.is_file()]
    return {prefix + path.as_posix(): (folder / path).read_bytes() for path in paths if "__pycache__" not in path.parts}


def checker_files() -> Files:
    files = _files_under(PROJECT / "checker", "jililint/") | _files_under(PROJECT / "rules", "jililint/rules/")
    return {name: data for name, data in files.items() if not name.startswith(_NOT_FOR_THE_BROWSER)}


def parsed_yaml() -> bytes:
    """What checker/page/parsed_yaml.py replays: the rule files up to their examples, and the other files whole."""
    rules = PROJECT / "rules"
    rule_paths = [Path(path) for path in rule_files(str(rules))]
    rule_texts = [path.read_text("utf-8").partition("\nexamples:")[0] for path in rule_paths]
    data_texts = [path.read_bytes() for path in sorted(rules.rglob("*.yaml")) if path not in rule_paths]
    parsed = {
        "events": {key_of(text): record_events(text) for text in rule_texts},
        "data": {key_of(text): record_data(text) for text in data_texts},
    }
    return json.dumps(parsed, ensure_ascii=False, separators=(",", ":")).encode()


def firms_files(configuration: Configuration, rule_folders: Sequence[str]) -> Files:
    """A firm's configuration and rules. Raises InputError for any that the command would refuse."""
    Checker(configuration, today=date.today(), rule_folders=tuple(rule_folders)).load_rules()
    files = {}
    if configuration.path:
        files[f"firm/{CONFIGURATION}"] = Path(configuration.path).read_bytes()
    folders = [*configuration.located(configuration.rules), *rule_folders]
    built_in = set(map(os.path.realpath, rule_files(str(PROJECT / "rules"))))
    paths = dict.fromkeys(os.path.realpath(path) for folder in folders for path in rule_files(folder))
    for number, path in enumerate(path for path in paths if path not in built_in):
        files[f"firm/rules/{number:04}/{os.path.basename(path)}"] = Path(path).read_bytes()
    return files
