format: 1
id: adjustment-formula
group: figures
title: {zh: 调整公式正确, en: The adjustment formulas are right}
about:
  zh: >-
    转增、送股、拆细、配股、缩股和派息后数量、价格及回购价格的调整公式，按其计算结果与通行公式比对，不论写法。
    这些公式是市场惯例，并非法规条文。对各字母的解释也须与公式相符。公式为图片或无法解析的，结论为无法判断。
  en: >-
    Each formula for the quantity, price or repurchase price after a bonus issue, rights issue, consolidation or
    dividend must compute what the market's formula does, in any notation. The formulas are practice, not statute.
    The definitions of its letters must fit it. A formula that is a picture, or can't be parsed, leaves the rule unknown.
severity: error
needs: draft
words:
  # n is the shares added, offered or left for each share, P1 the record day's close, P2 the rights price and V the
  # dividend. The second formula for a rights issue is for a holder who takes up the rights. `inverse` is a
  # consolidation of n shares into one.
  right:
    quantity:
      bonus: [Q=Q0×(1+n)]
      rights: [Q=Q0×P1×(1+n)÷(P1+P2×n), Q=Q0×(1+n)]
      consolidation: [Q=Q0×n]
      inverse: [Q=Q0÷n]
      dividend: [Q=Q0]
      issue: [Q=Q0]
    price:
      bonus: [P=P0÷(1+n)]
      rights: ["P=P0×(P1+P2×n)÷[P1×(1+n)]", P=(P0+P2×n)÷(1+n)]
      consolidation: [P=P0÷n]
      inverse: [P=P0×n]
      dividend: [P=P0-V, P=P0]
      issue: [P=P0]
  names:
    quantity: {zh: 数量, en: quantity}
    price: {zh: 价格, en: price}
    bonus: {zh: 转增、送股或拆细, en: a bonus issue or split}
    rights: {zh: 配股, en: a rights issue}
    consolidation: {zh: 缩股, en: a consolidation}
    inverse: {zh: 缩股, en: a consolidation}
    dividend: {zh: 派息, en: a dividend}
    issue: {zh: 增发, en: a new issue}
  notation: '[^A-Za-z0-9]'
  slips:
    before: {zh: 应为调整前的数值, en: it stands for the value before the adjustment}
    after: {zh: 应为调整后的数值, en: it stands for the value after the adjustment}
    subject: {zh: 数量与价格相混, en: that confuses the quantity with the price}
    event: {zh: 这是另一事项的比例, en: that is the ratio of another event}
    base: {zh: 配股比例应以配股前的总股本为基数, en: the ratio is of the capital before the issue}
let:
  found: formulas.read(draft, words.right)
  # Letters that are defined wrongly can leave nothing to change in the formula itself.
  only_definitions_differ: without(formula.text, words.notation) == without(formula.right, words.notation)
  what:
    zh: "{words.names[formula.event]}后{words.names[formula.adjusts]}的调整公式{formula.text}"
    en: "The formula for the {words.names[formula.adjusts]} after {words.names[formula.event]}, {formula.text},"
help:
  zh: 请将公式改为{formula.right}。
  en: Write {formula.right}.
checks:
  - only_if: filing.kind != 'summary'
    require: any(true for formula in found) or lacking('formulas', '可读取的调整公式', 'Adjustment formulas that can be read')
    message: {zh: 未找到调整公式。, en: No adjustment formula was found.}
    help: {zh: 请补充调整公式。, en: Add the formulas.}
  - unread: formulas.unread(draft, words.right)
  - for_each: &each formula in found
    require: formula.reading != 'wrong'
    subject: &subject "{formula.adjusts}/{formula.event}"
    message:
      zh: "{what}有误，应为{formula.right}。"
      en: "{what} is wrong. It should be {formula.right}."
    help: {zh: 请更正公式，并核对其后对各字母的定义。, en: "Correct the formula, and check the definitions of its letters."}
  - for_each: *each
    severity: warning
    when: formula.reading == 'unbracketed'
    subject: *subject
    message:
      zh: "{what}的除数缺少括号：按运算顺序，除号之后只有第一项是除数，其余各项成了乘数或加数。"
      en: "{what} lacks the brackets round its divisor, so only the first term after the division sign divides."
  - for_each: *each
    severity: warning
    when: formula.reading == 'misdefined'
    subject: *subject
    message:
      zh: "{what}与其后对各字母的定义不符。"
      en: "{what} is at odds with the definitions of its letters."
    let:
      redefine: {zh: 请更正各字母的定义。, en: Correct the definitions of the letters.}
      or_rewrite:
        zh: 请更正各字母的定义；定义无误的，请将公式改为{formula.right}。
        en: Correct the definitions of the letters or, if they are right, write {formula.right}.
    help:
      zh: "{redefine if only_definitions_differ else or_rewrite}"
      en: "{redefine if only_definitions_differ else or_rewrite}"
  - for_each: *each
    severity: warning
    when: formula.reading == 'garbled'
    subject: *subject
    message:
      zh: "{what}的括号或运算符号不完整，无法计算。"
      en: "{what} is garbled and can't be worked out."
    help:
      zh: 请补全为{formula.right}；如本文件系转换所得，请先核对原件。
      en: Write {formula.right}. If this file was converted from another, compare it with the original first.
  - for_each: *each
    severity: warning
    when: known(formula.slip)
    subject: *subject
    message:
      zh: "公式{formula.text}之后将{formula.slip_letter}解释为“{formula.slip_meaning}”，{words.slips[formula.slip]}。"
      en: "After {formula.text}, {formula.slip_letter} is explained as “{formula.slip_meaning}”, but {words.slips[formula.slip]}."
    help: {zh: 请更正对该字母的解释。, en: Correct the letter's definition.}
  - for_each: *each
    severity: warning
    when: formula.is_misplaced and formula.reading == 'right' and not known(formula.slip)
    subject: *subject
    message:
      zh: "公式{formula.text}调整的是{words.names[formula.adjusts]}，与所在的标题不符。"
      en: "The formula {formula.text} adjusts the {words.names[formula.adjusts]}, which is not what its heading is about."
    help: {zh: 改为标题所指的公式，或改正标题。, en: "Give the formula that the heading calls for, or correct the heading."}
example_base:
  draft: |
    # 示例科技股份有限公司2026年限制性股票激励计划（草案）

    本激励计划拟向激励对象授予第一类限制性股票300.00万股，占公司股本总额9,000.00万股的3.33%。其中首次授予240.00万股，占授予总量的80.00%；预留60.00万股，占授予总量的20.00%。

    1、配股

    Q=Q0×P1×(1+n)÷(P1+P2×n)

    其中：Q0为调整前的数量；P1为股权登记日收盘价；P2为配股价格；n为配股比例；Q为调整后的数量。

    2、缩股

    P=P0÷n
examples:
  - {name: the usual formulas, expect: pass}
  - {name: another notation, edits: {Q0×P1×(1+n)÷(P1+P2×n): "P1Q0（n+1）/［nP2+P1］"}, expect: pass}
  - {name: the holder takes up the rights, edits: {×P1×(1+n)÷(P1+P2×n): ×(1+n)}, expect: pass}
  - {name: a product for a quotient, edits: {P0÷n: P0×n}, expect: error, says: 应为P=P0÷n}
  - name: the letters are defined the other way round
    edits: {P1为股权: P2为股权, P2为配股: P1为配股}
    expect: warning
    says: 请将公式改为Q=Q0×P2×(1+n)÷(P2+P1×n)
  - {name: a draft with no formula at all, edits: {Q=Q0×P1×(1+n)÷(P1+P2×n): 略, P=P0÷n: 略, 1、配股: 略, 2、缩股: 略, 其中：Q0为调整前的数量；P1为股权登记日收盘价；P2为配股价格；n为配股比例；Q为调整后的数量。: 略}, expect: unknown}
  - {name: a price under the heading for quantities, edits: {1、配股: "## 一、数量的调整方法\n\n1、配股"}, expect: warning, says: 与所在的标题不符}
  - name: the divisor has lost its brackets
    edits: {2、缩股: 2、配股, P0÷n: P0×(P1+P2×n)÷P1×(1+n)}
    expect: warning
    says: 缺少括号
  - {name: a bracket is left open, edits: {P2×n): P2×n}, expect: warning, says: 无法计算}
  - {name: a letter that is not defined, edits: {P0÷n: P0÷m}, expect: unknown}
  - {name: no formula can be read, edits: {Q=Q0: 见图, P=P0: 见图}, expect: unknown}
  - {name: one of them is lost, edits: {Q=Q0×P1×(1+n)÷(P1+P2×n): 见图}, expect: unknown}
  - {name: the ratio of another event, edits: {n为配股比例: n为缩股比例}, expect: warning, says: 另一事项}
