"""What a note carries: a few named files, the same in HTML and in PDF.

Issued notes are kept for decades. Add to this format freely; to change a meaning, raise FORMAT and
go on reading the old one. docs/approval.md describes it.
"""

import hashlib
import json
import os
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from tracecalc import case as case_package
from tracecalc import engine, equations, note, report_templates, studies
from tracecalc.case.case import Case
from tracecalc.case.overrides import plain_copy
from tracecalc.note.carried.results import Results
from tracecalc.note.carried.toml_writer import toml_document, toml_value
from tracecalc.version import VERSION

FORMAT = 1
MANIFEST, CASE, RESULTS, COPY = "tracecalc.json", "case.toml", "results.json", "issued.html"

Members = Mapping[str, bytes]


def members_of(case: Case, results: Results, page: str, *, own_templates: bool) -> Members:
    source, title_block = case.source, case.title_block
    settings = source.settings if source.content else {}  # a dictionary is written with them made
    files = {name: f"data-{n}-{plain_name(name)}" for n, name in enumerate(case.files, 1)}
    members = {
        CASE: source.content or toml_document(source.document),
        **{member: case.files[name] for name, member in files.items()},
        RESULTS: results.as_json(),
        COPY: comparable(page).encode(),
    }
    manifest = {
        "format": FORMAT,
        "version": VERSION,
        "build": build(),
        "fingerprint": results.fingerprint,
        "today": title_block.date if title_block.dated_today else "",
        "own_templates": own_templates,
        "set": [
            [str(key), None if value is None else toml_value(plain_copy(value))]
            for key, value in settings.items()
        ],
        "files": files,
        "sha256": {name: checksum(content) for name, content in members.items()},
    }
    return {MANIFEST: json.dumps(manifest, indent=1).encode(), **members}


def comparable(page: str) -> str:
    """A page apart from its line endings, and with a checksum standing for each picture."""
    page = re.sub(r"\r+\n?", "\n", page).strip()
    return re.sub(
        r";base64,([A-Za-z0-9+/=]+)", lambda data: f";sha256,{checksum(data[1].encode())}", page
    )


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def plain_name(path: str) -> str:
    """The last part of a path, in characters that are safe on any system."""
    return re.sub(r"[^\w.-]", "_", re.split(r"[/\\]", path)[-1])[-80:].strip(".-") or "file"


@cache
def build() -> str:
    """Tells apart two programs that call themselves the same version but may print differently."""
    digest = hashlib.sha256()
    for package in (engine, equations, case_package, studies, note, report_templates):
        for folder, inner, names in os.walk(package.__path__[0]):
            inner[:] = sorted(set(inner) - {"__pycache__"})
            for name in sorted(names):
                if name.endswith((".py", ".html", ".css")):
                    digest.update(Path(folder, name).read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:16]
