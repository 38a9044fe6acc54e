"""Word's fields. Each has a mark at its beginning, an instruction, a separating mark, a result and an end mark."""

from dataclasses import dataclass

from ...core import capacity
from .equations import field_equation
from .package import Element, attribute, children, descendants, is_on, name_of

_LONGEST_INSTRUCTION_PIECE = 200


@dataclass(slots=True)
class _Field:
    instruction: str = ""
    result_begun: bool = False


def _check_box(mark: Element) -> str:
    box = next(descendants(mark, "checkBox"), None)
    if box is None:
        return ""
    state = children(box)
    if is_on(state.get("checked", state.get("default"))):
        return "☑"
    return "□"


class OpenFields:
    """The fields that have begun and not ended. They nest, and one may run over many paragraphs.

    Of the field `{PAGEREF _Toc1 | 5}` only the result, 5, is read.
    """

    def __init__(self) -> None:
        self._fields: list[_Field] = []
        self.in_instruction = False
        """Whether the words here are an instruction, which the reader of the page never sees."""

    def pass_mark(self, mark: Element) -> str:
        """Follow one mark. Give what Word shows there without storing it: a check box or an equation."""
        kind = attribute(mark, "fldCharType")
        shown = ""
        if kind == "begin" and len(self._fields) < capacity.NESTING:
            self._fields.append(_Field())
            shown = _check_box(mark)
        elif kind == "separate" and self._fields:
            self._fields[-1].result_begun = True
        elif kind == "end" and self._fields:
            shown = field_equation(self._fields.pop().instruction)
        self.in_instruction = not all(field.result_begun for field in self._fields)
        return shown

    def add_to_instruction(self, element: Element) -> None:
        if name_of(element) == "instrText":
            self._fields[-1].instruction += (element.text or "")[:_LONGEST_INSTRUCTION_PIECE]
