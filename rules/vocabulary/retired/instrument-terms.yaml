# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
entries:
- pattern: 解(?:除限售|锁|限售|行权|归属)
  except:
  - <<instrument-terms.measures_quoted>>
  - '[了理和缓化调分]解'
  not_paragraph: <<instrument-terms.further_lock>>
  not_under: <<instrument-terms.further_lock>>
  not_sentence: 禁售期届?满|(?:归属|行权)[之完成日]{0,3}[后起].{0,30}(?:限售期|锁定期|禁售期|不得?转让)
  right:
    option: 行权
    sar: 行权
    restricted-2: 归属
- pattern: 回购注销|回购并注销
  except: (?:无[需须]|不涉及|不存在|不[再予需]).{0,4}回购并?注销
  sentence: 未(?:能|获准)?(?:行权|归属)|不[得能](?:行权|归属)|期权|按照?授予价格回购|取消归属
  right:
    option: 注销
    sar: 作废
    restricted-2: 作废失效
- pattern: 作废失效
  sentence: (?:未|不[得能])解除限售[^，；]{0,20}，?并?作废失效
  not_sentence: 回购|归属
  right:
    restricted-1: 回购注销
- pattern: 归属(?![于母感权地到在至给]|上市|本?公司|普通|股东|少数|所有)
  except: (?:[利收]益|成果|权利|产权|组织|费用|成本|责任|部门|关系|贡献|所)的?归属
  sentence: 股票|期权|权益|份额|归属的?(?:期|日|条件|比例|安排|数量|系数|额度|时间|程序|事宜)|(?:未|不[得能]|可|取消|实际|计划)归属
  right:
    option: 行权
    sar: 行权
    restricted-1: 解除限售
- pattern: 授予价(?![值])格?
  except: <<instrument-terms.measures_quoted>>
  right:
    option: 行权价格
    sar: 行权价格
- pattern: 行权价格?
  except: <<instrument-terms.measures_quoted>>
  not_paragraph: <<instrument-terms.valuation>>
  not_sentence: <<instrument-terms.comparison>>
  not_under: 公允价值|参数
  right:
    restricted-1: 授予价格
    restricted-2: 授予价格
- pattern: 行权(?![价益利力限])
  except:
  - <<instrument-terms.measures_quoted>>
  - '[执进履发银]行权'
  - （行权）|所称行权
  - 行权(?:或解除限售|或解锁)?的?权益
  - 可行权(?:日|条件|人数|职工|情况|权益|的权益)
  sentence: 限制性股票|解除限售|解锁|归属|(?:未|不[得能]|申请)行权|行权(?:期|日|条件|比例|安排|额度|系数|时间|数量)
  not_paragraph: <<instrument-terms.valuation>>
  not_under: <<draft.accounting>>
  right:
    restricted-1: 解除限售
    restricted-2: 归属
- name: 'true'
  pattern: 股票期权
  not_paragraph: <<instrument-terms.valuation>>
  not_sentence: <<instrument-terms.comparison>>
  not_under: 公允价值|参数
  right:
    restricted-1: 限制性股票
    restricted-2: 限制性股票
    sar: 股票增值权
- name: 'true'
  pattern: 限制性股票
  not_sentence: <<instrument-terms.comparison>>
  right:
    option: 股票期权
    sar: 股票增值权
- name: 'true'
  pattern: 第一类限制性股票
  not_paragraph: <<instrument-terms.valuation>>
  not_sentence: <<instrument-terms.comparison>>
  right:
    restricted-2: 第二类限制性股票
- name: 'true'
  pattern: 第二类限制性股票
  not_sentence: <<instrument-terms.comparison>>
  right:
    restricted-1: 第一类限制性股票
