# Roles, as patterns over a grantee's printed post. Spaces in a post are ignored.
# A rule takes `negated` and `lesser` out of the post before it looks for a role.

independent_director:
  about: An independent director, but not a candidate for the seat.
  pattern: >-
    (?<!非)[独獨]立(?:非执行)?董事(?!候选) | (?<!非)独董 | 董事[（(]独立 | (?i:(?<!non-)(?<!non)independent(?:non-executive)?director)
  matches: [独立非执行董事, 独董, 董事（独立）, IndependentDirector]
  misses: [非独立董事, 独立董事候选人, Non-independentDirector]

supervisor:
  about: A member of the supervisory board, but not its staff.
  pattern: (?<!总)[监監]事(?!会(?:办公室|秘书|工作))|(?i:supervisoryboard|^supervisor$)
  matches: [职工代表监事, 监事会主席, Supervisor]
  misses: [财务总监事业部负责人, 监事会办公室主任, ShiftSupervisor]

director:
  about: A director of any kind.
  pattern: 董事(?!会)|(?i:director)
  matches: [副董事长, Director]
  misses: [董事会秘书]

officer:
  about: A title that senior management bears.
  pattern: >-
    总经理|总裁|副总|财务负责人|董事会秘书|董秘|高级管理人员|高管|总工程师|总会计师|首席|总监
    |(?i:c[efot]o|president|generalmanager|officer|secretarytotheboard|boardsecretary)
  matches: [副总经理, 财务负责人, CFO]
  misses: [销售经理, 中层管理人员]

core_staff:
  about: Core technical or business staff.
  pattern: (?<!非)核心|骨干|(?i:core|key)
  matches: [核心技术人员, 业务骨干]
  misses: [非核心岗位]

negated:
  about: A clause of a post that says who is left out, what someone no longer is, or an office in another company.
  pattern:
    - (?:不包括|不包含|不含|未包括|除(?=[^，。；）)]{1,30}外)|曾任|原任|前任|已离任|已辞任|非经)(?:(?!现任)[^，,。；;）)]){0,40}
    - "[^，,。；;（(]{1,20}除外"
    - (?:原|前|离任|[子孙]公司)(?:公司|职工|代表){0,3}(?:监事(?:会主席)?|独立董事)
  matches: [副总经理（曾任监事）, 董事（独立董事除外）, 子公司监事]
  misses: [现任监事, 原料部经理]

lesser:
  about: A title that sounds like an officer's, but is not that of one of the listed company's own.
  pattern:
    - (?:[子孙分]公司|(?<![外内])部|中心|区)副?(?:总经理|总裁|总监|董事长?|执行董事)
    - (?:副?总经理|副?总裁|副总|总监|副?董事长|董事会秘书|董秘)(?:特别)?(?:助理|秘书|办公室)
  matches: [销售部总经理, 总经理助理]
  misses: [外部董事, 常务副总经理]
