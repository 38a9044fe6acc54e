format: 1
id: company-bar
group: parties
title: {zh: 公司不存在不得实行股权激励的情形, en: Nothing bars the company}
about:
  zh: >-
    最近一年的财务报告或内部控制被出具否定意见或无法表示意见，或最近36个月未按规定分配利润的，不得实行股权激励。保留意见、亏损和ST均不构成障碍。
    法律法规及证监会认定的其他情形须由律师核查。试行办法下的处罚情形只在计划文件载明该事实时核查。
  en: >-
    An adverse or disclaimed opinion on the last year's accounts or internal control bars a plan, as does a required
    dividend unpaid in the last 36 months. A qualified opinion, losses and ST status do not. Counsel must verify any
    other legal bar. The trial measures' bar for a recent penalty is tested only where company.penalised is given.
severity: error
help: {zh: 该情形消除前不得实行股权激励。, en: No plan can be adopted until this has passed.}
checks:
  - law:
      - {source: trial, article: 7, basis: primary}
      - {source: measures, article: 7, clause: 第（一）项}
    require: company.audit_opinion not in ['adverse', 'disclaimer']
    subject: audit
    at: company.audit_opinion
    message:
      zh: 最近一个会计年度的财务会计报告被出具{company.audit_opinion}。
      en: The audit opinion on the last year's accounts is {company.audit_opinion}.
  - law: [{source: measures, article: 7, clause: 第（二）项}]
    require: company.control_opinion not in ['adverse', 'disclaimer']
    subject: control
    at: company.control_opinion
    message:
      zh: 最近一个会计年度的财务报告内部控制被出具{company.control_opinion}。
      en: The audit opinion on the last year's internal control is {company.control_opinion}.
  - law: [{source: measures, article: 7, clause: 第（三）项}]
    require: not company.dividend_default
    subject: dividend
    at: company.dividend_default
    message:
      zh: 公司近36个月内有应当分配利润而未分配的情形（依法律、章程或公开承诺）。
      en: In the last 36 months the company failed to distribute profit as the law, its articles or a promise required.
  - law: [{source: trial, article: 7, basis: primary}]
    when: known(company.penalised)
    require: not company.penalised
    subject: penalty
    at: company.penalised
    message:
      zh: 公司最近一年内因重大违法违规行为被中国证监会行政处罚。
      en: In the last year the CSRC penalised the company for a major violation.
  - {needs: draft, unread: "evidence.unclaimed(vocabulary.bars.told_of)"}
examples:
  - {name: clean opinions, expect: pass}
  - {name: qualified opinions are no bar, set: {company.audit_opinion: 保留意见, company.control_opinion: qualified}, expect: pass}
  - {name: a disclaimer on the accounts, set: {company.audit_opinion: disclaimer}, expect: error, says: 无法表示意见, cites: 第七条第（一）项}
  - {name: adverse on internal control, set: {company.control_opinion: adverse}, expect: error}
  - {name: an unpaid dividend, set: {company.dividend_default: true}, expect: error}
  - {name: an opinion is not given, set: {company.control_opinion: null}, expect: unknown}
  - {name: internal control did not count before, as_of: 2016-08-12, set: {company.control_opinion: adverse}, expect: pass}
  - {name: a penalty did, as_of: 2016-08-12, set: {company.penalised: true}, expect: error}
  - {name: and no longer does, as_of: 2016-08-13, set: {company.penalised: true}, expect: pass}
  - name: an opinion that the draft tells of, for a year that may not be the last
    draft: "# 示例公司2026年限制性股票激励计划（草案）\n\n2026年3月2日\n\n本计划拟授予限制性股票75万股。公司2024年度财务报告被出具否定意见。"
    expect: unknown
