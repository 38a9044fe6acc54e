"""The files and answers of one matter, and their check. All of it lives in memory and ends with the page."""

import os
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

from .. import api
from ..core.errors import InputError, internal
from ..core.logic import lift
from ..core.text import Text
from ..engine.scope import Setting
from ..filing.sources import NamedBytes, Source
from ..results import FileReport, Overview, Run
from ..run import batch
from ..run.checking import Checker
from ..run.settings import CONFIGURATION, Configuration, read_configuration
from .answers import Answers, Links
from .roles import LINKED_ROLES, OTHER_KIND, SHARED_ROLES, kind_of_file, overriding_kind, role_for

_OTHER_COMPANY = Text(
    "新草案属于另一家公司，因此未沿用此前的文件、补充信息和豁免。",
    "The new draft is another company's, so the earlier files, answers and waivers were not carried over.",
)
_TWO_COMPANIES = Text(
    "两份草案属于不同的公司，只核查了标为“草案”的一份。请确认其他文件属于该公司。",
    "The two drafts are of different companies. Only the one marked Draft was checked, so see that the other files "
    "are that company's.",
)


class PageChecker(Checker):
    """It serves every check, so that the rules are loaded once, and it keeps the filing for the page to show."""

    opened: Setting | None = None

    def open(self, source: Source) -> Setting:
        self.opened = super().open(source)
        return self.opened


def firms_checker(folder: str) -> PageChecker:
    """A checker with the configuration and the rules that the build put in a folder, if it put any."""
    configuration = Configuration()
    if os.path.isfile(path := os.path.join(folder, CONFIGURATION)):
        # The build has copied the folders that it names, under other names.
        configuration = replace(read_configuration(path), rules=None)
    rule_folders: tuple[str, ...] = ()
    if os.path.isdir(rules := os.path.join(folder, "rules")):
        rule_folders = (rules,)
    checker = PageChecker(configuration, today=date.today(), rule_folders=rule_folders)
    checker.load_rules()
    return checker


@dataclass
class HeldFile:
    file: NamedBytes
    role: str
    kind: str = ""
    """What it was recognised as, whatever role it has now."""
    problem: InputError | None = None
    """Why it could not be taken for anything."""


class _Company(NamedTuple):
    code: str | None
    name: str | None

    def differs_from(self, other: "_Company") -> bool:
        """Codes decide where both are known, and else names."""
        if self.code and other.code:
            return self.code != other.code
        return bool(self.name and other.name and self.name != other.name)


class Result(NamedTuple):
    run: Run
    setting: Setting | None
    """The filing under its law, or None if it could not be read."""
    earlier: FileReport | None
    """The previous draft, checked with the same files and answers."""


class Session:
    def __init__(self, checker: PageChecker) -> None:
        self.checker = checker
        self.clear()

    def clear(self) -> None:
        self.files: dict[str, HeldFile] = {}
        self.answers = Answers()
        self.awaited: Links = {}
        """The files that a loaded plan file points to, and that have not been given."""
        self.result: Result | None = None
        self.notice: Text | None = None
        self._company: _Company | None = None
        """Whose plan was last checked. It outlasts the draft itself, as the answers do."""
        self._reports: dict[object, FileReport] = {}

    def holders(self, role: str) -> list[NamedBytes]:
        return [held.file for held in self.files.values() if held.role == role]

    def add(self, files: list[NamedBytes]) -> None:
        """Take in files, oldest first. A further draft is the next version, unless it is another company's."""
        self.files = {name: held for name, held in self.files.items() if not held.problem}
        arrivals = [_recognised(file) for file in files]
        drafts = [held.file for held in arrivals if held.role == "draft"]
        if drafts and self._is_another_company(drafts[-1]):
            self.clear()
            self.notice = _OTHER_COMPANY
        # The plan file comes last, so that it has the last word on the files that it names.
        for held in sorted(arrivals, key=lambda held: held.role == "plan"):
            self._hold(held)
        self._follow_links()
        if not any(map(self.holders, ("draft", "summary", "plan"))):
            for held in self.files.values():
                if held.kind == OTHER_KIND:
                    _refuse_as_draft(held)

    def assign(self, name: str, role: str) -> None:
        """Give a file a role. A draft that loses its own becomes the previous draft, and any other file is unused."""
        held = self.files[name]
        was_plan_file = held.role == "plan"
        if role == "plan":
            self._load_answers(held.file)
        elif was_plan_file:
            self.answers, self.awaited = Answers(), {}
        held.role, held.problem = "unused", None
        if role in self.awaited:
            self.awaited[role] = [awaited for awaited in self.awaited[role] if awaited != name]
        if role not in SHARED_ROLES:
            for other in self.holders(role):
                self.files[other.name].role = "unused"
                if role == "draft":
                    self.assign(other.name, "earlier")
            self.awaited.pop(role, None)
        held.role = role

    def remove(self, name: str) -> None:
        self.assign(name, "unused")
        del self.files[name]

    def links(self) -> Links:
        """What the plan file points to now. A summary with no draft is checked in the draft's place."""
        links = {role: [file.name for file in self.holders(role)] + self.awaited.get(role, []) for role in LINKED_ROLES}
        stands_without_draft = self.holders("plan") and "draft" not in self.answers.links
        if not links["draft"] and not stands_without_draft:
            links["draft"], links["summary"] = links["summary"], []
        return {role: names for role, names in links.items() if names}

    def check(self) -> None:
        """Check what is held. There is no result until there is a draft, a summary or a plan file."""
        self.result = None
        links = self.links()
        known, self._reports = self._reports, {}
        if "draft" not in links and not self.holders("plan"):
            return
        earlier = None
        if "draft" in links and (previous := self.holders("earlier")):
            earlier_links = links | {"draft": [previous[0].name]}
            inputs = self._inputs(earlier_links)
            earlier = self._reports[inputs] = known.get(inputs) or self._run(earlier_links).files[0]
        run = self._run(links)
        self._reports[self._inputs(links)] = run.files[0]
        setting, self.checker.opened = self.checker.opened, None
        if run.files[0].problem:
            setting = None
        else:
            self._company = _company_in(run.files[0])
        if earlier and _company_in(earlier).differs_from(_company_in(run.files[0])):
            self.assign(previous[0].name, "unused")
            self.notice, earlier = _TWO_COMPANIES, None
        self.result = Result(run, setting, earlier)

    def _run(self, links: Links) -> Run:
        """As the command would: on the draft with options, or on a plan file once there is one to write."""
        checker = self.checker
        checker.today, checker.opened = date.today(), None
        checker.in_memory = tuple(held.file for held in self.files.values())
        checker.overrides = {
            name: kind for name, held in self.files.items() if (kind := overriding_kind(held.role, held.kind))
        }
        source = self.answers.plan_file(links)
        if not (self.answers.keys or self.holders("plan")):
            files = {role: tuple(self.files[name].file for name in names) for role, names in links.items()}
            (source,) = files.pop("draft")
            checker.enclosed = files.pop("papers", ())
            checker.links = {role: file for role, (file,) in files.items()}
        try:
            return batch.run(checker, [source])
        finally:
            checker.links, checker.overrides, checker.enclosed, checker.in_memory = {}, {}, (), ()

    def _inputs(self, links: Links) -> object:
        """All that decides which findings there are. Waivers and the names of files don't."""
        contents = [
            (role, self.files[name].file.data) for role, names in links.items() for name in names if name in self.files
        ]
        return *contents, repr({key: value for key, value in self.answers.keys.items() if key != "waivers"})

    def _hold(self, held: HeldFile) -> None:
        name, role = held.file.name, held.role
        if namesake := self.files.get(name):
            self._keep_namesake(namesake, held)
            self.remove(name)
        self.files[name] = replace(held, role="unused")
        if held.problem:
            return
        if role == "draft" and name in self.awaited.get("amends", []):
            role = "amends"
        try:
            self.assign(name, role)
        except InputError as error:
            self.files[name].problem = InputError(error.faults)

    def _keep_namesake(self, old: HeldFile, new: HeldFile) -> None:
        """The next version is often saved under the same name, and the last one is still needed to compare."""
        if old.role != "draft" or old.file.data == new.file.data:
            return
        stem, suffix = os.path.splitext(old.file.name)
        renamed = NamedBytes(f"{stem} (-1){suffix}", old.file.data)
        self.files[renamed.name] = HeldFile(renamed, "unused", old.kind)
        self.assign(renamed.name, "earlier")

    def _load_answers(self, file: NamedBytes) -> None:
        self.answers = Answers(file)
        self.awaited = {role: [_file_name(path) for path in paths] for role, paths in self.answers.links.items()}

    def _follow_links(self) -> None:
        """Give the files that the plan file names the roles that it gives them. A browser knows no folders."""
        if any(draft.name in self.awaited.get("amends", []) for draft in self.holders("draft")):
            for revision in self.holders("earlier"):
                self.assign(revision.name, "draft")  # The approved plan happened to be the file saved last.
        for role, names in list(self.awaited.items()):
            for name in names:
                held = self.files.get(name)
                if not held or held.problem:
                    continue
                if (role, held.role) == ("draft", "earlier"):
                    continue  # The plan file was saved before the next version came.
                if _keeps_its_own_role(held, role):
                    self.awaited[role] = [other for other in self.awaited[role] if other != name]
                else:
                    self.assign(name, role)
            if role not in SHARED_ROLES and self.holders(role) and self.awaited.get(role):
                del self.awaited[role]
                self.notice = _used_in_place_of(names[0], self.holders(role)[0].name)

    def _is_another_company(self, draft: NamedBytes) -> bool:
        """One company's audit opinion or roster must never pass for another's."""
        if self._company is None:
            return False
        try:
            company = api.read_facts(draft).company
        except Exception:  # The check will meet the same fault, and report it.
            return False
        return self._company.differs_from(_Company(lift(company.code), lift(company.name)))


def _keeps_its_own_role(held: HeldFile, key: str) -> bool:
    """As for the command, `papers` may name a summary, a roster or prices, and `draft` may name a summary."""
    if key == "papers":
        return held.role in ("summary", "roster", "prices")
    return (key, held.role) == ("draft", "summary")


def _company_in(report: FileReport) -> _Company:
    overview = report.overview or Overview()
    return _Company(overview.code, overview.company)


def _used_in_place_of(named: str, used: str) -> Text:
    return Text(
        f"计划文件指向的是 {named}，本次使用的是 {used}。请确认其中的补充信息和豁免仍然适用。",
        f"The plan file points to {named}, but {used} was used. See that its answers and waivers still apply.",
    )


def _recognised(file: NamedBytes) -> HeldFile:
    try:
        kind = kind_of_file(file)
        return HeldFile(file, role_for(kind), kind)
    except InputError as error:
        return HeldFile(file, "unused", problem=InputError(error.faults))
    except Exception as error:  # One file never stops the others.
        return HeldFile(file, "unused", problem=internal(file.name, error))


def _refuse_as_draft(held: HeldFile) -> None:
    """An unknown document that comes with no draft was meant as one, so it gets the reason why it is none."""
    try:
        api.read_facts(held.file)
    except InputError as error:
        held.role, held.problem = "unused", InputError(error.faults)


def _file_name(path: str) -> str:
    return path.replace("\\", "/").rpartition("/")[2]
