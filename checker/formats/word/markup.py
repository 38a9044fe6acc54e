"""XML read, edited and written with the standard library alone, so that the same code runs in a browser.

ElementTree's own writer renames prefixes and drops the namespaces that no element uses. Word refuses such a file,
because attributes such as `mc:Ignorable="w14"` name prefixes. So each declaration is kept here as an ordinary
attribute of the element that made it, and is written back there.
"""

from collections.abc import Iterator
from itertools import count
from typing import Any
from xml.etree.ElementTree import Element, ParseError, XMLPullParser
from xml.parsers import expat

_DEEPEST = 256
"""Readers walk the tree by recursion, so its depth is bounded."""
_CHUNK_BYTES = 1 << 16
_XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_TEXT_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_VALUE_ESCAPES = _TEXT_ESCAPES | str.maketrans({'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})


class BadXmlError(Exception):
    """The bytes are not XML that Word would open."""


class _RootReachedError(Exception):
    """Stops the parser that looks only at what precedes the root."""


def _refuse_document_type(data: bytes) -> None:
    """Entities can be declared only in a document type, so without one nothing expands and nothing is fetched."""

    def refuse(*_: object) -> None:
        raise BadXmlError

    def stop(*_: object) -> None:
        raise _RootReachedError

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler = stop
    try:
        parser.Parse(data, True)
    except _RootReachedError:
        return


def _events(data: bytes) -> Iterator[Any]:
    parser: Any = XMLPullParser(events=("start-ns", "start", "end"))
    position, size = 0, _CHUNK_BYTES
    while position < len(data):
        parser.feed(data[position : position + size])
        yield from parser.read_events()
        position += size
        size *= 2  # The parser reads a cut token again from its start, so equal chunks would take quadratic time.
    parser.close()
    yield from parser.read_events()


def _tree(data: bytes) -> Element:
    declared: dict[str, str] = {}
    depth = 0
    for event, item in _events(data):
        if event == "end":
            depth -= 1
            root: Element = item  # The last element to end is the root.
        elif event == "start":
            depth += 1
            if depth > _DEEPEST:
                raise BadXmlError
            if declared:
                item.attrib.update(declared)
                declared = {}
        else:
            prefix, namespace = item
            declared[f"xmlns:{prefix}".removesuffix(":")] = namespace
    return root


def parse(data: bytes) -> Element:
    """The root, with names as `{namespace}name`. XML comments and processing instructions are left out.

    >>> root = parse(b'<w:p xmlns:w="urn:w" xmlns:unused="urn:u"/>')
    >>> root.tag, root.get("xmlns:unused")
    ('{urn:w}p', 'urn:u')
    """
    try:
        _refuse_document_type(data)
        return _tree(data)
    except (ParseError, expat.ExpatError, ValueError, LookupError):  # The last two are of an unknown encoding.
        raise BadXmlError from None


def _prefixed(name: str, scope: dict[str, str], declarations: dict[str, str], is_attribute: bool) -> str:
    """A name with its prefix. If its namespace has none in `scope`, one is added to `declarations`."""
    if not name.startswith("{"):
        return name
    namespace, _, local_name = name[1:].rpartition("}")
    if not is_attribute and scope.get("") == namespace:  # The default namespace never applies to attributes.
        return local_name
    for known in (declarations, scope):
        for prefix, meaning in known.items():
            if prefix and meaning == namespace:
                return f"{prefix}:{local_name}"
    prefix = next(f"ns{number}" for number in count() if f"ns{number}" not in scope | declarations)
    declarations[prefix] = namespace
    return f"{prefix}:{local_name}"


def _write(element: Element, scope: dict[str, str], output: list[str]) -> None:
    """`scope` gives the namespace of each prefix that the element's ancestors declare."""
    for name, value in element.attrib.items():
        if name == "xmlns" or name.startswith("xmlns:"):
            scope = scope | {name.partition(":")[2]: value}
    added: dict[str, str] = {}
    tag = _prefixed(element.tag, scope, added, is_attribute=False)
    values = {_prefixed(name, scope, added, is_attribute=True): value for name, value in element.attrib.items()}
    if added:
        values |= {f"xmlns:{prefix}": namespace for prefix, namespace in added.items()}
        scope = scope | added
    output.append(f"<{tag}")
    output += [f' {name}="{value.translate(_VALUE_ESCAPES)}"' for name, value in values.items()]
    if not element.text and not len(element):
        output.append("/>")
        return
    output.append(">" + (element.text or "").translate(_TEXT_ESCAPES))
    for child in element:
        _write(child, scope, output)
        if child.tail:
            output.append(child.tail.translate(_TEXT_ESCAPES))
    output.append(f"</{tag}>")


def serialise(root: Element) -> bytes:
    """A whole part in UTF-8, with the prefixes and declarations that it was read with.

    >>> serialise(parse(b'<w:p xmlns:w="urn:w" xmlns:unused="urn:u"><w:r/></w:p>')).splitlines()[1]
    b'<w:p xmlns:w="urn:w" xmlns:unused="urn:u"><w:r/></w:p>'
    """
    output = [_DECLARATION]
    _write(root, {"xml": _XML_NAMESPACE}, output)
    return "".join(output).encode()


class Editor:
    """Edits a tree beside given elements, which ElementTree can't do alone since they don't know their parents."""

    def __init__(self, *roots: Element) -> None:
        self._parents = {child: parent for root in roots for parent in root.iter() for child in parent}

    def parent_of(self, element: Element) -> Element:
        return self._parents[element]

    def append(self, parent: Element, added: list[Element]) -> None:
        parent.extend(added)
        self._parents |= dict.fromkeys(added, parent)

    def replace(self, element: Element, replacement: list[Element]) -> None:
        parent = self._parents[element]
        index = list(parent).index(element)
        parent[index : index + 1] = replacement
        self._parents |= dict.fromkeys(replacement, parent)

    def add_before(self, element: Element, *added: Element) -> None:
        self.replace(element, [*added, element])

    def add_after(self, element: Element, *added: Element) -> None:
        self.replace(element, [element, *added])

    def following(self, element: Element) -> list[Element]:
        """The later children of the element's parent."""
        siblings = list(self._parents[element])
        return siblings[siblings.index(element) + 1 :]
