"""The sheet that says how to use the workbook, and which edits need a new run."""

from tracecalc.studies.outcome import Outcome
from tracecalc.tools.workbook.sheets import Book
from tracecalc.version import VERSION

_PARAGRAPHS = {
    "What you may edit": (
        "Any shaded input on the Calculation sheet, in the unit beside it. Every step follows. "
        "The column “As issued” keeps the values of the run, for comparison. A verdict stands "
        "beside the answer, and its checks are at the foot of the Conditions sheet.",
    ),
    "Edits that need a new run, and that the workbook detects": (
        "It follows short tables from row to row, with a warning. Otherwise it holds only the "
        "formulae and table rows that the run chose. If an edit calls for another, passes a limit "
        "at which a run refuses, leaves a value out of its range, or keeps a loop from settling, "
        "the answer gives way to NEW RUN and every result is struck out. The column “State” and "
        "the Conditions sheet show where.",
    ),
    "Edits that need a new run, and that cannot be made here": (
        "Whatever the case states in words or by its structure: a material, construction, "
        "formation, bonding or method; the number of cores, layers, circuits or rows of data; a "
        "key that the case left out. Typing over a formula or a table value is not detected, "
        "except that the heading then says that the workbook was edited.",
        "The rounding down of the rating and the drawings are in the note only. "
        "Issue a result from a run, not from an edited workbook.",
    ),
    "Loops": (
        "There are no circular references, and iterative calculation can stay off. Each loop is "
        "unrolled on a sheet of its own, starting from the values of the run. Its last pass gives "
        "the assumed values at the foot of the Calculation sheet. Under each is its residual: the "
        "relative difference from the value then found, which must be within 1E-9.",
    ),
}


def write_about(book: Book, outcome: Outcome) -> None:
    sheet = book.sheet("About", (130,))
    paragraphs = {
        **_PARAGRAPHS,
        "Warnings of the run": tuple(map(str, outcome.cautions)) or ("None.",),
        "Program": (f"tracecalc {VERSION}",),
    }
    for title, texts in paragraphs.items():
        sheet.group(title)
        for text in texts:
            sheet.append([text])
        sheet.next_row += 1
