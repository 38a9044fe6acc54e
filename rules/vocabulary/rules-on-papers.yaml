# The rules for drafts that also run on each paper, with the paper standing in as `draft`.

rules:
  about: >-
    Each item lists some rules. They run on a paper of any kind but those under `not_kinds`, and of any stage unless
    `stages` names some. `at_most` is the gravest severity that a finding on a paper can have. With `gives_way`, a finding
    is left out where a rule on papers has one on the same figure, since a stale figure also breaks its sums.
    A rule that demands
    something of a draft has no place here.
  value:
    - ids: [misspelt-term, broken-phrase, stale-text, wrong-citation, defined-term, conflicting-statement]
      not_kinds: [self-check]  # Its words are the exchange's.
    - ids: [wrong-vocabulary, cross-reference, numbering]
      not_kinds: [self-check, roster, resolution, other]  # These mix subjects, or number lists within lists.
    - ids: [stated-total, stated-percentage, adjustment-formula]
      gives_way: true
      not_kinds: [self-check, resolution, other]
    - ids: [target-mismatch, target-scale, target-threshold, target-years]
      not_kinds: [self-check, resolution, other]
      stages: [draft]
    # A paper only recites the plan's clauses, so a wrong one makes the paper wrong and not the plan unlawful.
    - ids: [buyback-price, clause-adoption, clause-amendment, clause-bars, clause-blackout, clause-cap, clause-days,
        clause-forfeiture, clause-grant-deadline, clause-insiders, clause-lapse, clause-officer-sales, clause-posting,
        clause-pricing, clause-promises, clause-recusal, clause-reserve-deadline, clause-reviews, clause-state,
        clause-transfer, clause-vote]
      not_kinds: [self-check, roster, resolution, other]  # These tell what was done.
      at_most: warning

right_in_a_paper:
  about: >-
    What those rules would find in a draft, but is right in a paper. An item holds for the rules whose ids begin with
    one of `rules`, and for any kind of paper unless `kinds` names some. Its `words` must be found in the words of the
    finding, its `sentence` in their sentence, its `paragraph` in their paragraph, and its `message` in the Chinese message.
  value:
    - rules: [stale-text]
      kinds: [legal-opinion]
      words: {pattern: '^本(?:所|法律意见书)$', matches: [本所, 本法律意见书], misses: [本报告]}
    - rules: [stale-text]
      kinds: [adviser-report, other]
      words: {pattern: ^本报告$, matches: [本报告], misses: [本法律意见书]}
    - rules: [stale-text]
      kinds: [appraisal-rules]
      words: {pattern: ^本办法$, matches: [本办法], misses: [本协议]}
    # A notice quotes the lawyers and the adviser.
    - rules: [stale-text]
      kinds: [grant-notice, adjustment-notice]
      words: {pattern: '^本(?:所|法律意见书|报告)$', matches: [本法律意见书], misses: [本协议]}
    # A resolution may well adopt a share ownership plan too.
    - rules: [stale-text]
      kinds: [resolution, other]
      words: {pattern: 持股计划$, matches: [本员工持股计划], misses: [本协议]}
    # The day is written in by hand at the signing.
    - rules: [stale-text]
      paragraph: {pattern: '^[^，。；]{0,30}年[\s_]*月[\s_]*日$', matches: [年月日, 2026年月日], misses: [于2026年月日召开会议。]}
    - rules: [misspelt-term]
      words: {pattern: ^经经$, matches: [经经], misses: [的的]}
      sentence: {pattern: 经经办, matches: [并经经办律师签字], misses: [经经董事会审议]}
    # Each motion is recorded in the same words, and a list is printed in two columns.
    - rules: [misspelt-term]
      kinds: [resolution, roster, other]
      words: {pattern: '^.{12}|^(.{2,6})\1$', matches: [序号姓名序号姓名, 本议案为特别决议事项，已获通过], misses: [股权期权]}
      paragraph: {pattern: '^(?!.*激励)', matches: [表决结果：同意6票], misses: [审议通过激励计划]}
    - rules: [misspelt-term]
      words: {pattern: 涵义, matches: [如下涵义], misses: [如下含意]}
    # What was done, and what the signer does or doesn't say, is no clause of the plan.
    - rules: [clause-]
      sentence:
        pattern: 律师(?:并|均|亦)?(?:不|未|仅)|本(?:所|独立财务顾问|报告|法律意见书)(?:并|均|亦)?(?:不|未|仅)|不对[^，。]{0,60}发表
        matches: [本所律师并不对会计事项发表意见, 本报告不构成投资建议]
        misses: [公司可以不聘请律师事务所]
    - rules: [clause-recusal, clause-vote, clause-reviews, clause-adoption]
      paragraph:
        pattern: 20\d\d年\d+月\d+日|第[^，。]{1,4}次(?:临时)?会议|本议案|已(?:经|对|就|回避)|回避了|无需回避|不涉及|不存在[^，。]{0,12}(?:关联|回避)
        matches: [关联董事甲已回避表决, 董事甲对本议案回避表决, 不存在需要回避的董事]
        misses: [关联董事可以参与表决]
    # An opinion's conclusion names its author, who is not what the cited article is about.
    - rules: [wrong-citation, stale-text]
      words: {pattern: 第.+条, matches: [《管理办法》第七条], misses: [《管理办法》]}
      sentence: {pattern: '本(?:独立财务顾问|法律意见书)', matches: [本独立财务顾问认为], misses: [聘请独立财务顾问]}
      message: {pattern: '为“?第三十[五八]条', matches: [疑为第三十五条。], misses: [疑为第七条。]}

draft_as_speaker:
  about: Where a message says that the draft says something. For a paper, the paper's name is put there.
  value:
    zh: {pattern: '^草案(?!公[告布])|(?<=[，；])草案(?=另处|其他)', matches: [草案称“甲”], misses: [草案公告前一日]}
    en: {pattern: '\b(?<=[Tt]he )draft(?= (?:says|allows|makes|lets|cites|has|does)|''s)', matches: [The draft says], misses: [before the draft appeared]}
