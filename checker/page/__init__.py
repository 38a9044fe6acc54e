"""The browser page: the same checker, run under Pyodide from one HTML file that `tools/make_page.py` builds.

- `start` sets Python up in the browser, and `requests` answers what the page's scripts ask.
- `session` holds the files of one matter and checks them. `roles` says what each file is, and `answers` holds the form.
- `view`, `documents`, `facts`, `calendar` and `comparison` turn a result into plain data for the scripts to draw.
- `downloads` makes the files that the buttons save.
- `web/` has the HTML, the styles and the scripts.
"""
