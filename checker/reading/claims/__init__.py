"""The equations that a document claims between its printed figures."""
