"""The one reader of the quantities in a draft's sentences, and of the percentages that measure them.

`reader` goes through the draft once and gives `statements`. The facts (`facts/quantities.py`, `facts/other_plans.py`)
and the equations (`claims/percentages.py`, `claims/totals.py`) are both made from those.
"""
