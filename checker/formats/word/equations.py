"""Word's equations, and its older EQ fields, as plain linear formulas."""

import re

from ..latex import fraction, grouped
from .package import Element, attribute, children, name_of

_EQ_FRACTION = re.compile(r"\\f\(((?:[^(),]|\([^()]{0,200}\)){1,200}),((?:[^(),]|\([^()]{0,200}\)){1,200})\)", re.I)
_EQ_CIRCLED = re.compile(r"\\o\\ac\(○,(1?[1-9]|[12]0)\)", re.I)


def _sign(properties: dict[str, Element], name: str, usual: str) -> str:
    return (attribute(properties[name]) or "") if name in properties else usual


def equation(element: "Element | None") -> str:
    name = "" if element is None else name_of(element)
    if element is None or name in ("del", "moveFrom") or name.endswith("Pr"):
        return ""
    if name == "t":
        return element.text or ""
    parts = children(element)
    properties = children(parts.get(f"{name}Pr"))
    if "del" in children(properties.get("ctrlPr")):
        name = ""
    if name == "f":
        return fraction(equation(parts.get("num")), equation(parts.get("den")))
    if name in ("sSup", "sSubSup"):
        return equation(parts.get("e")) + equation(parts.get("sub")) + "^" + grouped(equation(parts.get("sup")))
    if name == "rad":
        return equation(parts.get("deg")) + "√" + grouped(equation(parts.get("e")))
    if name == "nary":
        return _sign(properties, "chr", "∫") + grouped(equation(parts.get("e")))
    if name == "d":
        inner = _sign(properties, "sepChr", "|").join(map(equation, element.iterchildren("{*}e")))
        return _sign(properties, "begChr", "(") + inner + _sign(properties, "endChr", ")")
    text = ""
    for child in element:
        divisor = name_of(child) == "f" and text.rstrip().endswith(("÷", "/"))
        text += f"({equation(child)})" if divisor else equation(child)
    return text


def field_equation(instruction: str) -> str:
    """What an EQ field shows. Word stores no result for one."""
    kind, _, source = instruction.strip().partition(" ")
    if kind.upper() != "EQ":
        return ""
    source = _EQ_CIRCLED.sub(lambda match: chr(ord("①") + int(match[1]) - 1), source[:2000])
    source = _EQ_FRACTION.sub(lambda match: fraction(match[1], match[2]), source)
    return re.sub(r"\\[a-z*]+\d*", "", source)
