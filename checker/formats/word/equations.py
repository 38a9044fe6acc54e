"""Word's equations, and its older EQ fields, as plain linear formulas."""

import re

from ..latex import fraction, grouped
from .content import REMOVED
from .package import Element, attribute, children, children_named, is_on, name_of

_EQ_FRACTION = re.compile(r"\\f\(((?:[^(),]|\([^()]{0,200}\)){1,200}),((?:[^(),]|\([^()]{0,200}\)){1,200})\)", re.I)
_EQ_CIRCLED = re.compile(r"\\o\\ac\(○,(1?[1-9]|[12]0)\)", re.I)


def _sign(properties: dict[str, Element], name: str, usual: str) -> str:
    """A bracket or an operator. Word stores one only where it is not the usual one."""
    if name not in properties:
        return usual
    return attribute(properties[name]) or ""


def _is_left_out(run: Element) -> bool:
    """Whether a run is hidden or struck out. It has two sets of properties: the equation's own, and Word's."""
    settings = (setting for properties in children_named(run, "rPr") for setting in properties)
    return any(name_of(setting) in ("vanish", "strike", "dstrike") and is_on(setting) for setting in settings)


def _in_sequence(element: Element) -> str:
    text = ""
    for child in element:
        if name_of(child) == "f" and text.rstrip().endswith(("÷", "/")):
            text += f"({equation(child)})"  # a÷b/c would divide by b alone.
        else:
            text += equation(child)
    return text


def equation(element: Element | None) -> str:
    """An equation on one line. A stacked fraction of P₀ over 1+n gives `P0/(1+n)`."""
    if element is None:
        return ""
    name = name_of(element)
    if name in REMOVED or name.endswith("Pr"):
        return ""
    if name == "t":
        return element.text or ""
    if name == "r" and _is_left_out(element):
        return ""
    parts = children(element)
    properties = children(parts.get(f"{name}Pr"))
    if "del" in children(properties.get("ctrlPr")):
        return _in_sequence(element)  # A tracked change removes the structure, and may leave its words.
    if name == "f":
        return fraction(equation(parts.get("num")), equation(parts.get("den")))
    if name in ("sSup", "sSubSup"):
        return equation(parts.get("e")) + equation(parts.get("sub")) + "^" + grouped(equation(parts.get("sup")))
    if name == "rad":
        return equation(parts.get("deg")) + "√" + grouped(equation(parts.get("e")))
    if name == "nary":  # A sum, a product or an integral.
        return _sign(properties, "chr", "∫") + grouped(equation(parts.get("e")))
    if name == "d":  # Brackets.
        inner = _sign(properties, "sepChr", "|").join(map(equation, children_named(element, "e")))
        return _sign(properties, "begChr", "(") + inner + _sign(properties, "endChr", ")")
    return _in_sequence(element)


def field_equation(instruction: str) -> str:
    r"""What an EQ field shows. Word stores no result for one.

    >>> field_equation(r"EQ \f(P0,1+n)"), field_equation(r"EQ \o\ac(○,3)"), field_equation("PAGE")
    ('P0/(1+n)', '③', '')
    """
    kind, _, source = instruction.strip().partition(" ")
    if kind.upper() != "EQ":
        return ""
    source = _EQ_CIRCLED.sub(lambda match: chr(ord("①") + int(match[1]) - 1), source[:2000])
    source = _EQ_FRACTION.sub(lambda match: fraction(match[1], match[2]), source)
    return re.sub(r"\\[a-z*]+\d*", "", source)
