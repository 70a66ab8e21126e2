"""No output replaces a file that is read, or one that is read-only."""

import os
from pathlib import Path

import pytest
from click.testing import CliRunner

import tracecalc
from tests.support import EXAMPLES, example
from tracecalc.cli.main import main

LOADS = "Hour,Load (A)\n" + "".join(f"{hour},{400 + 10 * hour}\n" for hour in range(24))
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
TREFOIL = EXAMPLES["trefoil"].read_text(encoding="utf-8")
FILES = {
    "case.toml": TREFOIL,
    "case.json": TREFOIL,
    "cyclic.toml": f'{TREFOIL}\n[cyclic]\nload = "load.csv"\n',
    "load.csv": LOADS,
    "other.csv": LOADS,
    "logo.html": SVG,
    "rows.csv": "Name,Depth (m),cyclic.load\nA,1,\nB,-1,other.csv\n",
    "plain.csv": "Name,Depth (m)\nA,1\nB,2\n",
    "hand.html": "quantity,value,unit\nI,821.8,A\n",
    "own/signatures.html": '{% include "parts/stamp.html" %}',
    "own/parts/stamp.html": "<p>Approved</p>",
    "own/reference.docx": "styles",
    "notes/row-003-B.html": "issued",
    "issued.json": "issued",
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")
    Path("link.xlsx").symlink_to("load.csv")
    os.link("load.csv", "hard.csv")
    return tmp_path


def command(line):
    return CliRunner().invoke(main, line.split())


def refusal_of(line):
    def files():
        return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}

    before, ran = files(), command(line)
    assert ran.exit_code == 2 and files() == before
    return ran.stderr


@pytest.mark.parametrize(
    "line",
    [
        "run case.json -o new.html -o case.json",
        "run cyclic.toml -o link.xlsx",
        "run cyclic.toml -o absent/../link.xlsx",
        "run case.toml --set note.logo=logo.html -o own/../logo.html",
        "run case.toml --templates own -o own/signatures.html",
        "run case.toml --templates own -o own/parts/stamp.html",
        "run case.toml --templates own -o own/reference.docx",
        "solve cyclic.toml --for depth --load 500A -o link.xlsx",
        "sweep cyclic.toml --vary installation.depth=1m,2m -o new.csv -o hard.csv",
        "sweep cyclic.toml --vary cyclic.load=load.csv,other.csv -o other.csv",
        "check case.toml hand.html -o hand.html",
        "check case.toml hand.html --set note.logo=logo.html -o logo.html",
        "batch cyclic.toml plain.csv --notes new -o load.csv",
        "batch cyclic.toml rows.csv -o other.csv",  # of a row that is refused
        "batch case.toml plain.csv --set note.logo=notes/row-003-B.html --notes notes -o new.csv",
        "handbook --templates own -o own/signatures.html",
    ],
)
def test_an_input_is_kept_and_nothing_is_written(line):
    assert "is a file to be read" in refusal_of(line)


@pytest.mark.parametrize(
    ("line", "kept"),
    [
        ("run case.toml -o new.html -o issued.json", "issued.json"),
        ("batch case.toml plain.csv -o new.csv --notes notes", "notes/row-003-B.html"),
    ],
)
def test_a_read_only_file_is_kept_and_nothing_is_written(line, kept):
    Path(kept).chmod(0o444)
    assert f"{Path(kept)}: is read-only" in refusal_of(line)


def test_python_keeps_them_too_after_a_change_of_folder(folder, monkeypatch):
    result = tracecalc.run(example(), set={"note.logo": Path("logo.html")})
    swept = tracecalc.sweep("cyclic.toml", {"installation.depth": ["1 m"]})
    Path("issued.json").chmod(0o444)
    monkeypatch.chdir("own")
    for found, name in ((result, "logo.html"), (result, "issued.json"), (swept, "load.csv")):
        with pytest.raises(tracecalc.OutputError, match=r"to be read|read-only"):
            found.write(folder / name)
        assert (folder / name).read_text(encoding="utf-8") == FILES[name]


def test_an_earlier_output_is_replaced_though_it_is_among_the_templates_or_is_cited():
    line = "run case.toml --set note.title=own/calc.html --templates own -o own/calc.html"
    assert [command(line).exit_code, command(line).exit_code] == [0, 0]


def test_a_batch_note_is_made_in_its_own_folder_and_keeps_its_permissions(monkeypatch):
    """On Windows, a file takes the permissions of the folder that it is made in."""
    renamed, rename = [], os.replace
    monkeypatch.setattr(os, "replace", lambda *both: (renamed.append(both), rename(*both)))
    (note := Path("notes/row-003-B.html")).chmod(0o660)
    assert command("batch case.toml plain.csv -o new.csv --notes notes").exit_code == 0
    assert [Path(old).parent == Path(new).parent for old, new in renamed] == [True] * 3
    assert note.stat().st_mode & 0o777 == 0o660 and note.stat().st_size > 1000
