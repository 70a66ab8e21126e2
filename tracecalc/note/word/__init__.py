"""The note as a Word document, converted from the same page as the HTML."""

from importlib.util import find_spec
from pathlib import Path

from tracecalc.errors import OutputError
from tracecalc.studies.outcome import Outcome

_EXTRA = ("docx", "PIL", "pypandoc", "resvg_py", "tinyhtml5")


def render_word(outcome: Outcome, templates: Path | None = None) -> bytes:
    if not all(map(find_spec, _EXTRA)):
        raise OutputError(
            "a Word document needs the extra tracecalc[word]. In the folder that tracecalc was "
            'installed from, run `pip install ".[word]"`. HTML and PDF work without it'
        )
    from tracecalc.note.word.document import word_document

    return word_document(outcome, templates)
