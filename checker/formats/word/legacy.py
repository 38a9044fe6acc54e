"""Old binary Word files (.doc, and the .wps files of the same format), converted so that the one Word reader serves."""

import tempfile
from pathlib import Path

import doc2docx  # type: ignore[import-untyped]
from doc2docx.errors import EncryptedDocumentError  # type: ignore[import-untyped]

from ...core.errors import InputError, refusal
from .package import encrypted

_LOSES_WORDS = frozenset(
    (
        "GROUPED_MAIN_TEXTBOXES_DEFERRED",
        "MAIN_TEXTBOX_TABLE_MALFORMED",
        "MALFORMED_TABLE_FLATTENED",
        "NOTE_REFERENCE_DEFERRED",
        "TABLE_DEPTH_LIMITED",
    )
)
"""The converter's warnings that text or a table was lost. To check what is left could pass a draft falsely."""


def _unreadable(path: str) -> InputError:
    return refusal(
        path,
        "旧版 Word（.doc）或 WPS（.wps）文件已损坏，或无法完整读取。请用 Word 或 WPS 打开，另存为 .docx。",
        "This old Word (.doc) or WPS (.wps) file is damaged, or can't be read in full. "
        "Open it in Word or WPS and save it as .docx.",
    )


def as_docx(data: bytes, path: str) -> bytes:
    """The converter works only on files, so it gets a folder that only this user can read, which is then removed."""
    with tempfile.TemporaryDirectory(prefix="jililint-") as folder:
        source, converted = Path(folder, "draft.doc"), Path(folder, "draft.docx")
        source.write_bytes(data)
        try:
            result = doc2docx.convert(source, converted)
        except EncryptedDocumentError:
            raise encrypted(path) from None
        except Exception:  # On damaged bytes it raises Python's own errors as well as its own.
            raise _unreadable(path) from None
        if any(warning.code in _LOSES_WORDS for warning in result.report.warnings):
            raise _unreadable(path)
        return converted.read_bytes()
