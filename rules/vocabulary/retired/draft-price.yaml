# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
price: (?<![-—=减])(?<!减去)(?:(?:授予|行权|认购|归属)价格?|授予[^，；\d]{0,12}股票的价格)(?P<gap>[^；\d]{0,60}?)<<amount>>
purchase: (?:以|按照?)<<amount>>(?:/[股份])?的?(?:授予|行权)?(?:价格)?(?:出资)?(?:购买|认购)
by_formula: (?:授予|行权)价格[^；]{0,20}[为按][^；]{0,70}均价[^；]{0,20}的<<draft.percent>>(?:确定)?，[即为]<<amount>>
elliptic: (?:(?<=元，)|(?<=元/[股份]，))(?:第.类)?(?:限制性股票|股票期权)为<<amount>>
plain_gap: (?:.{0,50}(?:授予|行权)价格|[^，]{0,12}自主定价[^，]{0,8})? (?:[为是即：，均拟并]|确定|设定|定为|统一|相同|一致|保持|[与同]首次授予[^，]{0,18}|的确定方式|以下价格中较高者){0,7}
span_word: 交易日(?:<<aside>>)?[^，；\d%\n]{0,18}(?:均价|收盘价)
span: 前(?P<days><<draft.whole>>)个?交易日(?P<more> (?:[、或及和者/前]{1,3}\d{2,3}个?交易日){1,3})?[^，；\d%]{0,18}?(?P<kind>均价|平均收盘价|收盘价)
spans: (?P<days>\d{1,2}(?:个交易日)?(?:[/、和及]前?\d{2,3}(?:个交易日)?){1,3})[^，；\d%]{0,18}均价(?:分别为|之一，为(?![^；]{0,80}%))(?P<amounts>[^；）]{5,80})
link: (?:[，（）：为即是约的]|之一|价格|/[股份]|每[股份]|人民币|[☑√✓✔■]){0,7}
figure: (?:的<<draft.percent>>(?=<<link>><<draft.money>>(?:/股)?[×*的]\d))? <<link>>(?:(?P<average><<draft.money>>)<<link>>[×*]?)? (?:(?P<ratio><<draft.percent>>)(?:确定)?(?:<<link>>(?:不低于|<<draft.number>>[×*]<<draft.percent>>)?=?(?P<part><<draft.money>>)(?!(?:/股)?[×*的]\d))?)?
cell_span: 前?(<<draft.whole>>)个?(?:交易)?日
cell_money: (?:每股)?(<<draft.number>>)(?:元(?:/股)?)?
half_header: 50(?:\.0+)?%
part_header: \d%|比例|占|总[额量]
own_method:
  restricted: 自主定价|自行定价|(?:均价|交易价格)[^；]{0,40}?(?<![\d.])[1-4]?\d(?:\.\d+)?%
  option: 自主定价|自行定价|(?:均价|交易价格)[^；]{0,40}?(?<![\d.])\d\d?(?:\.\d+)?%
