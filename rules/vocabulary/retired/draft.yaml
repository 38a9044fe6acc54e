# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
number: <<figures.digits>>
whole: (?<![\d.])\d{1,3}|[一二两三四五六七八九十百]{1,5}
quantity: <<number>>(?:[万亿]?[股份]|万(?=[，；。）的]|$|限制性|股票|期权))
money: <<number>>元
percent: <<number>>%
portion: <<percent>>|\d{1,2}/\d{1,2}|[二三四五六]分之[一二三]
people: (?<![\d.])(?:\d{1,3}(?:,\d{3}){1,2}|\d{1,6})[人名位]
months: (?<![\d.年〇零])(?:<<whole>>(?:个月|月(?=[后内]))|(?<![第上下每同])(?:\d{1,2}(?:\.5)?|[一二两三四五六七八九十])周?年(?![度报]))
form: <<draft.introduces_instruments>>
called_this: <<draft.defined_as_this_plan>>
history: (?<!拟)于20\d\d年(?:\d{1,2}月\d{1,2}日|(?:实施|推出)[了的])|^\W{0,3}20\d\d年\d{1,2}月\d{1,2}日，|前[次期](?:股权)?激励计划|[前历往]期激励 |会审议通过的(?:股权)?激励计划尚
particulars: <<draft.introduces_particulars>>
particular: <<draft.line_of_particulars>>
supposed: <<draft.supposes>>
own_subject: <<draft.returns_to_this_plan>>
