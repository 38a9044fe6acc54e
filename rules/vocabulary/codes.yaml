# Stock codes, boards and exchanges.

boards:
  about: The leading digits of a stock code, which give its board.
  value:
    sse-main: ["600", "601", "603", "605", "900"]
    szse-main: ["000", "001", "002", "003", "004", "200"]
    chinext: ["300", "301", "302"]
    star: ["688", "689"]
    bse: ["43", "83", "87", "88", "920"]

exchanges:
  about: The exchange that runs each board.
  value: {sse-main: sse, star: sse, szse-main: szse, chinext: szse, bse: bse}

trading_days:
  about: The spans, in trading days, over which a plan may quote an average or a mean close.
  value: ["1", "20", "30", "60", "120"]

main_board:
  about: What counsel may type for a main board without naming its exchange.
  value: [主板, main, 沪深主板]

main_boards:
  about: The boards that those words may mean.
  value: [sse-main, szse-main]
