# The subjects of the rules on what the law forbids outright.

assistance:
  about: The subject of the rule on financial assistance. What it finds and no reader has claimed is unread.
  pattern: <<draft-statements.assists>>
  sentence: 激励对象|认购|购股|行权|缴款|自筹
  not_sentence: ^(?!.*(?:公司|股东|控制人)).*(?:自筹|自有)
  matches: [资金自筹，不足的由股东垫付, 激励对象的认购款可由他人垫付]
  misses: [公司对外提供担保, 激励对象自筹资金或申请贷款]

deferral:
  about: The subject of the rule on deferral. What it finds and no reader has claimed is unread.
  pattern: <<draft-statements.defers>>
  except: 递延(?:所得税|收益|支付|纳税)
  not_under: <<draft.accounting>>
  plan: this
  matches: [原则上不得递延]
  misses: [递延所得税, "# 会计处理\n费用递延"]
