"""PDF files: from glyphs and rules on a page to paragraphs and tables."""
