"""The way in: bytes of any supported format become a Document, or a refusal that says what to do."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from ..core import capacity
from ..core.errors import refusal
from ..core.files import decode, refuse_if_larger
from .layout.build import build
from .model import Document

SUFFIXES = (".docx", ".doc", ".wps", ".pdf", ".md", ".markdown", ".txt")

_OLD_WORD_SUFFIXES = (".doc", ".wps", ".rtf", ".odt")
COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
"""How an old Word file begins, and so does an encrypted new one."""
_ZIP_FILE = b"PK\x03\x04"
_READ_SO_FAR: ContextVar[dict[tuple[str, bytes], Document] | None] = ContextVar("read_so_far", default=None)


@contextmanager
def reading_each_once() -> Iterator[None]:
    """Within this block a file is parsed only once, as when it is first recognised and then checked."""
    token = _READ_SO_FAR.set({})
    try:
        yield
    finally:
        _READ_SO_FAR.reset(token)


def _refuse_other_word_formats(data: bytes, path: str, suffix: str) -> None:
    if data.startswith(COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in data and "WordDocument".encode("utf-16-le") not in data:
            from .word.package import encrypted

            raise encrypted(path)
        return
    is_misnamed = data.startswith(b"%PDF-") or (data.startswith(_ZIP_FILE) and b"word/" in data)
    if data.startswith(b"{\\rtf") or (suffix in _OLD_WORD_SUFFIXES and not is_misnamed):
        raise refusal(
            path,
            "文件的实际格式是 RTF、网页、ODT 等不支持的格式，改扩展名不能转换。请用 Word 或 WPS 打开，另存为 .docx。",
            "The file is really RTF, a web page, ODT or another format that can't be read, and renaming it does not "
            "convert it. Open it in Word or WPS and save it as .docx.",
        )


def _read(data: bytes, path: str, suffix: str) -> Document:
    """Each reader is imported only when its format is met, since some are slow to load."""
    if data.startswith(COMPOUND_FILE):
        from .word.legacy import as_docx
        from .word.package import Package
        from .word.reader import WordReader

        return WordReader(Package(as_docx(data, path), path)).document("doc")
    if data.startswith(b"%PDF-") or (suffix == ".pdf" and not data.startswith(_ZIP_FILE)):
        from .pdf.reader import read_pdf

        return read_pdf(data, path)
    if data.startswith(_ZIP_FILE) or suffix == ".docx":
        from .word.package import Package
        from .word.reader import WordReader

        return WordReader(Package(data, path)).document()
    from .text.reader import read_markup, read_plain_text

    refuse_if_larger(len(data), capacity.TEXT_BYTES, path)
    text = decode(data, path)
    if suffix in (".md", ".markdown"):
        document = build(path, "markdown", read_markup(text, path))
    else:
        document = build(path, "text", *read_plain_text(text, path))
    document._source_lines = text.split("\n")
    return document


def read_document(data: bytes, path: str) -> Document:
    """The file's first bytes tell its format; its suffix does only where they tell nothing.

    >>> document = read_document("第一章 总则\\n授予价格为 ５ 元。".encode("gb18030"), "草案.txt")
    >>> [paragraph.text for paragraph in document.paragraphs]
    ['第一章总则', '授予价格为5元。']
    """
    known = _READ_SO_FAR.get()
    if known and (path, data) in known:
        return known[path, data]
    suffix = os.path.splitext(path)[1].lower()
    refuse_if_larger(len(data), capacity.FILE_BYTES, path)
    if not data:
        raise refusal(path, "文件是空的。请确认已保存或下载完整。", "The file is empty. Save or download it again.")
    _refuse_other_word_formats(data, path, suffix)
    document = _read(data, path, suffix)
    if not document.passages:
        raise refusal(
            path,
            "文件中没有文字。如果内容是图片，请改用原稿，或先做文字识别（OCR）。",
            "The file has no text. If its pages are pictures, check the original, or run OCR first.",
        )
    if known is not None:
        known[path, data] = document
    return document
