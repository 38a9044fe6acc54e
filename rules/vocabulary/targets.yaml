# A draft's performance targets, and the peers with which it compares the company.

heading_of_conditions:
  about: A heading over conditions or targets.
  pattern: 条件|考核|业绩|绩效|目标
  matches: [归属条件, 公司层面业绩考核]
  misses: [归属安排]

nth_period:
  about: A period by its number, which is the group.
  pattern: 第([一二三四五六七八九十\d]{1,2})(?:个|期|批|次|[解行归考])
  matches: [第二个归属期, 第3行权期]
  misses: [第二类限制性股票]

span_of_years:
  about: A year, or the first and the last of several, each in a group.
  pattern: (20\d\d)年?(?:度?[-—~～至](20\d\d))?
  matches: [2026年, 2026年度至2028年度]
  misses: [第三年]

only_a_year:
  about: A whole cell that gives the year of appraisal and no target.
  pattern: ^20\d\d年?度?$
  matches: [2026年度, "2026"]
  misses: [2026年收入达到5亿元]

peers:
  about: The companies with which the company is compared.
  pattern: (?:对标|可比|对照|样本)(?:企业|公司|样本)
  matches: [对标企业]
  misses: [同行业平均水平]

count_of_companies:
  about: So many companies. The group is the number.
  pattern: (<<figures.number>>)家
  matches: [选取20家, 十五家]
  misses: [国家政策]

list_of_peers:
  about: The names of the peers in running text, in whichever of the two groups matched.
  pattern:
    - 选[取择定]了?([^。，；：\n]{2,200}?)作?为[^。\n]{0,6}<<peers>>
    - <<peers>>(?:名单)?(?:分别|确定)?(?:为|包括|是|如下：)：?([^。，；：\n]{2,200})
  matches: [选取甲科技、乙电子作为对标企业, 对标企业包括甲科技和乙电子]
  misses: [不低于对标企业的中位数]

between_names:
  about: What separates the names in a list.
  pattern: "[、和及与]"
  matches: [甲科技、乙电子]
  misses: [甲科技]

stock_code:
  about: A peer's stock code, on the mainland or with its market's suffix.
  pattern: (?<![\d,.])\d{4,6}(?:\.[A-Z]{2}|(?<=\d{6})(?![\d,.]))
  matches: ["600999", 0999.HK]
  misses: [2026年, "123456.78"]
