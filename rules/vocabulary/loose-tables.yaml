# The words by which a table that has lost its borders is rebuilt. They only sort scraps of text into columns; what the
# cells mean is read later, as in any other table.

ends_sentence:
  about: A line ends a sentence, so it is in no such table. A period's window may end with a full stop.
  pattern: (?<!止)[。；;]$|[：:]$
  matches: [如下表所示：, 均未超过上限。]
  misses: [交易日当日止。, 董事、总经理]

spread_out:
  about: Characters that spaces spread over the width of a cell.
  pattern: '^(?:[\u4e00-\u9fff](?:\x20[\u4e00-\u9fff])+)$'
  matches: [姓 名, 股 票 期 权]
  misses: [姓名 职务]

counted_thing:
  about: A word that belongs with the number before it, though a space parts them.
  pattern: 个|[人名](?:$|[）)，])|[年月日][\u4e00-\u9fff]*$
  matches: [个月后, 人）, 年]
  misses: [人力总监, 张甲]

counted_in_word:
  about: The same, with no space after the number.
  pattern: \d{1,5}(?:<<counted_thing>>)
  matches: [12个月, 29人）]
  misses: ["12.5"]

figure:
  about: A cell that holds one figure, or a dash in place of one.
  pattern: '^(?:\d[\d,]{0,20}(?:\.\d{1,10})?(?:%|万?[股份])?|[-—–/]{1,2})$'
  matches: ["1,200.50", 3.5%, "-"]
  misses: [29人]

# Tables of periods.

share:
  about: A period's share of the grant.
  pattern: '^(?:\d{1,3}(?:\.\d{1,4})?%|\d/\d{1,2})$'
  matches: [40%, 33.33%, 1/3]
  misses: ["40"]

period_ordinal:
  about: The number in a period's label.
  pattern: 第(?:<<outline.ordinal>>)(?:[个批次期]|$)
  matches: [第一个行权期, 第2批]
  misses: [第二类限制性股票]

period_label:
  about: The whole label of a period.
  pattern: '^(?:[^第]{0,20}(?:第[一二]类[^第]{0,12})?<<period_ordinal>>(?:(?:解除限售|解锁|行权|归属)期?)?)$'
  matches: [第一个解除限售期, 预留授予的股票期权第二个行权期, 第三批解除限售, 第一期]
  misses: [第一个解除限, 首次授予]

label_opening:
  about: The first line of a label that names its grant.
  pattern: ^(?:首次|预留)
  matches: [首次授予的限制性股票, 预留部分]
  misses: [自首次授予]

label_words:
  about: Any other line of a label.
  pattern: '^(?:[的授予部分限制性股票期权第一二三四五类个解除售锁行归属]{1,12})$'
  matches: [售期, 限制性股票, 个行权期]
  misses: [行权比例]

label_end:
  about: How a label ends.
  pattern: (?<!股票)期$|[批次](?:解除限售|解锁|行权|归属)?(?<!首次)$
  matches: [售期, 第三批解除限售, 第二次]
  misses: [股票期, 第一个解除限售, 首次]

window_word:
  about: A word that only the cell on a period's window has.
  pattern: '[自起至止月日]|\d个|^\d{2}$'
  matches: [自授予之, 当日止, "24"]
  misses: [第一个行权期, 行权时间]

window_opening:
  about: How a window begins.
  pattern: ^(?:自|从|首次|预留|授予|授权)
  matches: [自授予之日起]
  misses: [易日起至授予日]

window_end:
  about: How a window ends.
  pattern: (?:止|最后一个交易日(?:当日)?)[。；;]?$
  matches: [交易日当日止, 内的最后一个交易日]
  misses: [后的首个交易日]

whole_window:
  about: A window that has both its ends.
  pattern: ^[^止]{0,80}[月年][^止]{0,40}[至到][^止]{0,100}<<window_end>>
  matches: [自授予日起12个月后至24个月内止]
  misses: [自授予日起12个月后, 自授予日起12个月后至24个月内止自授予日起24个月后止]

schedule_heading:
  about: A word in any line of the headings over a table of periods.
  pattern: 安排|时间|期间|比例|批次|阶段|数量|权益|^例$|^解除限?$|^可?(?:解除限售|解锁|行权|归属)期?$|占|获授|总量
  matches: [归属安排, 行权期, 归属权益数量占]
  misses: [售期]

label_heading:
  about: The heading over the labels.
  pattern: '^(?:.{0,12}(?:安排|期|批次|阶段|名称))$'
  matches: [解除限售安排, 行权期, 阶段名称]
  misses: [行权比例]

window_heading:
  about: The heading over the windows.
  pattern: '^(?:.{0,12}(?:时间|期间|期限|时间安排))$'
  matches: [归属时间, 时间安排]
  misses: [归属安排]

# Tables of people.

serial_heading:
  about: The heading over the serial numbers, which a narrow column breaks in two.
  pattern: '^(?:序号?|号|编号)$'
  matches: [序号, 序]
  misses: [工号]

name_heading:
  about: The heading over the names.
  pattern: '^(?:(?:激励对象)?姓名)$'
  matches: [姓名, 激励对象姓名]
  misses: [姓名及职务]

post_heading:
  about: The heading over the posts.
  pattern: '^(?:职务|职位|岗位)$'
  matches: [职务, 职位]
  misses: [职工]

nationality_heading:
  about: The heading over the nationalities.
  pattern: '^(?:国籍(?:/地区)?)$'
  matches: [国籍, 国籍/地区]
  misses: [中国]

people_heading:
  about: A heading that shows a table to be one of people, or of groups of them.
  pattern: '^(?:<<name_heading>>|<<post_heading>>|(?:人员|激励对象)?类别)$'
  matches: [姓名, 人员类别]
  misses: [股票类别]

word_heading:
  about: The heading over any column that holds no quantities or percentages.
  pattern: <<serial_heading>>|<<people_heading>>|<<nationality_heading>>|激励对象
  matches: [序号, 姓名, 激励对象]
  misses: [数量]

quantity_heading:
  about: The whole heading over the quantities.
  pattern: '^(?:[^占比（()）]{0,24}(?:(?:数量|额度|份额|股数|总量)(?:合计)?(?:[（(][万股份/]{1,5}[）)])?|[股票权益][（(][万股份/]{1,5}[）)]))$'
  matches: [获授的限制性股票数量（万股）, 授予数量, 获授期权（份）]
  misses: [获授数量（万, 占授予总量]

percentage_heading:
  about: The whole heading over a column of percentages.
  pattern: '^(?:(?:获授[^占比（()）]{0,12}|约)?占[^占比（()）]{1,36}(?:比例|比重|百分比)(?:[（(]%[）)])?)$'
  matches: [占授予总量比例（%）, 占公司股本总额的比例]
  misses: [占授予股票期, 总数的比例]

capital:
  about: The word by which a column of percentages is of the share capital.
  pattern: 股本
  matches: [占公司股本总额的比例]
  misses: [占本计划总量的比例]

heading_opening:
  about: How the heading over a column of figures begins.
  pattern: ^(?:占|约占|拟?获授|授予|本次|人均|限制性股票|股票期权|数量)
  matches: [占本激励计划, 获授的期权]
  misses: [核心骨干]

heading_word:
  about: A word in the last line of the headings.
  pattern: <<word_heading>>|[比例量]|[股份%][）)]|^[）)]
  matches: [的比例, 股）, 职务]
  misses: [董事、]

serial:
  about: A row's serial number.
  pattern: '^(?:\d{1,4})$'
  matches: ["12"]
  misses: ["1.5"]

name:
  about: The shape of a person's name.
  pattern: '^(?:[\u4e00-\u9fff]{2,4}|[\u4e00-\u9fff]{1,8}[·•][\u4e00-\u9fff·•]{1,12}|[A-Za-zÀ-ÿ][A-Za-zÀ-ÿ .,-]{1,40})$'
  matches: [张甲, 阿甲·买乙, JOHN DOE]
  misses: [董事会秘书]

bracketed_name:
  about: The Chinese name under a foreign one.
  pattern: '^(?:[（(][\u4e00-\u9fff]{2,4}[）)])$'
  matches: [（张甲）]
  misses: [（9人）]

not_in_name:
  about: A word that makes a short scrap a post or a label.
  pattern: |
    董事|监事|经理|总[监裁师工计]|秘书|董秘|人员|员工|骨干|[合小共]计|预留|授予|其[他它]|激励|对象|负责|主[任管席]|[部厂院行]长
    |书记|助理|工程|顾问|核心|管理|技术|财务|部分|专家|会计|公司|^C[A-Z]O$
  matches: [副总裁, 合计, 其它, CFO]
  misses: [董甲, 计乙]

nationality:
  about: A country or a region, as the column of nationalities gives it.
  pattern: '^(?:中国(?:香港|台湾|澳门|大陆)?籍?|(?:[美英德法韩泰]国|日本|新加坡|加拿大|澳大利亚|马来西亚|印度|意大利|瑞[士典]|荷兰|新西兰)籍?)$'
  matches: [中国, 中国香港, 美国籍]
  misses: [张建国]

group_title:
  about: The title over a group of rows, where it has no number.
  pattern: '^(?:首次授予(?:部分)?|董事[、及和]高级管理人员|其他激励对象)$'
  matches: [首次授予部分, 董事、高级管理人员]
  misses: [首次授予合计]

group_label:
  about: A word that makes a phrase the label of a group or of a total, and no one person's post.
  pattern: \d[人名]|[合小总]计(?!师)|预留|^其[他它余]
  matches: [核心员工（29人）, 合计, 预留部分]
  misses: [总会计师, 财务负责人]

total:
  about: A word in the label of a total.
  pattern: '[合总]计(?!师)'
  matches: [合计, 首次授予总计]
  misses: [小计, 总计师]

unfinished:
  about: The end of a line after which its cell must go on.
  pattern: (?:[、，,及和的兼副]|超过)(?<=.{4})$|、$
  matches: [董事、, 中层管理人员及, 骨干，不超过]
  misses: [张永和]

cut_word:
  about: The start of a line that is the rest of a word on the line above.
  pattern: ^(?:[书理员监人师干]|秘书|经理|人员|责人|事会|会秘书|务[总负人]|[术心]|管理人员|激励的|要激励|他人员)
  matches: [秘书, 理、董事会秘书, 人员（8人）]
  misses: [董事, 财务总监]
