"""Checks the table of checks on a page that we cannot write again, against stored results."""

from collections.abc import Iterator

from tracecalc.note.carried.results import Results
from tracecalc.reading.unreadable import quoted
from tracecalc.tools.verify.amounts import Amount, amounts
from tracecalc.tools.verify.page_text import PageText, elements, words

Cells = list[str]  # title, demand, capacity, margin and verdict


def check_figures(page: PageText) -> list[str]:
    return [" ".join(cells[1:4]) for cells in _rows(page)]


def false_checks(page: PageText, today: PageText | None, stored: Results) -> Iterator[str]:
    """`today` is our own page, if the values are still the same."""
    rows = _rows(page)
    ours = {_title(cells): cells for cells in (_rows(today) if today else ())}
    for cells in rows:
        where = f"cover, check {quoted(_title(cells))}"
        figures = [amounts(cell) for cell in cells[1:4]]
        if not all(figures) or not _is_consistent(figures, cells[4]):
            yield f"{where}: its demand, capacity, margin and verdict disagree"
            continue
        due = ours.get(_title(cells))
        for column, way in ((1, "up"), (2, "down")):
            printed = figures[column - 1][0]
            if due:
                true = amounts(due[column])[0]
                if abs(printed.value - true.value) >= max(printed.last, true.last) * 0.999:
                    yield f'{where}: printed "{printed}", due "{true}"'
            elif not _is_stored(printed, way, stored):
                yield f'{where}: printed "{printed}", which is not a stored value'
    if rows and all(cells[4] == "PASS" for cells in rows) != stored.passed:
        yield "cover: its table of checks disagrees with the stored verdict"


def _rows(page: PageText) -> list[Cells]:
    tables = elements(page.pieces, ".checks")
    rows = (row for table in tables for row in elements(table, "tr"))
    cells = ([words(cell) for cell in elements(row, "td")] for row in rows)
    return [each for each in cells if len(each) == 5]


def _title(cells: Cells) -> str:
    """Without the place of its step."""
    return cells[0].rpartition(" (")[0] or cells[0]


def _is_consistent(figures: list[list[Amount]], verdict: str) -> bool:
    (demand, *_), (capacity, *_), (margin, *share) = figures
    spare = capacity.value - demand.value
    return (
        abs(margin.value - spare) < margin.last / 2
        and all(abs(each.value * capacity.value - 100 * spare) <= capacity.value for each in share)
        and verdict == ("PASS" if spare >= 0 else "FAIL")
    )


def _is_stored(amount: Amount, way: str, stored: Results) -> bool:
    # A share may be held against a number of the declaration, such as the whole.
    is_constant = way == "down" and amount.unit == "%"
    return is_constant or any(amount.is_like(s) and amount.rounds(s, way) for s in stored.steps)
