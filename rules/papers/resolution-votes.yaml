format: 1
id: resolution-votes
group: papers
title: {zh: 决议的表决情况合规且计算无误, en: The votes add up and carry the motion}
about:
  zh: >-
    核对董事会和股东会决议中与本计划有关的议案。董事会的同意、反对、弃权票与回避人数之和应等于出席人数；分配表中的董事应回避；
    议案须经全体无关联关系董事过半数通过，出席的无关联关系董事不足三人的应提交股东会。股东会须经出席股东所持表决权的三分之二以上通过，
    所列比例应与股数相符，中小股东应单独计票。
  en: >-
    The motions on this plan are checked in each resolution. At the board, the votes and the recusals add up to those
    present, each director in the allocation table stands aside, and a majority of all the unrelated directors is in
    favour, with at least three present. At the shareholders' meeting, two thirds of the votes are in favour, the
    percentages fit the counts, and the small holders are counted apart.
severity: error
needs: papers
only_if: known(resolutions.found()[0])
tables:
  unrelated-directors:
    - {source: company-law, article: 139, limits: {fewest_unrelated: 3}}
  shareholders-vote:
    - {source: measures, article: 39, limits: {votes_needed: 2, out_of: 3}}
let:
  boards: "[resolution for resolution in resolutions.found() if resolution.body == 'board']"
  meetings: "[resolution for resolution in resolutions.found() if resolution.body == 'shareholders']"
checks:
  # The board.
  - &board
    law:
      - {source: measures, article: 33}
    for_each: [resolution in boards, motion in resolution.motions if known(motion.tally) and known(resolution.present)]
    let: &counts
      fewest_recused: default(motion.recused, 1)
      accounted_for: motion.tally.cast + fewest_recused
      # Those who are represented may be left out of the number present.
      most_present: default(resolution.seats, resolution.present) if resolution.has_proxies else resolution.present
    require: motion.tally.cast + min([fewest_recused, 1]) <= most_present
    subject: "{resolution.held_on}/{position(motion, resolution.motions)}"
    at: motion.tally.in_favour.count
    also: resolution.present
    message:
      zh: 本议案同意、反对、弃权共{motion.tally.cast}票，回避{fewest_recused}人，与出席董事{resolution.present}人不符。
      en: The motion has {motion.tally.cast} votes and {fewest_recused} standing aside, but {resolution.present} directors were present.
    help: {zh: 核对票数；回避表决的董事不计票。, en: Check the count. A director who stands aside has no vote.}
  # The number who stood aside may rest on a list of names, which can be misread.
  - <<: *board
    when: known(motion.recused) and motion.tally.cast + min([fewest_recused, 1]) <= most_present
    require: resolution.present <= accounted_for <= most_present
    severity: warning
  - &recusal
    law:
      - {source: measures, article: 33}
    for_each:
      - resolution in boards
      - motion in resolution.motions if known(motion.tally) and motion.bars_interested_directors
      - director in directors_in_table
    let: &voters
      everyone_voted: default(motion.recused == 0 and motion.tally.cast == resolution.seats, false)
    when: everyone_voted
    # The table may be older than the board.
    unless: not motion.is_the_draft and lacking('grantees.post', '表决时的任职情况', 'The posts on the day of the vote')
    subject: "{resolution.held_on}/{director.name}"
    at: motion
    also: director.post
    message:
      zh: 激励对象{director.name}任{director.post}，但本议案由全体{resolution.seats}名董事表决，无人回避。
      en: The grantee {director.name} is {director.post}, but all {resolution.seats} directors voted on this motion.
    help: {zh: 该董事应回避表决；已回避的，在决议中写明并更正票数。, en: "The director must stand aside. If that was done, say so and correct the count."}
  - <<: *recusal
    when: not everyone_voted and (default(motion.recused == 0, false) or count(motion.recusal.names) > 0)
    require: opinions.is_named(director, motion.recusal)
    severity: warning
    message:
      zh: 激励对象{director.name}任{director.post}，但决议未载明其对本议案回避表决。
      en: The grantee {director.name} is {director.post}, but the resolution does not say that this director stood aside.
  - law: unrelated-directors
    for_each: [resolution in boards, motion in resolution.motions if known(motion.tally) and not motion.is_rejected]
    let:
      # Whoever was present and cast no vote is taken to have stood aside.
      unrelated: resolution.seats - max([resolution.present - motion.tally.cast, 0])
    when: known(unrelated) and motion.tally.cast >= limit.fewest_unrelated
    require: motion.tally.in_favour.count * 2 > unrelated
    subject: "{resolution.held_on}/{position(motion, resolution.motions)}/majority"
    at: motion.tally.in_favour.count
    also: resolution.seats
    message:
      zh: 本议案获同意{motion.tally.in_favour.count}票，未超过{unrelated}名无关联关系董事的半数。
      en: The motion has {motion.tally.in_favour.count} votes in favour, which is no majority of the {unrelated} unrelated directors.
    help:
      zh: 请核对票数；确未过半数的，该议案未获通过，应重新审议。
      en: Check the votes. If they are right, the motion failed and must be put again.
  - law: unrelated-directors
    for_each: [resolution in boards, motion in resolution.motions if known(motion.tally) and not motion.goes_to_shareholders]
    require: motion.tally.cast >= limit.fewest_unrelated
    severity: warning
    subject: "{resolution.held_on}/{position(motion, resolution.motions)}/quorum"
    at: motion.tally.in_favour.count
    message:
      zh: 参加表决的无关联关系董事只有{motion.tally.cast}人，不足{limit.fewest_unrelated}人，应将本议案提交股东会审议。
      en: Only {motion.tally.cast} unrelated directors voted. With fewer than {limit.fewest_unrelated}, the matter goes to the shareholders.
    help:
      zh: 请在决议中写明将本议案直接提交股东会审议。
      en: State in the resolution that the motion goes straight to the shareholders.
  # The shareholders.
  - &meeting
    law: shareholders-vote
    for_each: [resolution in meetings, motion in resolution.motions if known(motion.tally)]
    when: not motion.is_rejected
    require: motion.tally.in_favour.count * limit.out_of >= motion.tally.cast * limit.votes_needed
    # The article speaks of the plan itself. The motions that go with it are put as special resolutions by practice.
    unless: not motion.is_the_draft and lacking('papers', '该议案是否为特别决议事项', 'Whether the motion needs a special resolution')
    subject: "{resolution.held_on}/{position(motion, resolution.motions)}/majority"
    at: motion.tally.in_favour.count
    message:
      zh: 本议案获同意{motion.tally.in_favour.count}股，不足有效表决权{motion.tally.cast}股的{limit.votes_needed}/{limit.out_of}。
      en: The motion has {motion.tally.in_favour.count} votes in favour, under {limit.votes_needed}/{limit.out_of} of the {motion.tally.cast} that were cast.
    help:
      zh: 请核对股数；确未达到的，该议案未获通过，不得据此实施。
      en: Check the votes. If they are right, the motion failed and the plan may not go ahead.
  - law: shareholders-vote
    for_each: [resolution in meetings, motion in resolution.motions if known(motion.tally)]
    let:
      slip: resolutions.misfit(motion.tally)
      small_slip: resolutions.misfit(motion.small_holders) if known(motion.small_holders) else slip
      wrong: default(slip, small_slip)
    require: not known(wrong)
    # Ballots that were not cast may be in the base without being printed.
    severity: warning
    subject: "{resolution.held_on}/{position(motion, resolution.motions)}/percentage"
    at: wrong.share
    also: wrong.count
    message:
      zh: "{wrong.count}股所占比例写为{printed(wrong.share)}，按同意、反对、弃权股数之和计算应为{wrong.right}。"
      en: "{wrong.count} votes are given as {printed(wrong.share)}, but of all those for, against and abstaining they are {wrong.right}."
    help:
      zh: 请核对表决的股数，并更正该比例。
      en: Check the votes, and correct the percentage.
  - law: shareholders-vote
    for_each: [resolution in meetings, motion in resolution.motions if known(motion.tally) and known(resolution.present)]
    when: not known(resolutions.misfit(motion.tally))
    require: motion.tally.cast <= resolution.present if motion.mentions_recusal else motion.tally.cast == resolution.present
    severity: warning
    subject: "{resolution.held_on}/{position(motion, resolution.motions)}"
    at: motion.tally.in_favour.count
    also: resolution.present
    message:
      zh: 本议案同意、反对、弃权共{motion.tally.cast}股，与出席会议的{resolution.present}股不符。
      en: The motion has {motion.tally.cast} votes for, against and abstaining, but {resolution.present} were present.
    help: {zh: 核对股数；有关联股东回避的，应予写明。, en: "Check the counts. If related shareholders stood aside, say so."}
  - law: shareholders-vote
    for_each: [resolution in meetings, motion in resolution.motions if motion.is_the_draft]
    require: motion.counts_small_holders
    severity: warning
    subject: "{resolution.held_on}/small-holders"
    at: motion
    message: {zh: 未见中小股东对本议案的单独计票结果。, en: No separate count of the small holders' votes on this motion was found.}
    help: {zh: 单独统计并披露中小股东的投票情况。, en: "Count the small holders' votes apart, and publish them."}
  - unread: resolutions.unread()
example_base:
  set: {grantees.0.name: 甲一, grantees.0.post: 董事、总经理}
  papers:
    - |
      # 样本精密股份有限公司第二届董事会第五次会议决议公告

      会议于2026年1月14日召开，应到董事7人，实到董事7人。

      一、审议通过《关于2026年限制性股票激励计划（草案）的议案》

      表决结果：同意6票，反对0票，弃权0票。关联董事甲一回避表决。
    - |
      # 样本精密股份有限公司2026年第一次临时股东会决议公告

      会议于2026年2月3日召开，出席的股东代表股份900股。

      1、审议通过《2026年限制性股票激励计划（草案）》

      同意600股，占66.67%；反对300股，占33.33%；弃权0股。

      中小股东：同意30股，占75.00%；反对10股；弃权0股。
examples:
  - {name: two thirds exactly, expect: pass, cites: 第三十九条}
  - {name: the director who stood aside is counted, edits: {同意6票: 同意7票}, expect: error, says: 出席董事7人}
  - {name: nobody is named, edits: {甲一回避: 已回避}, expect: pass}
  - {name: nobody is named and all are counted, edits: {甲一回避: 已回避, 同意6票: 同意7票}, expect: error}
  - {name: a vote is missing, edits: {同意6票: 同意5票}, expect: warning}
  - {name: a name too many, edits: {甲一回避: 甲一、丙三回避}, expect: warning}
  - {name: a proxy is not among those present, edits: {实到董事7人: 实到董事6人，丙三委托丁四出席}, expect: pass}
  - {name: nobody stands aside, edits: {同意6票: 同意7票, 关联董事甲一回避表决。: ""}, expect: error, says: 无人回避}
  - {name: nobody stands aside at a later step, edits: {同意6票: 同意7票, 关联董事甲一回避表决。: "", （草案）的议案: 首次授予的议案}, expect: warning}
  - {name: the director may have been away, edits: {实到董事7人: 实到董事6人, 关联董事甲一回避表决。: ""}, expect: warning}
  - {name: another stands aside, edits: {甲一回避: 丙三回避}, expect: warning, says: 甲一}
  - {name: half of the unrelated directors, edits: {同意6票，反对0票: 同意3票，反对3票}, expect: error, says: 半数, cites: 第一百三十九条}
  - {name: one more than half, edits: {同意6票，反对0票: 同意4票，反对2票}, expect: pass}
  - {name: three unrelated directors, edits: {同意6票，反对0票，弃权0票: 同意3票，反对0票，弃权0票，回避4票}, expect: pass}
  - {name: three of whom one is in favour, edits: {同意6票，反对0票，弃权0票: 同意1票，反对2票，弃权0票，回避4票}, expect: error}
  - {name: two unrelated directors, edits: {同意6票，反对0票，弃权0票: 同意2票，反对0票，弃权0票，回避5票}, expect: warning}
  - {name: two who refer it on, edits: {同意6票，反对0票，弃权0票: 同意2票，反对0票，弃权0票，回避5票。本议案直接提交股东会审议}, expect: pass}
  - {name: one vote short of two thirds, edits: {同意600股，占66.67%；反对300股，占33.33%: 同意599股；反对301股}, expect: error, says: 2/3}
  - {name: short on a motion that goes with it, edits: {同意600股，占66.67%；反对300股，占33.33%: 同意599股；反对301股, （草案）》: 实施考核管理办法》}, expect: warning}
  - {name: said to have failed, edits: {同意600股，占66.67%；反对300股，占33.33%: 本议案未获通过。同意599股；反对301股}, expect: pass}
  - {name: a wrong percentage, edits: {66.67%: 66.76%}, expect: warning, says: 66.67%}
  - {name: a wrong percentage of the small holders, edits: {75.00%: 57.00%}, expect: warning, says: 75.00%}
  - {name: fewer votes than were present, edits: {股份900股: 股份901股}, expect: warning}
  - {name: the rest stood aside, edits: {股份900股: 股份901股, 同意600股: 关联股东已回避。同意600股}, expect: pass}
  - {name: those who stood aside hold nothing, edits: {同意600股: 关联股东已回避。同意600股}, expect: pass}
  - {name: more votes than were present, edits: {股份900股: 股份899股, 同意600股: 关联股东已回避。同意600股}, expect: warning}
  - {name: no small holders, edits: {中小股东：同意30股，占75.00%；反对10股；弃权0股。: ""}, expect: warning}
  - {name: no count, edits: {同意6票，反对0票，弃权0票: 一致通过}, expect: unknown}
