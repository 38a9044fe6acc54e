# How a document cites articles and document numbers, for `wrong-citation`. The right ones are in rules/law/citations.yaml.

article_of_measures:
  about: One article of the Measures, whose number is the group. A run of articles is left out.
  pattern: 《(?:上市公司)?(?:股权)?(?:激励)?(?:管理|激励)办法(?:（[^）\n]{2,12}）)?》”?的?第(<<figures.number>>)条(?!(?:第.款)?[、和及与至]第)
  matches: [《管理办法》第八条]
  misses: [《考核管理办法》第八条, 《管理办法》第七条、第八条]

article_of_company_law:
  about: The same for the Company Law.
  pattern: 《(?:中华人民共和国)?公司法》”?的?第(<<figures.number>>)条(?!(?:第.款)?[、和及与至]第)
  matches: [《公司法》第178条]
  misses: [《公司法》第178条、第179条]

article_of_listing_rules:
  about: The same for the listing rules. The group is the whole label.
  pattern: 上市规则(?:（[^）\n]{2,14}）)?》”?的?(第\d{1,2}(?:\.\d{1,2}){1,2}条)(?![、和及与至]第)
  not_sentence: 香港|联交所
  matches: [《上市规则》第8.4.2条]
  misses: [《香港上市规则》第17.03条]

order_of_measures:
  about: The order that issued the Measures, whose number is the group.
  pattern: 股权激励管理办法》（(?:中国)?(?:证监会|证券监督管理委员会)令[第【〔\[]{0,2}(\d{1,3})[】〕\]]?号
  matches: [《上市公司股权激励管理办法》（证监会令第148号）]
  misses: [《上市公司信息披露管理办法》（证监会令第182号）]

short_guide:
  about: The exchange's guide, cited by its number alone, which is the group.
  pattern: 《(?:自律)?监管指南第?(\d{1,2})号》
  matches: [《自律监管指南第1号》]
  misses: [《自律监管指南第2号——公告格式》]

circular:
  about: The serial number of a national circular on state assets, after its title. The groups are the year and the number.
  pattern: 国资(?<=[（部委]国资)[^（）\n\d]{0,6}[〔\[【（](20\d\d)[〕\]】）]第?(\d{1,3})号
  matches: [（国资发分配〔2008〕171号）]
  misses: [（甲国资发〔2020〕1号）]
