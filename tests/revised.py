"""A Word copy with jililint's revisions accepted or rejected, by another XML library than the product's."""

import io
import zipfile

from draft_formats import zipped
from lxml import etree

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_COMMENT_MARKS = (f"{W}commentRangeStart", f"{W}commentRangeEnd", f"{W}commentReference")


def parts(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _texts(data):
    """The parts that hold the draft's words."""
    kinds = ("word/document", "word/header", "word/footer", "word/footnotes")
    return {name: etree.fromstring(part) for name, part in sorted(parts(data).items()) if name.startswith(kinds)}


def _ours(root):
    return [mark for mark in root.iter(f"{W}ins", f"{W}del") if mark.get(f"{W}author") == "jililint"]


def revisions(data):
    """Ours, in order, such as `["-进", "+禁"]`."""
    marks = [mark for root in _texts(data).values() for mark in _ours(root)]
    return [{f"{W}ins": "+", f"{W}del": "-"}[mark.tag] + "".join(mark.itertext()) for mark in marks]


def _settled(data, kept):
    roots = _texts(data)
    for root in roots.values():
        for mark in _ours(root):
            parent = mark.getparent()
            position = parent.index(mark)
            for text in list(mark.iter(f"{W}delText")):
                text.tag = f"{W}t"
            parent[position : position + 1] = list(mark) if mark.tag == kept else []
    return zipped(parts(data) | {name: etree.tostring(root) for name, root in roots.items()})


def accepted(data):
    return _settled(data, f"{W}ins")


def rejected(data):
    return _settled(data, f"{W}del")


def _described(element):
    return element.tag, sorted((name, value) for name, value in element.attrib.items() if name != f"{W}id")


def content(data):
    """Each character and element, with its formatting and all that it stands in. Only the cuts into runs are lost."""
    found = []
    for root in _texts(data).values():
        for element in root.iter():
            ancestors = list(element.iterancestors())
            if element.tag in (f"{W}r", f"{W}ins", f"{W}moveTo", *_COMMENT_MARKS):
                continue
            if any(one.tag == f"{W}rPr" and one.getparent().tag == f"{W}r" for one in (element, *ancestors)):
                continue
            formatting = [_described(one) for run in ancestors[:1] for one in run.iterfind(f"{W}rPr//*")]
            setting = (formatting, [_described(one) for one in ancestors])
            if element.tag == f"{W}t":
                found += [(character, setting) for character in element.text or ""]
            else:
                found.append((_described(element), element.text, setting))
    return found
