format: 1
id: board-code
group: figures
title: {zh: 板块与证券代码一致, en: The board matches the stock code}
about:
  zh: 多项上限取决于板块。所写板块与代码不符的，按所写板块检查并给予警告。
  en: Several limits turn on the board. Where the stated board and the code disagree, the board is used, with a warning.
severity: warning
for_each: board in keys(vocabulary.codes.boards)
let:
  code_belongs_to_board: starts_with(company.code, vocabulary.codes.boards[board])
# Without a code there is nothing to compare.
when: default(code_belongs_to_board, false)
require: company.board == board
subject: plan
at: company.board
also: company.code
message:
  zh: 代码{company.code}属于{vocabulary.values.board[board]['zh']}，而所写板块为{company.board}；各项上限已按后者检查。
  en: The code {company.code} belongs to {vocabulary.values.board[board]['en']}, but the limits used are those of the stated board, {company.board}.
help: {zh: 请更正证券代码或所写的板块。, en: Correct the code or the board.}
examples:
  - {name: the board comes from the code, expect: pass}
  - {name: a main-board code on ChiNext, set: {company.board: 创业板}, expect: warning}
  - {name: no code, set: {company.code: null, company.board: star}, expect: not-applicable}
