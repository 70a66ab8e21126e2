"""Runs a script on a page in headless Chromium."""

import html
import json
import os
import re
import shutil
import subprocess

QUIET = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)


def chromium():
    names = (os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome")
    found = next(filter(None, map(shutil.which, names)), None)
    assert found, "install Chromium, or set CHROMIUM to its path"
    return found


def in_browser(page, script, folder):
    """What `script`, the body of a function, returns once the page has loaded."""
    # The note forbids scripts, so the probe runs in a page that holds it in a frame.
    (folder / "page.html").write_text(page, encoding="utf-8")
    (folder / "probe.html").write_text(
        '<meta charset="utf-8"><pre id="out"></pre>'
        '<iframe src="page.html" width="1100" height="800"></iframe><script>'
        "onload = () => { const {document, performance, location} = frames[0];"
        "window.document.getElementById('out').textContent = "
        f"JSON.stringify((() => {{{script}}})()); }}"
        "</script>",
        encoding="utf-8",
    )
    flags = [
        *QUIET.split(),
        "--allow-file-access-from-files",
        f"--user-data-dir={folder / 'profile'}",
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")  # Chromium will not start as root without it
    command = [chromium(), *flags, "--dump-dom", (folder / "probe.html").as_uri()]
    dumped = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=180, check=True)
    return json.loads(
        html.unescape(re.search(r'<pre id="out">(.*?)</pre>', dumped.stdout, re.DOTALL)[1])
    )
