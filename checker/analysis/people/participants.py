"""Everyone who takes part, by any document of the filing, and what was said of them and not understood.

The draft's readers are imported where they are used, so that the check of a lone plan file starts quickly.
"""

from ...core.fact import Fact, Place
from ...core.logic import Unknown, lacking, lift
from ...core.vocabulary import pattern, words
from ...filing.kinds import PLAN_FILE
from ...filing.model import Filing
from ...plan.keys import keys_of
from ...plan.model import Grant, Grantee, Plan
from ...plan.ties import is_major
from ..context import Context
from ..timeline.grants import first_grants


def everyone(context: Context) -> list[Grantee] | Unknown:
    """`people`, with those whom only the draft's prose takes in, as in 激励对象还包括独立董事甲一.

    Such a person has no quantity. One who has no name either is a group, named by the draft's words.
    """
    people = context.filing.once(_everyone)
    if not people:
        title = keys_of(Plan)["grantees"].title
        return lacking("grantees", title.zh, title.en)
    return people


def _everyone(filing: Filing) -> list[Grantee]:
    people = list(filing.people or [])
    if not filing.draft:
        return people
    from ...filing.persons import combined
    from ...reading.facts.ties import described_people

    has_table = bool(people)
    described = described_people(filing.draft)
    positions = {lift(person.name): position for position, person in enumerate(people)}
    for person in sorted(described, key=lambda person: person.is_group):
        position = positions.get(lift(person.name))
        if position is not None:
            people[position] = combined(people[position], person)  # The roster or the plan file has them too.
        elif _adds_something(person, people):
            people.append(person)
    if people and not has_table:
        people.append(Grantee(name=Fact(words("roster", "the_rest")), group=Fact(True)))
    return people


def _adds_something(person: Grantee, people: list[Grantee]) -> bool:
    """A draft first says 激励对象包括实际控制人 and names them later. That is one person, and one finding at most."""
    if person.sanctions:
        return True
    if not person.is_group:
        return bool(person.post) or _is_tied(person)
    if _is_tied(person):
        named = [other for other in people if _is_tied(other)]
        if not named:
            return True
        # A bare list of standings is met by anyone who is tied. A particular relative is met only by such a one.
        is_particular = pattern("participants", "one_relative").search(lift(person.name))
        return bool(is_particular) and all(lift(other.tie) != lift(person.tie) for other in named)
    offices = _offices(person)
    return bool(offices) and not any(offices <= _offices(other) for other in people)


def _is_tied(person: Grantee) -> bool:
    has_tie = person.tie is not None and person.tie.value != "none"
    return has_tie or (person.holding is not None and is_major(person.holding.value))


def _offices(person: Grantee) -> set[str]:
    """The kinds of barred office that a person's post, or a group's label, shows."""
    label = person.post or (person.name if person.is_group else None)
    text = pattern("roles", "negated").sub("", label.value if label else "")
    kinds = ("independent_director", "supervisor", "non_employee")
    return {kind for kind in kinds if pattern("roles", kind).search(text)}


def unread(context: Context, subject: str) -> list[Place]:
    """The draft's sentences and the roster's columns that were not understood, and may tell of this subject.

    The subject is `role`, `tie`, `sanction` or `earlier_award`.
    """
    filing = context.filing
    places: list[Place] = []
    if filing.roster:
        places += [column.place for column in filing.roster.unread if column.subject == subject]
    if filing.draft:
        from ...reading.participants.statements import statements_of

        places += [sentence.place for sentence in statements_of(filing.draft).unread if sentence.subject == subject]
    return places


def grants_to_a_seller(context: Context) -> list[Grant]:
    """The first grants of class 1 stock. Where some were deferred for a sale, those are the seller's."""
    grants = [grant for grant in first_grants(context) if grant.granted]
    grants = [grant for grant in grants if not grant.instrument or grant.instrument.value == "restricted-1"]
    return [grant for grant in grants if grant.deferred and grant.deferred.value] or grants


def plan_file_names_anyone(context: Context) -> bool:
    """Whether there is a plan file, and it lists some grantee of its own."""
    plans = [document.content for document in context.filing.documents(PLAN_FILE)]
    return any(isinstance(plan, Plan) and plan.grantees for plan in plans)


def is_only_described(person: Grantee) -> bool:
    """Whether the draft gives no name, so that its own words stand for one, in quotation marks."""
    return person.is_group and person.name is not None and person.name.value.startswith("“")


def listed_standings(person: Grantee) -> str:
    """The header of a roster's question that lists several standings and got a yes, or else nothing."""
    if person.tie and person.tie.text and pattern("participants", "several_standings").search(person.tie.text):
        return person.tie.text
    return ""
