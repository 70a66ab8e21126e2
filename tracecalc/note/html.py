"""The note as one HTML file that needs no script and no other file."""

from pathlib import Path

from tracecalc.note.contents import note_contents
from tracecalc.note.pages import render_page
from tracecalc.studies.outcome import Outcome


def render_html(outcome: Outcome, templates: Path | None = None) -> str:
    return render_page("note.html", note_contents(outcome), templates)
