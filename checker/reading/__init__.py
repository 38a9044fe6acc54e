"""Everything that reads a document's words: one searchable text, one scanner of figures and one table layer."""
