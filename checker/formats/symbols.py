"""What the glyphs of symbol fonts show. Such a font draws a tick or a sign where another would draw a letter."""

PRIVATE_BASE = 0xF000
"""A glyph is stored as its byte, or as this plus its byte."""
_UNKNOWN_PICTURE = "•"
_CIRCLED = "①②③④⑤⑥⑦⑧⑨⑩"


def _in_order(first_byte: int, glyphs: str) -> dict[int, str]:
    return dict(enumerate(glyphs, first_byte))


_SYMBOL = {
    **_in_order(0x41, "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡ∑ΤΥςΩΞΨΖ"),
    **_in_order(0x61, "αβχδεφγηιϕκλμνοπθρστυϖωξψζ"),
    **_in_order(0xA2, "′≤/∞"),
    **_in_order(0xAB, "↔←↑→↓°±″≥×∝∂•÷≠≡≈…"),
    **_in_order(0xD5, "∏√·"),
    0xE5: "∑",
}
# A crossed box is a chosen one, as a ticked box is.
_WINGDINGS = {
    **_in_order(0x6C, "●○■□□□□◆◆◆"),
    **_in_order(0x81, _CIRCLED),
    **_in_order(0x8C, _CIRCLED),
    **_in_order(0xFB, "×√☑☑"),
    0x78: "☑",
    0xA1: "○",
    0xA8: "□",
    0xAB: "★",
    0xD8: "➢",
}
_WINGDINGS_2 = {
    **_in_order(0x4F, "×☑☑☑☑☑"),
    **_in_order(0x6A, _CIRCLED),
    **_in_order(0x75, _CIRCLED),
    **_in_order(0x97, "●●○○○○"),
    **_in_order(0xA1, "■■□□□□"),
    **_in_order(0xCD, "×××××××"),
    0x2A: "□",
    0x30: "□",
    0x35: "□",
}
_WEBDINGS = {0x31: "□", 0x61: "√", 0x63: "□", 0x67: "■", 0x72: "×"}
_FONTS = {
    "symbol": _SYMBOL,
    "wingdings": _WINGDINGS,
    "wingdings2": _WINGDINGS_2,
    "wingdings3": {},
    "webdings": _WEBDINGS,
}


def symbol_font(name: str | None) -> str | None:
    """The symbol font that a Word or PDF file means by a name, if it is one.

    >>> symbol_font("ABCDEF+Wingdings 2"), symbol_font("SymbolMT"), symbol_font("Segoe UI Symbol")
    ('wingdings2', 'symbol', None)
    """
    if not name:
        return None
    family = name.rpartition("+")[2].replace("#20", "").replace(" ", "").lower()
    family = family.partition(",")[0].removesuffix("-regular").removesuffix("mt")
    if family in _FONTS:
        return family
    return None


def glyph(font: str, character: str) -> str:
    """What a character shows in a font that `symbol_font` has named. One that the font lacks shows as itself.

    >>> glyph("wingdings2", "R"), glyph("wingdings2", "\\uf06a"), glyph("symbol", "´"), glyph("symbol", "股")
    ('☑', '①', '×', '股')
    """
    byte = ord(character)
    if byte >= PRIVATE_BASE:
        byte -= PRIVATE_BASE
    if byte > 0xFF:
        return character
    if byte in _FONTS[font]:
        return _FONTS[font][byte]
    if font == "symbol" or byte <= 0x20:  # Its digits, brackets and simple signs are those of any font.
        return chr(byte)
    return _UNKNOWN_PICTURE
