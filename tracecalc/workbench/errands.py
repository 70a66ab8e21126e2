"""What the commands `run`, `verify` and `check` do, for files that pass through the browser."""

import itertools
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tracecalc.api import Result
from tracecalc.errors import CaseError, OutputWarning, diverted
from tracecalc.note.carried.manifest import plain_name
from tracecalc.studies.inquiry import assemble
from tracecalc.studies.outcome import run_studies
from tracecalc.workbench.folder import OpenCase


def note(case: OpenCase, ending: str) -> tuple[bytes, list[str]]:
    """Its content, and any flaws in it."""
    flaws: list[str] = []
    with _passing(f"note{ending}") as path, diverted(OutputWarning, flaws.append):
        Result(run_studies(assemble(case.file()))).write(path)
        return path.read_bytes(), flaws


def verified(name: str, content: bytes) -> dict[str, object]:
    from tracecalc.tools.verify.issued import open_note
    from tracecalc.tools.verify.verification import verify

    with _passing(name, content) as path:
        found = verify(open_note(path))
    report = str(found).partition("\n")[2]
    return {"status": str(found.status), "passed": found.passed, "report": report}


def recovered(folder: Path, name: str, content: bytes) -> str:
    """The name under which the note's case now lies in the folder, with its data."""
    from tracecalc.tools.verify.extraction import extract
    from tracecalc.tools.verify.issued import open_note

    with _passing(name, content) as path:
        issued = open_note(path)
    marks = itertools.chain([""], (f"-{number}" for number in itertools.count(2)))
    places = (folder / f"{path.stem}{mark}.toml" for mark in marks)
    return extract(issued, next(each for each in places if not os.path.lexists(each)))[0].name


def checked(case: OpenCase, name: str, content: bytes) -> dict[str, object]:
    from tracecalc.tools.check.comparison import Checker

    outcome = run_studies(assemble(case.file()))
    with _passing(name, content) as path:
        found = Checker(outcome).compare(path)
    return {"status": found.summary(), "passed": not found.differing, "page": found.html()}


@contextmanager
def _passing(name: str, content: bytes = b"") -> Iterator[Path]:
    """A file in a private scratch folder, of which a refusal does not speak."""
    with tempfile.TemporaryDirectory(prefix="tracecalc-") as scratch:
        path = Path(scratch, plain_name(name))
        path.write_bytes(content)
        try:
            yield path
        except CaseError as error:
            raise CaseError(Path(error.origin).name, error.faults) from None
