"""A Word file as a package of XML parts, opened within the limits and with no entity resolved."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element as Element

from ...core import capacity
from ...core.errors import InputError, refusal
from . import markup

MOST_PARTS = 10_000
PART_BYTES = 32 * capacity.MEGABYTE
MOST_TAGS = 2_000_000
_ENCRYPTED_FLAG = 1
KEEP_SPACES = "{http://www.w3.org/XML/1998/namespace}space"


@lru_cache(maxsize=1024)
def _local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def name_of(element: Element) -> str:
    """Names are read without their namespace, which differs between Word's transitional and strict formats."""
    return _local_name(element.tag)


def namespace_of(element: Element) -> str:
    """The namespace in its braces, ready to stand before a name."""
    return element.tag[: element.tag.find("}") + 1]


# Almost every element is optional in Word's XML, so these take None for one that is absent.


def children(element: Element | None) -> dict[str, Element]:
    """The children by name. Of several with one name, the last is kept."""
    if element is None:
        return {}
    return {_local_name(child.tag): child for child in element}


def children_named(element: Element | None, name: str) -> list[Element]:
    if element is None:
        return []
    return [child for child in element if name_of(child) == name]


def descendants(element: Element, *names: str) -> Iterator[Element]:
    """The element and all within it that have one of these names, in the order of the file."""
    return (found for found in element.iter() if _local_name(found.tag) in names)


def attribute(element: Element | None, name: str = "val") -> str | None:
    if element is None:
        return None
    return element.get(namespace_of(element) + name)


def integer(element: Element | None, name: str = "val") -> int | None:
    text = (attribute(element, name) or "").strip()
    if text.isascii() and text.isdigit() and len(text) < 10:
        return int(text)
    return None


def is_on(element: Element | None) -> bool:
    return element is not None and attribute(element) not in ("0", "false", "off")


def damaged(path: str) -> InputError:
    return refusal(
        path,
        "Word 文件已损坏，或不是 .docx 格式。请用 Word 或 WPS 打开，另存为 .docx。",
        "The Word file is damaged, or is no .docx. Open it in Word or WPS and save it as .docx.",
    )


def encrypted(path: str) -> InputError:
    return refusal(
        path,
        "Word 文件已加密。请在“文件 › 信息 › 保护文档”中去除密码后另存。",
        "The Word file is encrypted. Remove the password under File › Info › Protect Document, and save a copy.",
    )


class Package:
    """The parts of one file, such as `word/document.xml`. Their names are matched in any case, as Word does."""

    def __init__(self, data: bytes, path: str) -> None:
        self.path = path
        self._tags = self._xml_bytes = 0
        if data.count(b"PK\x01\x02") > MOST_PARTS:  # The mark of each entry, counted before the list is parsed.
            raise self._too_large()
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except (zipfile.BadZipFile, NotImplementedError, ValueError, OverflowError):
            raise damaged(path) from None
        self.entries = {entry.filename.replace("\\", "/").lower(): entry for entry in self._zip.infolist()}
        if sum(entry.file_size for entry in self.entries.values()) > capacity.UNPACKED_BYTES:
            raise self._too_large()
        self.main = next(iter(self.related("", "officeDocument")), "word/document.xml")

    def _too_large(self) -> InputError:
        whole, text = capacity.UNPACKED_BYTES // capacity.MEGABYTE, PART_BYTES // capacity.MEGABYTE
        return refusal(
            self.path,
            f"Word 文件解压后超过上限（共 {whole} MB、{MOST_PARTS:,} 个部件；正文 {text} MB、{MOST_TAGS:,} 个标记）。"
            "请删去图片和附件，或拆分后重试。",
            f"Unpacked, the Word file is over the limit of {whole} MB in {MOST_PARTS:,} parts, with {text} MB of XML "
            f"and {MOST_TAGS:,} tags. Remove pictures and attachments, or split it.",
        )

    def read(self, name: str) -> bytes:
        entry = self.entries.get(name.lower())
        if entry is None or entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise damaged(self.path)
        if entry.flag_bits & _ENCRYPTED_FLAG:
            raise encrypted(self.path)
        try:
            with self._zip.open(entry) as part:
                return part.read(entry.file_size + 1)  # The stated size may lie, so no more than it is unpacked.
        except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OverflowError):
            raise damaged(self.path) from None

    def has(self, name: str) -> bool:
        return name.lower() in self.entries

    def parse(self, name: str) -> Element:
        data = self.read(name)
        self._xml_bytes += len(data)
        self._tags += data.count(b"<")
        if self._xml_bytes > PART_BYTES or self._tags > MOST_TAGS:
            raise self._too_large()
        try:
            return markup.parse(data)
        except markup.BadXmlError:
            raise damaged(self.path) from None

    @staticmethod
    def relations_of(name: str) -> str:
        folder, file = posixpath.split(name)
        return posixpath.join(folder, "_rels", f"{file}.rels")

    def _relations(self, name: str, kinds: tuple[str, ...]) -> Iterator[tuple[str, str]]:
        if not self.has(self.relations_of(name)):
            return
        for relation in self.parse(self.relations_of(name)):
            target = posixpath.join("/", posixpath.dirname(name), relation.get("Target", ""))
            target = posixpath.normpath(target).lstrip("/")
            if relation.get("Type", "").rpartition("/")[2] in kinds and self.has(target):
                yield relation.get("Id", ""), target

    def related(self, name: str, *kinds: str) -> list[str]:
        """The parts of these kinds that a part refers to. Nothing outside the package is ever followed."""
        return list(dict.fromkeys(target for _, target in self._relations(name, kinds)))

    def related_by_id(self, name: str, *kinds: str) -> dict[str, str]:
        """The same parts, by the id that the referring part knows each by."""
        return dict(self._relations(name, kinds))

    def part(self, kind: str) -> Element | None:
        """The main document's one part of a kind, such as its styles."""
        return next(map(self.parse, self.related(self.main, kind)), None)
