"""What an export counts its volume and turnover in. Vendors differ, and few of them say.

Unadjusted prices prove the units, since only one power of ten puts turnover ÷ volume between each day's low and
high. Forward-adjusted prices are the real ones since the last ex-date, so their latest rows prove the units too.
Back-adjusted prices prove nothing, so their units must be declared by the header or known from the vendor.
"""

from collections import Counter
from fractions import Fraction
from typing import NamedTuple

from ...core.errors import InputError, refusal
from ...core.vocabulary import pattern, words
from ..tables.cells import unit_in_header
from .export import Export
from .records import Session

_TOLERANCE = Fraction(101, 100)
"""A day's average may stray this far from its low and high, since the figures are rounded."""
_AROUND_CLOSE = Fraction(5, 4)
"""With no high and low, the average is taken to be within this factor of the close."""
_SHARE_THAT_PROVES = Fraction(19, 20)
_SHORTEST_RUN = 3
_SCALES_OF_TENFOLD_PRICES = (Fraction(10), Fraction(1, 10))
"""Prices that are adjusted to ten times the real ones seem to prove these, which no export uses without saying so."""
_LEAST_SCALE_OF_COARSE_TURNOVER = 10
"""From lots and thousands of yuan upwards, the turnover can't be in single yuan."""


class Units(NamedTuple):
    scale: Fraction
    """Turns turnover ÷ volume into yuan a share."""
    agrees_with_prices: bool
    """Whether the export's own prices prove it."""
    turnover_is_coarse: bool
    """Whether the turnover is in thousands of yuan or more, so that even a whole number is rounded."""


def work_out_units(export: Export, sessions: list[Session]) -> Units:
    """The sessions are in order of date. Refuses an export whose units are in doubt."""
    proven, declared = _proven_scale(sessions), _declared_scale(export)
    if proven and pattern("prices", "adjusted").search(export.title):
        raise _in_doubt(
            export,
            "这是复权行情，无法确定成交量是否也经过复权。",
            "These prices are adjusted, and the volume may have been adjusted with them.",
        )
    if proven and declared and proven != declared:
        raise _in_doubt(
            export,
            "按表头的单位算出的均价与当日的价格不符；价格可能经过复权。",
            "In the header's units, turnover ÷ volume is far from each day's price. The prices may be adjusted.",
        )
    scale = declared or proven or _scale_of_latest_run(sessions)
    if not declared and scale in _SCALES_OF_TENFOLD_PRICES:
        raise _in_doubt(
            export,
            "价格约为成交额÷成交量的十倍，可能是后复权行情。",
            "The prices are about ten times turnover ÷ volume, so they may be back-adjusted.",
        )
    if scale:
        return Units(scale, agrees_with_prices=bool(proven), turnover_is_coarse=_is_coarse(export, scale))
    raise _in_doubt(
        export,
        "无法确定成交量（股或手）和成交额（元或千元）的单位。",
        "The units of volume (股 or 手) and turnover (元 or 千元) can't be worked out.",
    )


def _in_doubt(export: Export, zh: str, en: str) -> InputError:
    return refusal(
        export.sheet.path,
        f"{zh}请导出不复权的日线（含最高价、最低价），或在表头注明单位，如“成交量(手)”“成交额(千元)”。",
        f"{en} Export unadjusted prices with the high and low, or put the units in the header, "
        "like 成交量(手) and 成交额(千元).",
    )


def _proven_scale(sessions: list[Session]) -> Fraction | None:
    """The power of ten that fits nearly every day on which the stock traded."""
    powers = [_fitting_power(session) for session in sessions if session.volume and session.turnover]
    for power, days in Counter(powers).most_common(1):
        if power is not None and days >= _SHARE_THAT_PROVES * len(powers):
            return Fraction(10) ** power
    return None


def _scale_of_latest_run(sessions: list[Session]) -> Fraction | None:
    """The power of ten that fits each of the latest days. A close alone is too loose a test for so few."""
    traded = [session for session in sessions if session.volume and session.turnover]
    latest = [session for session in traded[-_SHORTEST_RUN:] if session.low and session.high]
    powers = set(map(_fitting_power, latest))
    if len(latest) < _SHORTEST_RUN or len(powers) > 1:
        return None
    power = powers.pop()
    return None if power is None else Fraction(10) ** power


def _is_coarse(export: Export, scale: Fraction) -> bool:
    if yuan := _yuan_in_unit(export.headers[export.columns["turnover"]]):
        return yuan > 1
    return scale >= _LEAST_SCALE_OF_COARSE_TURNOVER


def _fitting_power(session: Session) -> int | None:
    """The power of ten that puts turnover ÷ volume between the day's low and high."""
    low, high = session.low, session.high
    if not (low and high) and session.close:
        low, high = session.close / _AROUND_CLOSE, session.close * _AROUND_CLOSE
    if not (session.volume and session.turnover and low and high) or min(low, high) < 0:
        return None
    average = session.turnover / session.volume
    power = _order_of_magnitude(high * _TOLERANCE / average)
    if average * Fraction(10) ** power * _TOLERANCE < low:
        return None
    return power


def _order_of_magnitude(number: Fraction) -> int:
    """The greatest power of ten that is not above a positive number.

    >>> [_order_of_magnitude(Fraction(text)) for text in ("999", "1000", "0.05")]
    [2, 3, -2]
    """
    power = len(str(number.numerator)) - len(str(number.denominator))
    if Fraction(10) ** power > number:
        return power - 1
    return power


def _declared_scale(export: Export) -> Fraction | None:
    """What the headers' own units say, or else the vendor's."""
    vendor_shares, vendor_yuan = _vendor_units(export)
    shares = _shares_in_unit(export.headers[export.columns["volume"]]) or vendor_shares
    yuan = _yuan_in_unit(export.headers[export.columns["turnover"]]) or vendor_yuan
    if not shares or not yuan:
        return None
    return yuan / shares


def _shares_in_unit(header: str) -> Fraction | None:
    """The shares in one unit of a volume.

    >>> [int(_shares_in_unit(header)) for header in ("成交量(股)", "成交量(手)", "成交量(万手)")]
    [1, 100, 1000000]
    """
    as_shares, lots = pattern("prices", "lots").subn("股", header)
    unit = unit_in_header(as_shares, "shares")
    if not unit:
        return None
    if lots:
        return unit.factor * int(words("prices", "shares_in_a_lot"))
    return unit.factor


def _yuan_in_unit(header: str) -> Fraction | None:
    unit = unit_in_header(header, "yuan")
    return unit.factor if unit else None


def _vendor_units(export: Export) -> tuple[Fraction | None, Fraction | None]:
    """The shares in a unit of volume and the yuan in a unit of turnover, where the vendor is known."""
    if pattern("prices", "terminal_title").search(export.title):
        return Fraction(1), Fraction(1)
    for vendor in words("prices", "vendors").values():
        if set(vendor["headers"]) <= set(export.headers):
            return Fraction(vendor["volume"]), Fraction(vendor["turnover"])
    return None, None
