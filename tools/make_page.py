"""Build the whole checker as one HTML file, which opens from disk and needs no network.

    python tools/make_page.py jililint.html
    python tools/make_page.py jililint.html --rules our-rules --config .jililint.yaml

It needs jililint installed, and Node.js with npm. The first build fetches the packages in tools/page/pins.json.
"""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from page import downloads, python_parts
from page.assembly import assemble
from page.downloads import BuildError

from jililint.core.errors import InputError
from jililint.core.logic import lift
from jililint.run.settings import Configuration, read_configuration

MOST_BYTES = 20_000_000
_PYODIDE_PARTS = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "pyodide-lock.json")


def build(configuration: Configuration, rule_folders: Sequence[str], cache: Path) -> bytes:
    firms_files = python_parts.firms_files(configuration, rule_folders)
    packages = {pin: downloads.files_of(pin, cache) for pin in downloads.pins()}
    (pyodide,) = (files for pin, files in packages.items() if pin.name == "pyodide")
    libraries = {
        name: data
        for pin, files in packages.items()
        for name, data in files.items()
        if pin.client == "pip" and ".dist-info/" not in name
    }
    installed = {
        **python_parts.with_bytecode("packages", libraries, pyodide, cache),
        **python_parts.with_bytecode("checker", python_parts.checker_files(), pyodide, cache),
        **firms_files,
        "parsed-yaml.json": python_parts.parsed_yaml(),
    }
    parts = {name: pyodide[name] for name in _PYODIDE_PARTS}
    parts["python_stdlib.zip"] = python_parts.standard_library(pyodide, cache)
    parts["packages.zip"] = python_parts.zipped(installed)
    page = assemble(parts, downloads.licences(packages), lift(configuration.lang) or "zh").encode()
    if len(page) > MOST_BYTES:
        raise BuildError(f"The page would have {len(page):,} bytes, which is over the limit of {MOST_BYTES:,}.")
    return page


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("file", type=Path, help="the HTML file to write")
    parser.add_argument("--rules", action="append", default=[], metavar="DIR", help="a firm's rules, to build in")
    parser.add_argument("--config", metavar="FILE", help="a configuration to build in, with the rules that it names")
    parser.add_argument("--cache", type=Path, default=downloads.default_cache(), metavar="DIR", help="%(default)s")
    arguments = parser.parse_args()
    try:
        configuration = Configuration()
        if arguments.config:
            configuration = read_configuration(arguments.config)
        page = build(configuration, arguments.rules, arguments.cache)
        arguments.file.parent.mkdir(parents=True, exist_ok=True)
        arguments.file.write_bytes(page)
    except (BuildError, InputError, OSError) as error:
        print(error, file=sys.stderr)
        sys.exit(2)
    print(f"{arguments.file}: {len(page) / 1e6:.1f} MB")


if __name__ == "__main__":
    main()
