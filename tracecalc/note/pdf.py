"""The note as a PDF, laid out from its HTML."""

import importlib
import warnings
from pathlib import Path

from tracecalc.collector import collection_paused
from tracecalc.errors import OutputError, OutputWarning
from tracecalc.note.carried.html_block import split_members
from tracecalc.note.outputs import write_atomically
from tracecalc.note.pagination import NoPangoError, paginate
from tracecalc.reading.unreadable import printable

_GET_PANGO = (
    "To install Pango on Debian or Ubuntu, run `apt-get install libpango-1.0-0 libpangoft2-1.0-0 "
    "libharfbuzz-subset0 fonts-liberation`; on macOS, `brew install pango`; on Windows, use MSYS2"
)
_GET_BROWSER = "Install Edge, Chrome or Chromium, or set TRACECALC_BROWSER to the path of one"
_MOST_NAMED = 20


def write_page(path: Path, html: str, engine: str | None = None) -> None:
    """As a PDF if the name ends so, and otherwise as it is."""
    is_pdf = path.suffix.lower() == ".pdf"
    write_atomically(path, render_pdf(html, engine) if is_pdf else html.encode())


def render_pdf(html: str, engine: str | None = None) -> bytes:
    """What the HTML carries, the PDF has as attachments."""
    if engine not in (None, "weasyprint", "browser"):
        raise OutputError(f"{engine!r} is not a PDF engine; expected weasyprint or browser")
    page, members = split_members(html)
    with collection_paused():
        pdf, boxes = _laid_out(page, engine)
        if boxes:  # the level is that of whoever called `Result.write`
            warnings.warn(_no_font_has(boxes), OutputWarning, stacklevel=4)
        from tracecalc.note.carried.pdf_attachments import with_attachments

        return with_attachments(pdf, page, members) if members else pdf


def _laid_out(page: str, engine: str | None) -> tuple[bytes, str]:
    """The PDF, and the characters that it shows as boxes."""
    if engine != "browser":
        try:
            return paginate(page, meanwhile=lambda: importlib.import_module("pypdf"))
        except NoPangoError:
            if engine:
                raise OutputError(
                    f"WeasyPrint needs the Pango library, which could not be loaded. {_GET_PANGO}"
                ) from None
    from tracecalc.note.browser.pagination import paginate_in
    from tracecalc.note.browser.program import find_browser

    if browser := find_browser():
        return paginate_in(browser, page)
    if engine:
        raise OutputError(f"no browser was found to make the PDF. {_GET_BROWSER}")
    raise OutputError(
        "a PDF needs a browser or the Pango library, and neither was found. "
        f"{_GET_BROWSER}. {_GET_PANGO}. HTML works without either"
    )


def _no_font_has(characters: str) -> str:
    named = ", ".join(f"{printable(each)} (U+{ord(each):04X})" for each in characters[:_MOST_NAMED])
    if len(characters) > _MOST_NAMED:
        named += f" and {len(characters) - _MOST_NAMED} more"
    return (
        f"the PDF shows boxes for characters that no installed font has: {named}. Install a font "
        "that has them, such as one of the Noto family, or use other characters."
    )
