# What the company and the grantees promise each other.

return_of_gains:
  about: What grantees give back when the company's disclosure proves false.
  cue: [虚假记载, '返还|退还|退回|归还|保留']
  unless: 追偿
  slots:
    give_back: {act: '(?:承担)?(?:返还|退还|退回|归还)', opposite: 保留(?!意见|追), apart_from: '不负有[^；]*'}
    extent: {choice: {part: '(?:部分|一半|半数)的?(?:利益|收益)|(?:利益|收益)的(?:<<figures.ratio>>|一半|一部分)'}}
  examples:
    - {text: 披露有虚假记载的，激励对象应将所得利益的50%返还公司, give_back: must, extent: part}

true_disclosure:
  about: The company's assurance that its disclosure is true.
  cue: ['保证[^；]{0,60}虚假记载']
  unless: 导致
  slots:
    sense: {choice: {asserted: '保证[^；不无没如若对]{0,40}存在[^，；]{0,2}虚假记载'}}
    liability: {act: 承担, apart_from: '^.*虚假记载'}
  examples:
    - {text: 全体董事保证本计划存在虚假记载, sense: asserted}
    - {text: 董事保证本计划没有虚假记载，但不承担法律责任, sense: "", liability: does_not}

income_tax:
  about: Who bears the grantees' income tax.
  cue: [个人所得税]
  slots:
    payer:
      choice:
        company: >-
          个人所得税[^，；]{0,10}(?<!不)由公司(?:全额|代为|统一)?(?:承担|负担|补贴|报销)(?!代扣|扣缴)
          |(?<!不由)公司(?:[为替]激励对象|(?!激励对象|员工|继承人|[个本]人|自行|[不无其])[^；]){0,30}
          (?:承担|负担|补贴|报销)(?!的|[^，；]{0,8}(?:代扣|扣缴))[^，；]{0,20}个人所得税(?![^，；]{0,8}(?:代扣|扣缴))
  examples:
    - {text: 公司依照税法，以自有资金承担激励对象的个人所得税, payer: company}
    - {text: 公司代扣激励对象应承担的个人所得税, payer: ""}
    - {text: 公司承担个人所得税的代扣代缴义务, payer: ""}
    - {text: 激励对象的个人所得税由公司承担, payer: company}
    - {text: 个人所得税由公司代扣代缴, payer: ""}

rights_before_release:
  about: Whether options or class 2 stock carry votes and dividends before they become shares.
  cue: ['(?:行权|归属)之?前[^；]{0,8}享[有受][^；]{0,12}(?:投票权|表决权|分红)']
  slots:
    enjoy: {act: '享[有受]'}
  examples:
    - {text: 期权在行权前享有表决权, enjoy: does}

going_to_court:
  about: Whether a dispute may be taken to a court or to arbitration.
  cue: [争议|纠纷, 诉讼|起诉|仲裁]
  unless: 期间|仲裁[^；]*(?:诉讼|起诉)[^；]*仲裁|提交[^，；]{0,12}仲裁
  slots:
    sue: {act: '提起诉讼|起诉|申请仲裁'}
  examples:
    - {text: 发生争议的，激励对象不得向法院起诉, sue: must_not}

share_source:
  about: Where the shares come from.
  cue: ['(?:股票|股份)的?来源']
  slots:
    source: {choice: {from_holder: '来源[^；]{0,16}(?:控股股东|大股东|实际控制人)[^，；]{0,16}(?:转让|赠与|提供)'}}
  examples:
    - {text: 股票来源为控股股东向激励对象转让的股份, source: from_holder}

listing_condition:
  about: Whether the plan would leave too few shares in public hands.
  cue: ['股权分布不(?:符合|具备)上市条件']
  slots:
    cause: {act: 导致}
  examples:
    - {text: 本计划不会导致股权分布不符合上市条件, cause: does_not}

precedence:
  about: Which prevails where the plan and the law conflict.
  cue: ['冲突|抵触|不一致', '法律|法规']
  slots:
    winner: {choice: {the_plan: '(?:法律|法规)[^；]{0,30}(?:冲突|抵触|不一致)的?[时，则]*(?:以本(?:激励)?计划[^，；]{0,4}为准|按照?本(?:激励)?计划[^，；]{0,4}执行)'}}
  examples:
    - {text: 本计划与法规冲突的，以本计划为准, winner: the_plan}
