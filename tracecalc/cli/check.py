"""`tracecalc check`: compare a hand calculation."""

import json
import sys
from pathlib import Path

import click

from tracecalc.cli import common
from tracecalc.cli.common import PATH
from tracecalc.cli.exits import FAILED, REFUSED


@click.command()
@click.argument("case", type=PATH)
@click.argument("hand", type=PATH)
@common.output_option("Write the comparison as a .html or .pdf note.")
@click.option("--json", "as_json", is_flag=True, help="Print the verdicts as JSON.")
@click.option("--template", is_flag=True, help="Write HAND as a blank .csv or .xlsx to fill in.")
@common.set_option
@common.templates_option
def check(
    case: Path,
    hand: Path,
    outputs: tuple[Path, ...],
    as_json: bool,
    template: bool,
    settings: tuple[str, ...],
    templates: Path | None,
) -> None:
    """Check a hand calculation of a case, line by line.

    HAND is a CSV or xlsx table of quantity, value and unit, or a TOML file. Each line agrees, is
    carried from an earlier wrong line, or differs. The exit status is 1 if any differs.
    """
    if template and (outputs or as_json):
        raise click.UsageError("--template only writes HAND; leave out -o and --json")

    from tracecalc.note.outputs import PAGE_ENDINGS
    from tracecalc.note.pdf import write_page
    from tracecalc.studies.inquiry import load_case
    from tracecalc.studies.outcome import run_studies
    from tracecalc.tools.check.comparison import Checker
    from tracecalc.tools.check.template import write_template
    from tracecalc.tools.input_files import InputFiles

    inquiry = load_case(case, common.overrides_from(settings))
    inputs = InputFiles(inquiry.source, others=[hand], templates=templates)
    common.check_outputs(outputs, PAGE_ENDINGS, inputs)
    outcome = run_studies(inquiry)
    if template:
        write_template(outcome, hand)
        click.echo(f"Wrote {hand}", err=True)
        return

    comparison = Checker(outcome).compare(hand)
    click.echo(json.dumps(comparison.record(), indent=1) if as_json else comparison.text())
    common.warn(outcome.cautions)
    written = common.write_each(outputs, lambda path: write_page(path, comparison.html(templates)))
    sys.exit(REFUSED if not written else FAILED if comparison.differing else 0)
