"""Markdown and plain text. One reader serves both, since text saved from a converter holds Markdown's marks too."""
