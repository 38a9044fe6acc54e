format: 1
id: clause-omitted
group: clauses
title: {zh: 草案载有通常的程序条款, en: The draft has the usual clauses on procedure}
about:
  zh: 详细规定了实施程序的草案，如果缺少表决比例、名单公示、法律意见、变更限制等通常条款，给予警告。这些义务不因草案未写而免除。
  en: >-
    A draft that sets out its procedure in detail gets a warning for each usual clause that it lacks, such as the
    majority, the posting of names or the limits on a change. The duty applies whether the draft states it or not.
severity: warning
needs: draft
law:
  - {source: measures, article: 9}
words:
  # Looser than each clause's cue, since a clause that is only reworded is not missing.
  traces:
    approval_vote: 三分之二|2/3|特别决议
    posting: 公示
    review_disclosure: (?:名单|公示)[^。\n]{0,60}(?:披露|公告)|(?:披露|公告)[^。\n]{0,40}(?:名单|公示)
    legal_opinion: 律所|法律顾问
    conditions_review: 董事会[^。\n]{0,40}条件[^。\n]{0,20}(?:审议|确认)|董事会[^。\n]{0,12}审议[^。\n]{0,30}条件
    limits_on_change: (?:变更|修改)[^。]{0,90}(?:提前|加速)(?!终止)|(?:提前|加速)(?!终止)[^。\n]{0,30}(?:变更|修改)
    ending_after_approval: 终止[^。\n]{0,40}股东大?会
    missed_deadline: (?:逾期|未能|期满|届满)[^。\n]{0,60}终止
  usual:
    approval_vote: {zh: 股东会通过本计划所需的表决比例, en: the majority by which shareholders adopt the plan}
    posting: {zh: 激励对象名单的公示, en: the posting of the grantees' names}
    review_disclosure: {zh: 名单审核及公示情况的披露, en: the disclosure of the review of the names}
    legal_opinion: {zh: 律师的法律意见, en: a legal opinion}
    conditions_review: {zh: 董事会对条件是否成就的审议, en: the board's review of whether conditions are met}
    limits_on_change: {zh: 变更不得导致提前行使权益或降低价格, en: the bar on a change that speeds a release or lowers the price}
    ending_after_approval: {zh: 股东会通过后终止本计划的决定权, en: who may end the plan once it is approved}
    missed_deadline: {zh: 未按期完成授予的后果, en: what follows a missed grant deadline}
checks:
  - for_each: name in keys(words.usual)
    at: clause.find('highest_body')
    only_if: sets_out_procedure
    require: clause.has(name) or text.has(words.traces[name])
    subject: "{name}"
    message:
      zh: 草案未规定{words.usual[name]}。
      en: The draft doesn't provide for {words.usual[name]}.
    help:
      zh: 补充该条款。
      en: Add the clause.
example_base:
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    股东会负责审批本计划的实施、变更和终止。公司须向交易所申请后办理登记。

    本计划须经股东所持表决权的三分之二以上通过。律师应出具法律意见。

    名单公示10日。公司于股东会召开前5日披露公示情况。董事会应就条件是否成就进行审议。

    股东会通过之后变更本计划的，应由股东会决定，且不得导致提前解除限售。

    股东会通过之后终止本计划的，须提交股东会。未能在60日内完成授予的，本计划终止。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: no legal opinion, edits: {律师应出具法律意见。: ""}, says: 法律意见, expect: warning}
  - {name: a short draft, edits: {公司须向交易所申请后办理登记。: ""}, expect: not-applicable}
