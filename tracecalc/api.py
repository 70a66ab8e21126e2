"""The Python interface."""

import os
from collections.abc import Iterator, Mapping
from functools import cached_property
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tracecalc.case.file import CaseSource
from tracecalc.engine.trace import Step
from tracecalc.engine.units import quantity
from tracecalc.note.json_record import as_record
from tracecalc.note.outputs import ending_of, write_atomically, write_json
from tracecalc.note.terminal import summary_text
from tracecalc.reading.words import guess
from tracecalc.studies.inquiry import load_case
from tracecalc.studies.names import results_by_name
from tracecalc.studies.outcome import Outcome, run_studies
from tracecalc.tools.input_files import InputFiles

if TYPE_CHECKING:
    from tracecalc.tools.explain.notebook import StepView

ENDINGS = (".html", ".pdf", ".docx", ".json", ".xlsx")


def run(case: CaseSource, set: Mapping[str, Any] | None = None) -> "Result":  # noqa: A002
    """Rate a case, given as the path of a case file or as the same keys in a dictionary.

    `set` overrides keys by their dotted paths; None removes a key. A case that cannot be rated
    raises CaseError.
    """
    return Result(run_studies(load_case(case, set or {})))


class Result(Mapping[str, Any]):
    """The quantities of a calculation by name, each as a pint quantity."""

    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome

    def __getitem__(self, name: str) -> Any:
        step = self._step(name)
        return quantity(step.value, step.symbol.unit)

    def __iter__(self) -> Iterator[str]:
        return iter(self._named)

    def __len__(self) -> int:
        return len(self._named)

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(self._outcome.localised(str(each)) for each in self._outcome.cautions)

    @property
    def passed(self) -> bool:
        """False if the case has a verdict and fails it."""
        return self._outcome.passed

    def step(self, name: str) -> "StepView":
        """How one quantity was found: typeset in Jupyter, and plain text when printed."""
        from tracecalc.tools.explain.notebook import StepView

        return StepView(self._outcome, self._step(name))

    def to_dict(self) -> dict[str, Any]:
        """The JSON output, as Python data."""
        return as_record(self._outcome)

    def write(
        self,
        path: str | os.PathLike[str],
        *,
        templates: str | os.PathLike[str] | None = None,
        pdf_engine: str | None = None,
    ) -> None:
        """Write a note, JSON or a workbook, as the name's ending says. Failure raises OutputError.

        `templates` is a folder whose files replace the built-in templates of the same names.
        `pdf_engine` is "weasyprint" or "browser"; without it, the first of those that is there.
        A file that the case reads, a template or a read-only file is never replaced.
        A flaw in what was written, such as a character that no font has, is a Python warning.
        """
        path = Path(path)
        ending = ending_of(path, ENDINGS)
        InputFiles(self._outcome.case.source, templates=templates).protect(path)
        if ending == ".json":
            write_json(path, self.to_dict())
        elif ending == ".docx":
            from tracecalc.note.word import render_word

            write_atomically(
                path, render_word(self._outcome, Path(templates) if templates else None)
            )
        elif ending == ".xlsx":
            from tracecalc.tools.workbook import render_workbook

            write_atomically(path, render_workbook(self._outcome))
        else:
            from tracecalc.note.pdf import write_page

            write_page(path, self._html(templates), pdf_engine)

    def __str__(self) -> str:
        return summary_text(self._outcome)

    def __repr__(self) -> str:
        answer = self._outcome.answer
        return (
            f"<tracecalc.Result: {self._outcome.trace.name(answer)} = {answer.value:.3f} "
            f"{answer.symbol.unit}>"
        )

    def _repr_html_(self) -> str:
        # A frame keeps the note's styles out of the notebook.
        style = "width:100%;height:40em;border:1px solid #ccc;background:#fff"
        page = self._html(None).replace("<head>", '<head><base href="about:srcdoc">', 1)
        frame = f'sandbox title="Calculation note" style="{style}" srcdoc="{escape(page)}"'
        return f"<iframe {frame}></iframe>"

    @cached_property
    def _named(self) -> dict[str, Step]:
        return results_by_name(self._outcome.trace)

    def _step(self, name: str) -> Step:
        if name not in self._named:
            raise KeyError(f"this calculation has no {name}{guess(str(name), self._named)}")
        return self._named[name]

    def _html(self, templates: str | os.PathLike[str] | None) -> str:
        from tracecalc.note.html import render_html

        return render_html(self._outcome, Path(templates) if templates else None)
