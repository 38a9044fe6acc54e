"""The one door between the page's scripts and Python: a request in JSON, and its answer."""

import json
import os
from collections.abc import Iterable
from datetime import date
from typing import Any

from ..core.errors import InputError, internal
from ..core.text import Language
from ..filing.sources import NamedBytes
from ..formats.read import reading_each_once
from .downloads import download
from .session import Session
from .view import view_of

SAMPLE = os.path.join(os.path.dirname(__file__), "sample.md")


def sample() -> NamedBytes:
    """A made-up draft with a few mistakes in it."""
    with open(SAMPLE, "rb") as file:
        return NamedBytes("示例草案.md", file.read())


class Server:
    def __init__(self, session: Session) -> None:
        self.session = session

    def answer(self, request_json: str, contents: Iterable[Any] = ()) -> tuple[str, bytes]:
        """The answer in JSON, and the bytes of a download. `contents` are those of the files that the request names.

        A request that is refused gets `refused`, a list of messages, and leaves the form and the waivers as they were.
        """
        request = json.loads(request_json)
        language: Language = request["language"]
        data = b""
        try:
            if request["action"] == "download":
                name, data = download(self.session, request["kind"], language)
                answer: dict[str, Any] = {"name": name}
            else:
                with reading_each_once():  # A file is first recognised, and then checked.
                    self._act(request, contents)
                answer = {"view": view_of(self.session, language)}
        except InputError as error:
            answer = {"refused": [fault.message.say(language) for fault in error.faults]}
        except Exception as error:  # The page must say so, and must not go on showing the last result.
            answer = {"failed": internal("", error).say(language)}
        return json.dumps(answer, default=date.isoformat), data

    def _act(self, request: dict[str, Any], contents: Iterable[Any]) -> None:
        session = self.session
        if request["action"] == "show":
            return
        if request["action"] == "warm-up":
            self._warm_up()
            return
        session.notice = None
        match request["action"]:
            case "add":
                files = zip(request["names"], contents, strict=True)
                session.add([NamedBytes(name, bytes(data)) for name, data in files])
            case "sample":
                session.add([sample()])
            case "assign":
                session.assign(request["name"], request["role"])
            case "remove":
                session.remove(request["name"])
            case "fill-in":
                session.answers.fill_in(request["values"])
            case "waive":
                session.answers.waive(request["rule"], request["subject"], request["reason"], request["expires"])
            case "withdraw-waiver":
                session.answers.withdraw_waiver(request["rule"], request["subject"])
            case "clear":
                session.clear()
            case action:
                raise ValueError(action)
        session.check()

    def _warm_up(self) -> None:
        """Check the sample while the user looks for a file, so that the readers are loaded when it comes."""
        rehearsal = Session(self.session.checker)
        rehearsal.add([sample()])
        rehearsal.check()
        view_of(rehearsal, "zh")
