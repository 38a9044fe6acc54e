# How a draft numbers its items and its periods, and cites its own chapters. The styles of outline numbers are in
# outline.yaml.

label_numeral:
  about: The part of an outline label that counts.
  pattern: '[一二三四五六七八九十百零〇]{1,5}|\d{1,3}|[①-⒇a-hA-H]'
  matches: [第十二章, （3）, ②, b.]
  misses: [（）]

lost_heading:
  about: A whole line that may be a heading which lost its number, or what is left of a lost paragraph.
  pattern:
    - ^[（(][）)].{0,400}$
    - ^[^。；;：:=＝，]{2,30}$
    - ^[^。；;：:）)]{0,400}[^\W\dA-Za-z]$
  matches: [（）董事会确定授予日。, 第2步（授予）, 董事会确定授予日，并且]
  misses: [董事会确定授予日。]

period_label:
  about: >-
    A whole table cell that names a period. The groups are the words before the number, the number, and the words
    after it.
  pattern: ^(.{0,16}?)第(<<figures.number>>)([个期批次].{0,10})$
  matches: [预留部分第二个归属期, 第3期]
  misses: [第一类限制性股票]

row_number:
  about: The number that opens a part of a table.
  pattern: ^[一二三四五六七八九十]{1,2}、
  matches: [三、预留部分]
  misses: [三年]

year_cell:
  about: A table cell that is a year with no unit, which the scanner takes for a bare number.
  pattern: ^20\d\d$
  matches: ['2026']
  misses: [2026万]

chapter_reference:
  about: A chapter or a section by its number, which is the group.
  pattern: 第(<<figures.number>>)[章节]
  matches: [第九章, 第2节]
  misses: [第九条]

before_own_reference:
  about: The words just before a reference to one of the draft's own chapters.
  pattern: (?:本次?(?:股权)?(?:激励)?(?:计划|草案)(?:（草案）)?(?:中的?|之|的)?|[见按照据]|上述|前述|本文)[“《]?$
  matches: [按本激励计划, 详见“]
  misses: [《上市规则》]
