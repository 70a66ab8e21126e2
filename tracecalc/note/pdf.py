"""The note as a PDF, laid out from its HTML."""

import importlib
from pathlib import Path

from tracecalc.collector import collection_paused
from tracecalc.errors import OutputError
from tracecalc.note.carried.html_block import split_members
from tracecalc.note.outputs import write_atomically
from tracecalc.note.pagination import NoPangoError, paginate

_INSTALL = (
    "a PDF needs the Pango library, which could not be loaded. On Debian or Ubuntu run "
    "`apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-liberation`; on "
    "macOS, `brew install pango`; on Windows, install Pango from MSYS2. HTML works without it"
)


def write_page(path: Path, html: str) -> None:
    """As a PDF if the name ends so, and otherwise as it is."""
    write_atomically(path, render_pdf(html) if path.suffix.lower() == ".pdf" else html.encode())


def render_pdf(html: str) -> bytes:
    """What the HTML carries, the PDF has as attachments."""
    page, members = split_members(html)
    with collection_paused():
        try:
            pdf = paginate(page, meanwhile=lambda: importlib.import_module("pypdf"))
        except NoPangoError:
            raise OutputError(_INSTALL) from None
        from tracecalc.note.carried.pdf_attachments import with_attachments

        return with_attachments(pdf, page, members) if members else pdf
