# A plan's two grants: the first, and the reserve (预留) that is granted later. Every reader tells them apart by
# these entries, as <<grants.reserve>> and so on. None of them has a capturing group.

mentions_reserve:
  about: The reserve is spoken of at all, alone or together with the first grant.
  pattern: 预留
  matches: [预留部分, 授予价格（含预留）]
  misses: [预计授予, 保留意见]

reserve:
  about: The reserve by itself. After "including" or "and", the words are about more than the reserve.
  pattern: (?<![含及与和+])(?<!包括)<<mentions_reserve>>
  matches: [预留部分, 其中预留20万股]
  misses: [授予总量（含预留）, 首次及预留授予, 首次+预留, 包括预留部分]

first_grant:
  about: The first grant. A first public offering is not it, nor is a company's first plan.
  pattern:
    - 首[次批](?!公开)
    - 首期(?![^，]{0,10}计划)
  matches: [首次授予, 首批激励对象, 首期授予80万股]
  misses: [首次公开发行, 首期股票期权激励计划]

first_grant_alone:
  about: The first grant, where the reserve is not named in the same breath.
  pattern: <<first_grant>>(?![^，；]{0,8}<<mentions_reserve>>)
  matches: [首次授予部分, 首次授予80万股，预留20万股]
  misses: [首次及预留授予, 首次授予与预留部分]
