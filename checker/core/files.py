"""The one place where bytes are read from disk and turned into text."""

import codecs
import os
import stat

from . import capacity
from .errors import refusal
from .fact import Place

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def refuse_if_larger(size: int, most: int, path: str) -> None:
    if size > most:
        megabytes = most // capacity.MEGABYTE
        raise refusal(
            path,
            f"文件超过 {megabytes} MB 的上限。请删去图片等无关内容，或拆分后重试。",
            f"The file is over the limit of {megabytes} MB. Remove pictures and other bulk, or split it.",
        )


def read_bytes(path: str) -> bytes:
    try:
        status = os.stat(path)
        if not stat.S_ISREG(status.st_mode):
            raise refusal(path, "这不是普通文件。请给出文件的路径。", "This is not an ordinary file. Name a file.")
        refuse_if_larger(status.st_size, capacity.FILE_BYTES, path)
        with open(path, "rb") as file:
            return file.read()
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise refusal(path, "找不到该文件。请核对路径。", "No such file. Check the path.") from None
    except OSError as error:
        raise refusal(
            path,
            f"无法打开文件（{error.strerror}）。请检查权限，或关闭正在占用它的程序。",
            f"The file can't be opened ({error.strerror}). Check its permissions, or close the program that holds it.",
        ) from None


def _encodings(data: bytes) -> tuple[str, ...]:
    """The encodings to try, in order."""
    for mark, name in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return (name,)
    if data.count(0) * 200 > len(data):
        # UTF-16 without a mark. The zero half of each ASCII character gives the byte order.
        if data[1::2].count(0) > data[::2].count(0):
            return ("utf-16-le",)
        return ("utf-16-be",)
    return ("utf-8", "gb18030")


def _damaged_utf8(data: bytes) -> bool:
    """Whether this is UTF-8 with a few bad bytes, which GB18030 would read as nonsense without complaint."""
    text = data.decode("utf-8", "replace")
    not_ascii = len(text) - len(text.encode("ascii", "ignore"))
    return text.count("\ufffd") * 10 < not_ascii


def decode(data: bytes, path: str) -> str:
    r"""Text from UTF-8, UTF-16 or GB18030, without its byte-order mark and with every line end as `\n`.

    >>> decode("授予价格\r\n".encode("gb18030"), "草案.txt")
    '授予价格\n'
    """
    line = None
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding.startswith("utf-8") and _damaged_utf8(data):
                line = data.count(b"\n", 0, error.start) + 1
                break
            continue
        if "\0" not in text:
            text = text.lstrip("\ufeff").removesuffix("\x1a")  # The end-of-file mark of DOS.
            return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    raise refusal(
        Place(path, line),
        "无法识别文件的编码，或文件已损坏。请另存为 UTF-8 文本。",
        "The file is not UTF-8, UTF-16 or GB18030 text, or it is damaged. Save it again as UTF-8.",
    )
