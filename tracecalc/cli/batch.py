"""`tracecalc batch`: rate a circuit for each row of a spreadsheet."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from tracecalc.cli import common
from tracecalc.cli.common import PATH
from tracecalc.cli.exits import FAILED, INTERNAL_ERROR, REFUSED
from tracecalc.errors import MOST_LISTED

if TYPE_CHECKING:
    from tracecalc.tools.batch.rows import Finding
    from tracecalc.tools.batch.schedule import Schedule


@click.command()
@click.argument("case", type=PATH)
@click.argument("schedule_file", metavar="SCHEDULE", type=PATH)
@common.output_option("Write the summary as .csv, .xlsx, .json, .html or .pdf.", required=True)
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
    from tracecalc.note.outputs import PAGE_ENDINGS, check_place

    has_pages = any(output.suffix.lower() in PAGE_ENDINGS for output in outputs)
    if (pdf or (templates and not has_pages)) and not notes:
        raise click.UsageError("--pdf and --templates are for the notes; add --notes FOLDER")
    from tracecalc.case.file import CaseFile
    from tracecalc.note.pdf import write_page
    from tracecalc.tools.batch.page import read_note, render_summary
    from tracecalc.tools.batch.rows import Notes
    from tracecalc.tools.batch.running import rate_schedule
    from tracecalc.tools.batch.schedule import read_schedule
    from tracecalc.tools.batch.summary import SUMMARY_ENDINGS, summarise, write_summary
    from tracecalc.tools.input_files import InputFiles

    for output in outputs:
        check_place(output)
    base = CaseFile.read(case, common.overrides_from(settings))
    if has_pages:
        read_note(base)  # so that its faults are told before the work
    schedule = read_schedule(schedule_file, base, sheet_name=sheet, ignored=ignore)
    for reading in schedule.readings:
        click.echo(f"{schedule.sheet.name}: {reading}", err=True)
    for notice in schedule.notices:
        click.echo(f"Warning: {schedule.sheet.name}: {notice}", err=True)

    changes = [entry.changes for entry in schedule.entries]
    inputs = InputFiles(base, changes=changes, others=[schedule_file], templates=templates)
    common.check_outputs(outputs, SUMMARY_ENDINGS, inputs)
    wanted = Notes(notes, ".pdf" if pdf else ".html", templates) if notes else None
    if wanted:
        for entry in schedule.entries:
            inputs.protect(wanted.path(entry))

    with click.progressbar(
        length=len(schedule.entries),
        label="Rating",
        show_pos=True,
        file=sys.stderr,
        hidden=not sys.stderr.isatty(),
    ) as bar:
        findings = rate_schedule(base, schedule.entries, wanted, jobs, lambda: bar.update(1))

    status = _report(schedule, findings)

    def write(path: Path) -> None:
        if path.suffix.lower() in PAGE_ENDINGS:
            write_page(path, render_summary(base, schedule, findings, templates))
        else:
            write_summary(path, summarise(schedule, findings))

    if not common.write_each(outputs, write):
        status = max(status, REFUSED)
    sys.exit(status)


def _report(schedule: "Schedule", findings: Sequence["Finding"]) -> int:
    from tracecalc.engine.writers.prose import aligned
    from tracecalc.tools.batch.summary import tally

    rows = list(zip(schedule.entries, findings, strict=True))
    refused = [f"{entry}: {finding.refusal}" for entry, finding in rows if finding.refusal]
    failed = [f"{entry}: FAIL" for entry, finding in rows if finding.passed is False]
    for lines in (refused, failed):
        for line in lines[:MOST_LISTED]:
            click.echo(f"{schedule.sheet.name}, {line}", err=True)
        if len(lines) > MOST_LISTED:
            click.echo(f"and {len(lines) - MOST_LISTED} more, which the summary lists", err=True)

    click.echo(aligned(tally(findings), 14))
    if any(finding.is_our_fault for finding in findings):
        return INTERNAL_ERROR
    return REFUSED if refused else FAILED if failed else 0
