# How resolutions, opinions and notices tell of the steps of approval, and of the votes.

day:
  about: A whole date.
  pattern: (?:20\d\d|二[〇零○ΟO][〇零○ΟO一二三四五六七八九]{2})年(?:\d\d?|[一二三四五六七八九十]{1,2})月(?:\d\d?|[一二三四五六七八九十]{1,3})日
  matches: [2026年3月2日, 二〇二六年三月二日]
  misses: [2026年3月]

same_act:
  about: One character of the words that follow a date, before another date or a title begins.
  pattern: (?!<<day>>)[^《。；]
  matches: [召开]
  misses: [《]

plan_label:
  about: The year or the number by which a plan goes. The group is that label.
  pattern: (20\d\d(?=年)|(?<!年)第[一二三四五六七八九十]+期)年?度?(?:第.期)?(?:A股|限制性|第.类|股票|股权|期权|增值权|[与及和暨]){0,8}激励计划
  matches: [2026年限制性股票激励计划, 第二期股权激励计划]
  misses: [2025年度股东会审议通过的激励计划]

the_draft:
  about: The draft as the matter of a motion, but not a motion to adjust or end the plan.
  pattern: 《(?:(?!调整|终止|授予|修[订改])[^》]){0,80}激励计划[^》]{0,4}草案|^[^《]{0,40}激励计划（草案）
  matches: [《关于<2026年股票期权激励计划（草案）>的议案》, 关于激励计划（草案）的议案]
  misses: [《关于调整激励计划（草案）的议案》, 《激励计划实施考核管理办法》]

revision:
  about: The draft has been revised, so that the board has met on it more than once.
  pattern: 修订稿|草案修订
  matches: [激励计划（草案修订稿）]
  misses: [管理办法（2025年修订）]

still_to_come:
  about: A step that is only planned.
  pattern: (?:将|拟|定|计划|预计)于|尚[需须待]|截至
  matches: [公司将于, 定于]
  misses: [公司已于]

board_meeting:
  about: A meeting of the whole board, and not of one of its committees.
  pattern: 董事会(?:20\d\d年度?)?(?:第?[一二三四五六七八九十百\d]{1,5}次)?(?:（?临时）?|定期)?会议|(?<=次)(?:临时)?董事会(?!薪酬)|(?<=召开)董事会(?=，|审议)
  matches: [第四届董事会第二次会议, 第五次临时董事会, 召开董事会，]
  misses: [董事会薪酬与考核委员会第二次会议]

passed:
  about: The motions that a meeting passed, as far as the next date. The group is their words.
  pattern: <<same_act>>{0,50}?(?:审议并?|表决)通过了?(?P<matter>(?:(?!<<day>>).)*)
  matches: [，审议通过了《议案》]
  misses: [，审议了《议案》]

recitals:
  about: A step as a later paper tells it. The group `day` is its date, and `meeting` names the meeting.
  value:
    board_approved:
      pattern: (?P<day><<day>>)(?:(?!提[交请])<<same_act>>){0,60}?(?P<meeting><<board_meeting>>)<<passed>>
      matches: [2026年3月2日，公司第二届董事会第五次会议审议通过了《草案》]
      misses: [2026年3月2日，公司董事会薪酬与考核委员会第五次会议审议通过了《草案》]
    approved:
      pattern: (?P<day><<day>>)(?:(?!董事会|审议|提交|授权|经)<<same_act>>){0,40}?(?P<meeting>股东大?会)(?!的?授权)<<passed>>
      matches: [2026年3月20日，公司召开2026年第一次临时股东会，审议通过了《草案》]
      misses: [2026年3月2日，董事会同意提交股东会审议通过后实施]

posting:
  about: The first and last days of a period. The second may leave out its year.
  pattern: (?P<first><<day>>)起?[至到—–~～-]{1,2}(?P<last><<day>>|<<figures.day_of_year>>)
  matches: [2026年3月3日至2026年3月12日, 2026年3月3日起至3月12日]
  misses: [2026年3月3日起]

of_the_posting:
  about: The sentence is about the posting of the names.
  pattern: 公示(?!系统)
  matches: [公示时间]
  misses: [国家企业信用信息公示系统]

of_another_period:
  about: The period is that of the review of insiders' dealings, or of the soliciting of votes.
  pattern: 买卖|自查期间|征集
  matches: [买卖公司股票]
  misses: [公示期间]

of_a_later_posting:
  about: The names are those of the reserve, or were added later.
  pattern: ^(?!.*首次).*(?:预留|新增|补充公示|再次|重新)
  matches: [预留授予激励对象名单的公示]
  misses: [首次及预留授予激励对象名单的公示]

meeting_number:
  about: The number of a board meeting. The group is the number.
  pattern: 第?([一二三四五六七八九十百\d]{1,5})次
  matches: [董事会第五次会议]
  misses: [董事会会议]

review_disclosed:
  about: The day on which the committee's statement on the posting was published.
  pattern: (?<![至到])(?P<day><<day>>)<<same_act>>{0,60}?(?:披露|公告|刊登|发布)[了的]?《[^》]{0,80}公示情况
  matches: [于2026年3月13日披露了《关于激励对象名单的公示情况说明》]
  misses: [于2026年3月13日披露了《激励对象名单》]

review_title:
  about: The title of the committee's statement on the posting.
  pattern: 公示情况
  matches: [激励对象名单的公示情况说明及核查意见]
  misses: [激励对象名单（授予日）的核查意见]

bodies:
  about: Whose resolution it is, by its title.
  value:
    board: {pattern: '董事会(?:(?!委员会|专门会议|股东).){0,24}决议', matches: [第四届董事会第五次会议决议公告], misses: [董事会薪酬与考核委员会会议决议]}
    shareholders: {pattern: '股东大?会(?:会议)?决议', matches: [2025年度股东会决议公告], misses: [关于召开股东会的通知]}

held_on:
  about: The day on which a resolution's own meeting was held, and not that of its notice.
  pattern:
    - (?:召开的?(?:日期|时间)|会议(?:时间|日期))[^：。\n]{0,6}[：为]\n?(?P<labelled><<day>>)
    - (?<!通知)(?<!通知已)于(?P<told><<day>>)(?:(?!通知|发出|送达)<<same_act>>){0,60}(?:召开|举行)
  matches: [现场会议召开时间：2026年3月20日, 会议于2026年3月2日以通讯方式召开]
  misses: [会议通知于2026年2月27日发出，会议以通讯方式召开]

motion:
  about: The line that opens a motion. The group is its title.
  pattern: >-
    (?m:^)(?:（?[一二三四五六七八九十\d]{1,3}[）、.]\d{0,2}\ ?|议案[一二三四五六七八九十\d]{1,3}[：、.]|(?=审议|会议以))
    (?P<title>(?:(?!表决结果|本议案|该议案)[^\n。]){0,60}?(?:审议|通过|否决|议案名称|《?关于)[^\n。]{2,200})
  matches: [（一）审议通过《关于激励计划（草案）的议案》, 1、议案名称：关于激励计划的议案]
  misses: [1、召开时间：, 2.本议案尚需提交股东会审议通过]

a_matter:
  about: The words hold the title of a motion.
  pattern: 《|议案名称|关于
  matches: [审议通过《报告》]
  misses: [议案审议情况]

on_the_plan:
  about: A motion on an incentive plan.
  pattern: 激励计划|股权激励|激励对象
  matches: [关于激励计划实施考核管理办法的议案]
  misses: [关于员工持股计划的议案]

bars_interested_directors:
  about: A motion on which an interested director may not vote. Those that only call a meeting or buy shares back are not.
  pattern: ^(?!.*(?:召开|注销|作废|回购))
  matches: [关于激励计划（草案）的议案]
  misses: [关于回购注销激励计划部分股票的议案]

rejected:
  about: The motion failed.
  pattern: 未获?(?:得|审议)?通过|审议结果：不通过|被否决|否决了?《
  matches: [本议案未获通过]
  misses: [不存在否决议案的情形]

referred:
  about: The board puts the motion to the shareholders.
  pattern: (?<![无不][需须])提[交请][^。，《]{0,24}股东大?会(?:审议|表决)
  matches: [本议案直接提交股东会审议]
  misses: [本议案无需提交股东会审议]

seats:
  about: How many directors the board has.
  pattern: 应当?(?:出席|参加|参与|参会|到)[^，。\d]{0,10}?(?P<count><<figures.number>>)[人名位]
  matches: [应出席董事7名, 应到董事九人]
  misses: [实际出席董事7名]

present:
  about: How many directors took part.
  pattern: (?:实际?(?:出席|参加|参与|参会|到|表决)|出席和授权出席)[^，。\d]{0,10}?(?P<count><<figures.number>>)[人名位]
  matches: [实际出席董事7名, 实到7人]
  misses: [应出席董事7名]

by_proxy:
  about: Some directors were represented, and may not be among those counted as present.
  pattern: 委托[^。]{0,30}(?:出席|表决)
  matches: [委托董事乙二代为出席]
  misses: [委托理财]

shares_present:
  about: The votes that all the shareholders at a meeting hold. The first such figure is the whole.
  pattern: (?:代表|持有|所持|(?<!公司)有表决权的)[^。，\d]{0,60}?股份[^。，\d]{0,10}(?P<count><<figures.digits>>)(?=股|\n|$)
  matches: ["代表有表决权的股份1,000,000股"]
  misses: [占公司股份总数的50%]

some_of_those_present:
  about: The shares are those of a part of the meeting.
  pattern: 其中|中小|^[^，]{0,6}(?:现场出席|出席现场|通过网络)(?!.*[和及与]网络)
  matches: [其中，现场出席的股东, 通过网络投票的股东]
  misses: [通过现场和网络投票的股东, 出席现场会议和网络投票的股东]

side:
  about: What a vote can be.
  value:
    in_favour: {pattern: 同意|赞成, matches: [赞成], misses: [反对]}
    against: {pattern: 反对, matches: [反对], misses: [同意]}
    abstained: {pattern: 弃权, matches: [弃权], misses: [回避]}
    recused: {pattern: 回避, matches: [回避], misses: [弃权]}

count_after_side:
  about: A count that follows its side, with any percentage.
  pattern: >-
    (?P<side>同意|赞成|反对|弃权|回避)(?:表决|票数?|股数|的?股份数?)?[：为]?[【\[]?(?P<count><<figures.number>>|零)[】\]]?[票股人名]
    (?:(?:(?!同意|赞成|反对|弃权)[^；。%]|(?<=（)其中[^）]{0,40}）){0,90}?(?P<share><<figures.digits>>%))?
  matches: [同意6票, "反对股数1,200股，占出席会议股份的0.12%"]
  misses: [同意以2026年3月2日为授予日]

count_before_side:
  about: A count that comes before its side.
  pattern: (?P<count><<figures.number>>|零)[】\]]?票(?P<side>同意|赞成|反对|弃权|回避)
  matches: [6票同意]
  misses: [同意6票，反对0票]

row_of_votes:
  about: A row of Shanghai's table of votes, with each cell on a line. It has the count and the percentage of each side.
  pattern: >-
    (?m:^)(?P<label>A股|H股|B股|普通股(?:合计：?)?)\s
    (?P<in_favour>[\d,]+)\s(?P<in_favour_share>[\d.]+)%?\s(?P<against>[\d,]+)\s(?P<against_share>[\d.]+)%?\s
    (?P<abstained>[\d,]+)\s(?P<abstained_share>[\d.]+)
  matches: ["A股\n900\n90.00\n100\n10.00\n0\n0.00"]
  misses: ["A股\n900\n90.00"]

small_holders:
  about: The votes of the small holders, counted apart.
  pattern: 中小(?:股东|投资者)|5%以下股东
  matches: [其中，中小股东表决情况]
  misses: [持股5%以上股东]

small_holders_section:
  about: One section that gives the small holders' votes on all the motions.
  pattern: (?:涉及重大事项|涉及影响中小股东)[^。\n]{0,40}表决情况|(?:中小(?:股东|投资者)|5%以下股东)的?(?:表决|投票)(?:情况|结果)[^\n\d]{0,6}\n议案
  matches: [涉及重大事项，5%以下股东的表决情况]
  misses: [其中，中小股东表决情况：同意100股]

end_of_motions:
  about: The heading that follows the last motion.
  pattern: (?m:^)[^\n]{0,6}(?:备查文件|律师见证|律师出具|特此公告|涉及重大事项|关于议案表决的有关情况)
  matches: [三、备查文件]
  misses: [本议案的具体内容见公司同日披露的备查文件]

month_and_day:
  about: The month and the day of a date that has no year.
  pattern: (\d\d?)月(\d\d?)日
  matches: [3月12日]
  misses: [3月底]

own_board:
  about: A post on the listed company's own board. One with other words before it may be on a subsidiary's.
  pattern: (?:^|[、，,；;/兼及和\s]|总经理|总裁)(?:本?公司)?(?:副|非独立|执行|职工(?:代表)?|联席|常务)*董事(?!会|候选|长?助理|长秘书)
  matches: [董事、总经理, 副总经理，职工代表董事, 副董事长]
  misses: [样本贸易董事, 董事会秘书, 董事候选人]
