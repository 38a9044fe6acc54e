"""Text taken from a PDF: its pages' furniture, and the tables that have lost their borders."""
