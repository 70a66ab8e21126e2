"""`tracecalc solve`: find the limit of one input."""

import json
import sys
from functools import partial
from pathlib import Path

import click

from tracecalc.cli import common
from tracecalc.cli.common import PATH
from tracecalc.cli.exits import FAILED, REFUSED


@click.command()
@click.argument("case", type=PATH)
@click.option(
    "--for",
    "name",
    required=True,
    metavar="KEY",
    help="depth, soil, ambient, spacing, or the dotted key of any number.",
)
@click.option("--load", metavar="CURRENT", help='As in "700 A". Without it, system.load.')
@click.option(
    "--between", nargs=2, metavar="LOW HIGH", help="The range to search, if not the usual one."
)
@common.output_option("Write the note at the answer, as `run` does.")
@common.set_option
@click.option("--json", "as_json", is_flag=True, help="Print the answer and its trace as JSON.")
@common.templates_option
@common.pdf_engine_option
def solve(
    case: Path,
    name: str,
    load: str | None,
    between: tuple[str, str] | None,
    outputs: tuple[Path, ...],
    settings: tuple[str, ...],
    as_json: bool,
    templates: Path | None,
    pdf_engine: str | None,
) -> None:
    """Find the limit of one input that still carries a load.

    That is the greatest depth, soil resistivity or ambient temperature, or the least spacing. The
    exit status is 1 if no value carries the load.
    """
    from tracecalc import api
    from tracecalc.case.file import CaseFile
    from tracecalc.tools.input_files import InputFiles
    from tracecalc.tools.solve.limit import LOAD, UnsolvedError, solve_for

    overrides = common.overrides_from(settings) | ({} if load is None else {LOAD: load})
    base = CaseFile.read(case, overrides)
    common.check_outputs(outputs, api.ENDINGS, InputFiles(base, templates=templates))
    try:
        solution = solve_for(base, name, between)
    except UnsolvedError as error:
        click.echo(error, err=True)
        sys.exit(FAILED)

    limit = solution.limit
    answer = f"{limit.key} = {limit.typed}\n{limit.statement}\n\n{solution}"
    click.echo(json.dumps(solution.to_dict(), indent=1) if as_json else answer)
    common.warn((*limit.cautions, *solution.warnings))
    write = partial(solution.write, templates=templates, pdf_engine=pdf_engine)
    written = common.write_each(outputs, write)
    sys.exit(0 if written else REFUSED)
