"""The HTML, styles, scripts and packed parts, joined into one file under a policy that forbids every connection."""

import gzip
import re
from base64 import b64encode
from hashlib import sha256

from jililint.core.version import VERSION

from .downloads import BuildError, Files
from .python_parts import PROJECT

WEB = PROJECT / "checker" / "page" / "web"
_STYLE_LINK = re.compile(r'<link rel="stylesheet" href="([\w.-]+)">')
_SCRIPT_LINK = re.compile(r'<script src="([\w.-]+)"></script>')
_SLOT = re.compile(r"\{\{(\w+)\}\}")


def _source(name: str) -> str:
    text = (WEB / name).read_text("utf-8")
    if re.search(r"</script|</style|<!--", text, re.IGNORECASE):
        raise BuildError(f"{name} has markup that would end it early inside the page.")
    return f"\n{text}"


def _policy(scripts: list[str]) -> str:
    """Only the page's own scripts run. The worker comes from a data: address, and Pyodide's modules from blob: ones."""
    hashes = " ".join(f"'sha256-{b64encode(sha256(script.encode()).digest()).decode()}'" for script in scripts)
    return (
        f"default-src 'none'; connect-src 'none'; script-src {hashes} blob: 'wasm-unsafe-eval'; "
        "worker-src data: blob:; style-src 'unsafe-inline'; img-src data:; form-action 'none'; base-uri 'none'"
    )


def _block(kind: str, name: str, data: bytes) -> str:
    """Data that the scripts read. A browser runs no script of this type."""
    return f'<script type="application/octet-stream" data-{kind}="{name}">{b64encode(data).decode()}</script>'


def assemble(parts: Files, licences: str, language: str) -> str:
    template = (WEB / "index.html").read_text("utf-8")
    blocks = [_block("text", "worker", _source("worker.js").encode()), _block("text", "licences", licences.encode())]
    blocks += [_block("part", name, gzip.compress(data, mtime=0)) for name, data in parts.items()]
    slots = {
        "policy": _policy([_source(name) for name in _SCRIPT_LINK.findall(template)]),
        "language": language,
        "version": VERSION,
        "parts": "\n".join(blocks),
    }
    page = _SLOT.sub(lambda slot: slots[slot[1]], template)
    page = _STYLE_LINK.sub(lambda link: f"<style>{_source(link[1])}</style>", page)
    return _SCRIPT_LINK.sub(lambda link: f"<script>{_source(link[1])}</script>", page)
