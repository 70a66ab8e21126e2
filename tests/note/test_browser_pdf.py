"""The PDF that a browser makes, where WeasyPrint cannot be loaded."""

import base64
import io
import os
import re
import socket
import sys
import tempfile
from pathlib import Path

import pdfplumber
import pypdf
import pytest
from click.testing import CliRunner
from PIL import Image

import tracecalc
from tests.support import EXAMPLES, html_of, run, shipped
from tests.tools.verify.notes import edited, verified
from tracecalc.cli.main import main
from tracecalc.note.browser import program
from tracecalc.note.carried.html_block import split_members
from tracecalc.note.pdf import render_pdf

NUMBER = r'A"}</style>\41 <b>&'


def reader(pdf):
    return pypdf.PdfReader(io.BytesIO(pdf))


def stand_in(folder, script, name="browser"):
    (path := folder / name).parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)
    return str(path)


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    (folder := tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    monkeypatch.setenv("TMPDIR", str(folder))
    return folder


@pytest.fixture(scope="module")
def html():
    return run("trefoil", {"note.number": NUMBER, "note.paper": "Letter"})._html(None)


@pytest.fixture(scope="module")
def pdf(html):
    return render_pdf(html, "browser")


@pytest.fixture(scope="module")
def pages(pdf):
    with pdfplumber.open(io.BytesIO(pdf)) as opened:
        yield opened.pages


def test_every_page_has_the_paper_size_and_the_footer_as_typed(pages):
    for number, page in enumerate(pages, 1):
        assert (page.width, page.height) == (612, 792)
        assert f"Document {NUMBER} Revision A Page {number} of {len(pages)}" in page.extract_text()


def test_bookmarks_lead_to_their_headings_and_the_contents_give_their_pages(pdf, pages):
    read = reader(pdf)
    marks = [mark for each in read.outline for mark in (each if isinstance(each, list) else [each])]
    numbered = [mark for mark in marks if re.match(r"\d(\.\d+)? ", mark.title)]
    assert len(numbered) > 10 and any(isinstance(each, list) for each in read.outline)
    lines = [line for page in pages[:3] for line in page.extract_text().splitlines()]
    for mark in numbered:
        page = pages[read.get_destination_page_number(mark)]
        assert f"{mark.title} {page.page_number}" in lines
        top = page.height - mark.top
        assert mark.title in page.within_bbox((0, top - 3, page.width, top + 22)).extract_text()


def test_every_link_leads_somewhere(pdf):
    read = reader(pdf)
    links = [link.get_object()["/Dest"] for page in read.pages for link in page.annotations]
    assert len(links) > 50 and set(links) <= set(read.named_destinations)


def test_it_carries_the_same_files_and_verifies(html, pdf, tmp_path):
    assert set(reader(pdf).attachments) == {*split_members(html)[1], "pages.json"}
    ran = verified(pdf, tmp_path)
    assert ran.exit_code == 0, ran.stdout


def test_an_edit_is_caught_and_named(tmp_path):
    html = edited(html_of("dc-pair"), r'(data-name="I".*?class="result">)507', r"\g<1>607")
    ran = verified(render_pdf(html, "browser"), tmp_path)
    assert ran.exit_code == 1
    (step,) = re.findall(r'.*printed ".*', ran.stdout)
    assert re.search(r'step \d+ \(I\).*printed "607.4", recomputed "507.4"', step)


def test_it_prints_backgrounds_fetches_nothing_and_leaves_nothing(tmp_path, scratch):
    Image.new("RGB", (4, 4)).save(tmp_path / "private.png")
    (tmp_path / "private.txt").write_text("private")
    (tmp_path / "private.css").write_text('p::after { content: "private" }')
    text, picture, style = ((tmp_path / f"private.{end}").as_uri() for end in ("txt", "png", "css"))
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}/"
        images = "".join(f'<image href="{each}" width="9" height="9"/>' for each in (picture, url))
        logo = base64.b64encode(f'<svg xmlns="http://www.w3.org/2000/svg">{images}</svg>'.encode())
        page = (
            f'<meta http-equiv="refresh" content="0; url={text}">'
            f'<link rel="preconnect" href="{url}">'
            f'<link rel="stylesheet" href="{style}"><link rel="stylesheet" href="{url}">'
            f'<p style="background: #f00">http-equiv</p><iframe src="{text}"></iframe>'
            f'<svg>{images}</svg><img src="data:image/svg+xml;base64,{logo.decode()}">'
            '<script>document.write("private")</script>'
        )
        (printed,) = reader(render_pdf(page, "browser")).pages
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()
    assert printed.extract_text().strip() == "http-equiv"
    assert (4, 4) not in [each.image.size for each in printed.images]
    assert b"1 0 0 rg" in printed.get_contents().get_data()
    assert not list(scratch.iterdir())


@pytest.mark.parametrize(
    "command",
    [
        ["run", "--pdf-engine", "browser", "--style", "summary"],
        ["solve", "--for", "depth", "--load", "800 A", "--set", "note.style=summary"],
        ["sweep", "--vary", "installation.depth=1, 2 m"],
    ],
)
def test_commands_use_it_when_told_to_or_without_pango(command, tmp_path, monkeypatch):
    if "browser" not in command:
        monkeypatch.setitem(sys.modules, "weasyprint", None)
    name, *options = command
    ran = CliRunner().invoke(
        main, [name, str(EXAMPLES["trefoil"]), *options, "-o", str(tmp_path / "n.pdf")]
    )
    assert (ran.exit_code, "Warning" in ran.stderr) == (0, False), ran.stderr
    read = pypdf.PdfReader(tmp_path / "n.pdf")
    assert "Skia" in read.metadata.producer and "Document EX-01" in read.pages[-1].extract_text()


@pytest.mark.parametrize(
    ("script", "reason"),
    [
        ("exit 3", "exit status was 3"),
        ("echo rubbish > page.pdf", "is not the page"),
        ('touch "$TMPDIR/litter"; sleep 60', "stopped after 1 s"),
    ],
)
def test_a_browser_that_fails_is_a_refusal(script, reason, tmp_path, scratch, monkeypatch):
    monkeypatch.setenv("TRACECALC_BROWSER", stand_in(tmp_path, script))
    monkeypatch.setattr(program, "SECONDS", 1)
    with pytest.raises(tracecalc.OutputError, match=reason):
        render_pdf("<p>a", "browser")
    assert not list(scratch.iterdir())


@pytest.mark.parametrize("user", [0, 1000])
def test_only_root_goes_without_the_sandbox(user, tmp_path, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: user)
    flags = program.printed(stand_in(tmp_path, 'echo "$@" > page.pdf'), "")
    assert (b"--no-sandbox" in flags) == (user == 0)


@pytest.mark.parametrize(
    ("variable", "place"),
    [
        ("PATH", "google-chrome"),
        ("PROGRAMFILES(X86)", "Microsoft/Edge/Application/msedge.exe"),
        ("LOCALAPPDATA", "Google/Chrome/Application/chrome.exe"),
        ("HOME", "Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge"),
    ],
)
def test_a_browser_is_found_in_the_usual_places(variable, place, tmp_path, monkeypatch):
    monkeypatch.delenv("TRACECALC_BROWSER", raising=False)
    monkeypatch.setenv("PATH", "")
    monkeypatch.setenv(variable, str(tmp_path))
    installed = stand_in(tmp_path, "", place)
    assert Path(program.find_browser()) == Path(installed)


def test_a_named_browser_that_is_not_there_is_refused(tmp_path, monkeypatch):
    monkeypatch.setenv("TRACECALC_BROWSER", str(tmp_path / "edge"))
    with pytest.raises(tracecalc.OutputError, match="edge, which is not a program"):
        shipped("trefoil").write(tmp_path / "note.pdf", pdf_engine="browser")
