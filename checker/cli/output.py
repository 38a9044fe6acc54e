"""Every file that the command writes. None of them ever replaces what a person made."""

import contextlib
import os
from collections.abc import Iterable, Iterator
from itertools import count

from ..core.errors import InputError, refusal
from ..core.files import read_bytes
from ..reports.recognise import is_report


def refuse_input(path: str, inputs: Iterable[str]) -> None:
    """Raise InputError if `path` is one of the run's own inputs."""
    if os.path.exists(path) and any(os.path.exists(other) and os.path.samefile(path, other) for other in inputs):
        raise refusal(
            path, "不能覆盖输入文件。请另选输出位置。", "That would overwrite an input. Choose another place."
        )


def require_replaceable(path: str) -> None:
    """Raise InputError unless a report may go to `path`: a new file, an empty one, or an earlier report.

    The file's own bytes decide. Its name and the run's inputs can't, since a run that fails early has read nothing.
    """
    if not os.path.isfile(path) or not os.path.getsize(path):
        return
    with _as_refusal(path), open(path, "rb") as file:
        if is_report(file.read()):
            return
    raise refusal(
        path,
        "该文件已存在，且不是 jililint 的报告，不会覆盖。--output 之后应是报告的文件名，请另取名称。",
        "This file exists and is no jililint report, so it won't be overwritten. Give --output another name.",
    )


def write_report(path: str, data: bytes) -> None:
    """Write beside the file and then rename, so that a failure leaves the earlier report whole."""
    require_replaceable(path)
    if os.path.exists(path) and not os.path.isfile(path):  # A device or a pipe, such as /dev/stdout.
        with _as_refusal(path), open(path, "wb") as file:
            file.write(data)
        return
    target = os.path.realpath(path)
    partial = f"{target}.{os.urandom(4).hex()}.part"
    with _as_refusal(path):
        _create(partial, data)
        try:
            os.replace(partial, target)
        finally:
            with contextlib.suppress(OSError):
                os.remove(partial)


def write_new(path: str, data: bytes) -> None:
    """Write a file that must not exist yet."""
    if os.path.lexists(path):
        raise refusal(
            path, "该文件已存在，不会覆盖。请另取名称。", "It exists, and won't be overwritten. Choose another name."
        )
    with _as_refusal(path):
        _create(path, data)


def write_copy(path: str, data: bytes) -> str:
    """Write to `path`, or else to the first free one of `name (2).docx` and so on. Gives the name that it took.

    A copy that is already there may hold counsel's replies, so it is reused only if it is the same byte for byte.
    """
    stem, suffix = os.path.splitext(path)
    for number in count(2):
        if not os.path.lexists(path):
            write_new(path, data)
            break
        if os.path.isfile(path) and os.path.getsize(path) == len(data) and read_bytes(path) == data:
            break
        path = f"{stem} ({number}){suffix}"
    return path


def _create(path: str, data: bytes) -> None:
    """Make a new file, whole or not at all. The system itself refuses if one has appeared there meanwhile."""
    os.makedirs(os.path.dirname(path) or os.curdir, exist_ok=True)
    file = open(path, "xb")  # noqa: SIM115 - it is closed below, before it may have to be removed
    try:
        with file:
            file.write(data)
    except BaseException:
        os.remove(path)
        raise


@contextlib.contextmanager
def _as_refusal(path: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise _unwritable(path, error) from None


def _unwritable(path: str, error: OSError) -> InputError:
    return refusal(
        path,
        f"无法写入（{error.strerror}）。请检查路径和权限，或关闭正在占用它的程序。",
        f"It can't be written ({error.strerror}). Check the path and permissions, or close what holds it open.",
    )
