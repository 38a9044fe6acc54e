import random
from xml.etree import ElementTree

import pytest

from jililint.formats.word.markup import BadXmlError, Editor, parse, serialise


def body(root):
    return serialise(root).decode().partition("\n")[2]


@pytest.mark.parametrize(
    "xml",
    [
        '<w:d xmlns:w="urn:w" xmlns:mc="urn:mc" xmlns:w14="urn:14" mc:Ignorable="w14"><w:p w:a="1"/></w:d>',
        '<d xmlns="urn:a"><e xmlns="urn:b"><f/></e><g xmlns=""/></d>',
        '<a:d xmlns:a="urn:1"><a:e xmlns:a="urn:2" xmlns:b="urn:1"><b:f/></a:e></a:d>',
        '<t xml:space="preserve" v="&quot;&#10;&#9;"> &lt;甲&amp;&#13;</t>',
    ],
)
def test_prefixes_and_declarations_come_back_where_they_were(xml):
    written = body(parse(xml.encode()))
    assert sorted(written) == sorted(xml)
    assert ElementTree.canonicalize(written) == ElementTree.canonicalize(xml)


def test_a_new_name_gets_a_prefix_if_its_namespace_has_none():
    root = parse(b'<d xmlns="urn:w"/>')
    ElementTree.SubElement(root, "{urn:w}p", {"{urn:w}id": "1"})
    assert body(root) == '<d xmlns="urn:w"><p ns0:id="1" xmlns:ns0="urn:w"/></d>'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize(
    "xml",
    [
        '<!DOCTYPE d [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><d>&b;</d>',
        '<!-- x --><!DOCTYPE d SYSTEM "missing.dtd"><d/>',
        "<d>&a;</d>",
        "<d>" * 300 + "</d>" * 300,
        '<?xml version="1.0" encoding="nonsense"?><d/>',
        "<d>",
        "",
    ],
    ids=range(7),
)
def test_entities_depth_and_damage_are_refused(xml, encoding):
    with pytest.raises(BadXmlError):
        parse(xml.encode(encoding))


def test_an_editor_can_work_beside_what_it_added():
    root = parse(b"<p><a/></p>")
    editor, first, second = Editor(root), ElementTree.Element("b"), ElementTree.Element("c")
    editor.add_before(root[0], first)
    editor.add_after(first, second)
    assert body(root) == "<p><b/><c/><a/></p>"
    assert [element.tag for element in editor.following(first)] == ["c", "a"]


def random_xml(chance, depth=0):
    prefix = chance.choice(["a:", "b:", ""])
    declarations = {"xmlns:a": "urn:1", "xmlns:b": "urn:2", "xmlns": "urn:1"}
    if depth:
        declarations = {name: f"urn:{chance.randrange(3)}" for name in declarations if chance.random() < 0.3}
    attributes = "".join(f' {name}="{value}"' for name, value in declarations.items())
    inner = (
        random_xml(chance, depth + 1) + chance.choice(["", "甲", "&amp;"]) for _ in range(chance.randrange(4 - depth))
    )
    return f'<{prefix}e{attributes} {chance.choice(["a:", "b:", ""])}v="&lt;">{"".join(inner)}</{prefix}e>'


def test_any_tree_means_the_same_after_it_is_written():
    chance = random.Random(11)
    for _ in range(300):
        xml = random_xml(chance).encode()
        before, after = (ElementTree.fromstring(data) for data in (xml, serialise(parse(xml))))
        assert ElementTree.tostring(after) == ElementTree.tostring(before)
