"""Which definition a name reaches, from a built-in file and from a firm's."""

import shutil
from pathlib import Path

import pytest

from jililint.core.errors import InputError
from jililint.core.vocabulary import rules_folder
from jililint.engine.examples import examples_of, failure_of, verdict_of
from jililint.engine.loading import load_rulebook, with_examples

RULE = """\
id: house-rule
title: {zh: 规则, en: Rule}
severity: note
"""
EXAMPLE = "examples: [{name: the lawful plan, expect: note}]"


@pytest.fixture
def firm(tmp_path):
    """Loads the files given, by name, as a firm's folder."""

    def load(built_in=None, **files):
        (tmp_path / "firm").mkdir()
        for name, text in files.items():
            (tmp_path / "firm" / f"{name}.yaml").write_text(text, "utf-8")
        return load_rulebook([str(tmp_path / "firm")], built_in=built_in)

    return load


@pytest.fixture
def later_release(tmp_path):
    return Path(shutil.copytree(rules_folder(), tmp_path / "rules"))


def saying(template, more=""):
    return f'{RULE}message: {{zh: "{template}", en: "{template}"}}\n{more}\n{EXAMPLE}'


def said(book):
    (example,) = examples_of(book.rules["house-rule"])
    (finding,) = verdict_of(example).findings
    return finding.message.en


def failures(rule):
    return [example.name for example in examples_of(with_examples(rule)) if failure_of(example)]


def test_a_firms_term_changes_no_built_in_rule(firm):
    book = firm(rule=saying("{count(people)} {capital}", "terms: {people: '[]', capital: '1'}"))
    assert said(book) == "0 1"
    assert failures(book.rules["person-cap"]) == []


def test_a_term_is_compiled_in_the_file_that_defines_it(firm):
    book = firm(
        other="terms: {base: '1', twice: base * 2}",
        rule=saying("{base} {twice} {plan_total > 0}", "terms: {base: '5', shared_reserve: '-1000000000000'}"),
    )
    assert said(book) == "5 2 yes"


def test_a_firm_may_use_a_term_of_a_built_in_rules_own_file(firm):
    assert said(firm(rule=saying("{most_for_one / capital:percent}"))) == "1%"


def test_a_term_that_two_other_files_define_is_refused_where_it_is_used(firm):
    with pytest.raises(InputError, match=r"rule.yaml:4: base is defined in both .*a.yaml and .*b.yaml"):
        firm(a="terms: {base: '1'}", b="terms: {base: '2'}", rule=saying("{base}"))


def test_a_firms_limits_tables_and_sources_win_in_its_own_files(firm):
    book = firm(
        law="sources: {measures: {zh: 内规, en: Ours}}\n"
        "tables: {periods: [{source: measures, limits: {pool_cap: 3%}}]}",
        rule=saying("{limit.pool_cap:percent} {law.limit_on('pool_cap', law_date()):percent}", "law: periods"),
    )
    assert said(book) == "3% 3%"
    assert [provision.source.title.en for provision in book.rules["house-rule"].provisions] == ["Ours"]
    assert failures(book.rules["pool-cap"]) + failures(book.rules["tranche-share"]) == []


def test_a_firm_defines_a_limit_only_once(firm):
    with pytest.raises(InputError, match=r"b.yaml:1: cap is already defined"):
        firm(a="tables: {a: [{limits: {cap: 1}}]}", b="tables: {b: [{limits: {cap: 2}}]}")


def test_a_built_in_rule_can_be_copied_whole_and_changed(firm):
    original = Path(rules_folder(), "size", "person-cap.yaml").read_text("utf-8")
    copy = original.replace("id: person-cap", "id: house-cap")
    book = firm(same=copy, other="terms: {most_for_one: '0'}")
    assert failures(book.rules["house-cap"]) == []


def test_a_firms_rule_keeps_an_id_that_a_later_release_takes(firm, later_release):
    (later_release / "size" / "house-rule.yaml").write_text(saying("ours"), "utf-8")
    assert said(firm(str(later_release), rule=saying("the firm's"))) == "the firm's"


def test_among_built_in_files_only_the_law_folder_shares_terms(later_release):
    (later_release / "size" / "house-rule.yaml").write_text(saying("{capital} {most_for_one}"), "utf-8")
    with pytest.raises(InputError, match="There is no most_for_one"):
        load_rulebook(built_in=str(later_release)).rules["house-rule"].compile_all()


@pytest.mark.parametrize(
    ("keys", "outcome", "measures"),
    [
        ("require: 1 < 2\nchecks: [{when: 'true'}]", "pass", 0),
        ("require: 1 > 2\nchecks: [{when: 'true'}]", "fail", 0),
        ("require: 1 < 2\nunit: days\nchecks: [{when: 'true'}]", "pass", 1),
        ("require: 1 > 2\nunit: days\nchecks: [{require: 'true'}]", "pass", 0),
    ],
)
def test_a_check_inherits_the_rules_require_with_its_unit(firm, keys, outcome, measures):
    (example,) = examples_of(firm(rule=saying("short", keys)).rules["house-rule"])
    verdict = verdict_of(example)
    assert (verdict.outcome, len(verdict.measures)) == (outcome, measures)


def test_explain_tells_100_percent_from_1(desk, cli):
    desk("firm/rule.yaml", saying("x", "law: [{limits: {share: 100%, days: 1, both: [200%, 1/4]}}]"))
    assert "share: 100%, days: 1, both: [200%, 25%]" in cli("explain", "house-rule", "--rules", "firm").out
