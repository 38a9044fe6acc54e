format: 1
id: grant-notice
group: papers
title: {zh: 各文件所述的授予情况一致, en: The papers agree on each grant}
about:
  zh: >-
    授予公告、董事会决议、核查意见和法律意见书所述的授予日、数量、价格和人数应相互一致，并与计划文件一致。
    读出的授予情况供授予日、授予期限、授予数量和授予价格各规则使用。因激励对象离职或放弃而少于草案的，不属于不一致。
  en: >-
    The grant notice, the board's resolution and the opinions give one day, quantity, price and head count for a
    grant, and so does the plan file. The grant that they tell of is passed to the rules on its day, deadline, size
    and price. It may rightly be smaller than the draft's, since people drop out.
severity: error
needs: papers
words:
  terms:
    granted: {zh: 授予日, en: day of the grant}
    shares: {zh: 授予数量, en: quantity granted}
    price: {zh: 授予时的价格, en: price at the grant}
    people: {zh: 授予人数, en: head count of the grant}
checks:
  - &differs
    for_each: term in notices.terms() if term.is_whole_first_grant
    require: term.agrees
    subject: "{term.name}/{printed(term.stated)}"
    at: term.stated
    also: term.kept
    message:
      zh: "此处所述{words.terms[term.name]}为{printed(term.stated)}，另一处为{printed(term.kept)}。"
      en: "This gives the {words.terms[term.name]} as {printed(term.stated)}, but elsewhere it is {printed(term.kept)}."
    help: {zh: 确认哪一处正确并统一。, en: "Settle which is right, and use it throughout."}
  # The figure may be that of another instrument or batch.
  - <<: *differs
    for_each: term in notices.terms() if not term.is_whole_first_grant
    severity: warning
  - unread: notices.grants_unread()
example_base:
  papers: |
    # 样本精密股份有限公司关于向2026年限制性股票激励计划激励对象首次授予限制性股票的公告

    1、授予日：2026年2月10日

    2、授予数量：170万股

    董事会同意以2026年2月10日为授予日，向2名激励对象授予170万股，授予价格为12.00元/股。
examples:
  - {name: fewer shares than the plan has, expect: pass}
  - {name: two quantities, edits: {授予170万股: 授予180万股}, expect: error, says: 180万股}
  - {name: two quantities of the reserve, edits: {授予170万股: 授予180万股, 首次授予: 授予预留}, expect: warning}
  - {name: the plan file has another day, set: {timeline.granted: 2026-02-11}, expect: error}
  - {name: no price is found, edits: {，授予价格为12.00元/股: ""}, expect: unknown}
