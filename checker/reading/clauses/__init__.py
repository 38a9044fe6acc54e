"""Clauses as facts. Each standard clause is declared once in `rules/vocabulary/clauses/`, and one reader fills its slots."""
