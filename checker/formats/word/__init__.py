"""Word files: read into a Document, and written back with comments."""
