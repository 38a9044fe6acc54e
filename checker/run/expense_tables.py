"""The printed expense beside the recomputed one, put into words for a report."""

from fractions import Fraction
from itertools import zip_longest

from ..analysis.accounting.comparison import Method, Recomputed, recomputed_lines
from ..core.numerals import SCALES, decimal
from ..core.plan_tables import ExpenseColumn, ExpenseTable
from ..core.text import Text, listed, same
from ..engine.formats import show
from ..engine.scope import Setting
from ..plan.model import Award

_UNITS = {1: Text("元", "yuan"), SCALES["万"]: Text("万元", "10,000 yuan")}
_TOTAL_BY: dict[Method | None, Text] = {
    "model": Text(
        "总费用按草案所列参数以 Black-Scholes 模型复算。",
        "The total is recomputed by Black-Scholes from the printed inputs.",
    ),
    "market price": Text(
        "总费用按授予数量乘以每股成本复算。", "The total is recomputed as the quantity times the cost of a share."
    ),
    None: Text("未能据草案所列参数复算总费用。", "The total could not be recomputed from the printed inputs."),
}


def expense_tables(setting: Setting) -> tuple[ExpenseTable, ...]:
    """A line that the draft prints twice is shown once."""
    tables = [
        ExpenseTable(_label(award, line), _columns(line), _method(line))
        for award in setting.filing.awards or []
        for line in recomputed_lines(setting, award)
    ]
    return tuple(dict.fromkeys(tables))


def _label(award: Award, line: Recomputed) -> Text:
    instrument = show(award.instrument, choice="instrument")
    if not line.source.inputs.states_scale:
        return instrument
    unit = _UNITS.get(line.scale) or show(line.scale, "yuan")
    return Text(f"{instrument.zh}（单位：{unit.zh}）", f"{instrument.en} (in {unit.en})")


def _columns(line: Recomputed) -> tuple[ExpenseColumn, ...]:
    expense = line.source.line
    printed_total = None
    if expense.total:
        printed_total = expense.total.stated.value
    columns = [_column(Text("总费用", "Total"), printed_total, line.total)]
    first_year = min(expense.by_year(), default=None)
    printed_years = [year.value for year in expense.years]
    for index, (printed, recomputed) in enumerate(zip_longest(printed_years, line.years)):
        heading = Text(f"第{index + 1}年", f"Year {index + 1}")
        if first_year:
            heading = Text(f"{first_year + index}年", str(first_year + index))
        if line.years and recomputed is None:
            recomputed = Fraction(0)  # Every lock-up has ended by then.
        columns.append(_column(heading, printed, recomputed))
    return tuple(columns)


def _column(heading: Text, printed: Fraction | None, recomputed: Fraction | None) -> ExpenseColumn:
    difference = None
    if printed is not None and recomputed is not None:
        difference = printed - recomputed
    return ExpenseColumn(heading, _amount(printed), _amount(recomputed), _amount(difference))


def _amount(amount: Fraction | None) -> str:
    if amount is None:
        return ""
    return decimal(amount, least=2, most=2)


def _method(line: Recomputed) -> Text:
    total = _TOTAL_BY[line.method]
    years = Text("各年度的摊销未能复算。", "The years could not be recomputed.")
    if line.years:
        months = listed(same(str(months)) for months in line.lock_ups)
        years = Text(
            f"各期费用分别在{months.zh}个月内平均摊销，起始时间按草案首年的金额推算。",
            f"The tranches are spread evenly over {months.en} months, from the start that the first year implies.",
        )
    return Text(total.zh + years.zh, f"{total.en} {years.en}")
