format: 1
id: state-board
group: state
title: {zh: 国有控股公司的外部董事过半且不参与激励, en: A state-controlled company's outside directors}
about:
  zh: 外部董事（含独立董事）应占董事会成员半数以上；由控股公司以外的人员担任的外部董事不参与激励。
  en: >-
    Outside directors, the independent ones included, hold at least half of the board's seats. One who comes from
    beyond the controlling company takes no part in the plan.
severity: warning
words:
  outside: 外部董事
checks:
  - law:
      - {source: state-2006, article: 5, control: [local, central], limits: {outside_share: 50%}}
    require: company.outside_directors >= company.directors * limit.outside_share
    at: company.outside_directors
    message:
      zh: 董事会{company.directors}人中外部董事为{company.outside_directors}人；国有控股上市公司的外部董事占比应达到{limit.outside_share:percent}。
      en: >-
        Outside directors hold {company.outside_directors} of {company.directors} seats; under state control the least is
        {limit.outside_share:percent}.
    help: {zh: 请在实施本计划前调整董事会的构成。, en: Change the make-up of the board first.}
  - law:
      - {source: state-2006, article: 11, control: [local, central]}
    for_each: person in people if default(has_role(person, words.outside), false)
    at: person.post
    message:
      zh: "{person.name}为外部董事；由控股公司以外的人员担任的，不应成为激励对象。"
      en: "{person.name} is an outside director, who should not take part unless from the controlling company."
    help: {zh: 核实其任职单位，或将其剔除。, en: "Check who employs them, or take them out."}
example_base:
  set: {company.state_control: central, company.directors: 100, company.outside_directors: 50}
examples:
  - {name: exactly half, expect: pass, cites: 第五条}
  - {name: just under half, set: {company.directors: 101}, expect: warning}
  - {name: four of nine, set: {company.directors: 9, company.outside_directors: 4}, expect: warning, says: 4 of 9}
  - {name: not given, set: {company.outside_directors: null}, expect: unknown, says: company.outside_directors}
  - {name: an outside director takes part, set: {grantees.0.post: 外部董事}, expect: warning, cites: 第十一条}
  - {name: a group that leaves them out, set: {grantees.0.post: 董事（不含外部董事）}, expect: pass}
  - {name: a private company, set: {company.state_control: none, grantees.0.post: 外部董事}, expect: not-applicable}
