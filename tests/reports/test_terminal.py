import random

import pytest
from rich.cells import cell_len

from jililint.core.fact import Place
from jililint.reports.excerpt import fit
from jililint.reports.screen import Screen
from jililint.reports.terminal import disarm, safe


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("授予价格\u3000５元\xa0", "授予价格\u3000５元\xa0"),
        ("a\tb\r\nc\u2028d", "a b  c d"),
        ("\x1b[2J\x9b\x07\x00", r"\x1b[2J\x9b\x07\x00"),
        ("a\u202eb\u2066\u200b\ufeff", r"a\u202eb\u2066\u200b\ufeff"),
        ("\udcb2\udcdd.docx", r"\xb2\xdd.docx"),
        ("\ud800\uffff\U000e0041", r"\ud800\uffff\U000e0041"),
    ],
)
def test_safe_spells_out_what_could_act(text, shown):
    assert safe(text) == shown


def wrap(words, width):
    screen = Screen(colour=False, width=width)
    screen.add_paragraph(words)
    return screen.lines


def test_wrapping_keeps_words_whole_and_punctuation_off_the_start_of_a_line():
    assert wrap("one two three-and x", 9) == ["one two", "three-and", "x"]
    assert wrap("审计意见、内控（意见）", 8) == ["审计意", "见、内控", "（意见）"]
    assert wrap("审计意见（audit）", 12) == ["审计意见", "（audit）"]


def test_wrapping_loses_no_character_and_keeps_within_the_screen():
    chance = random.Random(2)
    for _ in range(200):
        words = "".join(chance.choices("甲乙丙，（）ab1 [/]", k=chance.randrange(1, 120)))
        width = chance.randrange(20, 60)
        lines = wrap(words, width)
        assert "".join(lines).replace(" ", "") == words.replace(" ", "")
        assert all(cell_len(line) <= width for line in lines)


def test_words_are_never_read_as_markup():
    words = "[red]甲[/red] [/x] :smile: [link=a]乙"
    screen = Screen(colour=True, width=100)
    screen.add_paragraph(words)
    screen.add_list([("[bold]a\x1b", words)], indent=0)
    assert screen.lines == [words, rf"[bold]a\x1b  {words}"]


def test_a_name_wider_than_the_screen_is_not_cut():
    screen = Screen(colour=False, width=40)
    screen.add_list([("甲" * 30, "one two")], indent=2)
    assert screen.lines == [f"  {'甲' * 30}  one two"]


def test_paint_adds_codes_only_with_colour():
    assert Screen(colour=True, width=80).paint("x", "bold red") == "\x1b[1;31mx\x1b[0m"
    assert Screen(colour=False, width=80).paint("x", "bold") == "x"


def test_disarm_breaks_both_forms_of_workflow_command():
    assert disarm("  ::error::x\n  ::: a.md\nsay ##[group]") == "  :\\:error::x\n  ::: a.md\nsay ##\\[group]"


def test_carets_stand_under_the_words_after_chinese_and_tabs():
    excerpt = fit(Place("a", excerpt="甲\t50万股\t1%", start=2, end=6), 80)
    assert ("".join(excerpt), excerpt.carets) == ("甲    50万股    1%", "      ^^^^^^")


def test_a_long_line_is_cut_around_the_words():
    excerpt = fit(Place("a", excerpt="前" * 5000 + "错字" + "后" * 5000, start=5000, end=5002), 26)
    assert excerpt == ("...前前前前", "错字", "后后后后...")


def test_any_excerpt_fits_and_keeps_the_start_of_its_words():
    chance = random.Random(1)
    for _ in range(500):
        text = "".join(chance.choices("甲乙a1 \t\x1b…", k=chance.randrange(1, 150))) + "."
        start = chance.randrange(len(text))
        end, width = chance.randrange(start, len(text)) + 1, chance.randrange(30, 90)
        excerpt = fit(Place("a", excerpt=text, start=start, end=end), width)
        assert cell_len("".join(excerpt)) <= width
        assert excerpt.meant
        assert safe(text[start:end].replace("\t", "    ")).startswith(excerpt.meant)
