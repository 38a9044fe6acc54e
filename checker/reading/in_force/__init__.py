"""What a draft says of all the company's plans in force, which the caps on the pool and on one person count.

`sentences` and `tables` give `statements` on the other plans, and `tally` adds those up. `persons` reads what one
person would hold in all.
"""
