"""The files that the page's buttons save."""

import os

from .. import api
from ..core.text import Language, Text
from ..filing.kinds import DRAFT
from ..filing.sources import NamedBytes
from .session import Session

_ENDINGS = {
    "report": Text("-核查报告.html", "-report.html"),
    "comments": Text("-批注稿.docx", "-comments.docx"),
    "redline": Text("-修订稿.docx", "-redline.docx"),
}


def available(session: Session) -> list[str]:
    """The Word copies need a draft in .docx."""
    if not (session.result and session.result.setting):
        return []
    draft = session.result.setting.filing.draft
    if draft and draft.format == "docx":
        return ["report", "plan", "comments", "redline"]
    return ["report", "plan"]


def download(session: Session, kind: str, language: Language) -> NamedBytes:
    """One of those that are `available`. Raises InputError if a Word copy can't be written."""
    assert session.result and session.result.setting
    if kind == "plan":
        return session.answers.plan_file(session.links())
    run, filing = session.result.run, session.result.setting.filing
    subject = (filing.documents(DRAFT) or filing.documents())[0]
    name = os.path.splitext(subject.path)[0] + _ENDINGS[kind].say(language)
    if kind == "report":
        return NamedBytes(name, api.render(run, "html", language).encode())
    return NamedBytes(
        name, api.word_copy((subject.path, subject.data), run, redline=kind == "redline", language=language)
    )
