"""What a draft prints about its expense: the tables of years, and the inputs of the valuation."""
