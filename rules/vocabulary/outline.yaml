# How drafts number and lay out their text. Patterns run on normalised text, which has no spaces between Chinese words.

numeral:
  about: The Chinese numerals that number a chapter or an item. 两 and 大写 never do.
  pattern: '[一二三四五六七八九十百零〇]{1,5}'
  matches: [十二, 一百零一]
  misses: [两, 壹]

ordinal:
  about: The number of a part, a chapter, a section or an article, in either script.
  pattern: <<numeral>>|\d{1,3}
  matches: [十二, "12"]
  misses: [首]

number:
  about: >-
    The number that opens a paragraph. Each group is a style of number and holds the number itself. The styles run
    from the outermost to the innermost. A line that begins with a reference to a chapter or an article has no number.
  pattern: |
    第(?P<part><<ordinal>>)(?:部分|编|篇)(?![的，,])
    | 第(?P<chapter><<ordinal>>)章(?![的，,中之”]|所[述列]|规定|第.{1,3}[节条])
    | 第(?P<section><<ordinal>>)节(?![的，,中之”]|所[述列]|规定)
    | 第(?P<article><<ordinal>>)条(?![的，,、中之”]|所[述列]|规定|第.{1,3}[款项])
    | (?P<han><<numeral>>)[、.]
    | [（(](?P<han_bracket><<numeral>>)[）)]、?
    | (?P<digit>\d{1,2})(?:、|\.(?![\d%]))
    | \d{1,2}\.(?P<decimal>\d{1,2})(?=[\u4e00-\u9fff])(?![元万亿股份倍年个%])
    | [（(](?P<digit_bracket>\d{1,2})[）)]、?
    | (?P<digit_half>\d{1,2})[）)]
    | (?P<circled>[①-⑳⑴-⒇])
    | [（(]?(?P<letter>[a-hA-H])[.、）)](?![a-zA-Z])
  matches:
    [第一部分总则, 第五章激励对象, 第2节考核, 第十条附则, 三、有效期, （二）授予日, 1、董事, 2.1目的, （3）监事, 4）其他, ①考核, a.基本条件]
  misses: [第五章所述的情形, 第八条规定的人员, 第三节的内容, 8.50元, 1.5万股, 第一个归属期]

note:
  about: The label of a note, as under a table. The note's own number may follow it.
  pattern: (?:备?注|说明|注释)\d?[：:]
  matches: [注：, 备注1：, 说明：]
  misses: [注销, 说明书]

note_mark:
  about: Raised characters that can only point to a note. Bare digits are not here, since they may be a power.
  pattern: '[（(\[【〔]?(?:[备附]?注释?[\d一二三四五六七八九]{0,2}|[①-⑳]{1,3}|[*＊#†]{1,3})[）)\]】〕]?|(?:[\[【〔]\d{1,2}[\]】〕]){1,4}'
  matches: [注1, （注）, "[2]", ①, "*"]
  misses: ["2", n, 1/3]

unnumbered_heading:
  about: A heading that stands without a number, level with the chapters.
  pattern: |
    (?:(?:公司|重要|特别|董事会)?声明(?:[与及和]承诺)?|(?:特别|重要|重大事项|重要内容|风险|特别风险)提示|释义|目录|目次|附则|总则|前言
    |备查文件|附件[一二三四五六七八九十\d]?)[：:]?
  matches: [声明, 特别提示, 释义, 附件一：]
  misses: [温馨提示, 激励对象承诺]

contents_heading:
  about: The heading of the table of contents.
  pattern: 目录|目次
  matches: [目录, 目次]
  misses: [目的]

dotted_leader:
  about: The dots and the page number that end an entry in the table of contents.
  pattern: (?:[.…·．_]{3}|…)[.…·\s]{0,200}-?\d{1,3}-?$
  matches: [第一章释义......5, 第二章目的…-6-]
  misses: [授予价格为8.5, 以此类推……]

page_suffix:
  about: Whatever follows the title of an entry in the table of contents, even if a conversion has garbled the dots.
  pattern: '[.…·,，。\d\s-]{1,200}$'
  matches: [第一章释义5, 第二章目的。。。6]
  misses: [第1章释义]

page_number:
  about: The number at the top or foot of a page.
  pattern: |
    [-—–]?第?\d{1,4}页?(?:[/,，]?共\d{1,4}页|/\d{1,4})?[-—–]? | \d{1,2}-\d{1,2}-\d{1,4} | [IVXivx]{1,5}
  matches: ["-3-", 第3页共20页, 3/20, 1-1-12, IV]
  misses: [见下页]

running_header:
  about: The company's name and the plan's title, as the top of each page repeats them.
  pattern: '[^，。；：]{2,30}公司[^，。；：]{0,30}计划[（(]草案[^，。；：]{0,12}'
  matches: [甲股份有限公司2026年限制性股票激励计划（草案）]
  misses: [甲股份有限公司2026年年度报告, 甲股份有限公司制定办法，并公告激励计划（草案）]

opens_paragraph:
  about: The start of a line that never goes on from the line before.
  pattern: <<note>>|其中[：:]|单位[：:]|[●•◆■□☑√★➢]|(?:证券|股票|债券)(?:代码|简称)|特此公告|[A-Za-z]\d?[：:]
  matches: [注：, 其中：, 单位：万股, ●激励方式, 证券代码, 特此公告, P0：调整前的价格]
  misses: [其中首次授予, 单位负责人]

continues_sentence:
  about: The start of a line that always goes on from the line before.
  pattern: '[，。；、）》”的]|[之为][日止]'
  matches: [的激励对象, 之日起, 为止]
  misses: [为了完善激励机制, 之后]

lone_figure:
  about: >-
    A cell that holds one figure and nothing else. It is looser than a figure in prose, since it only tells a table's
    body from its header, and a page break may have cut the figure after a comma.
  pattern: '[-+]?\d[\d,]{0,20}(?:\.\d{1,10})?(?:%|[万亿]?[股份元人]?)|\d{1,2}/\d{1,2}'
  matches: ["1,200.50万股", "-3.5%", 1/3]
  misses: [合计, 万股]
