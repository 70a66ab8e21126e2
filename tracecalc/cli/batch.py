"""`tracecalc batch`: rate a circuit for each row of a spreadsheet."""

import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from tracecalc.cli import common
from tracecalc.cli.common import FAILED, PATH, REFUSED
from tracecalc.cli.interruption import interruptible
from tracecalc.errors import MOST_LISTED

if TYPE_CHECKING:
    from tracecalc.schedules.rating import Finding
    from tracecalc.schedules.reading import Schedule


@click.command()
@click.argument("case", type=PATH)
@click.argument("schedule_file", metavar="SCHEDULE", type=PATH)
@common.output_option("Write the summary as a .csv, .xlsx or .json file.", required=True)
@click.option("--notes", metavar="FOLDER", type=PATH, help="Write a note for each row here.")
@click.option("--pdf", is_flag=True, help="Write the notes as PDF, not HTML.")
@click.option("--sheet", metavar="NAME", help="The worksheet, if not the first with a table.")
@click.option(
    "--ignore", multiple=True, metavar="HEADING", help="A column not to use. May be repeated."
)
@common.set_option
@click.option(
    "--jobs",
    metavar="N",
    type=click.IntRange(1, 60),
    help="The number of processes. Without it, a long schedule uses every core.",
)
@common.templates_option
def batch(
    case: Path,
    schedule_file: Path,
    outputs: tuple[Path, ...],
    notes: Path | None,
    pdf: bool,
    sheet: str | None,
    ignore: tuple[str, ...],
    settings: tuple[str, ...],
    jobs: int | None,
    templates: Path | None,
) -> None:
    """Rate a circuit for each row of a CSV or xlsx schedule.

    Columns headed with a key of the case, such as "Depth (m)" or installation.depth, override it.
    A blank cell keeps the case's value. If a row is refused the others are still rated, and the
    exit status is 2.
    """
    if (pdf or templates) and not notes:
        raise click.UsageError("--pdf and --templates are for the notes; add --notes FOLDER")
    with interruptible(), common.refusals():
        from tracecalc.case.base_case import BaseCase
        from tracecalc.schedules.rating import Notes
        from tracecalc.schedules.reading import read_schedule
        from tracecalc.schedules.running import rate_schedule
        from tracecalc.schedules.summary import check_summary, summarise, write_summary

        for output in outputs:
            check_summary(output)
        common.keep_inputs(outputs, case, schedule_file)
        base = BaseCase.read(case, common.overrides_from(settings))
        schedule = read_schedule(schedule_file, base, sheet_name=sheet, ignored=ignore)
        for reading in schedule.readings:
            click.echo(f"{schedule.sheet.name}: {reading}", err=True)
        for notice in schedule.notices:
            click.echo(f"Warning: {schedule.sheet.name}: {notice}", err=True)

        wanted = Notes(notes, ".pdf" if pdf else ".html", templates) if notes else None
        with click.progressbar(
            length=len(schedule.entries),
            label="Rating",
            show_pos=True,
            file=sys.stderr,
            hidden=not sys.stderr.isatty(),
        ) as bar:
            findings = rate_schedule(base, schedule.entries, wanted, jobs, lambda: bar.update(1))

        status = _report(schedule, findings)
        summary = summarise(schedule, findings)
        if not common.write_each(outputs, lambda path: write_summary(path, summary)):
            status = REFUSED
    sys.exit(status)


def _report(schedule: "Schedule", findings: Sequence["Finding"]) -> int:
    rows = list(zip(schedule.entries, findings, strict=True))
    refused = [f"{entry}: {finding.refusal}" for entry, finding in rows if finding.refusal]
    failed = [f"{entry}: FAIL" for entry, finding in rows if finding.passed is False]
    for lines in (refused, failed):
        for line in lines[:MOST_LISTED]:
            click.echo(f"{schedule.sheet.name}, {line}", err=True)
        if len(lines) > MOST_LISTED:
            click.echo(f"and {len(lines) - MOST_LISTED} more, which the summary lists", err=True)

    counts = Counter(finding.verdict for finding in findings)
    facts = {
        "Rows": len(rows),
        "Passed": counts["PASS"],
        "Failed": counts["FAIL"],
        "No verdict": counts[""],
        "Refused": counts["REFUSED"],
        "With warnings": sum(bool(finding.warnings) for finding in findings),
        "Notes": sum(bool(finding.note) for finding in findings),
    }
    click.echo("\n".join(f"{name:<14}{count}" for name, count in facts.items() if count))
    return REFUSED if refused else FAILED if failed else 0
