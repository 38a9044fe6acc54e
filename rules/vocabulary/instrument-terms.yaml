# The terms that belong to one instrument, for `wrong-vocabulary`.

terms:
  about: >-
    Each term has a `search` (docs/text-rules.md) for its uses, and `right` gives the word to use for each
    instrument to which it is foreign. `is_name` marks the name of an instrument.
  value:
    unlock:
      right: {option: 行权, sar: 行权, restricted-2: 归属}
      search:
        about: Class 1 stock is unlocked. So is any award under a further lock.
        pattern: 解(?:除限售|锁|限售|行权|归属)
        except:
          - <<instrument-terms.measures_quoted>>
          - '[了理和缓化调分]解'
        not_paragraph: <<instrument-terms.further_lock>>
        not_under: <<instrument-terms.further_lock>>
        not_sentence: 禁售期届?满|(?:归属|行权)[之完成日]{0,3}[后起].{0,30}(?:限售期|锁定期|禁售期|不得?转让)
        matches: [当期不得解除限售]
        misses:
          - 不得加速行权或提前解除限售
          - 了解行权安排
          - 另设额外限售期。期满后解除限售
          - "# 自愿锁定\n期满后解除限售"
          - 禁售期满后解除限售
    buy_back:
      right: {option: 注销, sar: 作废, restricted-2: 作废失效}
      search:
        about: Only class 1 stock is bought back when it fails to vest.
        pattern: 回购注销|回购并注销
        except: (?:无[需须]|不涉及|不存在|不[再予需]).{0,4}回购并?注销
        sentence: 未(?:能|获准)?(?:行权|归属)|不[得能](?:行权|归属)|期权|按照?授予价格回购|取消归属
        matches: [未行权的部分由公司回购注销]
        misses: [未行权的部分无需回购注销, 公司曾回购注销股份]
    lapse:
      right: {restricted-1: 回购注销}
      search:
        about: Class 1 stock has been issued, so it cannot simply lapse.
        pattern: 作废失效
        sentence: (?:未|不[得能])解除限售[^，；]{0,20}，?并?作废失效
        not_sentence: 回购|归属
        matches: [不得解除限售，并作废失效]
        misses: [预留部分作废失效, 回购之前不得解除限售，并作废失效]
    vest:
      right: {option: 行权, sar: 行权, restricted-1: 解除限售}
      search:
        about: Class 2 stock vests. The same word says to whom a profit or a right belongs.
        pattern: 归属(?![于母感权地到在至给]|上市|本?公司|普通|股东|少数|所有)
        except: (?:[利收]益|成果|权利|产权|组织|费用|成本|责任|部门|关系|贡献|所)的?归属
        sentence: 股票|期权|权益|份额|归属的?(?:期|日|条件|比例|安排|数量|系数|额度|时间|程序|事宜)|(?:未|不[得能]|可|取消|实际|计划)归属
        matches: [股票尚未归属]
        misses: [股票收益的归属, 争议的归属, 股票归属于个人]
    grant_price:
      right: {option: 行权价格, sar: 行权价格}
      search:
        about: Stock has a grant price.
        pattern: 授予价(?![值])格?
        except: <<instrument-terms.measures_quoted>>
        matches: [授予价格为5元]
        misses: [不得降低行权价格或授予价格, 授予价值]
    exercise_price:
      right: {restricted-1: 授予价格, restricted-2: 授予价格}
      search:
        about: Options have an exercise price, and so has stock that is valued as an option.
        pattern: 行权价格?
        except: <<instrument-terms.measures_quoted>>
        not_paragraph: <<instrument-terms.valuation>>
        not_sentence: <<instrument-terms.comparison>>
        not_under: 公允价值|参数
        matches: [行权价格为5元]
        misses: [不得降低行权价格或授予价格, 用定价模型估值。行权价格为5元, 授予价格类似行权价格, "# 参数\n行权价格为5元"]
    exercise:
      right: {restricted-1: 解除限售, restricted-2: 归属}
      search:
        about: >-
          Options are exercised. The Measures use 行权 for taking up any award, and the accounting standard uses 可行权, so
          only some uses count.
        pattern: 行权(?![价益利力限])
        except:
          - <<instrument-terms.measures_quoted>>
          - '[执进履发银]行权'
          - （行权）|所称行权
          - 行权(?:或解除限售|或解锁)?的?权益
          - 可行权(?:日|条件|人数|职工|情况|权益|的权益)
        sentence: 限制性股票|解除限售|解锁|归属|(?:未|不[得能]|申请)行权|行权(?:期|日|条件|比例|安排|额度|系数|时间|数量)
        not_paragraph: <<instrument-terms.valuation>>
        not_under: <<draft.accounting>>
        matches: [当期不得行权]
        misses:
          - 限制性股票不得加速行权或提前解除限售
          - 限制性股票的发行权
          - 限制性股票归属（行权）
          - 限制性股票已行权的权益
          - 限制性股票的可行权日
          - 已经行权的，由公司收回
          - 用定价模型估值。当期不得行权
          - "# 会计处理\n当期不得行权"
    option_name:
      is_name: true
      right: {restricted-1: 限制性股票, restricted-2: 限制性股票, sar: 股票增值权}
      search:
        about: Options by name.
        pattern: 股票期权
        not_paragraph: <<instrument-terms.valuation>>
        not_sentence: <<instrument-terms.comparison>>
        not_under: 公允价值|参数
        matches: [授予股票期权]
        misses: [用定价模型估值。股票期权的期限为一年, 比照股票期权处理, "# 公允价值\n股票期权的期限为一年"]
    restricted_name:
      is_name: true
      right: {option: 股票期权, sar: 股票增值权}
      search:
        about: Restricted stock by name.
        pattern: 限制性股票
        not_sentence: <<instrument-terms.comparison>>
        matches: [授予限制性股票]
        misses: [不同于限制性股票]
    class_1_name:
      is_name: true
      right: {restricted-2: 第二类限制性股票}
      search:
        about: Class 1 stock by name.
        pattern: 第一类限制性股票
        not_paragraph: <<instrument-terms.valuation>>
        not_sentence: <<instrument-terms.comparison>>
        matches: [授予第一类限制性股票]
        misses: [用定价模型估值。第一类限制性股票另计, 不同于第一类限制性股票]
    class_2_name:
      is_name: true
      right: {restricted-1: 第一类限制性股票}
      search:
        about: Class 2 stock by name.
        pattern: 第二类限制性股票
        not_sentence: <<instrument-terms.comparison>>
        matches: [授予第二类限制性股票]
        misses: [不同于第二类限制性股票]

measures_quoted:
  about: The Measures' own wording, which names the terms of both instruments.
  pattern: >-
    (?:加速|提前)(?:行权|归属)[或、/和及]者?(?:提前|加速)?(?:解除限售|解锁|归属)
    |提前(?:解除限售|归属)[或、/和及]者?(?:加速|提前)?行权
    |行权价格?[或、/和及]者?(?:降低)?授予价
    |授予价格?[或、/和及]者?(?:降低|股票期权)?行权价
  matches: [加速行权或提前解除限售, 提前归属或加速行权, 行权价格或授予价格, 授予价格、行权价格]
  misses: [不得提前解除限售]

further_lock:
  about: A lock that follows vesting or exercise, which is rightly said to be lifted.
  pattern: 额外的?(?:限售|锁定|禁售)|自愿(?:限售|锁定)
  matches: [额外限售期, 自愿锁定]
  misses: [限售期]

valuation:
  about: Words on valuing an award, which borrow the terms of options.
  pattern: Black|B-S|BS模型|布莱克|定价模型|估值模型|看[涨跌]期权|认[沽购]期权|股份支付准则|会计准则
  matches: [B-S模型, 看跌期权]
  misses: [股票期权]

comparison:
  about: One instrument is compared with another, or both are listed.
  pattern: '[如若假]果?[采选]用|相[比较]|不同于|区别|类似|而非|参照|比照|实质|视[为同]|工具(?:包括|有)|股票[、或和]股票期权|限制性股票.{0,5}期权|期权.{0,8}限制性股票'
  matches: [如果采用股票期权, 限制性股票与股票期权]
  misses: [授予股票期权]

own_plan:
  about: 'Where the words are about the plan in hand: no quotation of the law, and no account of another plan.'
  not_sentence: 办法》[^，]{0,16}[：，]“|本办法|(?:历史|前期|前次|往期|以往|此前|历次|其他|其它|前[一两三]期|上一?期).{0,8}激励计划|在有效期内的(?:标的|股权激励|激励)
  not_paragraph: 尚在(?:实施|有效期)|正在实施|实施完毕|^.{0,12}20\d\d年\d\d?月\d\d?日，公司
  not_under: 其[他它].{0,8}(?:激励计划|激励制度|激励机制)|正在实施|前[期次].{0,4}激励
  matches: [本计划分三期归属]
  misses: [前期激励计划分三期解锁, 该计划尚在实施。其股票分三期解锁, "# 正在实施的计划\n分三期解锁"]

paired:
  about: In a mixed plan, a term beside its counterpart.
  pattern: (?:解除限售|归属|行权|授予)(?:价格|条件|期|数量|比例)?[/或和及与、（](?:解除限售|归属|行权|授予价)|授予/
  matches: [解除限售/归属, 行权价格或授予价格]
  misses: [解除限售或回购]

counterparts:
  about: A term directly beside another instrument's term for the same thing.
  pattern:
    - 行权(?:条件|期|日)?(?:[/或和及与、（]者?|（或)(?:解除限售|解锁|归属)
    - (?:解除限售|解锁)(?:条件|期|日)?(?:[/或和及与、（]者?|（或)(?:行权|归属)
    - 归属(?:条件|期|日)?(?:[/或和及与、（]者?|（或)(?:解除限售|解锁|行权)
    - 行权价格?(?:[/或和及与、（]者?|（或)授予价格?|授予价格?(?:[/或和及与、（]者?|（或)行权价格?
  matches: [行权或解除限售, 解除限售/归属, 归属（或行权）, 行权价格（或授予价格）]
  misses: [解除限售或回购]
