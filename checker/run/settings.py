"""`.jililint.yaml`: where it is found, and what it sets."""

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date

from ..core import nodes
from ..core.errors import InputError
from ..core.fact import Fact
from ..core.files import decode
from ..filing.sources import NamedBytes, Source, bytes_of, name_of, path_beside
from ..plan import values
from ..plan.keys import read_record
from ..plan.model import Record, Waiver, key
from .wildcards import with_literal_brackets

CONFIGURATION = ".jililint.yaml"
_LANGUAGE_LINE = re.compile(r"""(?:^|[{,]) *"?lang"? *[:：][ \u3000]*["']?([\w-]+)""", re.MULTILINE)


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

    gives_way: bool = False
    """Whether it was found and not named, so that a file with a nearer configuration follows that one."""

    @property
    def path(self) -> str:
        """Its own file, or nothing where there is none and the defaults apply."""
        if self.place is None:
            return ""
        return self.place.path

    def located(self, paths: list[Fact[str]] | None) -> list[str]:
        """Paths that it gives, as seen from the current folder."""
        return [path_beside(self.path, path.value) for path in paths or []]

    def excludes(self, path: str) -> bool:
        return any(self.matches(path, glob.value) for glob in self.exclude or [])

    def matches(self, path: str, glob: str) -> bool:
        """Whether a glob names this file or a folder that it is in. One without a slash matches at any depth.

        >>> Configuration().matches("deals/old/a.docx", "old"), Configuration().matches("deals/old/a.docx", "old/*")
        (True, False)
        """
        from fnmatch import fnmatch

        glob = glob.replace("\\", "/").removeprefix("./").rstrip("/")
        names = _relative(path, os.path.dirname(self.path) or os.curdir).replace(os.sep, "/").split("/")
        if "/" in glob:
            names = ["/".join(names[:end]) for end in range(1, len(names) + 1)]
        return any(fnmatch(name, with_literal_brackets(glob)) or fnmatch(name, glob) for name in names)


def _relative(path: str, start: str) -> str:
    """A path relative to a folder, or as it is where they are on different drives."""
    try:
        return os.path.relpath(path, start)
    except ValueError:
        return path


class ConfigurationError(InputError):
    """A configuration that can't be used, with the language that it asks for."""

    language: str | None = None


def read_configuration(source: Source) -> Configuration:
    data, path = bytes_of(source), name_of(source)
    try:
        return _configuration_in(nodes.parse(data, path))
    except InputError as error:
        refused = ConfigurationError(error.faults)
        refused.language = _language_asked_for(data, path)
        raise refused from None


def _language_asked_for(data: bytes, path: str) -> str | None:
    """It is looked for in the text, since the fault may keep the file from being parsed."""
    with suppress(InputError, values.BadValueError):
        if line := _LANGUAGE_LINE.search(decode(data, path)):
            language: str = values.read("language", line[1]).value
            return language
    return None


def _configuration_in(tree: nodes.Tree) -> Configuration:
    if tree.root.value is None:
        return Configuration(place=tree.place(tree.root))
    configuration = read_record(Configuration, tree.root, tree)
    tree.raise_faults()
    return configuration


def nearest_configuration(folder: str) -> str | None:
    """The path of the configuration file at or above a folder."""
    folder = os.path.abspath(folder)
    while True:
        candidate = os.path.join(folder, CONFIGURATION)
        if os.path.isfile(candidate):
            return _relative(candidate, os.curdir)
        parent = os.path.dirname(folder)
        if parent == folder:
            return None
        folder = parent


def find_configuration(sources: Sequence[Source] = ()) -> Configuration:
    """The nearest file at or above the folder that holds all the paths, or else at or above the current one.

    Files in memory are in no folder, so where all are in memory the defaults apply.
    """
    if sources and all(isinstance(source, NamedBytes) for source in sources):
        return Configuration()
    path = nearest_configuration(_common_folder(sources)) or nearest_configuration(os.curdir)
    configuration = Configuration()
    if path:
        configuration = read_configuration(path)
    configuration.gives_way = True
    return configuration


def _common_folder(sources: Sequence[Source]) -> str:
    try:
        return os.path.commonpath([os.path.abspath(source) for source in sources if isinstance(source, str)])
    except ValueError:  # There are no paths, or they are on different drives.
        return os.curdir
