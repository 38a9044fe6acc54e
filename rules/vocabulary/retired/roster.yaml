# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
unit: (?P<scale>[万萬千亿])[股份]|[(/:](?P<short>[万萬千亿])(?:\)|$)|[(/:][股份](?:[)/,;、]|$)
title_unit: 单位(?:为|:)?(?P<scale>[万萬千亿])?[股份]|\((?P<short>[万萬千亿])?[股份]\)
total: (?:合计|总计|小计|共计|总数|汇总)(?:[(:].{0,30}|\d{1,6}人)?$|^(?:合计|总计|小计|共计)(?!划)|^(?:sub|grand)?total
heads: ([1-9][0-9]{0,5})[人名]
no_grantee: (?:合计|总计|小计|共计|预留(?:部分|权益|股份|份额|激励对象)?)(?:\(.{0,20}\))?
principal: 实际控制人|实控人|控股股东|5%以上.{0,4}股东|主要股东|大股东
denial: 非|不|无|未|否
relation: (?:<<principal>>).{0,16}?[的之](?!一)(?P<relation>[^\W\d]{1,4})|(?:<<principal>>)(?P<joined>配偶|父母|子女|父亲|母亲|儿子|女儿)
controller: (?:^|[、,;兼系为(])(?:公司)?(?:实际控制人|实控人|控股股东)(?:之一|本人)?(?:$|[、,;兼)。])
