"""The HTML report's tables of the performance targets and of the expense."""

from ..core.plan_tables import ExpenseTable, PlanTables, ScaleTable, TargetRow, TargetTable
from ..core.text import Language, Text
from .checklist import table
from .markup import Content, Markup, tag

_BLANK = "—"
_NOT_READ = Text("未能自动识别，请查阅原文", "Not understood; read it in the draft")
_AS_READ = Text(
    "以上内容由程序从文件中读取，以原文为准。本报告只核对其前后是否一致，不评价目标的高低。",
    "This is what the program read, and the document's own words govern. "
    "The report tests whether the targets are consistent, and not whether they are demanding.",
)
_DIFFERENCES = Text(
    "差额为草案所列金额减复算金额。取整方式和登记所需的时间会带来少量差额；须处理的差额列于“发现的问题”。",
    "The difference is the printed amount less the recomputed one. Rounding and the wait for registration cause "
    "small differences; those that need action are among the findings.",
)


def targets(tables: PlanTables, language: Language) -> Content:
    if not tables.targets and not tables.scales:
        return None
    return [
        [_schedule(schedule, language) for schedule in tables.targets],
        [_scale(scale, language) for scale in tables.scales],
        tag("p", _AS_READ.say(language), class_="aside"),
    ]


def _schedule(schedule: TargetTable, language: Language) -> Markup:
    headings = [Text("期次", "Period"), Text("考核年度", "Year"), Text("考核指标", "Metric"), Text("目标值", "Target")]
    has_triggers = any(condition.trigger for row in schedule.rows for condition in row.conditions)
    if has_triggers:
        headings.append(Text("触发值", "Trigger"))
    periods = [_period(row, language, has_triggers=has_triggers) for row in schedule.rows]
    return _titled(schedule.label, table("targets", headings, periods, language), language)


def _period(row: TargetRow, language: Language, *, has_triggers: bool) -> Markup:
    """A line for each condition, beside one cell for the period and one for its year."""
    lines = []
    for condition in row.conditions:
        words = [condition.metric.say(language), condition.target.say(language)]
        if has_triggers:
            words.append(condition.trigger)
        lines.append([tag("td", cell or _BLANK) for cell in words])
    if not lines:
        lines.append([tag("td", _NOT_READ.say(language), colspan=3 if has_triggers else 2)])
    period: list[Content] = [Text(f"第{row.period}期", str(row.period)).say(language)]
    if row.needs:
        period.append(tag("small", row.needs.say(language)))
    lines[0][:0] = [tag("td", cell, rowspan=len(lines)) for cell in (period, str(row.year or _BLANK))]
    return tag("tbody", [tag("tr", cells) for cells in lines])


def _scale(scale: ScaleTable, language: Language) -> Markup:
    results = [tag("td", result or _BLANK) for result, _ in scale.bands]
    ratios = [tag("td", ratio or _BLANK) for _, ratio in scale.bands]
    rows = [_row(Text("考核结果", "Result"), results, language), _row(Text("对应比例", "Ratio"), ratios, language)]
    return _titled(scale.label, tag("table", tag("tbody", rows), class_="scale"), language)


def expenses(tables: PlanTables, language: Language) -> Content:
    if not tables.expenses:
        return None
    lines = [_expense(expense, language) for expense in tables.expenses]
    return [lines, tag("p", _DIFFERENCES.say(language), class_="aside")]


def _expense(expense: ExpenseTable, language: Language) -> Markup:
    headings, printed, recomputed, differences = zip(*expense.columns, strict=True)
    labelled = (
        (Text("草案所列", "Printed"), printed),
        (Text("复算", "Recomputed"), recomputed),
        (Text("差额", "Difference"), differences),
    )
    rows = [
        _row(label, [tag("td", amount or _BLANK) for amount in amounts], language)
        for label, amounts in labelled
        if any(amounts)
    ]
    figures = table("expense", [Text("项目", "Amount"), *headings], tag("tbody", rows), language)
    return _titled(expense.label, [figures, tag("p", expense.method.say(language), class_="aside")], language)


def _row(label: Text, cells: Content, language: Language) -> Markup:
    return tag("tr", tag("th", label.say(language), scope="row"), cells)


def _titled(title: Text, content: Content, language: Language) -> Markup:
    return tag("div", tag("h3", title.say(language)), content, class_="titled")
