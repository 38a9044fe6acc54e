format: 1
id: price-par
group: price
title: {zh: 价格不低于股票票面金额, en: The price is not under par}
about:
  zh: 授予价格、行权价格不得低于票面金额，说明理由或聘请独立财务顾问均不能豁免。面值并非都是1元，未给出的即无法判断。
  en: The price may not be under par, and no reasons or adviser change that. Par is not always 1 yuan, so it must be given.
severity: error
sources:
  company-law-2005: {zh: 《中华人民共和国公司法》, en: Company Law, basis: secondary}
law:
  - {source: company-law-2005, until: 2016-08-12, instruments: [restricted-1, restricted-2, option]}
  - {source: measures, article: 23, instruments: [restricted-1, restricted-2]}
  - {source: measures, article: 29, instruments: [option]}
  - {source: measures, article: 29, instruments: [sar], severity: note}
terms:
  lowest_price(award): min([award.price, default(award.reserve_price, award.price)])
checks:
  - for_each: award in awards
    require: award.price >= company.par_value
    unit: yuan
    label: {zh: "{award.instrument}的{price_name(award)}", en: "Price of {award.instrument}"}
    at: award.price
    message:
      zh: "{award.instrument}的{price_name(award)}为{award.price:yuan}，低于票面金额{company.par_value:yuan}。"
      en: The {price_name(award)} of {award.instrument}, {award.price:yuan}, is under par, {company.par_value:yuan}.
    help: &raise
      zh: 将价格提高至{company.par_value:yuan}或以上。
      en: Raise it to {company.par_value:yuan}.
  - for_each: award in awards if known(award.reserve_price)
    require: award.reserve_price >= company.par_value
    subject: "{award.instrument}/reserve"
    at: award.reserve_price
    message:
      zh: "{award.instrument}预留部分的{price_name(award)}为{award.reserve_price:yuan}，低于票面金额{company.par_value:yuan}。"
      en: The reserve's {price_name(award)}, {award.reserve_price:yuan}, is under par, {company.par_value:yuan}.
    help: *raise
  # Nearly every A share has a par of 1 yuan, so a promise to keep to par does not settle a price below that.
  - only_if: not known(company.par_value)
    for_each: award in awards if award.instrument != 'sar' and known(award.price)
    require: lowest_price(award) >= 1
    severity: warning
    at: award.price
    message:
      zh: "{award.instrument}的{price_name(award)}{lowest_price(award):yuan}低于通常的票面金额1元，而每股面值未予载明。"
      en: The {price_name(award)} of {award.instrument}, {lowest_price(award):yuan}, is under the usual par of 1 yuan, and no par is given.
    help: {zh: 请载明每股面值，并使价格不低于面值。, en: "State the par value, and keep the price at or above it."}
  - {needs: draft, unread: evidence.unclaimed(vocabulary.amounts.par_value)}
examples:
  - {name: at par, set: {awards.0.price: 1.00}, expect: pass}
  - {name: a fen under, set: {awards.0.price: 0.99, awards.0.price_explained: true, plan.financial_adviser: true}, expect: error}
  - {name: a par of ten fen, set: {awards.0.price: 0.50, company.par_value: 0.10}, expect: pass}
  - {name: par is not given, set: {company.par_value: null}, expect: unknown}
  - {name: an option, set: {awards.0.instrument: option, awards.0.price: 0.99}, expect: error, cites: 第二十九条}
  - {name: appreciation rights issue no shares, set: {awards.0.instrument: sar, awards.0.price: 0.99}, expect: note}
  - {name: before the Measures, as_of: 2016-08-12, set: {awards.0.price: 0.99}, expect: warning, cites: 公司法}
  - {name: a reserve at par, set: {awards.0.reserve_price: 1.00}, expect: pass}
  - {name: a reserve under it, set: {awards.0.reserve_price: 0.99}, expect: error}
  - {name: one yuan and no par, set: {awards.0.price: 1.00, company.par_value: null}, expect: unknown}
  - {name: less and no par, set: {awards.0.price: 0.99, company.par_value: null}, expect: warning}
