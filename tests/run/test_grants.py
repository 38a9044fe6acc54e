"""Grants by instrument and in batches, and the agreement of `dates` with the rules."""

import json
import random
from datetime import date, timedelta

import pytest

import jililint
from jililint import api

TRANCHES = [{"from": 12, "to": 24, "share": "50%"}, {"from": 24, "to": 36, "share": "50%"}]
RULES = ["grant-*", "reserve-deadline", "date-order", "short-swing"]


def plan(instruments, **timeline):
    awards = [
        {"instrument": name, "total": 1_000_000, "reserve": 200_000, "price": "10.00", "tranches": TRANCHES}
        for name in instruments
    ]
    return {
        "company": {"code": "300999", "state_control": "none"},
        "plan": {"announced": "2021-01-04"},
        "awards": awards,
        "timeline": {"reports": [], "events": [], **timeline},
    }


def as_file(facts, name="a.json"):
    return name, json.dumps(facts, default=str).encode()


def faults(*plans):
    """Each plan's errors and warnings."""
    files = [as_file(facts, f"{number:04}.json") for number, facts in enumerate(plans)]
    reports = jililint.check(files, select=RULES).files
    assert [report.problem for report in reports] == [None] * len(plans)
    return [
        [(found.rule, found.severity) for found in report.findings if found.severity != "note"] for report in reports
    ]


def random_plan(rng):
    approved = date(2021, 6, 1) + timedelta(rng.randrange(1800))

    def within(days):
        return approved + timedelta(rng.randrange(days))

    reports = []
    for kind in rng.sample(["annual", "half-year", "quarterly", "forecast"], rng.randrange(4)):
        published = within(100)
        reports.append({"kind": kind, "date": published, "scheduled": published - timedelta(rng.choice([0, 0, 9]))})
    arose = within(80)
    event = {"from": arose, "disclosed": rng.choice([None, arose, arose + timedelta(6), arose + timedelta(12)])}
    facts = plan(
        rng.sample(["restricted-1", "restricted-2", "option"], rng.randint(1, 2)),
        approved=approved,
        reports=reports,
        events=rng.choice([[], [event]]),
        conditions_met=rng.choice([None, within(50)]),
        grant_condition=rng.choice([None, "results", "eligibility"]),
    )
    sold = rng.choice([None, None, approved - timedelta(160)])
    facts["grantees"] = [{"name": "甲", "post": "总经理", "shares": 1000, "last_sale": sold}]
    return facts


def test_the_rules_find_no_fault_on_any_day_that_dates_calls_lawful():
    rng = random.Random(7)
    lawful, barred = [], []
    for _ in range(16):
        facts = random_plan(rng)
        instrument = rng.choice([None, facts["awards"][0]["instrument"]])
        for entry in api.dates(as_file(facts), instrument=instrument).days:
            grant = {"instrument": instrument, "granted": entry.day, "registered": entry.day}
            granted = facts | {"timeline": facts["timeline"] | {"grants": [grant]}}
            if entry.status == "lawful":
                lawful.append(granted)
            elif entry.status == "barred":
                barred.append(granted)
    assert len(lawful) > 300 and len(barred) > 30
    assert [(facts, found) for facts, found in zip(lawful, faults(*lawful), strict=True) if found] == []
    assert all(("grant-blackout", "error") in found for found in faults(*barred[::5]))


ANNUAL = [{"kind": "annual", "date": "2026-04-24"}]


@pytest.mark.parametrize(
    ("instrument", "granted", "registered", "expected"),
    [
        ("option", "2026-04-10", "2026-04-10", []),
        ("restricted-1", "2026-04-10", "2026-04-10", [("grant-blackout", "error")]),
        ("restricted-1", "2026-04-08", "2026-04-24", []),
        ("option", "2026-04-08", "2026-04-24", [("grant-deadline", "warning")]),
        ("option", "2026-04-10", "2026-04-24", [("grant-deadline", "error")]),
        ("restricted-2", "2026-04-20", None, [("grant-deadline", "error")]),
        ("restricted-2", "2026-04-24", None, []),
    ],
)
def test_each_grant_of_a_mixed_plan_goes_by_its_own_instrument(instrument, granted, registered, expected):
    grant = {"instrument": instrument, "granted": granted, "registered": registered}
    mixed = plan(["restricted-1", "restricted-2", "option"], approved="2026-02-10", reports=ANNUAL, grants=[grant])
    assert faults(mixed) == [expected]


def test_each_batch_has_its_own_tranches():
    batches = [{"name": "预留第一批", "granted": "2024-06-03"}, {"name": "预留第二批", "granted": "2024-09-02"}]
    agenda = api.dates(as_file(plan(["option"], approved="2024-03-01", granted="2024-03-04", grants=batches)))
    assert [str(track.periods[0].first_day) for track in agenda.overview.tracks] == [
        "2025-03-05",
        "2025-06-04",
        "2025-09-03",
    ]


def caveats(facts):
    return " ".join(caveat.en for caveat in api.dates(as_file(facts)).caveats)


def test_dates_says_where_a_day_that_it_prints_is_no_lawful_one():
    assert "grant it by 2026-04-08" in caveats(plan(["restricted-1"], approved="2025-04-20", reports=ANNUAL))
    assert "closed or barred day" in caveats(plan(["option"], approved="2026-03-02", granted="2026-03-07"))
    assert "last day is 2026-05-01" in caveats(plan(["restricted-1", "option"], approved="2026-03-02", reports=ANNUAL))
    assert "No quarterly report" in caveats(plan(["restricted-1"], approved="2026-03-02", reports=ANNUAL))
    assert "past its deadline" in caveats(plan(["option"], approved="2025-03-03", reserve_granted="2026-03-04"))
    early = plan(["option"], approved="2026-03-02", granted="2026-03-03", reserve_granted="2026-11-09")
    early["awards"][0]["other_schedules"] = [{"name": "预留", "tranches": [TRANCHES[0] | {"from_grant": "first"}]}]
    assert "granted on 2026-11-09 opens in under 12 months" in caveats(early)


def test_conditions_of_no_stated_kind_make_no_later_day_lawful():
    agenda = api.dates(as_file(plan(["option"], approved="2026-02-03", conditions_met="2026-09-01")))
    assert {entry.status for entry in agenda.days} == {"unconfirmed", "closed"}


def test_the_instrument_is_typed_as_in_a_plan_file(desk, cli):
    path = desk(*as_file(plan(["restricted-1", "option"], approved="2026-03-02", reports=ANNUAL)))
    assert cli("dates", path, "--format", "json").json["grant_deadline"] == "2026-05-16"
    assert cli("dates", path, "--format", "json", "--instrument", "股票期权").json["grant_deadline"] == "2026-05-01"
    assert cli("dates", path, "--instrument", "sar").status == 2


@pytest.mark.parametrize(
    ("grant", "cause"), [({"instrument": "sar"}, "awards has no sar"), ({"schedule": "乙"}, "is named '乙'")]
)
def test_a_grant_of_something_that_the_plan_lacks_is_refused(grant, cause):
    with pytest.raises(jililint.InputError, match=cause):
        api.dates(as_file(plan(["option"], grants=[{"granted": "2026-03-03", **grant}])))
