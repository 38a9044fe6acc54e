format: 1
id: buyback-price
group: text
title: {zh: 限制性股票的回购价格不高于法定上限, en: Restricted stock is bought back at no more than the law allows}
about:
  zh: >-
    激励对象出现不得成为激励对象的情形，或对公司出现不得实行股权激励的情形负有个人责任的，回购价格不得高于授予价格；其他情形不得高于授予价格加银行同期存款利息。
    按贷款利率或固定利率计息的，以及公司出现该等情形时一律加息而未排除责任人的，给予警告。
  en: >-
    A grantee who becomes barred, or is personally responsible for an event that bars the company, is paid no more than
    the grant price. Anyone else is paid at most that plus bank deposit interest. A loan rate or a fixed rate is a
    warning, and so is interest for everyone on a company event, with no exception for those responsible.
severity: error
needs: draft
law:
  - {source: measures, article: 26, instruments: [restricted-1]}
terms:
  interest_clauses: text.find(vocabulary.buyback.interest)
  # The cases in which a price is paid, less those that are named only to be denied or left out.
  cases_covered(hit): without(grounds.of(hit), vocabulary.buyback.blameless)
  is_at_fault(hit): >-
    matches(cases_covered(hit), vocabulary.buyback.at_fault)
    or default(matches(cases_covered(hit), limit.cites_barred_grantee), false)
  is_company_event(hit): >-
    matches(grounds.of(hit), vocabulary.buyback.company_barred) or matches(grounds.of(hit), limit.cites_barred_company)
  # A draft that buys back under the article itself has taken in its exception.
  adopts_the_article: any(matches(hit.paragraph, vocabulary.buyback.buys_back) for hit in text.find(limit.cites_buyback_cap))
  excepts_those_to_blame: text.has(vocabulary.buyback.exception_for_blame) or adopts_the_article
checks:
  - for_each: hit in interest_clauses if is_at_fault(hit)
    subject: at fault
    message:
      zh: 草案对不再具备资格或负有个人责任的激励对象也加付利息；这两种情形的回购价格不得高于授予价格。
      en: The draft adds interest for a grantee who becomes barred or is personally responsible. They may get only the grant price.
    help: {zh: 改为按授予价格回购。, en: Buy back at the grant price.}
  - for_each: hit in text.find(vocabulary.buyback.above_interest)
    subject: above interest
    message:
      zh: 按“{hit.words}”回购，可能高于授予价格加银行同期存款利息之和。
      en: A buy-back at "{hit.words}" can come to more than the grant price plus bank deposit interest.
    help: {zh: 以授予价格加银行同期存款利息为上限。, en: Cap it at the grant price plus bank deposit interest.}
  - for_each: hit in interest_clauses if not is_at_fault(hit)
    when: matches(hit.words, vocabulary.buyback.other_rate) and not matches(hit.words, vocabulary.buyback.deposit_rate)
    severity: warning
    subject: rate
    message:
      zh: 回购价格按贷款利率、固定利率等计息，可能高于法定上限（授予价格加银行同期存款利息）。
      en: The buy-back earns a loan rate, a fixed rate or the like, which may be more than the bank deposit interest allowed.
    help: {zh: 改为银行同期存款利息，或以其为上限。, en: "Use bank deposit interest for the period, or cap it at that."}
  - for_each: hit in interest_clauses if not is_at_fault(hit) and is_company_event(hit)
    when: not excepts_those_to_blame
    severity: warning
    subject: company event
    message:
      zh: 公司出现不得实行股权激励的情形时，草案对所有激励对象加付利息，未排除负有个人责任者。
      en: On an event that bars the company, the draft adds interest for every grantee, even one who is personally responsible.
    help: {zh: 补充：负有个人责任的，回购价格不高于授予价格。, en: Add that those personally responsible get no more than the grant price.}
  - for_each: statement in clause.find('buyback_basis')
    severity: warning
    subject: basis
    message:
      zh: 草案的回购价格不以授予价格为基础，可能高于法定上限（授予价格加银行同期存款利息）。
      en: The buy-back price doesn't rest on the grant price, so it may be more than that price plus bank deposit interest.
    help: {zh: 以授予价格加银行同期存款利息为上限。, en: Cap it at the grant price plus bank deposit interest.}
  - require: text.has(vocabulary.buyback.price_clause) or lacking('buyback', '回购价格条款', 'The clauses on the buy-back price')
    message: {zh: 未找到回购价格条款。, en: No clause on the buy-back price was found.}
example_base:
  draft: |
    # 样本股份有限公司2026年限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元，登记完成12个月后分期解除限售。

    1、公司没有以下情形：

    （1）年报被出具否定意见；

    2、激励对象没有以下情形：

    （1）被认定为不适当人选；

    公司出现上述第1条情形的，按授予价格加同期存款利息回购，其中负有个人责任的，按授予价格回购。激励对象出现上述第2条情形的，以授予价格回购。

    业绩未达标的，回购价格为授予价格加上银行存款利息。
examples:
  - {name: interest only for the blameless, expect: pass, cites: 第二十六条}
  - {name: interest for one who is barred, edits: {以授予价格回购: 以授予价格加存款利息回购}, expect: error}
  - {name: interest for one who is responsible, edits: {按授予价格回购: 按授予价格加存款利息回购}, expect: error}
  - {name: no exception for them, edits: {，其中负有个人责任的，按授予价格回购: ""}, expect: warning, says: 未排除}
  - {name: an exception by its article, edits: {其中负有个人责任的，按授予价格回购: 但以《管理办法》第二十六条为限}, expect: pass}
  - {name: the fault by its article, edits: {业绩未达标的: 有《管理办法》第八条情形的}, expect: error}
  - {name: the company's event by its article, edits: {上述第1条: 《管理办法》第七条, ，其中负有个人责任的，按授予价格回购: ""}, expect: warning}
  - {name: interest for those who are not responsible, edits: {业绩未达标的: 对上述情形不负有个人责任的}, expect: pass}
  - {name: at net assets, edits: {授予价格加上银行存款利息: 每股净资产}, expect: warning}
  - {name: a loan rate, edits: {银行存款利息: 银行贷款利息}, expect: warning}
  - {name: a fixed rate, edits: {银行存款利息: 年化6%的利息}, expect: warning}
  - {name: a deposit rate with its figure, edits: {银行存款利息: 按1.5%的存款利率计算的利息}, expect: pass}
  - {name: the higher of two prices, edits: {加上银行存款利息: 与市价孰高者}, expect: error}
  - {name: the lower of two, edits: {加上银行存款利息: 与市价孰低者}, expect: pass}
  - {name: before the Measures, as_of: 2016-08-12, edits: {银行存款利息: 银行贷款利息}, expect: not-applicable}
  - name: no price is given
    draft: |
      # 样本股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元，登记完成12个月后分期解除限售。
    expect: unknown
  - name: options are not bought back
    draft: |
      # 样本股份有限公司2026年股票期权激励计划（草案）

      本激励计划拟向激励对象授予股票期权100万份，行权价格为每股5元，授权12个月后分期行权。
    expect: not-applicable
