"""Opening, saving, downloading, and files that are dropped in."""

import io
import json
import zipfile

import pytest
from PIL import Image

import tracecalc
from tests.support import EXAMPLES
from tests.workbench.desk import ORIGIN, TOKEN, Desk

TREFOIL = EXAMPLES["trefoil"].read_bytes()


def dropped(desk, route, name, content):
    files = {"file": (io.BytesIO(content), name), "text": (io.BytesIO(desk.text.encode()), "text")}
    return desk.client.post(f"{ORIGIN}/{TOKEN}/{route}", data=files)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_opens_and_saves_unchanged(tmp_path, name):
    desk = Desk(tmp_path)
    desk.text = desk.ask("start", example=name)["text"]
    form = desk.ask("form")
    assert 'id="fold/installation"' in form["html"]
    desk.text = form["text"]
    desk.ask("save", name="case.toml")
    assert (tmp_path / "case.toml").read_bytes() == EXAMPLES[name].read_bytes()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_a_file_from_windows_keeps_its_bytes_and_then_its_line_ends(tmp_path, encoding):
    path, desk = tmp_path / "case.toml", Desk(tmp_path)
    path.write_bytes(content := TREFOIL.decode().replace("\n", "\r\n").encode(encoding))
    opened = desk.ask("read", name="case.toml")
    desk.ask("save", **opened)
    assert path.read_bytes() == content
    desk.ask("save", **opened | {"text": opened["text"] + "# more\n"})
    assert path.read_bytes() == (TREFOIL + b"# more\n").replace(b"\n", b"\r\n")


def test_a_file_that_was_not_seen_or_is_read_only_is_kept(tmp_path):
    path, desk = tmp_path / "case.toml", Desk(tmp_path, "trefoil")
    path.write_text("# theirs")
    assert desk.post("save", name="case.toml").status_code == 409
    path.chmod(0o444)
    assert "read-only" in desk.post("save", name="case.toml", replace=True).json["error"]
    assert [each.read_text() for each in tmp_path.iterdir()] == ["# theirs"]


@pytest.mark.parametrize(
    "ending",
    [".html", ".json", ".xlsx", pytest.param(".docx", marks=pytest.mark.exhaustive)],
)
def test_a_download_is_what_run_writes(tmp_path, monkeypatch, ending):
    def parts(content):
        if not zipfile.is_zipfile(io.BytesIO(content)):
            return content
        archive = zipfile.ZipFile(io.BytesIO(content))
        return {name: archive.read(name) for name in archive.namelist() if "docProps" not in name}

    monkeypatch.chdir(tmp_path)
    (tmp_path / "case.toml").write_bytes(TREFOIL)
    tracecalc.run("case.toml").write(written := tmp_path / f"note{ending}")
    response = Desk(tmp_path, "trefoil").post("note", name="case.toml", ending=ending)
    assert parts(response.data) == parts(written.read_bytes())
    assert json.loads(response.headers["Flaws"]) == []


def test_a_note_is_verified_and_its_case_recovered_with_its_logo(tmp_path):
    first, second = tmp_path / "first", tmp_path / "second"
    first.mkdir(), second.mkdir()
    Image.new("RGB", (4, 4)).save(first / "logo.png")
    (author := Desk(first, "trefoil")).type("note.logo", "logo.png")
    note, checker = author.post("note", ending=".html").data, Desk(second)

    assert dropped(checker, "verify", "note.html", note).json["status"] == "verified"
    forged = note.replace(b">821 A<", b">921 A<")
    assert dropped(checker, "verify", "note.html", forged).json["status"] == "NOT VERIFIED"

    (second / "note.toml").write_text("# theirs")
    recovered = dropped(checker, "recover", "../note.html", note).json
    assert (recovered["name"], recovered["text"]) == ("note-2.toml", author.text)
    assert {each.name for each in second.iterdir()} == {"note.toml", "note-2.toml", "logo.png"}


@pytest.mark.parametrize("route", ["verify", "check"])
def test_a_file_of_another_kind_is_refused_by_its_own_name(tmp_path, route):
    response = dropped(Desk(tmp_path, "trefoil"), route, "letter.pdf", b"Dear Sir")
    assert response.status_code == 422
    assert response.json["error"].startswith("letter.pdf: ")
    assert "tracecalc-" not in response.json["error"]
