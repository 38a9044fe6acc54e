"""The parts of tools/make_page.py, and what drives the built page in a browser."""
