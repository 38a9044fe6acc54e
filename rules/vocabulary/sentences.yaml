# Signs of a broken sentence that hold in any clause, for `broken-phrase`.

missing_words:
  about: >-
    Constructions that need a second part. `search` finds one that lacks it, and `lacks` names the part.
  value:
    - lacks: {zh: 单位（日、个月）, en: its unit (日 or 个月)}
      search:
        pattern: (?:[在起后前满]|超过|最近|少于)\d{1,3}个?(?=[内后])
        matches: [在30内回购, 满12个后]
        misses: [在30日内回购]
    - lacks: {zh: 单位（元、股、份）, en: "its unit (元, 股 or 份)"}
      search:
        pattern: (?:价格为|数量为|总额为|不低于|达到|每股|每份)<<figures.digits>>[万亿](?=[，。；）]|$)|(?:授予|行权|回购)价格为(?:每[股份])?<<figures.digits>>(?=[，。；])
        matches: [净利润不低于1.5亿，, 授予价格为每股5.20。]
        misses: [净利润不低于1.5亿元]
    - lacks: {zh: “内”或“后”, en: 内 or 后}
      search:
        pattern: (?:[在于]|之日起|通过后|最近)(?:<<figures.months>>|<<figures.days>>)(?=完成|明确|不得|召开|卖出|买入|被|因|出现)
        not_sentence: \d月\d\d?日
        matches: [应在30日完成回购]
        misses: [应在30日内完成回购, 于6月30日完成，在30日完成]
    - lacks: {zh: 与“除”呼应的“外”, en: the 外 that closes 除}
      search:
        pattern: (?<![^，。；\n])除(?![权息非以了去名夕尘草湿])[^。\n外，]{4,60}(?=，[^。\n外]{1,200}。)
        matches: [除另有约定，照常办理。]
        misses: [除另有约定外，照常办理。, 除权之后的价格，照常办理。]
    - lacks: {zh: “万”字（股数、份数不应有小数）, en: "万, since a count of shares or options is whole"}
      search:
        pattern: (?:期权|股票|权益|授予|预留|数量|总数|总量|总额|合计|共计)(?:为|共|不超过)?\d[\d,]{0,9}\.\d{0,3}[1-9]0{0,3}[股份](?!份)
        not_sentence: 每10股|每股[送转配]|转增|缩为
        matches: [授予期权75.55份, 数量为120.50股]
        misses: [授予期权75.55万份, 数量为120.00股, 每10股转增股票4.5股]
    - lacks: {zh: 与“在”呼应的“下”或“上”, en: the 下 or 上 that closes 在}
      search:
        pattern: (?<![^，。；\n])在[^，。；\n]{2,40}的(?:情况|前提|基础)(?=，)
        matches: [在不损害股东利益的前提，]
        misses: [在不损害股东利益的前提下，]
    - lacks: {zh: 与“自”呼应的“起”, en: the 起 that closes 自}
      search:
        pattern: 自[^，。；\n起至]{2,24}之日(?=<<figures.months>>|<<figures.days>>)
        matches: [自授予之日12个月后]
        misses: [自授予之日起12个月后]
    - lacks: {zh: 句首的“在”, en: the 在 that opens it}
      search:
        pattern: (?<![^，。；\n])(?:(?![在于])[^，。；\n]){6,40}的(?:基础上|前提下)(?=，)
        not_sentence: 在
        matches: [保障股东利益的前提下，]
        misses: [在保障股东利益的前提下，, 在依法合规，且保障股东利益的前提下，]
    - lacks: {zh: 句首的“将”, en: the 将 that opens it}
      search:
        pattern: (?<=后，)(?:(?![将把应须需要均])[^，。；\n]){6,40}(?:利益|收益)返还
        not_sentence: '[将把]'
        matches: [确认后，本计划所获得的全部利益返还公司]
        misses: [确认后，将本计划所获得的全部利益返还公司, 将在确认后，本计划所获得的全部利益返还公司]
    - lacks: {zh: 与“而”呼应的“因”, en: the 因 that answers 而}
      search:
        pattern: 返还其?(?:(?![因由]|通过|基于)[^，。；\n]){4,24}而[获取]得
        matches: [返还其行使期权而获得]
        misses: [返还其因行使期权而获得]
    - lacks: {zh: 两项条件之间的“和”, en: the 和 between two conditions}
      search:
        pattern: (?:授予|授权)条件(?=(?:解除限售|归属|行权)(?:/[^，。]{2,4})?条件)
        matches: [符合授予条件归属条件]
        misses: [符合授予条件和归属条件]
    - lacks: {zh: 宾语（如“的积极性”）, en: "its object, such as 的积极性"}
      search:
        pattern: (?:激发|调动)[^，。；\n的性]{0,30}(?:员工|人员|骨干|团队)(?=[。；])
        matches: [有助于调动业务骨干。]
        misses: [有助于调动业务骨干的积极性。]
    - lacks: {zh: 中心语（如“的重要指标”）, en: "its noun, such as 的重要指标"}
      search:
        pattern: 是(?:反映|衡量)(?:(?!指标|标志|的)[^。；\n]){4,24}(?=，(?:(?!指标|标志|依据|标准|因素|尺度|体现)[^。；\n]){0,80}[。；])
        matches: [收入是衡量经营状况，公司据此考核。]
        misses: [收入是衡量经营状况、成长能力的指标，公司据此考核。]

half_bracketed_number:
  about: A list's number that has only a closing bracket, at the end of the words.
  pattern: (?:^|(?<![\d.]))(?:\d{1,2}|[a-zA-Z]|[ivx]{2,3}|[一二三四五六七八九十])）$
  matches: [；2）, a）]
  misses: [预留）]

notation:
  about: A sign of a formula or of an interval.
  pattern: '[=×÷+\\\[\]∞≤≥<>^]|[A-Za-z]（\d'
  matches: [P=P0÷（1+n, '（60，80]', X（0]
  misses: [（含预留]
