format: 1
id: clause-amendment
group: clauses
title: {zh: 变更和终止的权限及限制合法, en: The draft's powers to change or end the plan are the law's}
about:
  zh: 股东会通过前，变更和终止由董事会审议；通过后由股东会审议，且变更不得导致提前行使权益或降低价格。因派息、转增等所作的调整不是变更。
  en: >-
    The board changes or ends the plan before approval, and the shareholders after it. No change after approval may
    bring a release forward or lower the price. An adjustment for a dividend or the like is no change.
severity: error
needs: draft
law:
  - {source: measures, article: 48}
terms:
  acts_of_change: >-
    [act for slot in [clause.acts('barred_changes', 'speed_up'), clause.acts('barred_changes', 'lower_price'),
    clause.acts('repricing', 'lower_price'), clause.acts('limits_on_change', 'include')] for act in slot]
  allows_barred_change: any(act.is_allowed for act in acts_of_change)
words:
  at_discretion: 同意|批准|决定|认为|股价|市场
  changes:
    speed_up: {zh: 提前行使权益, en: an earlier release}
    lower_price: {zh: 降低价格, en: a lower price}
checks:
  - for_each: statement in clause.find('change_after_approval')
    when: count(statement.doers) > 0 or any(act.is_waived for act in statement.acts['decides'])
    require: "'shareholders' in statement.doers"
    subject: change
    message:
      zh: 草案允许在股东会通过本计划后，不经股东会审议即变更本计划。
      en: Once the plan is approved, the draft allows its change without the shareholders.
    help:
      zh: 改为“应当由股东会审议决定”。
      en: Have the shareholders decide.
  - unread: clause.unread('change_after_approval')
  - for_each: statement in clause.find('ending_after_approval')
    law: [{source: measures, article: 49}]
    when: count(statement.doers) > 0 or any(act.is_waived for act in statement.acts['decides'])
    require: "'shareholders' in statement.doers"
    subject: ending
    message:
      zh: 草案允许在股东会通过本计划后，不经股东会审议即终止本计划。
      en: Once the plan is approved, the draft allows its ending without the shareholders.
    help:
      zh: 改为“应当由股东会审议决定”。
      en: Have the shareholders decide.
  - unread: clause.unread('ending_after_approval')
  - for_each: statement in clause.find('change_before_approval') if count(statement.doers) > 0
    require: "'board' in statement.doers or 'shareholders' in statement.doers"
    subject: before approval
    message:
      zh: 草案允许在股东会审议前，不经董事会审议即变更或终止本计划。
      en: Before approval, the draft lets the plan be changed or ended without the board.
    help:
      zh: 改为“需经董事会审议通过”。
      en: Have the board decide.
  - for_each: act in acts_of_change
    require: not act.is_allowed
    subject: barred change
    message:
      zh: 草案允许通过变更提前行使权益或降低价格；股东会通过后的变更不得包括这两种情形。
      en: The draft allows a change that brings a release forward or lowers the price. After approval neither is allowed.
    help:
      zh: 写明变更不得导致提前行使权益，也不得降低价格。
      en: Say that no change may do either.
  - for_each: item in [item for statement in clause.find('list_of_barred_changes') for item in statement.items['changes']]
    require: not (item.has_proviso and matches(item.words, words.at_discretion))
    subject: exception
    message:
      zh: 草案对禁止的变更增设了例外：“{item.words}”。
      en: "The draft makes an exception to a barred change: \"{item.words}\"."
    help:
      zh: 删去该例外；因派息、转增等所作的调整不在此列。
      en: Delete it. An adjustment for a dividend or the like needs none.
  - for_each: act in clause.acts('corporate_event', 'speed_up')
    require: not act.is_open
    severity: warning
    subject: corporate event
    message:
      zh: 草案称“{act.words}”；控制权变更、合并或分立不能使权益提前行使。
      en: The draft says "{act.words}", but a change of control, a merger or a division may not bring a release forward.
    help:
      zh: 改为仍按原定期限和条件执行。
      en: Keep the periods and the conditions as they are.
  - for_each: act in clause.acts('easing_targets', 'ease')
    require: not act.is_open
    severity: warning
    subject: targets
    message:
      zh: 草案称“{act.words}”；调整已获批准的考核目标属于变更，应提交股东会审议。
      en: The draft says "{act.words}", but to ease an approved target is a change, which goes to the shareholders.
    help:
      zh: 改为提交股东会审议。
      en: Put it to them.
  - for_each: statement in clause.find('limits_on_change') if 'opens_list' not in statement.says
    when: not allows_barred_change
    require: count(left_unsaid(statement, words.changes)) == 0
    severity: warning
    subject: omitted change
    message:
      zh: 草案禁止的变更情形遗漏了{left_unsaid(statement, words.changes)}。
      en: The changes that the draft bars leave out {left_unsaid(statement, words.changes)}.
    help:
      zh: 补入遗漏的情形。
      en: Add it.
  - for_each: statement in clause.find('list_of_barred_changes')
    when: not allows_barred_change
    also: statement.items['changes']
    require: count(left_unsaid(statement, words.changes)) == 0
    severity: warning
    subject: omitted change
    message:
      zh: 草案禁止的变更情形遗漏了{left_unsaid(statement, words.changes)}。
      en: The changes that the draft bars leave out {left_unsaid(statement, words.changes)}.
    help:
      zh: 补入遗漏的情形。
      en: Add it.
example_base:
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    股东会审议之前变更本计划的，须经董事会审议。

    股东会通过之后变更本计划的，应由股东会决定，且不得导致提前解除限售或降低授予价格。

    股东会通过之后终止本计划的，须提交股东会。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: a list with an exception, edits: {导致提前解除限售或降低授予价格: 包括下列情形：1、提前解除限售（董事会同意的除外）；2、降低授予价格}, expect: error}
  - {name: sped up by a takeover, edits: {须提交股东会。: 须提交股东会。控制权变更的，股票加速归属。}, expect: warning}
  - {name: an eased target, edits: {须提交股东会。: 须提交股东会。董事会有权调低考核目标。}, expect: warning}
  - {name: the board changes it, edits: {应由股东会决定: 由董事会决定}, expect: error}
  - {name: the board ends it, edits: {须提交股东会: 由董事会决定}, cites: 第四十九条, expect: error}
  - {name: a manager changes it beforehand, edits: {经董事会: 经总经理}, expect: error}
  - {name: the price may be lowered, edits: {或降低授予价格: ；股价下跌的，可以下调授予价格}, expect: error}
  - {name: but for a dividend, edits: {降低授予价格: 降低授予价格，因派息可以下调价格的除外}, expect: pass}
  - {name: the wrong way round, edits: {降低: 提高}, says: 降低价格, expect: warning}
  - {name: a list with one item wrong, edits: {导致提前解除限售或降低授予价格: 包括下列情形：1、提前解除限售；2、提高授予价格}, expect: warning}
  - {name: no body is named for a change, edits: {应由股东会决定: 应另行审议}, expect: pass}
  - {name: none for an ending, edits: {须提交股东会: 须另行审议}, expect: pass}
  - {name: none beforehand, edits: {须经董事会审议: 须另行审议}, expect: pass}
