# How a document refers to its own parts and defines its terms, for `cross-reference` and `defined-term`.

item_reference:
  about: One earlier item, cited by its number, which is the group. A run of several is left out.
  pattern: (?:上述|前述|以上|上文)第?（?(\d{1,2}|[一二三四五六七八九十]{1,2})）?[条项款](?![、和及或至]第?（?[\d一二三四五六七八九十])(?<!述[一二三四五六七八九十\d][条项款])(?<!上[一二三四五六七八九十\d][条项款])
  matches: [上述第（二）条, 前述第3项]
  misses: [上述第1条、第2条, 上述三项指标, 以上2项]

later_item_reference:
  about: One later item, cited in the same way.
  pattern: (?:下文|下述|后文|后述)第（?(\d{1,2}|[一二三四五六七八九十]{1,2})）?[条项款]
  matches: [下文第（三）项, 下述第2条, 后文第3款, 后述第一项]
  misses: [下述三项指标]

run_in_item:
  about: A list's number within a paragraph.
  pattern: '[：；。]（?[\d一二三四五六七八九十]{1,2}[）、]|[①-⑩]'
  matches: [包括：（1）辞职, ②退休]
  misses: [上述第（1）条]

item_subjects:
  about: What an item must be about. Where the citing `clause` has these words, the `item` begins with those.
  value:
    - clause: {pattern: '激励对象(?:如|若)?(?:发生|出现|存在)了?[上前以]', matches: [激励对象出现上述], misses: [激励对象对公司发生上述]}
      item: {pattern: '激励对象个?人?(?:未|没有|不)(?:发生|出现|存在)', matches: [激励对象未发生], misses: [激励对象个人考核]}
    - clause: {pattern: '公司(?:如|若)?(?:发生|出现|存在)了?[上前以]', matches: [公司发生上述], misses: [公司未满足上述]}
      item: {pattern: '(?:本|上市)?公司(?:未|没有|不)(?:发生|出现|存在)', matches: [公司未发生], misses: [公司层面考核]}

chapter_subjects:
  about: What a chapter must be about. Where the citing `clause` has these words, its `title` or one of its headings has those.
  value:
    - clause: {pattern: '调整|[上下]调|除[权息]', matches: [相应调整], misses: [调动]}
      title: {pattern: 调整, matches: [调整方法], misses: [实施程序]}
    - clause: {pattern: 回购, matches: [由公司回购], misses: [购买]}
      title: {pattern: 回购|异动, matches: [回购注销的原则], misses: [会计处理]}
    - clause: {pattern: 异动|离职|退休|身故, matches: [发生异动], misses: [任职]}
      title: {pattern: '异动|情况.{0,2}变化|变更.{0,2}终止|特殊情', matches: [发生异动的处理], misses: [会计处理]}
    - clause: {pattern: 会计处理|摊销, matches: [费用的摊销], misses: [会计年度]}
      title: {pattern: '会计|业绩的?影响', matches: [会计处理], misses: [业绩考核]}
    - clause: {pattern: 争议|纠纷, matches: [发生争议], misses: [协议]}
      title: {pattern: 争议|纠纷, matches: [争议的解决], misses: [附则]}
    - clause: {pattern: '考核|(?:授予|行权|归属|解除限售)条件', matches: [归属条件], misses: [上市条件]}
      title: {pattern: '条件|考核|异动|终止|情况.?变化', matches: [授予与归属条件], misses: [有效期]}
    - clause: {pattern: 禁售|等待期|限售期|有效期, matches: [禁售规定], misses: [出售]}
      title: {pattern: 禁售|有效期|时间安排, matches: [有效期和禁售期], misses: [授予价格]}
    - clause: {pattern: '定价|(?:授予|行权)价格', matches: [授予价格], misses: [股价]}
      title: {pattern: 价格|回购|调整, matches: [授予价格], misses: [实施程序]}
    - clause: {pattern: '激励对象的?(?:范围|资格|名单)|成为激励对象', matches: [激励对象的范围], misses: [激励对象获授]}
      title: {pattern: '激励对象的?(?:确定|范围)', matches: [激励对象的确定依据], misses: [激励对象的权利]}
    - clause: {pattern: 程序, matches: [规定的程序], misses: [程度]}
      title: {pattern: 程序, matches: [实施程序], misses: [释义]}

paragraph_reference:
  about: A reference to the paragraph before.
  pattern: (?<![目提此之日])前款(?!项)
  matches: [按前款处理]
  misses: [此前款项]

picture_below:
  about: A paragraph ends by announcing a picture. The group is the word for it.
  pattern: '[如见](下图)(?:所示)?[：。]?$'
  matches: [比例如下图所示：]
  misses: [比例如下表所示：]

table_below:
  about: The word for a table that follows.
  value: 下表

contents_line:
  about: A chapter's line in the contents. The groups are its label, its number and its title.
  pattern: ^(第(<<figures.number>>)[章节])[、\s]?([^.…·\d第]{2,60})[.…·\s]{0,200}-?\d{0,3}-?$
  matches: [第二章释义……5]
  misses: [第二章释义……5第三章目的……6]

title_layout:
  about: What is left out when a heading is compared with its line in the contents.
  pattern: '[\W_的本]'
  matches: [、, 的]
  misses: [和]

short_title:
  about: The short form of a title that means nothing until it is defined. The group is the form.
  pattern: 《((?:股权)?(?:激励)?(?:管理|激励|试行)办法|(?:股票|创业板|科创板)?上市规则|(?:自律)?监管指[南引](?:第?\d{1,2}号)?|业务办理(?:指南)?|(?:持续)?监管办法|工作指引|\d{1,3}号文)》
  matches: [《管理办法》, 《自律监管指南第1号》]
  misses: [《上市公司股权激励管理办法》, 《公司法》]

defined_title:
  about: A title's row in the definitions. The groups are the short form and the full title.
  pattern: ^《([^《》\n]{2,16})》\n(?:指\n|指)?《([^《》\n]{4,60})》$
  matches: ["《管理办法》\n指\n《上市公司股权激励管理办法》"]
  misses: [依据《管理办法》]

defines_short_form:
  about: The words just before a short form that is being defined.
  pattern: (?:简称|下称|以下称)[为：]?“?(?:《[^《》]{2,16}》”?[、或]“?)?$
  matches: [以下简称“]
  misses: [依据]

kinds_of_title:
  about: The word that says what kind of text a title names. A short form and its full title share it.
  pattern: 公司法|证券法|办法|规则|章程
  matches: [公司法]
  misses: [指南]
