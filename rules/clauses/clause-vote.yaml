format: 1
id: clause-vote
group: clauses
title: {zh: 草案规定的股东会表决方式合法, en: The draft's vote of shareholders is the law's}
about:
  zh: 激励计划须经出席会议的股东所持表决权的三分之二以上通过，中小股东的投票单独统计；单人超过上限须经特别决议。2025年3月27日前，独立董事还应征集委托投票权。
  en: >-
    The plan needs two thirds of the votes present, and small holders' votes are counted apart. One person may go above
    the cap only by special resolution. Until 2025-03-26 the independent directors also solicit proxies.
severity: error
needs: draft
law:
  - {source: measures, article: 39, limits: {votes_in_favour: 2, votes_present: 3, small_holding: 5%}}
terms:
  is_enough_votes(amount): amount.value * limit.votes_present >= limit.votes_in_favour
checks:
  - for_each: ["statement in clause.find('approval_vote') if 'later_step' not in statement.says", "amount in statement.amounts['majority']"]
    require: is_enough_votes(amount)
    subject: majority
    message:
      zh: 草案规定股东会以“{amount.words}”通过，低于法定的{limit.votes_in_favour}/{limit.votes_present}。
      en: The draft lets shareholders adopt the plan by "{amount.words}"; the law requires {limit.votes_in_favour}/{limit.votes_present}.
    help:
      zh: 改为“经出席会议的股东所持表决权的三分之二以上通过”。
      en: Require at least two thirds of the votes present.
  # The law names the majority for the plan's contents, and none for a later step.
  - for_each: ["statement in clause.find('approval_vote') if 'later_step' in statement.says", "amount in statement.amounts['majority']"]
    require: is_enough_votes(amount)
    severity: warning
    subject: later majority
    message:
      zh: 草案规定股东会以“{amount.words}”通过变更等事项；涉及计划内容的表决须经{limit.votes_in_favour}/{limit.votes_present}以上通过。
      en: The draft lets shareholders take a later step by "{amount.words}". A vote on the plan's contents needs {limit.votes_in_favour}/{limit.votes_present}.
    help:
      zh: 核对《公司章程》；涉及计划内容的，改为三分之二以上。
      en: Check the articles of association, and require two thirds for any change to the contents.
  - for_each: choice in clause.choices('approval_vote', 'by_head')
    require: "false"
    subject: head count
    message:
      zh: 草案按股东人数计算表决结果；法定按出席会议的股东所持表决权计算。
      en: The draft counts the shareholders by head. The law counts the votes that those present hold.
    help:
      zh: 改为“经出席会议的股东所持表决权的三分之二以上通过”。
      en: Require at least two thirds of the votes present.
  - unread: clause.unread('approval_vote')
  - for_each: act in clause.acts('small_holders', 'count_apart')
    require: act.is_done
    subject: small holders
    message:
      zh: 草案称“{act.words}”；中小股东的投票情况应当单独统计并披露。
      en: The draft says "{act.words}", but small holders' votes must be counted apart and disclosed.
    help:
      zh: 改为单独统计并披露。
      en: Have them counted apart and disclosed.
  - for_each: amount in clause.amounts('small_holders', 'holding')
    require: amount.value == limit.small_holding
    subject: small holding
    message:
      zh: 草案以持股{amount.value:percent}划分单独计票的股东，法定为{limit.small_holding:percent}。
      en: The draft counts apart the votes of holders below {amount.value:percent}; the law says {limit.small_holding:percent}.
    help:
      zh: 改为{limit.small_holding:percent}。
      en: Make it {limit.small_holding:percent}.
  - for_each: choice in clause.choices('person_cap_waiver', 'lesser')
    law: [{source: measures, article: 14}]
    require: "false"
    subject: person cap
    message:
      zh: 草案允许单人累计获授以“{choice.words}”突破上限；这须经股东会特别决议。
      en: The draft lets one person go above the cap on "{choice.words}". That takes a special resolution of shareholders.
    help:
      zh: 改为“经股东会特别决议批准”。
      en: Require a special resolution.
  - for_each: act in clause.acts('proxies', 'solicit')
    law: [{source: measures, article: 原第四十条, until: 2025-03-26}]
    require: act.is_done and act.actors != ['others']
    severity: warning
    subject: proxies
    message:
      zh: 草案称“{act.words}”；当时独立董事应当向所有股东征集委托投票权。
      en: The draft says "{act.words}", but at its date the independent directors had to solicit proxies from all shareholders.
    help:
      zh: 改为由独立董事征集。
      en: Have the independent directors solicit them.
example_base:
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    本计划须经出席会议的股东所持表决权的三分之二以上通过，持股5%以上股东之外的股东应单独计票。

    非经股东会特别决议批准，单个激励对象累计获授不得超过总股本的1%。独立董事应征集投票权。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: a simple majority, edits: {三分之二以上: 过半数}, cites: 第三十九条, expect: error}
  - {name: just under two thirds, edits: {三分之二: 66%}, expect: error}
  - {name: three quarters, edits: {三分之二: 四分之三}, expect: pass}
  - {name: no figure that can be read, edits: {三分之二以上: 多数}, expect: unknown}
  - {name: no separate count, edits: {应单独: 不再单独}, expect: error}
  - {name: another holding, edits: {5%: 10%}, expect: error}
  - {name: a smaller holding, edits: {5%: 3%}, expect: error}
  - {name: an ordinary resolution for one person, edits: {特别: 普通}, expect: error}
  - {name: no proxies while they were required, edits: {应征集: 无需征集}, as_of: 2025-03-26, expect: warning}
  - {name: no proxies since, edits: {应征集: 无需征集}, as_of: 2025-03-27, expect: pass}
  - {name: the board solicits them, edits: {独立董事应: 董事会应}, as_of: 2025-03-26, expect: warning}
  - {name: a count of heads, edits: {所持表决权: 人数}, says: 人数, expect: error}
  - {name: a simple majority for a change, edits: {独立董事应: 修改须经股东所持表决权的过半数同意。独立董事应}, expect: warning}
