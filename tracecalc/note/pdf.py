"""The note as a PDF, laid out from its HTML."""

import contextlib
import io
from typing import Any

from tracecalc.engine.collector import collection_paused
from tracecalc.errors import OutputError
from tracecalc.note.carried_block import split_members
from tracecalc.note.carried_pages import with_attachments

_INSTALL = (
    "a PDF needs the Pango library, which could not be loaded. On Debian or Ubuntu run "
    "`apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-liberation`; on "
    "macOS, `brew install pango`; on Windows, install Pango from MSYS2. HTML works without it"
)


def render_pdf(html: str) -> bytes:
    """What the HTML carries, the PDF has as attachments."""
    weasyprint = _weasyprint()
    page, members = split_members(html)
    # Pictures are embedded as data, so nothing in a note has reason to reach a file or a host.
    fetcher = weasyprint.URLFetcher(allowed_protocols=("data",))
    with collection_paused():
        pdf: bytes = weasyprint.HTML(string=page, url_fetcher=fetcher).write_pdf()
        return with_attachments(pdf, page, members) if members else pdf


def _weasyprint() -> Any:
    try:
        # On failure it prints advice to standard output, where results go.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (ImportError, OSError):
        raise OutputError(_INSTALL) from None
    return weasyprint
