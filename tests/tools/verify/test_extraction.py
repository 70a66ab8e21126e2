"""`verify --extract`."""

import pytest

import tracecalc
from tests.support import EXAMPLES, example, html_of, shipped
from tests.tools.verify.notes import ISSUED, PIXEL, command, verified, with_every_option


def names_in(folder):
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("options", "written"), [((), "case.toml"), (("a",), "a/case.toml"), (("b.toml",), "b.toml")]
)
def test_the_case_file_comes_back_byte_for_byte(options, written, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert verified(html_of("trefoil"), tmp_path, "--extract", *options).exit_code == 0
    assert names_in(tmp_path) == {"note", written}
    assert (tmp_path / written).read_bytes() == EXAMPLES["trefoil"].read_bytes()


def test_overrides_are_made_in_the_case_and_the_original_is_kept(tmp_path):
    result, out = with_every_option(tmp_path), tmp_path / "out"
    verified(result._html(None), tmp_path, "--extract", out)
    assert names_in(out) == {"case.toml", "case.original.toml", "art/logo.png"}
    assert (out / "case.original.toml").read_bytes() == EXAMPLES["dc-pair"].read_bytes()
    again = tracecalc.run(out / "case.toml")._html(None)
    assert again.partition("data-tracecalc")[0] == result._html(None).partition("data-tracecalc")[0]


def test_a_pdf_gives_its_case_and_data(tmp_path):
    command("verify", ISSUED / "0.1.0.pdf", "--extract", tmp_path)
    assert (tmp_path / "art/logo.png").read_bytes() == PIXEL
    assert not tracecalc.run(tmp_path / "case.toml").passed


@pytest.mark.parametrize("name", ["../logo.png", ".hidden", "case.toml", "absolute"])
def test_a_data_file_stays_inside_the_folder(name, tmp_path, monkeypatch):
    (work := tmp_path / "work").mkdir()
    monkeypatch.chdir(work)
    name = str(tmp_path / "logo.png") if name == "absolute" else name
    (work / name).write_bytes(PIXEL)
    html = tracecalc.run(example("dc-pair"), set={"note.logo": name})._html(None)
    (work / name).unlink()

    assert verified(html, tmp_path, "--extract", work).exit_code == 0
    (data,) = names_in(tmp_path) - {"note", "work/case.toml", "work/case.original.toml"}
    assert data.startswith("work/data-1-")
    assert tracecalc.run(work / "case.toml")["I"] == shipped("dc-pair")["I"]


def test_nothing_is_written_over_or_through_a_link(tmp_path):
    html, out = with_every_option(tmp_path)._html(None), tmp_path / "out"
    (out / "art").mkdir(parents=True)
    (out / "art/logo.png").write_text("mine")
    ran = verified(html, tmp_path, "--extract", out)
    assert ran.exit_code == 2 and "there already" in ran.stderr
    assert names_in(out) == {"art/logo.png"} and (out / "art/logo.png").read_text() == "mine"

    (out / "art/logo.png").unlink()
    (out / "art").rename(tmp_path / "elsewhere")
    (out / "art").symlink_to(tmp_path / "elsewhere")
    assert verified(html, tmp_path, "--extract", out).exit_code == 2
    assert not names_in(tmp_path / "elsewhere")
