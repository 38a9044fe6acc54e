format: 1
id: opinion-heads
group: papers
title: {zh: 法律意见书就各法定事项发表意见, en: The legal opinion concludes on each head}
about:
  zh: >-
    就草案出具的法律意见书应对八项事项逐一发表意见，不论其标题如何安排。通篇未提及某一事项的为错误；虽有提及但未识别出结论的，列出原文供人工核对。
    就授予、调整或已生效计划的变更出具的意见不适用本规则；就修订稿出具的意见缺项的，给予警告。
  en: >-
    An opinion on the draft concludes on eight heads, whatever its headings. A head that it never mentions is an
    error. One that it mentions without a conclusion that can be recognised is quoted as unread. Opinions on a grant,
    an adjustment or a change to an approved plan are not asked for these heads, and a gap in one on a revised draft
    is a warning.
severity: error
needs: papers
law:
  - {source: measures, article: 38}
words:
  # In the order of the article's items. The words for each are in vocabulary/paper-heads.yaml.
  heads:
    company: {zh: 公司是否符合实行股权激励的条件, en: whether the company qualifies}
    content: {zh: 激励计划的内容是否合规, en: whether the plan's content complies}
    procedure: {zh: 拟订、审议、公示等程序是否合规, en: "whether the drafting, review and posting comply"}
    participants: {zh: 激励对象的确定是否合规, en: whether the grantees are lawfully chosen}
    disclosure: {zh: 是否已履行信息披露义务, en: whether disclosure has been made}
    assistance: {zh: 公司是否为激励对象提供财务资助, en: whether the company gives financial assistance}
    harm: {zh: 是否明显损害公司及全体股东利益, en: whether the plan clearly harms the company and its shareholders}
    recusal: {zh: 关联董事是否回避表决, en: whether interested directors stood aside}
let:
  opinions_on_draft: opinions.on_the_draft('legal-opinion')
checks:
  - &absent
    for_each: ["paper in opinions_on_draft if not opinions.is_on_a_revision(paper)", head in keys(words.heads)]
    require: opinions.treatment(paper, head).state != 'absent'
    subject: "{head}"
    at: opinions.treatment(paper, head)
    message:
      zh: 法律意见书未就“{words.heads[head]}”发表意见（第{position(head, keys(words.heads))}项）。
      en: The legal opinion does not say {words.heads[head]} (item {position(head, keys(words.heads))}).
    help:
      zh: 补充对该事项的核查意见和结论；不存在相关情形的，也应写明。
      en: Add a conclusion on this head. If the matter does not arise, say so.
  - <<: *absent
    for_each: ["paper in opinions_on_draft if opinions.is_on_a_revision(paper)", head in keys(words.heads)]
    severity: warning
  - unread: >-
      [opinions.treatment(paper, head) for paper in opinions_on_draft for head in keys(words.heads)
       if opinions.treatment(paper, head).state == 'mentioned']
example_base:
  papers: |
    # 关于样本精密股份有限公司2026年限制性股票激励计划（草案）的法律意见书

    ## 结论意见

    本所律师认为，公司具备实行本计划的条件；本计划的内容符合规定；公司已履行目前应履行的程序；激励对象的确定符合规定；公司已履行目前的信息披露义务；公司未提供财务资助；本计划不会损害公司及股东的利益；关联董事已回避表决。
examples:
  - {name: all eight heads, expect: pass, cites: 第三十八条}
  - {name: the article's former number, set: {plan.announced: 2025-03-26}, edits: {2026年: 2025年}, expect: pass, cites: 第三十九条}
  - {name: nothing on recusal, edits: {；关联董事已回避表决: ""}, expect: error, says: 第8项}
  - {name: only the shareholders' recusal, edits: {关联董事已回避表决: 关联股东应回避表决}, expect: error}
  - {name: no director takes part, edits: {关联董事已回避表决: 全体董事均无需回避表决}, expect: pass}
  - {name: nothing on assistance, edits: {公司未提供财务资助；: ""}, expect: error, says: 财务资助}
  - {name: a head that is only posed, edits: {公司未提供财务资助: 财务资助问题详见附件}, expect: unknown}
  - {name: a gap in an opinion on a revision, edits: {；关联董事已回避表决: "", （草案）: （草案修订稿）}, expect: warning}
  - {name: an opinion on the grant, edits: {；关联董事已回避表决: "", （草案）: 首次授予事项}, expect: not-applicable}
