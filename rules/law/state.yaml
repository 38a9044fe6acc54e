# The state-asset rules, which apply on top of the Measures. None was read in full, so they support only warnings.
# The first two bind central and local companies. The others address central enterprises; provinces have their own.
sources:
  state-2006:
    zh: 《国有控股上市公司（境内）实施股权激励试行办法》（国资发分配〔2006〕175号）
    en: Trial Measures on Equity Incentives of State-Controlled Listed Companies (No. 175 of 2006)
    from: 2006-09-30
    basis: secondary
  state-2008:
    zh: 《关于规范国有控股上市公司实施股权激励制度有关问题的通知》（国资发分配〔2008〕171号）
    en: Notice on Equity Incentives of State-Controlled Listed Companies (No. 171 of 2008)
    from: 2008-10-21
    basis: secondary
  central-2019:
    zh: 《关于进一步做好中央企业控股上市公司股权激励工作有关事项的通知》（国资发考分规〔2019〕102号）
    en: Notice on Equity Incentives of Central Enterprises' Listed Companies (No. 102 of 2019)
    from: 2019-10-24
    basis: secondary
  central-2020:
    zh: 《中央企业控股上市公司实施股权激励工作指引》（国资考分〔2020〕178号）
    en: Guidelines on Equity Incentives of Central Enterprises' Listed Companies (No. 178 of 2020)
    from: 2020-04-23
    basis: secondary
tables:
  state-periods:
    - source: state-2006
      article: 21
      control: [local, central]
      instruments: [option, sar]
      limits: {state_lock_months: 24, state_spread_months: 36}
    - source: state-2006
      article: 22
      control: [local, central]
      instruments: [restricted-1, restricted-2]
      limits: {state_lock_months: 24, state_spread_months: 36}
terms:
  # A group row may have no post but its name, such as 中层管理人员.
  post_or_group_name(person): default(person.post, person.name) if person.is_group else person.post
  is_manager(person):
    about: Whether a person, or a group row, is of directors or officers.
    is: >-
      matches(without(post_or_group_name(person), vocabulary.roles.negated),
      [vocabulary.roles.director, vocabulary.roles.officer])
