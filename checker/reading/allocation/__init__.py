"""The tables that say who is granted how much."""
