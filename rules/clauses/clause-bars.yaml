format: 1
id: clause-bars
group: clauses
title: {zh: 草案列举的禁止情形完整、准确, en: The draft's lists of bars are the law's}
about:
  zh: 草案每次列举公司或激励对象的禁止情形，都应与法定情形一致：不漏项、不缩短回溯期、不增设例外或豁免。漏项给予警告。
  en: >-
    Each list of the events that bar the company or a person has every item, looks back as far as the law does, and adds
    no exception or waiver. A missing item is a warning.
severity: error
needs: draft
law:
  - {source: measures, article: 7, limits: {dividend_look_back: 36}}
terms:
  known_items(name): "[item for statement in clause.find(name) for item in statement.items['events'] if count(item.names) > 0]"
words:
  company_bars:
    audit: {zh: 财务会计报告的审计意见, en: the audit opinion on the accounts}
    internal_control: {zh: 内部控制的审计意见, en: the audit opinion on internal control}
    dividend: {zh: 未按规定进行利润分配, en: a failure to distribute profit}
    other_law: {zh: 法律法规规定的其他情形, en: any other bar in law}
    regulator: {zh: 中国证监会认定的其他情形, en: any other bar that the CSRC finds}
  person_bars:
    exchange: {zh: 被证券交易所认定为不适当人选, en: an exchange's finding of unsuitability}
    regulator_finding: {zh: 被中国证监会认定为不适当人选, en: the CSRC's finding of unsuitability}
    penalty: {zh: 行政处罚或市场禁入, en: a penalty or a market ban}
    company_law: {zh: 依《公司法》不得担任董事、高级管理人员, en: disqualification under the Company Law}
    other_law: {zh: 法律法规规定的其他情形, en: any other bar in law}
    regulator: {zh: 中国证监会认定的其他情形, en: any other bar that the CSRC finds}
  relatives:
    spouse: {zh: 配偶, en: spouses}
    parent: {zh: 父母, en: parents}
    child: {zh: 子女, en: children}
checks:
  - for_each: statement in clause.find('company_bars')
    law: [{source: measures, article: 7}]
    also: statement.items['events']
    require: count(left_unsaid(statement, words.company_bars)) == 0
    severity: warning
    subject: company list
    message:
      zh: 草案列举的公司禁止情形遗漏了：{left_unsaid(statement, words.company_bars)}。
      en: "The draft's list of bars on the company leaves out: {left_unsaid(statement, words.company_bars)}."
    help:
      zh: 按法定情形逐项补齐。
      en: List every bar that the law does.
  - for_each: item in known_items('company_bars')
    law: [{source: measures, article: 7}]
    require: not item.has_proviso
    subject: company exception
    message:
      zh: 草案在法定禁止情形“{item.words}”中增设了例外。
      en: "The draft makes an exception to a bar that has none: \"{item.words}\"."
    help:
      zh: 删去该例外。
      en: Delete the exception.
  - for_each: choice in clause.choices('company_bars', 'occurs')
    law: [{source: measures, article: 7}]
    require: "false"
    subject: company sense
    message:
      zh: 草案称“{choice.words}”，意思与法律的要求相反。
      en: The draft says "{choice.words}", which is the reverse of what the law requires.
    help:
      zh: 补上“未”或“不”字。
      en: Say that none of them has happened.
  - for_each: statement in clause.find('person_bars')
    law: [{source: measures, article: 8}]
    also: statement.items['events']
    require: count(left_unsaid(statement, words.person_bars)) == 0
    severity: warning
    subject: person list
    message:
      zh: 草案列举的激励对象禁止情形遗漏了：{left_unsaid(statement, words.person_bars)}。
      en: "The draft's list of bars on the person leaves out: {left_unsaid(statement, words.person_bars)}."
    help:
      zh: 按法定情形逐项补齐。
      en: List every bar that the law does.
  - for_each: item in known_items('person_bars')
    law: [{source: measures, article: 8}]
    require: not item.has_proviso
    subject: person exception
    message:
      zh: 草案在法定禁止情形“{item.words}”中增设了例外。
      en: "The draft makes an exception to a bar that has none: \"{item.words}\"."
    help:
      zh: 删去该例外。
      en: Delete the exception.
  - for_each: choice in clause.choices('person_bars', 'occurs')
    law: [{source: measures, article: 8}]
    require: "false"
    subject: person sense
    message:
      zh: 草案称“{choice.words}”，意思与法律的要求相反。
      en: The draft says "{choice.words}", which is the reverse of what the law requires.
    help:
      zh: 补上“未”或“不”字。
      en: Say that none of them has happened.
  - for_each: statement in clause.find('audit_bar')
    require: "'any_modified' in statement.says or ('adverse' in statement.says and 'disclaimed' in statement.says)"
    severity: warning
    subject: audit opinions
    message:
      zh: 草案此处未同时列出否定意见和无法表示意见；两者均为禁止情形。
      en: The draft doesn't name both an adverse opinion and a disclaimer here. Either is a bar.
    help:
      zh: 改为“否定意见或者无法表示意见”。
      en: Name both.
  - for_each: amount in clause.amounts('dividend_bar', 'look_back')
    require: amount.months >= limit.dividend_look_back
    subject: dividend look back
    message:
      zh: 草案对未按规定分配利润只回溯{amount.words}，法定为{limit.dividend_look_back:months}。
      en: The draft looks back "{amount.words}" for a failure to distribute profit; the law says {limit.dividend_look_back:months}.
    help:
      zh: 改为{limit.dividend_look_back:months}。
      en: Make it {limit.dividend_look_back:months}.
  - for_each: statement in clause.find('dividend_bar') if count(statement.amounts['look_back']) > 0
    require: "'failed' in statement.says"
    subject: dividend sense
    message:
      zh: 草案把按规定进行利润分配写成了禁止情形。
      en: The draft makes it a bar to have distributed profit as required.
    help:
      zh: 补上“未”字。
      en: The bar is a failure to distribute it.
  - for_each: amount in clause.amounts('sanction_bar', 'look_back')
    law: [{source: measures, article: 8, limits: {sanction_look_back: 12, barred_holding: 5%}}]
    require: amount.months >= limit.sanction_look_back
    subject: sanction look back
    message:
      zh: 草案对不适当人选或处罚只回溯{amount.words}，法定为{limit.sanction_look_back:months}。
      en: The draft looks back "{amount.words}" for a sanction; the law says {limit.sanction_look_back:months}.
    help:
      zh: 改为{limit.sanction_look_back:months}。
      en: Make it {limit.sanction_look_back:months}.
  - for_each: statement in clause.find('sanction_bar') if any(amount.months == limit.sanction_look_back for amount in statement.amounts['look_back'])
    law: [{source: measures, article: 8}]
    require: ('penalty' in statement.says) == ('ban' in statement.says)
    severity: warning
    subject: sanctions
    message:
      zh: 草案此处未同时列出行政处罚和市场禁入；两者均为禁止情形。
      en: The draft doesn't name both a penalty and a market ban here. Either is a bar.
    help:
      zh: 改为“行政处罚或者采取市场禁入措施”。
      en: Name both.
  - for_each: statement in clause.find('excluded_relatives')
    law: [{source: measures, article: 8, boards: [sse-main, szse-main]}]
    require: count(left_unsaid(statement, words.relatives)) == 0
    severity: warning
    subject: relatives
    message:
      zh: 草案排除的主要股东、实际控制人的亲属遗漏了{left_unsaid(statement, words.relatives)}。
      en: "The relatives whom the draft leaves out don't include: {left_unsaid(statement, words.relatives)}."
    help:
      zh: 改为“配偶、父母、子女”。
      en: Name spouses, parents and children.
  - for_each: amount in clause.amounts('excluded_relatives', 'holding')
    law: [{source: measures, article: 8, boards: [sse-main, szse-main]}]
    require: amount.value <= limit.barred_holding
    subject: major holders
    message:
      zh: 草案只排除持股{amount.value:percent}以上的股东，法定为{limit.barred_holding:percent}。
      en: The draft leaves out only holders of {amount.value:percent} or more; the law says {limit.barred_holding:percent}.
    help:
      zh: 改为{limit.barred_holding:percent}。
      en: Make it {limit.barred_holding:percent}.
  - for_each: statement in clause.find('bars_admitted')
    require: "false"
    subject: bars admitted
    message:
      zh: 草案称存在不得实行股权激励或不得成为激励对象的情形。
      en: The draft says that the company or a grantee is barred.
    help:
      zh: 核对是否漏了“不”字；确有该情形的，不得实行或参与。
      en: Check for a dropped negative. If the bar is real, it applies.
  - for_each: statement in clause.find('caps_exceeded')
    law: [{source: measures, article: 14}]
    require: "false"
    severity: warning
    subject: cap exceeded
    message:
      zh: 草案称累计获授的股票超过了股本总额的上限比例。
      en: The draft says that the shares awarded go above a cap on the capital.
    help:
      zh: 核对是否漏了“未”或“不”字。
      en: Check for a dropped negative.
  - for_each: act in clause.acts('waiver', 'waive')
    law: [{source: measures, article: 10}]
    require: not act.is_open
    severity: warning
    subject: waiver
    message:
      zh: 草案称“{act.words}”；法定的禁止情形、窗口期和已设定的条件不能由公司豁免。
      en: The draft says "{act.words}", but the company can't waive a legal bar, a blackout or a condition that it has set.
    help:
      zh: 删去该豁免。
      en: Delete the waiver.
example_base:
  set: {company.board: sse-main}
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    公司未发生如下任一情形：

    1、财务报告被注册会计师出具否定意见或无法表示意见；

    2、内部控制被出具同类意见；

    3、最近36个月内未按章程进行利润分配；

    4、法规规定不得实行；

    5、证监会认定的其他情形。

    激励对象未出现下列任一情形：

    （1）被交易所认定为不适当人选；

    （2）被证监会认定为不适当人选；

    （3）最近12个月内因重大违法违规受到行政处罚或市场禁入；

    （4）依法不得担任董事；

    （5）法规规定不得参与；

    （6）证监会认定的其他事由。

    激励对象不包括实际控制人及其配偶、父母、子女。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: a company's bar is dropped, edits: {内部控制被出具同类意见: 经营困难}, says: 内部控制, expect: warning}
  - {name: a person's bar is dropped, edits: {依法不得担任董事: 已经离职}, cites: 第八条, expect: warning}
  - {name: an exception for the company, edits: {同类意见: 同类意见，已整改的除外}, expect: error}
  - {name: an exception for a person, edits: {市场禁入: 市场禁入；但经董事会同意的不在此限}, expect: error}
  - {name: the company must have met one, edits: {公司未发生: 公司发生}, expect: error}
  - {name: a person must have met one, edits: {对象未出现: 对象出现}, expect: error}
  - {name: no disclaimer, edits: {或无法表示意见: ""}, expect: warning}
  - {name: 35 months, edits: {36个月: 35个月}, expect: error}
  - {name: distributing profit is the bar, edits: {未按章程: 按章程}, expect: error}
  - {name: 11 months, edits: {12个月: 11个月}, expect: error}
  - {name: no market ban, edits: {或市场禁入: ""}, expect: warning}
  - {name: no children, edits: {、子女: ""}, set: {company.board: sse-main}, expect: warning}
  - {name: holders of 5%, edits: {不包括: 不包括持股5%以上的股东、}, expect: pass}
  - {name: holders of 6%, edits: {不包括: 不包括持股6%以上的股东、}, expect: error}
  - {name: a cap is passed, edits: {子女。: 子女。任何一名激励对象获授的股票累计超过总股本的1%。}, expect: warning}
  - {name: a bar is admitted, edits: {子女。: 子女。公司存在不得实行股权激励的情形。}, expect: error}
  - {name: a waiver, edits: {子女。: 子女。董事会可以豁免上述情形。}, expect: warning}
  - {name: a bar of its own may have an exception, edits: {认定的其他事由。: 认定的其他事由；（7）旷工，已补假的除外。}, expect: pass}
  - {name: profit is mentioned elsewhere, edits: {子女。: 子女。公司将按章程进行利润分配。}, expect: pass}
  - {name: the last bar in other words, edits: {证监会认定的其他情形: 证监会认定不得实行的情形}, expect: pass}
