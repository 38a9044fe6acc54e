"""The one reader of a draft's prices (`prices`), and of the market prices behind them (`quotes`, `quote_tables`).

Each goes through the draft once and gives `statements`. The facts (`facts/price.py`, `facts/averages.py`) and the
equations (`claims/prices.py`) are both made from those.
"""
