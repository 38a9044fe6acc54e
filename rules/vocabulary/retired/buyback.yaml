# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
price:
  pattern: 授予价|回购价格
  sentence: 回购
higher:
  pattern:
  - (?:回购价|[按以取])[^。；，\n]{0,16}?<<buyback.grant_price>>[与和及、][^。；，\n]{0,30}(?:市价|市场价|收盘价|均价|净资产)[^。；，\n]{0,50}(?:孰|较|更)高
  - 授予价格?的(?:[1-9]\.\d{0,2}[1-9]0?倍|[2-9]倍|(?!100)[1-9]\d\d%)
  - (?:回购价格为|[按以]照?)(?:回购[时日]的?)?(?:公司)?(?:股票)?(?:市价|市场价格|收盘价)(?=(?:进行)?回购(?!了|的|本?公司股|股份)|[。；])
  sentence: 回购[^。\n]{0,6}(?:注销|价格)|(?:价格?|[值者倍%])(?:进行|予以)?回购
  not_sentence: 二级市场|集中竞价|来源|低于|[孰较]低|不得?(?:高于|超过)
deposit: <<buyback.deposit_rate>>
barred: 不适当人选|《?管理办法》?第八条|出现[^。；，\n]{0,50}不[得能]成为(?:本激励计划|本计划)?的?激励对象的?情形|负有?个人责任
company_event: 否定意见|《?管理办法》?第七条
carve_out:
  pattern: 个人责任|直接责任|负有责任的[^。\n]{0,50}授予价|第二十六条
  paragraph: 回购
turn: <<buyback.turn_to_other_cases>>
condition: <<buyback.states_case>>
numbered: (公司|激励对象)[^。；，\n]{0,8}?(?:上述|前述|以上|本)[^。；，\n]{0,16}?[第（](<<draft.whole>>)）?[条款项点]
above: (?:上述|前述|以上)(?:任一|任何一种)?(?:规定)?的?情[形况](?![（第\d①-⑩])
below: <<buyback.cites_list_below>>
cases: <<buyback.heads_cases>>
