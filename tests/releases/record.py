"""Adds this version's examples to the fixtures, with the documented names that they offer.

Run it once for a release: `python -m tests.releases.record`.
"""

import json
import re
import shutil
from pathlib import Path

from tests.support import EXAMPLES, shipped
from tracecalc.version import VERSION

HERE = Path(__file__).parent
_NOT_A_PROMISE = ("architecture.md", "coverage.md", "validation.md")
_TAG = r"(?:[CDXsj]?[\d.]+|[abc]|normal|dry|moist|load|middle)"
_NAME = re.compile(rf"(\w+)(?:\[{_TAG}(?:,{_TAG})*\])?")


def documented():
    pages = (p for p in (HERE.parents[1] / "docs").glob("*.md") if p.name not in _NOT_A_PROMISE)
    text = "\n".join(page.read_text(encoding="utf-8") for page in pages)
    return set(re.findall(r"`(\w+)(?:\[[^`]*\])?`", text)) | {"T_2", "T_3"}  # "T_1 to T_4"


if __name__ == "__main__":
    folder, listed, names = HERE / VERSION, documented(), {}
    folder.mkdir(exist_ok=True)
    for name, path in EXAMPLES.items():
        shutil.copy(path, folder)
        found = filter(None, map(_NAME.fullmatch, shipped(name)))
        names[name] = " ".join(sorted(each[0] for each in found if each[1] in listed))
    (folder / "names.json").write_text(json.dumps(names, indent=1) + "\n", encoding="utf-8")
