"""Finds Edge, Chrome or Chromium, and has it print a page without fetching anything."""

import contextlib
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from tracecalc.errors import OutputError

SECONDS, SECONDS_PER_MEGABYTE = 120.0, 60.0

_COMMANDS = (
    "msedge microsoft-edge microsoft-edge-stable chrome google-chrome google-chrome-stable "
    "chromium chromium-browser"
)
_FLAGS = (
    "--headless --disable-gpu --no-first-run --disable-extensions --disable-breakpad "
    "--use-mock-keychain --password-store=basic "
    "--disable-background-networking --disable-component-update --disable-sync --disable-quic "
    "--no-proxy-server --no-pdf-header-footer --disable-pdf-tagging --font-render-hinting=none "
    # On Windows it would otherwise start a second process, and return before that has printed.
    "--do-not-de-elevate --edge-skip-compat-layer-relaunch"
)
_NO_HOSTS = "--host-resolver-rules=MAP * ~NOTFOUND"
# It goes first, since a company's templates may have left out the page's own policy.
_POLICY = (
    '<!DOCTYPE html><meta http-equiv="Content-Security-Policy" content="default-src \'none\'; '
    "base-uri 'none'; img-src data:; font-src data:; style-src 'unsafe-inline' data:\">"
)


def find_browser() -> str | None:
    if named := os.environ.get("TRACECALC_BROWSER", "").strip('" '):
        if not (found := shutil.which(named)):
            raise OutputError(
                f"TRACECALC_BROWSER names {named}, which is not a program. Set it to the path of "
                "Edge, Chrome or Chromium, or unset it"
            )
        return found
    return next(filter(None, map(shutil.which, _usual_places())), None)


def _usual_places() -> Iterator[str]:
    yield from _COMMANDS.split()
    for program in ("Microsoft/Edge/{}/msedge", "Google/Chrome/{}/chrome", "Chromium/{}/chrome"):
        for root in map(os.environ.get, ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")):
            if root:
                yield f"{root}/{program.format('Application')}.exe"
    for name in ("Microsoft Edge", "Google Chrome", "Chromium"):
        for root in ("", os.environ.get("HOME", "")):
            yield f"{root}/Applications/{name}.app/Contents/MacOS/{name}"
    yield from ("/opt/microsoft/msedge/msedge", "/opt/google/chrome/chrome", "/usr/bin/chromium")


def printed(browser: str, page: str) -> bytes:
    # No policy stops a refresh from going elsewhere. Spelt so, it is no attribute, but reads alike.
    page = _POLICY + re.sub(r"(?i)(?<=http)-(?=equiv)", "&#45;", page)
    seconds = SECONDS + SECONDS_PER_MEGABYTE * len(page) / 1e6
    try:
        with tempfile.TemporaryDirectory(prefix="tracecalc-", ignore_cleanup_errors=True) as name:
            source, pdf = Path(name, "page.html"), Path(name, "page.pdf")
            source.write_text(page, encoding="utf-8-sig")
            command = [str(Path(browser).absolute()), *_FLAGS.split(), _NO_HOSTS]
            if hasattr(os, "geteuid") and os.geteuid() == 0:
                command.append("--no-sandbox")  # it will not start as root without it
            command += [f"--user-data-dir={Path(name, 'profile')}", f"--print-to-pdf={pdf}"]
            status = _run([*command, source.as_uri()], name, seconds)
            if pdf.exists():
                return pdf.read_bytes()
            reason = f"it wrote nothing, and its exit status was {status}"
    except subprocess.TimeoutExpired:
        reason = f"it was stopped after {seconds:.0f} s"
    except OSError as error:
        reason = error.strerror or str(error)
    raise failure(browser, reason)


def failure(browser: str, reason: str) -> OutputError:
    return OutputError(
        f"{browser} did not make the PDF: {reason}. Set TRACECALC_BROWSER to the path of another "
        "Edge, Chrome or Chromium, or write HTML"
    )


def _run(command: list[str], folder: str, seconds: float) -> int:
    # Its own scratch files go in the folder too: by a short name, as a socket is among them.
    environment = {**os.environ, "TMPDIR": ".", "CHROME_CONFIG_HOME": folder}
    with subprocess.Popen(
        command,
        cwd=folder,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    ) as process:
        try:
            return process.wait(seconds)
        finally:
            process.kill()
            if sys.platform != "win32":  # where its helpers end with it
                with contextlib.suppress(OSError):
                    os.killpg(process.pid, signal.SIGKILL)
