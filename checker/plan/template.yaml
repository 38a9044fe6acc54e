format: 1
# draft: 草案.docx
# summary: 草案摘要.docx
# roster: 名单.xlsx
# prices: 日行情.csv
# papers: [法律意见书.docx, 独立财务顾问报告.pdf]
company:
  name: 样本精密股份有限公司
  code: "600999"
  share_capital: 20,000万股
  par_value: 1.00
  state_control: none
  audit_opinion: standard
  control_opinion: standard
  dividend_default: false
plan:
  announced: 2026-01-15
  term_months: 48
  participants: 41
  other_plans: 0
  financial_adviser: false
  financial_assistance: false
  declares: []
awards:
  - instrument: restricted-1
    total: 210万股
    reserve: 10万股
    price: 12.00
    averages: {1: 18.00, 20: 20.00}
    price_explained: false
    deferral: false
    tranches:
      - {from: 12, to: 24, share: 50%}
      - {from: 24, to: 36, share: 50%}
grantees:
  - name: 甲
    post: 董事、总经理
    shares: 20万股
    other_plans: 0
    holding: 0%
    tie: none
    sanctions: []
  - name: 核心骨干
    count: 40
    shares: 180万股
# timeline:
#   board_approved: 2026-01-14
#   posted: {from: 2026-01-16, to: 2026-01-26}
#   review_disclosed: 2026-01-27
#   approved: 2026-02-02
#   conditions_met: 2026-02-02
#   grant_condition: results
#   granted: 2026-02-09
#   registered: 2026-03-06
#   reports:
#     - {kind: annual, date: 2026-04-24}
#   events: []
#   adjustments: []
#   grants:
#     - name: 预留第一批
#       instrument: restricted-1
#       reserve: true
#       granted: 2026-09-01
#       announced: 2026-09-02
#       registered: 2026-09-21
#       shares: 10万股
#       price: 12.00
