"""The facts of a plan. A plan file and a draft both end here, so each rule is written once.

Each field declared with `key` is a key of the plan file: the reader, the JSON Schema and the names of missing
facts all come from these declarations. None always means "not stated", and an empty list "stated to be none".
"""

from dataclasses import dataclass
from datetime import date

from ..core.fact import Fact, Figure
from .records import Record as Record
from .records import key as key
from .targets import Performance

ALL_AWARDS = "all"
"""In `Grantee.shares`: a quantity given for the plan as a whole, not split by instrument."""


@dataclass
class Company(Record):
    """The listed company."""

    name: Fact[str] | None = key("text", "公司名称", "Company name")
    code: Fact[str] | None = key("code", "证券代码", "Stock code")
    board: Fact[str] | None = key("board", "上市板块", "Board")
    share_capital: Figure | None = key("capital", "股本总额", "Share capital")
    par_value: Figure | None = key("price", "每股面值", "Par value")
    state_control: Fact[str] | None = key("state_control", "国有控股情况", "State control")
    audit_opinion: Fact[str] | None = key("opinion", "财务报告审计意见", "Audit opinion")
    control_opinion: Fact[str] | None = key("opinion", "内部控制审计意见", "Internal-control audit opinion")
    dividend_default: Fact[bool] | None = key("flag", "是否曾未按规定分配利润", "A required dividend went unpaid")
    penalised: Fact[bool] | None = key("flag", "公司近期是否因重大违法受处罚", "Company lately penalised")
    net_assets: Figure | None = key("price", "每股净资产", "Net assets a share")
    directors: Fact[int] | None = key("count", "董事人数", "Seats on the board")
    outside_directors: Fact[int] | None = key("number", "外部董事人数（含独立董事）", "Outside directors")
    small_or_tech: Fact[bool] | None = key("flag", "是否为中小市值或科技创新型公司", "Small-cap or technology company")


@dataclass
class Terms(Record):
    """What holds for the plan as a whole."""

    announced: Fact[date] | None = key("date", "草案公告日", "Date of the draft")
    priced_on: Fact[date] | None = key("date", "定价基准日（与公告日不同时）", "Pricing date, if not that of the draft")
    term_months: Fact[int] | None = key("months", "有效期", "Term")
    participants: Fact[int] | None = key("count", "首次授予激励对象人数", "Head count of the first grant")
    other_plans: Figure | None = key("shares", "其他有效激励计划涉及的股票数量", "Shares under other plans in force")
    capital_share: Figure | None = key("ratio", "本计划占股本总额的比例", "This plan's share of the capital")
    shared_reserve: Figure | None = key("shares", "不区分工具的预留权益", "Reserve shared by the instruments")
    financial_adviser: Fact[bool] | None = key("flag", "是否聘请独立财务顾问", "Independent financial adviser engaged")
    financial_assistance: Fact[bool] | None = key("flag", "公司是否提供财务资助", "Company gives financial assistance")
    first_plan: Fact[bool] | None = key("flag", "是否首次实施股权激励", "The company's first plan")
    recent_grants: Figure | None = key("shares", "两个完整年度内其他计划已授予的数量", "Other grants in two full years")
    officer_retention: Figure | None = key("ratio", "董事、高管留至任期考核的比例", "Share that officers retain")
    declares: list[Fact[str]] | None = key("text", "草案声明符合的规则", "Rules that the plan says it meets", many=True)


@dataclass
class Tranche(Record):
    """One period of a schedule."""

    start: Fact[int] | None = key("months", "起始月数", "Month in which it opens", name="from")
    to: Fact[int] | None = key("months", "届满月数", "Month in which it closes")
    share: Figure | None = key("portion", "可行使权益比例", "Share of the award")
    from_grant: Fact[str] | None = key("grant", "起始月数自哪次授予起算", "Grant from which the opening is counted")
    to_grant: Fact[str] | None = key("grant", "届满月数自哪次授予起算", "Grant from which the close is counted")


@dataclass
class Schedule(Record):
    """The periods of one grant, or of one class of grantee."""

    name: Fact[str] | None = key("text", "名称", "Name")
    reserve: Fact[bool] | None = key("flag", "是否适用于预留部分", "Applies to the reserve")
    tranches: list[Tranche] | None = key(Tranche, "各期安排", "Tranches", many=True, need=True)


@dataclass
class Award(Record):
    """All that the plan grants in one instrument."""

    instrument: Fact[str] | None = key("instrument", "激励工具", "Instrument", need=True)
    total: Figure | None = key("shares", "权益总量（含预留）", "Quantity, with the reserve")
    reserve: Figure | None = key("shares", "预留数量", "Reserve")
    source: Fact[str] | None = key("source", "股票来源", "Source of the shares")
    price: Figure | None = key("price", "授予价格或行权价格", "Grant or exercise price")
    price_method: Fact[str] | None = key("text", "价格的确定方法", "Method of fixing the price")
    averages: dict[int, Figure] | None = key("average", "交易均价", "Average trading prices", by="days")
    half_prices: dict[int, Figure] | None = key("half_price", "交易均价的一半", "Printed half-prices", by="days")
    closes: dict[int, Figure] | None = key("average", "收盘价及平均收盘价", "Last and mean closing prices", by="days")
    price_explained: Fact[bool] | None = key("flag", "是否说明其他定价方式的依据", "Other pricing method explained")
    deferral: Fact[bool] | None = key("flag", "未成就部分可否递延", "A failed tranche may carry forward")
    term_months: Fact[int] | None = key("months", "本工具的有效期", "This instrument's own term")
    counted_from: Fact[str] | None = key("origin", "各期自何日起算", "Day from which the months run")
    tranches: list[Tranche] | None = key(Tranche, "首次授予的各期安排", "Schedule of the first grant", many=True)
    other_schedules: list[Schedule] | None = key(Schedule, "预留及其他类别的安排", "Other schedules", many=True)
    reserve_price: Figure | None = key("price", "预留部分的授予价格或行权价格", "Price of the reserve, if it differs")

    @property
    def schedules(self) -> list[Schedule]:
        """The first grant's schedule, which has no name, and then the others."""
        return [Schedule(reserve=Fact(False), tranches=self.tranches, place=self.place), *(self.other_schedules or [])]


@dataclass
class Sanction(Record):
    """A regulator's or an exchange's measure against a person."""

    kind: Fact[str] | None = key("sanction", "处罚或认定的种类", "Kind of sanction", need=True)
    until: Fact[date] | None = key("date", "市场禁入的届满日", "Last day of a market ban")
    date: Fact[date] | None = key("date", "处罚或认定的日期", "Date of the sanction")


@dataclass
class Grantee(Record):
    """One person, or one group row of the allocation table."""

    name: Fact[str] | None = key("text", "姓名或类别", "Name, or the group's", need=True)
    staff_number: Fact[str] | None = key("text", "工号", "Staff number")
    post: Fact[str] | None = key("text", "职务", "Post")
    count: Fact[int] | None = key("count", "人数", "Head count of a group row")
    group: Fact[bool] | None = key("flag", "是否为多人合并的一行", "A group row, though its head count is not given")
    shares: dict[str, Figure] | None = key("shares", "获授数量", "Quantity granted", by="instrument")
    other_plans: Figure | None = key("shares", "个人在其他有效计划中获授的数量", "A grantee's shares under other plans")
    holding: Figure | None = key("ratio", "单独或合计持股比例", "Holding, alone or in concert")
    tie: Fact[str] | None = key("tie", "与实际控制人或主要股东的关系", "Tie to a controller or major holder")
    foreign: Fact[bool] | None = key("flag", "是否为外籍员工", "Foreign national")
    necessity_explained: Fact[bool] | None = key("flag", "是否说明必要性、合理性", "Need to include them explained")
    special_resolution: Fact[bool] | None = key("flag", "是否就其获授数量提请特别决议", "Special resolution proposed")
    sanctions: list[Sanction] | None = key(Sanction, "所受处罚或认定", "Sanctions", many=True)
    last_sale: Fact[date] | None = key("date", "授予前最后一次卖出股票的日期", "Last sale of shares before the grant")

    @property
    def is_group(self) -> bool:
        """Whether the row stands for several people."""
        if self.group and self.group.value:
            return True
        return self.count is not None and self.count.value > 1


@dataclass
class Report(Record):
    """A periodic report, an earnings forecast or a flash report."""

    kind: Fact[str] | None = key("report", "报告种类", "Kind of report", need=True)
    scheduled: Fact[date] | None = key("date", "原预约公告日（推迟时）", "Day first scheduled, if it was put off")
    date: Fact[date] | None = key("date", "报告公告日", "Day of publication", need=True)


@dataclass
class Event(Record):
    """A price-sensitive event."""

    start: Fact[date] | None = key("date", "发生或进入决策程序之日", "Day on which it arose", name="from", need=True)
    disclosed: Fact[date] | None = key("date", "重大事件披露日", "Day of disclosure")


@dataclass
class Posting(Record):
    """The days on which the grantees' names are shown within the company."""

    start: Fact[date] | None = key("date", "公示首日", "First day of the posting", name="from", need=True)
    to: Fact[date] | None = key("date", "公示末日", "Last day of the posting", need=True)


@dataclass
class Adjustment(Record):
    """A dividend or a change in the shares, for which the price is adjusted."""

    kind: Fact[str] | None = key("adjustment", "事项种类", "Kind of event", need=True)
    cash: Figure | None = key("price", "每股派息额", "Dividend a share")
    ratio: Figure | None = key("factor", "每股送转、配股或缩股的比例", "Shares added, offered or left for each share")
    close: Figure | None = key("price", "配股股权登记日收盘价", "Close on a rights issue's record day")
    offer: Figure | None = key("price", "配股价格", "Rights price")
    date: Fact[date] | None = key("date", "除权除息日", "Ex-date")


@dataclass
class Grant(Record):
    """One grant: the first of some instruments, one that was deferred, or a batch of the reserve."""

    name: Fact[str] | None = key("text", "本次授予的名称", "Name of the grant")
    instrument: Fact[str] | None = key("instrument", "本次授予的激励工具", "Instrument, if not all of them")
    reserve: Fact[bool] | None = key("flag", "是否为预留授予", "A grant from the reserve")
    deferred: Fact[bool] | None = key("flag", "是否因此前减持而暂缓授予", "Deferred for an earlier sale of shares")
    granted: Fact[date] | None = key("date", "授予日", "Day of the grant", need=True)
    announced: Fact[date] | None = key("date", "授予公告日", "Day the grant was announced")
    registered: Fact[date] | None = key("date", "授予登记完成日", "Day the grant was registered")
    shares: Figure | None = key("shares", "本次授予的数量", "Quantity granted")
    price: Figure | None = key("price", "本次授予的价格", "Price at the grant")
    averages: dict[int, Figure] | None = key(
        "average", "预留授予另行定价的交易均价", "A batch's own averages", by="days"
    )
    schedule: Fact[str] | None = key("text", "适用的安排的名称", "Name of the schedule that it follows")


@dataclass
class Timeline(Record):
    """The dates of the plan's acts, and of what bears on them."""

    previous_terminated: Fact[date] | None = key(
        "date", "前次计划终止的公告日", "Day an earlier plan's end was announced"
    )
    board_approved: Fact[date] | None = key("date", "董事会审议草案之日", "Day the board passed the draft")
    posted: Posting | None = key(Posting, "激励对象名单公示期", "Posting of the names")
    review_disclosed: Fact[date] | None = key("date", "名单审核意见披露日", "Day the review of names was disclosed")
    approved: Fact[date] | None = key("date", "股东会审议通过日", "Day of shareholders' approval")
    conditions_met: Fact[date] | None = key("date", "授予条件成就日", "Day the grant conditions were met")
    granted: Fact[date] | None = key("date", "首次授予日", "Day of the first grant")
    registered: Fact[date] | None = key("date", "授予登记完成日", "Day the grant was registered")
    reserve_granted: Fact[date] | None = key("date", "预留授予日", "Day the reserve was granted")
    reserve_registered: Fact[date] | None = key("date", "预留授予登记完成日", "Day the reserve was registered")
    reports: list[Report] | None = key(Report, "定期报告、业绩预告及快报", "Report dates", many=True)
    events: list[Event] | None = key(Event, "重大事件", "Major events", many=True)
    adjustments: list[Adjustment] | None = key(Adjustment, "派息及股本变动", "Dividends and share changes", many=True)
    grant_condition: Fact[str] | None = key("grant_condition", "授予条件的种类", "Kind of grant condition")
    grants: list[Grant] | None = key(Grant, "各次授予", "Grants, each with its own dates", many=True)


@dataclass
class Waiver(Record):
    """Leave for one finding not to fail the run."""

    rule: Fact[str] | None = key("text", "规则", "Rule id", need=True)
    subject: Fact[str] | None = key("text", "对象", "Subject, as the finding gives it", need=True)
    reason: Fact[str] | None = key("text", "理由", "Reason", need=True)
    expires: Fact[date] | None = key("date", "有效期至", "Last day on which it holds")
    path: Fact[str] | None = key("text", "适用的文件（通配符）", "Files that it covers, as a glob")


@dataclass
class Plan(Record):
    """A whole plan file. `company`, `plan` and `timeline` are always there, though they may be empty."""

    format: Fact[int] | None = key("format", "文件格式版本", "Version of the file format")
    draft: Fact[str] | None = key("text", "草案文件", "The draft")
    summary: Fact[str] | None = key("text", "草案摘要文件", "The summary")
    roster: Fact[str] | None = key("text", "激励对象名单文件", "The roster")
    prices: Fact[str] | None = key("text", "日行情文件", "Daily prices")
    amends: Fact[str] | None = key("text", "变更前的计划或草案", "The version that this one amends")
    papers: list[Fact[str]] | None = key("text", "随草案披露的文件", "The papers that are filed with it", many=True)
    company: Company = key(Company, "公司", "Company")
    plan: Terms = key(Terms, "计划", "Plan")
    awards: list[Award] | None = key(Award, "授予的权益", "Awards", many=True)
    grantees: list[Grantee] | None = key(Grantee, "激励对象", "Grantees", many=True)
    timeline: Timeline = key(Timeline, "时间表", "Timeline")
    waivers: list[Waiver] | None = key(Waiver, "豁免", "Waivers", many=True)
    performance: Performance | None = key(Performance, "业绩考核", "Performance conditions")

    def __post_init__(self) -> None:
        self.company = self.company or Company(place=self.place)
        self.plan = self.plan or Terms(place=self.place)
        self.timeline = self.timeline or Timeline(place=self.place)
