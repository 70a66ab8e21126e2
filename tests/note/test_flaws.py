"""Warnings of what a note cannot show: a character that no font has, or a broken logo."""

import io
import json
import subprocess
import sys

import pytest
from click.testing import CliRunner
from PIL import Image, ImageFile

from tests.support import EXAMPLES, run
from tracecalc.cli.main import main

CASE = str(EXAMPLES["trefoil"])
# Unicode has not assigned these, so no font has them.
BOXED = {"note.style": "summary", "note.remarks": "Łódź Ω \u0378 and \U0003fff0\u0378"}
SETTINGS = [f"--set={key}={value}" for key, value in BOXED.items()]
NAMED = r"font has: \S+ \(U\+0378\), \S+ \(U\+3FFF0\)\. Install a font"


@pytest.mark.parametrize("engine", ["weasyprint", "browser"])
def test_writing_warns_of_just_the_characters_that_no_font_has(engine, tmp_path):
    with pytest.warns(UserWarning, match=NAMED) as caught:
        run("trefoil", BOXED).write(tmp_path / "note.pdf", pdf_engine=engine)
    assert [each.filename for each in caught if "U+0378" in str(each.message)] == [__file__]
    assert (tmp_path / "note.pdf").exists()


def test_the_command_warns_though_another_process_lays_out_the_pages(tmp_path):
    command = [sys.executable, "-m", "tracecalc", "run", CASE, *SETTINGS, "-o", tmp_path / "n.pdf"]
    ran = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    _, warning = ran.stderr.splitlines()
    assert warning.startswith(f"Warning: {tmp_path / 'n.pdf'}: ") and "(U+0378)" in warning


def test_in_a_schedule_it_is_a_warning_of_the_row(tmp_path):
    (tmp_path / "rows.csv").write_text("Name,note.project\nA,\u0378\nB,b\n", encoding="utf-8")
    options = ["--set=note.style=summary", "--pdf", f"--notes={tmp_path}", f"-o{tmp_path}/s.json"]
    ran = CliRunner().invoke(main, ["batch", CASE, str(tmp_path / "rows.csv"), *options])
    assert ran.exit_code == 0, ran.stderr
    boxed, plain = json.loads((tmp_path / "s.json").read_text())["rows"]
    assert "U+0378" in boxed["Warnings"] and not plain["Warnings"]


def picture(kind):
    Image.effect_mandelbrot((64, 64), (-2, -1, 1, 1), 50).save(saved := io.BytesIO(), kind)
    return saved.getvalue()


PNG, JPEG, SVG = picture("PNG"), picture("JPEG"), b'<svg xmlns="http://www.w3.org/2000/svg"></svg>'
LOGOS = {
    "whole PNG": PNG,
    "whole JPEG": JPEG,
    "whole SVG": b'\xef\xbb\xbf<?xml version="1.0"?>' + SVG,
    "truncated PNG": PNG[:-100],
    "corrupt PNG": PNG[:100] + bytes(20) + PNG[120:],
    "truncated JPEG": JPEG[:-100],
    "JPEG in name": JPEG[:3] + b"rubbish",
    "unclosed SVG": SVG[:-6],
    "SVG without its namespace": b"<svg/>",
}


@pytest.mark.parametrize("kind", LOGOS)
def test_a_logo_that_cannot_be_drawn_is_left_out_with_a_warning(kind, tmp_path, monkeypatch):
    monkeypatch.setattr(ImageFile, "LOAD_TRUNCATED_IMAGES", True)  # as WeasyPrint leaves it
    (tmp_path / "logo").write_bytes(LOGOS[kind])
    result = run("trefoil", {"note.logo": str(tmp_path / "logo"), "note.style": "summary"})
    warned = any("note.logo" in each and "cannot be drawn" in each for each in result.warnings)
    assert warned != kind.startswith("whole")
    assert warned != ("data:image/" in result._html(None))
