# The slips that only a paper can have, for `paper-wording`.

names_of_others:
  about: By the kind of paper, what another kind calls itself or its author, and what this kind would say.
  value:
    legal-opinion:
      swaps:
        本(?:独立)?财务顾问报告: 本法律意见书
        本(?:独立)?财务顾问(?!报告): 本所律师
      matches: [本独立财务顾问报告, 本财务顾问认为]
      misses: [聘请独立财务顾问]
    adviser-report:
      swaps:
        本所律师: 本独立财务顾问
      matches: [本所律师认为]
      misses: [本独立财务顾问报告]

quotes_another:
  about: A paper quotes the opinion of the lawyers or the adviser, who then rightly speak in their own voice.
  pattern: (?:出具的|发表)[^。\n]{0,120}(?:认为|意见|如下|》)(?:：|，“)
  matches: [丙律师事务所出具的法律意见书认为：, 根据丁证券出具的《独立财务顾问报告》：]
  misses: [本所律师认为：]

broken_own_name:
  about: The adviser's report drops a word from its own name.
  pattern: 本独立财务报告|本独立顾问报告
  matches: [本独立财务报告]
  misses: [本独立财务顾问报告]

ownership_plan:
  about: The incentive plan is called a share ownership plan. `stale-text` has the form without 次.
  pattern: 本次员工持股计划
  matches: [实施本次员工持股计划]
  misses: [第一期员工持股计划]

letter_in_notice_number:
  about: A notice's number with a letter for a digit. The group is the number.
  pattern: 公告编号：临?((?=[\dOoIl-]{0,8}[OoIl])[\dOoIl]{4}-[\dOoIl]{2,3})
  matches: [公告编号：2026-O12, 公告编号：2O26-012]
  misses: [公告编号：2026-012]

numbered_report:
  about: >-
    A report or an approval with the day of its issue and then its serial number. The groups are the year of the day
    and the year in the number.
  pattern: (20\d\d)年\d+月\d+日(?:出具|核发|印发|作出|下发)的[^，。；\n〔\[【]{0,70}[〔\[【](20\d\d)[〕\]】]
  matches: [2025年4月8日出具的《审计报告》（甲审字〔2025〕1号）]
  misses: [2025年4月8日出具的《审计报告》]

own_number:
  about: A paper's own serial number, on a line by itself. The group is the number.
  pattern: ^(?:[编文案]号：)?([^，。；：《\n]{1,12}[〔\[【（]20\d\d[〕\]】）][^，。；《\n]{0,4}\d{1,6}号)$
  matches: ["甲法意字[2026]第12号", 编号：甲（京）字〔2026〕12号]
  misses: ["根据《审计报告》（甲审字[2026]第12号）"]

item_citation:
  about: A citation of an article's item that lacks its 第 or its 项.
  pattern: 第[一二三四五六七八九十]{1,3}条(?:第（[一二三四五六七八九十]{1,3}）(?=、第[^（]|[的之]?规定)|（[一二三四五六七八九十]{1,3}）项)
  matches: [第九条第（六）、第二十九条, 第九条（九）项]
  misses: [第九条第（六）项, 第九条第（六）、（七）项, 第九条第（六）、第（七）项]

quoted_heading:
  about: A paper cites one of its own parts by number and title. The groups are the number and the title.
  pattern: 本《?(?:法律意见书?|(?:独立财务顾问)?报告)》?(?:之|中|的|正文|部分){0,3}“([一二三四五六七八九十]{1,2})、([^”\n/]{2,40})”
  matches: [详见本法律意见书之“四、激励对象的确定”]
  misses: [详见草案“四、激励对象的确定”]

cited_article:
  about: One of the articles of the Measures that a sentence cites, however long the list. The group is its number.
  pattern: 第([二三四五六]?十[一二三四五六七八九]?)条
  sentence: 管理办法》
  not_sentence: (?:公司法|证券法|章程|考核管理办法|监管指引[^》]*|监管办法)》第
  matches: [符合《管理办法》第三十七条]
  misses: [符合本制度第三十七条, 符合《管理办法》及《公司法》第三十七条]

cap_under_measures:
  about: A sentence holds a cap on all plans to be that of an article of the Measures alone. The group is the cap.
  pattern: 股本总额的(\d\d%)，符合《管理办法》第十四条(?:第.款)?[的之]?(?:相关)?规定
  not_sentence: 上市规则|监管办法
  matches: [不超过股本总额的20%，符合《管理办法》第十四条第二款之规定]
  misses:
    - 不超过股本总额的20%，符合《管理办法》第十四条及《上市规则》的规定
    - 依《上市规则》不超过股本总额的20%，符合《管理办法》第十四条的规定
