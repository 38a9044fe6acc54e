"""`.jililint.yaml`: where it is found, and what it sets."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from ..core import nodes
from ..core.fact import Fact
from ..core.files import read_bytes
from ..plan.keys import read_record
from ..plan.model import Record, Waiver, key
from .selection import CONFIGURATION


@dataclass
class Configuration(Record):
    """Paths and globs in it are relative to its own folder."""

    format: Fact[int] | None = key("format", "文件格式版本", "Version of the file format")
    lang: Fact[str] | None = key("language", "输出语言", "Language")
    fail_on: Fact[str] | None = key("severity", "达到该级别即不通过", "Least severity that fails the run")
    fail_on_unknown: Fact[bool] | None = key("flag", "有无法判断的规则即不通过", "Fail when a rule is unknown")
    select: list[Fact[str]] | None = key("text", "只运行的规则", "Run only these rules", many=True)
    ignore: list[Fact[str]] | None = key("text", "不运行的规则", "Leave out these rules", many=True)
    severities: dict[str, Fact[str]] | None = key("severity", "改定规则的级别", "Severity by rule", by="text")
    paths: list[Fact[str]] | None = key("text", "未给出路径时检查的文件", "What to check by default", many=True)
    exclude: list[Fact[str]] | None = key("text", "文件夹中不检查的文件", "Globs to pass over in folders", many=True)
    rules: list[Fact[str]] | None = key("text", "自有规则所在的文件夹", "Folders of the firm's own rules", many=True)
    closures: list[Fact[date]] | None = key("date", "另行休市的日期", "Further market closures", many=True)
    waivers: list[Waiver] | None = key(Waiver, "豁免", "Waivers", many=True)

    yields: bool = False
    """Whether it was found and not named, so that a file with a nearer configuration follows that one."""

    @property
    def folder(self) -> str:
        return os.path.dirname(self.place.path) if self.place else ""

    def located(self, paths: list[Fact[str]] | None) -> list[str]:
        return [os.path.normpath(os.path.join(self.folder, path.value.replace("\\", "/"))) for path in paths or []]

    def matches(self, path: str, glob: str) -> bool:
        """Whether a glob names this file or a folder that it is in. One without a slash matches at any depth."""
        from fnmatch import fnmatch

        parts = shortest(path, self.folder or ".").replace(os.sep, "/").split("/")
        glob = glob.replace("\\", "/").removeprefix("./").rstrip("/")
        names = ["/".join(parts[:end]) for end in range(1, len(parts) + 1)] if "/" in glob else parts
        return any(name == glob or fnmatch(name, glob) for name in names)


def shortest(path: str, start: str = ".") -> str:
    """A path relative to a folder, or as it is where they are on different drives."""
    try:
        return os.path.relpath(path, start)
    except ValueError:
        return path


def read_configuration(path: str) -> Configuration:
    tree = nodes.parse(read_bytes(path), path)
    if tree.root.value is None:
        return Configuration(place=tree.place(tree.root))
    configuration = read_record(Configuration, tree.root, tree)
    tree.raise_faults()
    return configuration


def nearest(folder: str) -> str | None:
    """The configuration file at or above a folder."""
    folder = os.path.abspath(folder)
    while not os.path.isfile(candidate := os.path.join(folder, CONFIGURATION)):
        if folder == (folder := os.path.dirname(folder)):
            return None
    return shortest(candidate)


def find_configuration(paths: Sequence[str] = ()) -> Configuration:
    """The nearest file at or above the folder that holds all the paths, or else at or above the current one."""
    try:
        path = nearest(os.path.commonpath([os.path.abspath(path) for path in paths]))
    except ValueError:
        path = None
    path = path or nearest(os.curdir)
    configuration = read_configuration(path) if path else Configuration()
    configuration.yields = True
    return configuration
