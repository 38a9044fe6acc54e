"""The performance conditions of a plan: the company's targets period by period, and the scales that give ratios.

In a plan file they stand under one key:

    performance:
      targets:
        - periods:
            - period: 1
              year: 2026
              needs: any
              conditions:
                - {metric: 营业收入, measure: growth, base_years: [2025], target: 15%, trigger: 12%}
                - {metric: 净利润, target: 5000万元}
      scales:
        - level: person
          bands: [{grade: 合格, ratio: 100%}, {grade: 不合格, ratio: 0%}]
"""

from dataclasses import dataclass

from ..core.fact import Fact, Figure
from .records import Record, key


@dataclass
class Condition(Record):
    """One metric, and what it must reach in a period."""

    metric: Fact[str] | None = key("text", "考核指标", "Metric", need=True)
    measure: Fact[str] | None = key("measure", "考核口径", "Level, growth or compound growth")
    years: list[Fact[int]] | None = key("year", "计入的年度", "Years that are measured", many=True)
    cumulative: Fact[bool] | None = key("flag", "是否为各年累计值", "The years are added up")
    base_years: list[Fact[int]] | None = key("year", "基期年度", "Base years", many=True)
    base_metric: Fact[str] | None = key("text", "基数所用的指标", "Metric of the base")
    comparison: Fact[str] | None = key("comparison", "比较方式", "Comparison")
    target: Figure | None = key("threshold", "目标值", "Target")
    trigger: Figure | None = key("threshold", "触发值", "Trigger")
    tiers: list[Figure] | None = key("threshold", "目标值与触发值之间的各档", "Tiers between the two", many=True)
    peers: Fact[str] | None = key("text", "与同行业或对标企业的比较", "Comparison with peers")


@dataclass
class TargetPeriod(Record):
    """What the company must achieve for one period to open."""

    period: Fact[int] | None = key("count", "期次", "Number of the period")
    year: Fact[int] | None = key("year", "考核年度", "Year of appraisal")
    needs: Fact[str] | None = key("connective", "各项条件的关系", "Whether all conditions are needed, or any")
    conditions: list[Condition] | None = key(Condition, "考核条件", "Conditions", many=True)


@dataclass
class TargetSchedule(Record):
    """The targets of one grant, or of one class of grantee."""

    name: Fact[str] | None = key("text", "名称", "Name")
    instruments: list[Fact[str]] | None = key("instrument", "适用的激励工具", "Instruments that it covers", many=True)
    reserve: Fact[bool] | None = key("flag", "是否仅适用于预留部分", "Applies only to the reserve")
    first_open_year: Fact[int] | None = key("year", "预留授予时尚可考核的首个年度", "First year open at its grant")
    periods: list[TargetPeriod] | None = key(TargetPeriod, "各期考核目标", "Periods", many=True, need=True)


@dataclass
class Band(Record):
    """One grade or one range of results, and the share of a tranche that it releases."""

    grade: Fact[str] | None = key("text", "考核等级", "Grade")
    when: Fact[str] | None = key("text", "分数或完成度区间", "Range of scores or of completion")
    ratio: Figure | None = key("threshold", "对应比例", "Ratio released")
    formula: Fact[str] | None = key("text", "比例的计算方式", "Ratio, where it is no single figure")


@dataclass
class Scale(Record):
    """The bands that turn one result into a ratio, in the order printed."""

    name: Fact[str] | None = key("text", "名称", "Name")
    level: Fact[str] | None = key("appraised", "考核层面", "Whose result it is")
    bands: list[Band] | None = key(Band, "各档", "Bands", many=True, need=True)


@dataclass
class Performance(Record):
    """All of a plan's performance conditions."""

    targets: list[TargetSchedule] | None = key(TargetSchedule, "公司层面业绩考核目标", "Company targets", many=True)
    scales: list[Scale] | None = key(Scale, "考核结果与比例的对应关系", "Scales of ratios", many=True)
