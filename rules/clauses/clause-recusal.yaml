format: 1
id: clause-recusal
group: clauses
title: {zh: 关联董事和关联股东回避表决, en: Interested directors and shareholders abstain}
about:
  zh: 拟作为激励对象的董事、股东，以及与其有关联关系的董事、股东，应当回避表决。草案写明了表决程序却未规定回避的，给予警告。
  en: >-
    Directors and shareholders who take part, or are related to one who does, abstain. A draft that sets out the votes
    and leaves this out gets a warning.
severity: error
needs: draft
law:
  - {source: measures, article: 33}
# Looser than the clauses' cues, since a clause that is only reworded is not missing.
words:
  trace_of_directors: 董事(?!会)[^。\n股]{0,30}(?:回避|不得?参[与加][^。\n]{0,8}表决)
  trace_of_shareholders: 股东(?!大?会)[^。\n董]{0,30}(?:回避|不得?参[与加][^。\n]{0,8}表决)
checks:
  - for_each: act in clause.acts('director_recusal', 'abstain')
    require: act.is_done
    subject: directors
    message:
      zh: 草案称“{act.words}”；作为激励对象的董事及有关联关系的董事应当回避表决。
      en: The draft says "{act.words}", but directors who take part, or are related to one who does, must abstain.
    help:
      zh: 改为“应当回避表决”。
      en: Have them abstain.
  - for_each: statement in clause.find('director_recusal') if all(act.is_done for act in statement.acts['abstain'])
    require: any('related' in other.says for other in clause.find('director_recusal'))
    severity: warning
    subject: related directors
    message:
      zh: 草案只要求作为激励对象的董事回避，遗漏了有关联关系的董事。
      en: The draft has directors who take part abstain, but not those who are related to them.
    help:
      zh: 补充“或与其存在关联关系的董事”。
      en: Add the related directors.
  - for_each: choice in clause.choices('director_recusal', 'exception')
    require: "false"
    subject: exception for directors
    message:
      zh: 草案对董事回避增设了例外：“{choice.words}”。
      en: "The draft makes an exception to the abstention of directors: \"{choice.words}\"."
    help:
      zh: 删去该例外。
      en: Delete it.
  - only_if: sets_out_procedure
    at: clause.find('approval_vote')
    require: clause.has('director_recusal') or text.has(words.trace_of_directors)
    severity: warning
    subject: no clause on directors
    message:
      zh: 草案的审议程序未规定关联董事回避表决。
      en: The draft's procedure doesn't have interested directors abstain.
    help:
      zh: 补充：作为激励对象的董事及有关联关系的董事应当回避表决。
      en: Add that directors who take part, and those related to them, abstain.
  - unread: clause.unread('director_recusal')
  - for_each: act in clause.acts('shareholder_recusal', 'abstain')
    law: [{source: measures, article: 39}]
    require: act.is_done
    subject: shareholders
    message:
      zh: 草案称“{act.words}”；作为激励对象的股东及有关联关系的股东应当回避表决。
      en: The draft says "{act.words}", but shareholders who take part, or are related to one who does, must abstain.
    help:
      zh: 改为“应当回避表决”。
      en: Have them abstain.
  - for_each: statement in clause.find('shareholder_recusal') if all(act.is_done for act in statement.acts['abstain'])
    law: [{source: measures, article: 39}]
    require: any('related' in other.says for other in clause.find('shareholder_recusal'))
    severity: warning
    subject: related shareholders
    message:
      zh: 草案只要求作为激励对象的股东回避，遗漏了有关联关系的股东。
      en: The draft has shareholders who take part abstain, but not those who are related to them.
    help:
      zh: 补充“或与其存在关联关系的股东”。
      en: Add the related shareholders.
  - for_each: choice in clause.choices('shareholder_recusal', 'exception')
    law: [{source: measures, article: 39}]
    require: "false"
    subject: exception for shareholders
    message:
      zh: 草案对股东回避增设了例外：“{choice.words}”。
      en: "The draft makes an exception to the abstention of shareholders: \"{choice.words}\"."
    help:
      zh: 删去该例外。
      en: Delete it.
  - law: [{source: measures, article: 39}]
    only_if: sets_out_procedure
    at: clause.find('approval_vote')
    require: clause.has('shareholder_recusal') or text.has(words.trace_of_shareholders)
    severity: warning
    subject: no clause on shareholders
    message:
      zh: 草案的审议程序未规定关联股东回避表决。
      en: The draft's procedure doesn't have interested shareholders abstain.
    help:
      zh: 补充：作为激励对象的股东及有关联关系的股东应当回避表决。
      en: Add that shareholders who take part, and those related to them, abstain.
  - unread: clause.unread('shareholder_recusal')
example_base:
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    身为激励对象的董事及关联董事须回避表决。

    身为激励对象的股东及关联股东应回避表决。

    股东会负责审批本计划的实施、变更和终止。公司须向交易所申请后办理登记。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: an exception for directors, edits: {须回避表决: 须回避表决，但董事长除外}, expect: error}
  - {name: an exception for shareholders, edits: {应回避表决: 应回避表决，但小股东除外}, expect: error}
  - {name: directors may vote, edits: {须回避: 可以参加}, cites: 第三十三条, expect: error}
  - {name: shareholders need not abstain, edits: {应回避: 无需回避}, cites: 第三十九条, expect: error}
  - {name: put as a bar on voting, edits: {应回避: 不得参与}, expect: pass}
  - {name: related directors are left out, edits: {及关联董事: ""}, expect: warning}
  - {name: related shareholders are left out, edits: {及关联股东: ""}, expect: warning}
  - {name: nothing on directors, edits: {身为激励对象的董事及关联董事须回避表决。: ""}, expect: warning}
  - {name: nothing on shareholders, edits: {身为激励对象的股东及关联股东应回避表决。: ""}, expect: warning}
