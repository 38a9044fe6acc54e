"""The files of `--with` and `papers:`, each put with the documents of its kind or refused."""

from collections.abc import Iterable, Mapping

from ..core.errors import InputError, OtherDocumentError, refusal
from ..core.text import Text
from ..core.vocabulary import words
from .kinds import DRAFT, LATER_NOTICES, PAPER_KINDS, PAPERS, PRICES, ROSTER, SUMMARY, Kind
from .recognise import is_sheet, recognise
from .sources import Source, bytes_of, identity_of, name_of

_ONE_OF_EACH = {kind.name: kind for kind in (DRAFT, SUMMARY, ROSTER, PRICES)}
_OTHER_PAPER = Text("相关文件", "a related paper")


def name_of_kind(kind: str) -> Text:
    """What a kind of paper is called.

    >>> name_of_kind("legal-opinion").zh
    '法律意见书'
    """
    for paper in words("draft-kind", "papers"):
        if paper["kind"] == kind != "other":
            return Text(paper["zh"], paper["en"])
    return _OTHER_PAPER


def kind_of_source(source: Source, overrides: Mapping[str, str]) -> str:
    """The kind that the caller gives a file of this name, or else the one that it is recognised as."""
    return overrides.get(name_of(source)) or recognise(bytes_of(source), name_of(source))


def sort_by_kind(
    named: Mapping[Kind, Source], enclosed: Iterable[Source], overrides: Mapping[str, str]
) -> dict[Kind, list[Source]]:
    """The files whose kind was `named` together with those that are `enclosed`. One that comes twice counts once."""
    by_kind = {kind: [source] for kind, source in named.items()}
    seen = set(map(identity_of, named.values()))
    for source in enclosed:
        if identity_of(source) in seen:
            continue
        seen.add(identity_of(source))
        for kind in _filed_under(kind_of_source(source, overrides), source):
            if kind is not PAPERS and kind in by_kind:
                raise _second_of_its_kind(kind, by_kind[kind][0], source)
            by_kind.setdefault(kind, []).append(source)
    return by_kind


def _filed_under(kind: str, source: Source) -> list[Kind]:
    path = name_of(source)
    if kind == ROSTER.name and not is_sheet(path):
        return _roster_filed_under(source)
    if kind in _ONE_OF_EACH:
        return [_ONE_OF_EACH[kind]]
    if kind in PAPER_KINDS:
        return [PAPERS]
    if kind in LATER_NOTICES:
        raise later_notice(kind, path)
    raise refusal(
        path,
        "这是计划文件或配置文件，不是随草案披露的文件。计划文件请直接检查，配置文件请用 --config 给出。",
        "This is a plan file or a configuration, not a paper. Check a plan file by itself, "
        "and give a configuration with --config.",
    )


def _roster_filed_under(source: Source) -> list[Kind]:
    """A published list of names is a paper as well. That of the grant day is no longer the draft's roster."""
    from ..formats.read import read_document
    from ..reading.kind import kind_of
    from ..reading.papers.cover import read_stage

    document = read_document(bytes_of(source), name_of(source))
    if kind_of(document) != ROSTER.name:
        return [ROSTER]  # It is a bare table.
    if read_stage(document, ROSTER.name) != "draft":
        return [PAPERS]
    return [ROSTER, PAPERS]


def _second_of_its_kind(kind: Kind, first: Source, second: Source) -> InputError:
    return refusal(
        name_of(second),
        f"该文件与 {name_of(first)} 属于同一类（{kind.name}），而此类文件只能给出一份。请去掉其中之一。",
        f"This and {name_of(first)} are of one kind ({kind.name}), of which only one is taken. Leave one out.",
    )


def later_notice(kind: str, path: str, error: type[InputError] = InputError) -> InputError:
    name = name_of_kind(kind)
    return refusal(
        path,
        f"这是{name.zh}，目前不能检查。可以检查的是从草案到授予阶段的文件。",
        f"This is {name.en}, which can't be checked yet. The papers from the draft to the grant can.",
        error,
    )


def paper_named_alone(kind: str, path: str) -> InputError:
    """The refusal of a paper in the place of a draft, with the command that does check it."""
    name = name_of_kind(kind)
    if any(character.isspace() or character in "()&;'" for character in path):
        argument = f'"{path}"'
    else:
        argument = path
    return refusal(
        path,
        f"这是{name.zh}，须与激励计划草案一并检查：jililint check 草案.docx --with {argument}",
        f"This is {name.en}. Check it together with the plan's draft: jililint check DRAFT --with {argument}",
        OtherDocumentError,
    )
