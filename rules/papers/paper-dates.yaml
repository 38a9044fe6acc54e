format: 1
id: paper-dates
group: papers
title: {zh: 各文件所述的程序日期一致, en: The papers agree on the day of each step}
about:
  zh: >-
    董事会审议日、公示期、核查意见披露日和股东会审议日取自决议、核查意见及其他文件的记述，供时间类规则使用。
    计划文件已填写的以计划文件为准，其次是该程序本身的文件，再次是多数文件的记述；与之不同的记述为错误。远早于草案的日期视为年份有误，不予采用。
  en: >-
    Resolutions, the committee's opinions and the recitals in other papers give the timeline rules the days of the
    board's meeting, the posting, the review and the shareholders' meeting. The plan file's date comes first, then the
    record of the step itself, and then what most papers say. A statement that differs is an error. A date long before
    the draft is taken for a wrong year, and is not used.
severity: error
needs: papers
words:
  steps:
    board_approved: {zh: 董事会审议草案之日, en: the day on which the board passed the draft}
    posted_from: {zh: 公示首日, en: the first day of the posting}
    posted_to: {zh: 公示末日, en: the last day of the posting}
    review_disclosed: {zh: 名单核查意见的披露日, en: the day on which the review of names was disclosed}
    approved: {zh: 股东会审议通过之日, en: the day of the shareholders' approval}
for_each: given in resolutions.dates()
subject: "{given.step}/{given.day}"
at: given.day
# A sentence that names no plan may be telling of an earlier one.
unless: not given.names_plan and given.is_long_before_draft and lacking('papers', '该句所指的计划', 'Which plan the sentence is about')
checks:
  - when: known(given.kept)
    require: given.day == given.kept
    also: given.kept
    message:
      zh: "此处所述{words.steps[given.step]}为{given.day}，另一处为{given.kept}。"
      en: "This gives {given.day} as {words.steps[given.step]}, but elsewhere it is {given.kept}."
    help:
      zh: 确认哪一处正确并统一。其他规则按{given.kept}检查。
      en: Settle which is right, and use it throughout. The other rules went by {given.kept}.
  - when: not known(given.kept)
    require: not given.is_long_before_draft
    also: plan.announced
    message:
      zh: "此处所述{words.steps[given.step]}为{given.day}，远早于草案（{plan.announced}）。"
      en: "This gives {given.day} as {words.steps[given.step]}, which is long before the draft ({plan.announced})."
    help: {zh: 核对年份。, en: Check the year.}
example_base:
  papers: |
    # 关于样本精密股份有限公司2026年限制性股票激励计划首次授予事项的法律意见书

    2026年2月3日，公司召开临时股东会，审议通过了《2026年限制性股票激励计划（草案）》。
examples:
  - {name: the only statement, expect: pass}
  - {name: the plan file agrees, set: {timeline.approved: 2026-02-03}, expect: pass}
  - {name: the plan file has another day, set: {timeline.approved: 2026-02-04}, expect: error, says: 股东会}
  - {name: last year's date, edits: {2026年2月: 2025年2月}, expect: error, says: 远早于}
  - {name: it may be of an earlier plan, edits: {2026年2月: 2025年2月, 《2026年限制性股票: 《}, expect: warning}
  - {name: no plan is named and the day differs, set: {timeline.approved: 2026-02-04}, edits: {《2026年限制性股票: 《}, expect: error}
  - {name: it is of an earlier plan, edits: {2026年2月: 2024年2月, 《2026年: 《2024年}, expect: not-applicable}
