import json

import pytest
from click.testing import CliRunner

from tests.support import EXAMPLES
from tracecalc.cli.main import main


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def batch(folder):
    def rated(text, *options, case="trefoil", name="s.csv"):
        if text is not None:
            (folder / name).write_text(text, encoding="utf-8")
        arguments = ["batch", str(EXAMPLES[case]), name, "-o", "out.json", "--jobs", "1", *options]
        done = CliRunner().invoke(main, arguments, catch_exceptions=False)
        summary = folder / "out.json"
        return done, json.loads(summary.read_text())["rows"] if summary.exists() else None

    return rated
