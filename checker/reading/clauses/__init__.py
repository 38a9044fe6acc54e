"""Clauses as facts. Each is declared once in `rules/vocabulary/clauses/`, and one reader fills its slots."""
