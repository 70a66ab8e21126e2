"""How large a genuine note can be, so that a padded one is refused before it is slowly read."""

from tracecalc.note.carried.results import Results
from tracecalc.reading.unreadable import UnreadableError
from tracecalc.tools.verify.today import Today

_LARGEST_UNMATCHED = 5_000_000


def limit(what: str, size: int, most: int) -> None:
    if size > most:
        raise UnreadableError(
            f"is padded, or too large to check: {what} come to {size}, and the limit for this "
            f"note is {most}. Ask for the file as it was issued"
        )


def limit_results(stored: Results, fresh: Results | None) -> None:
    """Another version may take more steps than ours, but not many times more."""
    most = 5 * len(fresh.steps) + 1000 if fresh else 100_000
    limit("its stored values", len(stored.steps), most)
    limit("its stored warnings", len(stored.warnings), 100 + len(stored.steps))


def limit_copy(copy: str, stored: Results, today: Today, *, own_templates: bool) -> None:
    """Another version may work in full each step that ours puts in a table."""
    most = min(300_000 + 4000 * len(stored.steps), _LARGEST_UNMATCHED)
    if today.trace:
        worked = min(sum(step.number > 0 for step in stored.steps), len(today.trace.steps))
        most = 2 * len(today.html) + 2000 * worked + 20_000
    limit("the characters of its carried copy", len(copy), most + 200_000 * own_templates)
