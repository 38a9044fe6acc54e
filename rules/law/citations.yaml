# Which article or document governs what, for `wrong-citation`.
#
# A clause that has one of the words under `on` may cite any article under `articles`, and `right` is the usual one.
# An article's former number is accepted here, since `stale-text` reports it (see repeals.yaml).
tables:
  subjects-of-measures:
    - source: measures
      limits:
        settled_articles_of_measures:
          - {on: [不得实行股权激励, 不得实施股权激励], articles: [7], right: 第七条}
          - {on: [不得成为激励对象, 不能成为激励对象, 不得作为激励对象], articles: [8], right: 第八条}
          - {on: [计划内容进行表决, 计划的内容进行表决, 载明], articles: [9, 39, 41], right: 第九条}
          - {on: [股票来源], articles: [9, 12], right: 第十二条}
          - {on: [股本总额], articles: [9, 14, 15], right: 第十四条}
          - {on: [预留比例], articles: [9, 15], right: 第十五条}
          - {on: [财务资助], articles: [21], right: 第二十一条}
          - {on: [授予价格的定价, 授予价格的确定], articles: [9, 23, 35, 36], right: 第二十三条}
          - {on: [行权价格的定价, 行权价格的确定], articles: [9, 29, 35, 36], right: 第二十九条}
          - {on: [回购股份方案, 回购方案], articles: [26, 27, 62, 63], right: 第二十七条}
  subjects-of-renumbered-measures:
    - source: measures
      until: 2025-03-26
      limits:
        renumbered_articles_of_measures:
          - {on: [独立财务顾问], articles: [23, 29, 35, 36, 46, 56, 62], right: 第三十六条}
          - {on: [公示], articles: [37], right: 第三十七条}
          - {on: [自查], articles: [38, 57], right: 第三十八条}
          - {on: [法律意见书], articles: [39, 56], right: 第三十九条}
          - {on: [60日内, 六十日内], articles: [16, 44], right: 第四十四条}
    - source: measures
      from: 2025-03-27
      limits:
        renumbered_articles_of_measures:
          - {on: [独立财务顾问], articles: [23, 29, 34, 35, 36, 44, 55, 61], right: 第三十五条}
          - {on: [公示], articles: [36, 37], right: 第三十六条}
          - {on: [自查], articles: [37, 38, 56], right: 第三十七条}
          - {on: [法律意见书], articles: [38, 39, 55], right: 第三十八条}
          - {on: [60日内, 六十日内], articles: [16, 42, 44], right: 第四十二条}
  subjects-of-company-law:
    - until: 2024-06-30
      basis: secondary
      limits:
        articles_of_company_law:
          - {on: [不得担任], articles: [146], right: 第一百四十六条}
          - {on: [回购, 收购本公司], articles: [142], right: 第一百四十二条}
    - from: 2024-07-01
      basis: secondary
      limits:
        articles_of_company_law:
          - {on: [不得担任], articles: [146, 178], right: 第一百七十八条}
          - {on: [回购, 收购本公司], articles: [142, 162], right: 第一百六十二条}
  subjects-of-listing-rules:
    - source: star-rules
      boards: [star]
      limits:
        articles_of_listing_rules:
          - {on: [成为激励对象], articles: [第10.4条], right: 第10.4条}
          - {on: [定价], articles: [第10.6条], right: 第10.6条}
          - {on: [股本总额], articles: [第10.8条], right: 第10.8条}
    - source: chinext-rules
      boards: [chinext]
      limits:
        articles_of_listing_rules:
          - {on: [成为激励对象], articles: [第8.4.2条], right: 第8.4.2条}
          - {on: [定价], articles: [第8.4.4条], right: 第8.4.4条}
          - {on: [股本总额], articles: [第8.4.5条], right: 第8.4.5条}

  # The orders that issued and amended the Measures.
  orders-of-measures:
    - {source: measures, basis: secondary, until: 2018-08-14, limits: {orders_of_measures: [126]}}
    - {source: measures, basis: secondary, from: 2018-08-15, until: 2025-03-26, limits: {orders_of_measures: [148, 126]}}
    - {source: measures, basis: secondary, from: 2025-03-27, limits: {orders_of_measures: [227, 148, 126]}}
  # The exchange's guide that deals with incentive plans.
  guides-on-incentives:
    - {from: 2022-01-07, basis: secondary, boards: [szse-main, chinext], limits: {guide_on_incentives: 1}}
    - {from: 2022-01-07, basis: secondary, boards: [star], limits: {guide_on_incentives: 4}}
  # The national circulars on plans under state control.
  state-circulars:
    - basis: secondary
      limits:
        state_circulars:
          - {series: 国资发分配, year: 2006, number: 175, right: 国资发分配〔2006〕175号}
          - {series: 国资发分配, year: 2006, number: 8, right: 国资发分配〔2006〕8号}
          - {series: 国资发分配, year: 2008, number: 171, right: 国资发分配〔2008〕171号}
          - {series: 国资发考分规, year: 2019, number: 102, right: 国资发考分规〔2019〕102号}
          - {series: 国资考分, year: 2020, number: 178, right: 国资考分〔2020〕178号}
