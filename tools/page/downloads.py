"""What the page takes from others: each package in pins.json, fetched by npm or pip and held to its hash."""

import json
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from fnmatch import fnmatch
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
PYTHON_VERSION = "3.14"
"""That of the pinned Pyodide."""

Files = dict[str, bytes]


class BuildError(Exception):
    """The page can't be built, for a reason that the message gives."""


class Pin(NamedTuple):
    client: str
    name: str
    version: str
    sha256: str
    platform: str = ""
    leave_out: tuple[str, ...] = ()
    """Globs of the files that the page has no use for."""


def pins() -> list[Pin]:
    entries = json.loads((HERE / "pins.json").read_text("utf-8"))
    return [Pin(**entry | {"leave_out": tuple(entry.get("leave_out", ()))}) for entry in entries]


def default_cache() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "jililint-page"


def run(program: str, *arguments: str | Path, folder: str | None = None) -> None:
    path = shutil.which(program)
    if path is None:
        raise BuildError(f"{program} was not found. The build needs Node.js 20 or later, with npm.")
    done = subprocess.run([path, *arguments], cwd=folder, capture_output=True, text=True, errors="replace")
    if done.returncode:
        raise BuildError(f"{program} {' '.join(map(str, arguments))} failed:\n{done.stderr[-2000:]}")


def _fetch(pin: Pin) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        if pin.client == "npm":
            run("npm", "pack", "--ignore-scripts", f"{pin.name}@{pin.version}", folder=folder)
        else:
            wheel = ["--no-deps", "--only-binary=:all:", "--platform", pin.platform, "--python-version", PYTHON_VERSION]
            run(sys.executable, "-m", "pip", "download", *wheel, f"{pin.name}=={pin.version}", folder=folder)
        (download,) = Path(folder).iterdir()
        return download.read_bytes()


def archive_of(pin: Pin, cache: Path) -> Path:
    """The package's own archive, from the cache if a true copy is there."""
    path = cache / f"{pin.name}-{pin.version}"
    if path.is_file() and sha256(path.read_bytes()).hexdigest() == pin.sha256:
        return path
    data = _fetch(pin)
    if (digest := sha256(data).hexdigest()) != pin.sha256:
        raise BuildError(f"{pin.name} {pin.version} came with the SHA-256 {digest}, but pins.json has {pin.sha256}.")
    cache.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    return path


def unzipped(archive: zipfile.ZipFile) -> Files:
    return {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}


def files_of(pin: Pin, cache: Path) -> Files:
    path = archive_of(pin, cache)
    if pin.client == "pip":
        with zipfile.ZipFile(path) as wheel:
            files = unzipped(wheel)
    else:
        with tarfile.open(path) as tar:
            members = ((member.name.removeprefix("package/"), tar.extractfile(member)) for member in tar)
            files = {name: file.read() for name, file in members if file}
    return {name: data for name, data in files.items() if not any(fnmatch(name, glob) for glob in pin.leave_out)}


def licences(packages: dict[Pin, Files]) -> str:
    """Every licence that comes in a wheel, and those in licences/ for Pyodide, whose package has none."""
    texts = {path.stem: path.read_bytes() for path in sorted((HERE / "licences").iterdir())}
    for pin, files in packages.items():
        own = {name.partition(".dist-info/licenses/")[2]: data for name, data in files.items()}
        own.pop("", None)
        if pin.client == "pip" and not own:
            raise BuildError(f"{pin.name} {pin.version} has no licence file to carry.")
        texts |= {f"{pin.name} {pin.version}: {name}": data for name, data in own.items()}
    return "\n\n".join(f"===== {title} =====\n\n{data.decode(errors='replace')}" for title, data in texts.items())
