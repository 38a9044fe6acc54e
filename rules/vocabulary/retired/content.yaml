# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
front: <<content.front_matter>>
release: <<content.release_verb>>
gap: '[^。\n]'
conditions: <<targets.heading_of_conditions>>
performance: <<content.performance_heading>>
own_measure:
  pattern: (?:个人|激励对象)<<content.gap>>{0,40}(?:绩效|考核|考评|评价|评级)<<content.gap>>{0,60}(?:等级|档|合格|比例|系数|结果|达标|称职|以上)
  not_under: 合理性|会计|影响|程序|权利|异动|依据|目的|<<content.front>>
  not_sentence: 除公司层面|严密
reasons: <<content.reasons_for_measures>>
period: <<targets.nth_period>>
year: <<targets.span_of_years>>
bare_year: (?:20\d\d年?度?)?
first_target:
  pattern: 首次
  under: <<content.performance>>
  not_under: 会计|影响
peers: <<targets.peers>>
peer_count: (<<draft.whole>>)家
peer_names: 选[取择定]了?([^。，；：\n]{2,200}?)作?为<<content.gap>>{0,6}<<content.peers>> |<<content.peers>>(?:名单)?(?:分别|确定)?(?:为|包括|是|如下：)：?([^。，；：\n]{2,200})
peer_separator: <<targets.between_names>>
code: <<targets.stock_code>>
