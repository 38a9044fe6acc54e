# What each instrument calls its periods, its release and its price, for messages.
period:
  about: What each instrument calls one period of its schedule.
  value:
    restricted-1: {zh: 解除限售期, en: Unlock period}
    restricted-2: {zh: 归属期, en: Vesting period}
    option: {zh: 行权期, en: Exercise period}
    sar: {zh: 行权期, en: Exercise period}
release:
  about: What each instrument calls the release of a tranche.
  value:
    restricted-1: {zh: 解除限售, en: unlock}
    restricted-2: {zh: 归属, en: vesting}
    option: {zh: 行权, en: exercise}
    sar: {zh: 行权, en: exercise}
price:
  about: What each instrument calls the price that a grantee pays.
  value:
    restricted-1: {zh: 授予价格, en: grant price}
    restricted-2: {zh: 授予价格, en: grant price}
    option: {zh: 行权价格, en: exercise price}
    sar: {zh: 行权价格, en: exercise price}
