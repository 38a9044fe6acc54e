# Roles, as patterns over a grantee's printed post. Spaces in a post are ignored.
# A rule takes `negated` and `lesser` out of the post before it looks for a role.

independent_director:
  about: An independent director, but not a candidate for the seat.
  pattern: >-
    (?<!非)[独獨]立(?:非执行|外部)?董事(?!候选) | (?<!非)独董 | 董事[（(]独立(?!董事) | (?i:(?<!non-)(?<!non)independent(?:non-executive)?director)
  matches: [独立非执行董事, 独立外部董事, 独董, 董事（独立）, IndependentDirector]
  misses: [非独立董事, 独立董事候选人, Non-independentDirector]

supervisor:
  about: A member of the supervisory board, but not its staff.
  pattern: (?<!总)[监監]事(?!会(?:办公室|秘书|工作))|(?i:supervisoryboard|^supervisor$)
  matches: [职工代表监事, 监事会主席, Supervisor]
  misses: [财务总监事业部负责人, 监事会办公室主任, ShiftSupervisor]

non_employee:
  about: Someone who works with the company and not for it. A bare 顾问 may well be an employee, and is not taken.
  pattern:
    - (?:外部|外聘|兼职|独立)(?:[技术法律财务战略管理行业科学高级资深专家]{0,6})(?:顾问|专家|律师|合作方|人员|人士)
    - (?:经销商|供应商|代理商|加盟商|分销商|合作伙伴)(?:代表|负责人|骨干)?(?=$|[、，；。（）()及和与等])
    - 非(?:本?公司)?(?:在职|正式)?员工|劳务派遣(?:人员|员工|工|$)|(?:劳务)?外包(?:人员|员工)
    - (?:未|不|并未|没有)在(?:本?公司|上市公司)(?:[及或和][^，；。]{0,8}公司)?(?:任职|工作|担任任何职务)
  matches: [外部顾问, 外聘技术专家, 核心经销商, 劳务派遣人员, 未在公司及子公司任职]
  misses: [法律顾问, 经销商管理部经理, 供应商质量工程师, 外部董事]

barred_post:
  about: Any post that keeps its holder out of a plan, under the law of some day.
  pattern: <<independent_director>>|<<supervisor>>|<<non_employee>>
  matches: [独立董事, 职工监事, 外部顾问]
  misses: [非独立董事]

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
    - (?:不包括|不包含|不含|未包括|[不未]再?[担兼]任|不是|不属于|除(?=[^，。；）)]{1,30}外)|曾任|原任|前任|已离任|已辞任|非经)(?:(?!现任)[^，,。；;）)]){0,40}
    - "[^，,。；;（(]{1,20}除外"
    - (?:原|前|离任|[子孙]公司)(?:公司|职工|代表){0,3}(?:监事(?:会主席)?|独立董事)
  matches: [副总经理（曾任监事）, 不担任监事, 董事（独立董事除外）, 子公司监事]
  misses: [现任监事, 原料部经理]

lesser:
  about: A title that sounds like an officer's, but is not that of one of the listed company's own.
  pattern:
    - (?:[子孙分]公司|(?<![外内])部|中心|区)副?(?:总经理|总裁|总监|董事长?|执行董事)
    - (?:副?总经理|副?总裁|副总|总监|副?董事长|董事会秘书|董秘)(?:特别)?(?:助理|秘书|办公室|司机)
    - (?:副?总经理|副?总裁|副?董事长?|高管)[^、，；（）兼]{0,4}?[之的]?(?:配偶|妻|丈夫|儿子|女儿|[长次]?[子女](?!公司)|[父母]亲|[兄弟姐妹]|亲属)
  matches: [行政专员（董事长之子）, 销售部总经理, 总经理助理]
  misses: [外部董事, 常务副总经理]

officers_family:
  about: The post says that the person is the spouse, parent or child of a director, a supervisor or an officer.
  pattern: (?:总经理|总裁|董事长?|监事|财务总监|董事会秘书|高管)[^、，；（）兼]{0,4}?[之的]?(?:配偶|妻子?|丈夫|儿子|女儿|[长次之][子女]|[父母]亲)(?![弟妹兄姐婿的])
  matches: [工程师（总经理之子）, 董事甲一的配偶]
  misses: [董事长之弟, 总经理妻弟, 董事兼子公司经理]
