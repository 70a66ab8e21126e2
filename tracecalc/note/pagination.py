"""Lays HTML out as PDF pages, in this process or in one that was started ahead.

The other process runs this file as a script, so it imports nothing from tracecalc.
"""

import contextlib
import gc
import io
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from typing import Any

# Laying it out loads the fonts, and what WeasyPrint imports only when first used.
_REHEARSAL = "".join(
    f"<p style='font-family:{family}'>a <b>b</b> <i>c</i></p>"
    for family in ("Arial", "Times New Roman", "Liberation Mono")
)

_started: list[subprocess.Popen[bytes]] = []


class NoPangoError(Exception):
    """WeasyPrint, or a library that it needs, could not be loaded."""


def paginate(page: str, meanwhile: Callable[[], object]) -> tuple[bytes, str]:
    """The PDF, and the characters that it shows as boxes.

    `meanwhile` is called if this process would otherwise only wait.
    """
    if _started:
        process = _started.pop()
        assert process.stdin and process.stdout
        with contextlib.suppress(OSError), process.stdin:
            process.stdin.write(page.encode())
        meanwhile()
        boxes, _, pdf = process.stdout.read().partition(b"\0")
        process.wait()
        if process.returncode == 0 and pdf.startswith(b"%PDF"):
            return pdf, boxes.decode()
    return _paginate_here(page)  # which also meets any fault again, and reports it


@contextlib.contextmanager
def head_start() -> Iterator[None]:
    """Loads WeasyPrint on another core while the first page is being worked out."""
    with contextlib.ExitStack() as stack:
        if "weasyprint" not in sys.modules:
            with contextlib.suppress(OSError):
                process = subprocess.Popen(
                    [sys.executable, "-P", __file__],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.DEVNULL,
                )
                _started.append(stack.enter_context(process))
                stack.callback(process.kill)
                stack.callback(_started.clear)
        yield


def _paginate_here(page: str) -> tuple[bytes, str]:
    weasyprint = _weasyprint()
    # Pictures are embedded as data, so nothing in a note has reason to reach a file or a host.
    fetcher = weasyprint.URLFetcher(allowed_protocols=("data",))
    document = weasyprint.HTML(string=page, url_fetcher=fetcher).render()
    pdf: bytes = document.write_pdf()
    codes = {code for font in document.fonts.values() for code in getattr(font, "missing", ())}
    return pdf, "".join(map(chr, sorted(codes)))


def _weasyprint() -> Any:
    try:
        # On failure it prints advice to standard output, where results go.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (ImportError, OSError):
        raise NoPangoError from None
    return weasyprint


if __name__ == "__main__":
    gc.disable()
    _paginate_here(_REHEARSAL)
    pdf, boxes = _paginate_here(sys.stdin.buffer.read().decode())
    sys.stdout.buffer.write(boxes.encode() + b"\0" + pdf)
    sys.stdout.buffer.flush()
    os._exit(0)  # without taking the layout apart box by box
