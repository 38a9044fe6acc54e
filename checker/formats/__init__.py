"""Bytes into Documents and sheets, and edits back into Word. Nothing here knows the law."""
