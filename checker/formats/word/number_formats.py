"""The formats in which Word prints an automatic number."""

_SERIES = {
    "ideographTraditional": "甲乙丙丁戊己庚辛壬癸",
    "ideographZodiac": "子丑寅卯辰巳午未申酉戌亥",
    "decimalEnclosedCircle": "①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳",
    "decimalEnclosedCircleChinese": "①②③④⑤⑥⑦⑧⑨⑩",
    "lowerLetter": "abcdefghijklmnopqrstuvwxyz",
    "upperLetter": "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
}
_DIGIT_TEMPLATES = {
    "decimalZero": "{:02}",
    "decimalEnclosedParen": "({})",
    "decimalEnclosedFullstop": "{}.",
    "none": "",
    "bullet": "",
}
_ROMAN = (("C", 100), ("XC", 90), ("L", 50), ("XL", 40), ("X", 10), ("IX", 9), ("V", 5), ("IV", 4), ("I", 1))
# The ten digits, then ten and a hundred.
_PLAIN_NUMERALS = "〇一二三四五六七八九十百"
_BANKERS_NUMERALS = "零壹贰叁肆伍陆柒捌玖拾佰"


def _chinese(value: int, numerals: str) -> str:
    """A number below a thousand."""
    digits, ten, hundred = numerals[:10], numerals[10], numerals[11]
    hundreds, tens, ones = value // 100, value // 10 % 10, value % 10
    text = ""
    if hundreds:
        text += digits[hundreds] + hundred
    if tens == 1 and not hundreds and numerals == _PLAIN_NUMERALS:
        text += ten  # 十二, but 壹拾贰 and 一百一十二.
    elif tens:
        text += digits[tens] + ten
    elif hundreds and ones:
        text += "零"
    if ones or not value:
        text += digits[ones]
    return text


def _roman(value: int) -> str:
    text = ""
    for letters, worth in _ROMAN:
        times, value = divmod(value, worth)
        text += letters * times
    return text


def spelt(value: int, number_format: str) -> str:
    """A number in one of Word's formats. Where the format has no sign for it, it is in digits.

    >>> spelt(12, "chineseCounting"), spelt(3, "decimalEnclosedCircle"), spelt(4, "lowerRoman")
    ('十二', '③', 'iv')
    """
    series = _SERIES.get(number_format, "")
    if 0 < value <= len(series):
        return series[value - 1]
    if "Counting" in number_format and value < 1000:
        return _chinese(value, _PLAIN_NUMERALS)
    if "Legal" in number_format and value < 1000:
        return _chinese(value, _BANKERS_NUMERALS)
    if number_format in ("ideographDigital", "taiwaneseDigital"):
        return "".join(_PLAIN_NUMERALS[int(digit)] for digit in str(value))
    if number_format == "ideographEnclosedCircle" and value < 1000:
        return f"（{_chinese(value, _PLAIN_NUMERALS)}）"
    if number_format == "lowerRoman" and value < 400:
        return _roman(value).lower()
    if number_format == "upperRoman" and value < 400:
        return _roman(value)
    return _DIGIT_TEMPLATES.get(number_format, "{}").format(value)
