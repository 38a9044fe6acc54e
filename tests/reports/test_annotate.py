import io
import random
import zipfile

from draft_formats import paragraph, run, word_file, word_table
from lxml import etree
from shapes import shape

from jililint.core.fact import Place
from jililint.core.text import Text
from jililint.formats.read import read_document
from jililint.reports.annotate import annotate
from jililint.results import Finding, Waived

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
PATH = "a.docx"
BODY = (
    paragraph("示例公司")
    + paragraph(
        run("授予 １", "<w:b/>")
        + '<w:del w:id="7"><w:r><w:delText>9</w:delText></w:r></w:del>'
        + f'<w:ins w:id="8">{run("20 万股，")}</w:ins>'
        + '<w:r><w:t>占</w:t><w:tab/><w:sym w:char="F0B3"/><w:t>3%。</w:t></w:r>'
    )
    + word_table([["甲", "10"], ["乙", ""]])
    + paragraph("<m:oMath><m:r><m:t>P=P0</m:t></m:r></m:oMath>")
    + paragraph(f"<w:r><w:t>框外。</w:t><w:pict><w:txbxContent>{paragraph('框内。')}</w:txbxContent></w:pict></w:r>")
)
DATA = word_file(BODY)
PASSAGES = read_document(DATA, PATH).passages


def place(words):
    passage = next(passage for passage in PASSAGES if words in passage.text)
    return passage.place(passage.text.index(words), passage.text.index(words) + len(words))


def finding(where, message="Too many.", **more):
    return Finding("pool-cap", "error", "", Text("过多。", message), where, **more)


def part(data, name):
    return etree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read(name))


def comments(data):
    """The words that each comment covers, and its paragraphs."""
    covered, active = {}, set()
    for element in part(data, "word/document.xml").iter():
        if element.tag == f"{W}commentRangeStart":
            active.add(element.get(f"{W}id"))
            covered[element.get(f"{W}id")] = ""
        elif element.tag == f"{W}commentRangeEnd":
            active.remove(element.get(f"{W}id"))
        elif element.tag.endswith("}t"):
            covered |= {number: covered[number] + element.text for number in active}
    assert not active
    listed = part(data, "word/comments.xml")
    return [(covered[one.get(f"{W}id")], ["".join(line.itertext()) for line in one]) for one in listed]


def test_a_comment_covers_the_very_words_and_gives_the_law_and_the_mend():
    found = finding(place("120万"), citation=Text("第十四条", "Article 14"), help=Text("减少。", "Grant fewer."))
    assert comments(annotate(DATA, PATH, [found], "zh")) == [
        ("１20 万", ["错误 [pool-cap]", "过多。", "依据：第十四条", "建议：减少。"])
    ]


def test_cells_equations_text_boxes_and_findings_with_no_anchor():
    empty = next(passage for passage in PASSAGES if not passage.text)
    places = [place("10"), empty.place(), place("P0"), place("框内"), Place(PATH), Place("other.yaml")]
    copy = annotate(DATA, PATH, [finding(where) for where in places], "en")
    assert [words for words, _ in comments(copy)] == ["10", "", "P=P0", "框内。", "示例公司"]


def test_a_related_place_is_commented_too():
    copy = annotate(DATA, PATH, [finding(Place("plan.yaml", 4), related=(place("3%"),))], "en")
    assert comments(copy) == [("3%", ["error [pool-cap] (related place)", "Too many.", "see also: plan.yaml:4"])]


def test_a_waived_finding_says_so_and_its_text_stays_text():
    found = finding(place("甲"), "<b>&\x00\x1b\ud800", waived=Waived("Agreed.", None, None))
    assert comments(annotate(DATA, PATH, [found], "en")) == [
        ("甲", ["waived [pool-cap]", "<b>&   ", "waived: Agreed."])
    ]


def test_earlier_comments_are_kept():
    once = annotate(DATA, PATH, [finding(place("120万股"), "First.")], "en")
    twice = annotate(once, PATH, [finding(place("万股，占"), "Second.")], "en")
    assert [(words, lines[1]) for words, lines in comments(twice)] == [("１20 万股", "First."), ("万股，占", "Second.")]


def formatted_characters(data):
    """Each character with its run's properties and the element around that run."""
    texts = part(data, "word/document.xml").iter(f"{W}t", f"{W}delText")
    return [
        (character, [one.tag for one in text.getparent().iterfind(f"{W}rPr/*")], text.getparent().getparent().tag)
        for text in texts
        for character in text.text or ""
    ]


def test_any_comments_leave_the_text_formatting_and_tracked_changes_as_they_were():
    chance = random.Random(1)
    for _ in range(40):
        places = [
            one.place(*sorted(chance.choices(range(len(one.text) + 1), k=2))) for one in chance.choices(PASSAGES, k=8)
        ]
        findings = [finding(where, str(at)) for at, where in enumerate(places)]
        copy = annotate(DATA, PATH, findings, "en")
        assert len(comments(copy)) == 8
        assert formatted_characters(copy) == formatted_characters(DATA)
        assert shape(read_document(copy, PATH)) == shape(read_document(DATA, PATH))
        assert copy == annotate(DATA, PATH, findings, "en")
