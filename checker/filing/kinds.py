"""The kinds of document that a filing holds.

This is the one list of them. The loader, the choice of files, the options of `check` and rule examples all go by it.
A new kind takes a row here, its reader in `load.py`, and its key in the plan file.
"""

from typing import NamedTuple

from ..core.text import Text


class Kind(NamedTuple):
    name: str
    """Its key in a plan file, its option, and its name in a rule's `needs` and examples."""
    text_suffix: str
    """How the name of such a file ends when it is plain text, as it is in a rule's example."""
    option_help: Text | None = None
    """The help of its option of `check`. A kind without one has no option."""
    only_compared: bool = False
    """Whether it is only compared with the plan, so that in a folder it keeps a check of its own."""


PLAN_FILE = Kind("plan", ".yaml")
DRAFT = Kind("draft", ".md")
EARLIER_VERSION = Kind(
    "amends", ".md", Text("与变更前的版本核对。", "Compare with the version that it amends."), only_compared=True
)
SUMMARY = Kind("summary", ".md", Text("与该草案摘要核对。", "Compare with this summary."), only_compared=True)
ROSTER = Kind(
    "roster",
    ".csv",
    Text("激励对象名单（Excel、CSV、Word 或 PDF）。", "The list of grantees, in Excel, CSV, Word or PDF."),
)
PRICES = Kind("prices", ".csv", Text("日行情导出文件。", "An export of daily prices."))
PAPERS = Kind("papers", ".md", only_compared=True)
"""The one kind of which there may be several. Its option is `--with`, which takes files of the other kinds too."""

LINKED_KINDS = (DRAFT, EARLIER_VERSION, SUMMARY, ROSTER, PRICES, PAPERS)
"""Those that a plan file may point to, in the order of reading. The draft is first, since the rest go by its facts."""

PAPER_KINDS = (
    *("legal-opinion", "adviser-report", "appraisal-rules", "self-check", "resolution", "committee-opinion"),
    *("grant-notice", "adjustment-notice", "other"),
)
LATER_NOTICES = ("release-notice", "buyback-notice")
"""Papers that are recognised but not yet checked. To check one, move it to `PAPER_KINDS` and give it rules."""
CONFIGURATION_KIND = "configuration"
FILE_KINDS = (
    *(kind.name for kind in (PLAN_FILE, DRAFT, SUMMARY, ROSTER, PRICES)),
    *PAPER_KINDS,
    *LATER_NOTICES,
    CONFIGURATION_KIND,
)
"""All that a file can be recognised as."""
