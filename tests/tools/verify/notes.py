"""Issues notes, edits them as people would, and verifies them.

`python -m tests.tools.verify.notes` writes the issued notes of this version into issued/.
"""

import base64
import io
import json
import re
import tempfile
from pathlib import Path

import pypdf
from click.testing import CliRunner

import tracecalc
from tests.support import EXAMPLES, run
from tracecalc.cli.main import main
from tracecalc.note.carried.html_block import split_members, with_members
from tracecalc.note.carried.manifest import MANIFEST, checksum
from tracecalc.version import VERSION

ISSUED = Path(__file__).parents[2] / "approval" / "issued"
PIXEL = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
)
EVERY_OPTION = {
    "note.logo": "art/logo.png",
    "note.date": "today",
    "note.paper": "Letter",
    "note.decimal": "comma",
    "note.remarks": "Two lines,\nwith <b>1 tag</b> & 2 “quotes”",
    "note.revisions": [{"revision": "A", "date": "2026-01-05", "description": "First issue"}],
    "system.load": "2000 A",
}


def with_every_option(folder, name="dc-pair", **settings):
    (folder / "art").mkdir(exist_ok=True)
    (folder / "art/logo.png").write_bytes(PIXEL)
    (folder / "mine.toml").write_bytes(EXAMPLES[name].read_bytes())
    changes = {f"note.{key}": value for key, value in settings.items()}
    return tracecalc.run(folder / "mine.toml", set=EVERY_OPTION | changes)


def summary(settings=None):
    return run("trefoil", {"note.style": "summary", **(settings or {})})._html(None)


def reader(pdf):
    return pypdf.PdfReader(io.BytesIO(pdf))


def saved(writer):
    writer.write(written := io.BytesIO())
    return written.getvalue()


def command(*arguments):
    return CliRunner().invoke(main, [str(each) for each in arguments], catch_exceptions=False)


def verified(content, folder, *options):
    path = folder / "note"  # what it is must be told from its content
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return command("verify", path, *options)


def edited(text, pattern, replacement):
    changed, count = re.subn(pattern, replacement, text, count=1, flags=re.DOTALL)
    assert count and changed != text
    return changed


def repacked(html, edits, *, manifest=None, reseal=False):
    """With a pattern replaced in some carried files. `reseal` puts their checksums right."""
    page, members = split_members(html)
    for name, edit in edits.items():
        members[name] = edited(members[name].decode(), *edit).encode()
    stated = json.loads(members[MANIFEST]) | (manifest or {})
    if reseal:
        stated["sha256"] = {name: checksum(members[name]) for name in stated["sha256"]}
    return with_members(page, members | {MANIFEST: json.dumps(stated).encode()})


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for ending, style in (("html", "full"), ("pdf", "summary")):
            result = with_every_option(Path(scratch), style=style)
            result.write(ISSUED / f"{VERSION}.{ending}")
