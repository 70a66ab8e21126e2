"""`tracecalc sweep`: rate a case for every combination of some values."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from tracecalc.cli import common
from tracecalc.cli.common import PATH
from tracecalc.cli.exits import FAILED, REFUSED
from tracecalc.errors import MOST_LISTED

if TYPE_CHECKING:
    from tracecalc.tools.sweep.columns import Columns


@click.command()
@click.argument("case", type=PATH)
@click.argument("more", nargs=-1, metavar="")
@click.option(
    "--vary",
    "varied",
    multiple=True,
    required=True,
    metavar="KEY=VALUES",
    help="A key and its list or range. May be repeated, or followed by more of them.",
)
@common.output_option("Write rows (.csv, .xlsx) or a rating table (.html, .pdf).", required=True)
@click.option(
    "--quantity",
    "quantities",
    multiple=True,
    metavar="NAME",
    help="A quantity to write besides the ratings, such as T_4. May be repeated.",
)
@common.set_option
@common.templates_option
def sweep(
    case: Path,
    more: tuple[str, ...],
    varied: tuple[str, ...],
    outputs: tuple[Path, ...],
    quantities: tuple[str, ...],
    settings: tuple[str, ...],
    templates: Path | None,
) -> None:
    """Rate a case for every combination of the values given.

    \b
      --vary "installation.depth=0.8, 1, 1.2 m"
      --vary "installation.soil_resistivity=0.7..2.5 K.m/W step 0.3"
      --vary "bonding.kind=both_ends, single_point"

    In a rating table the first key runs down the page and the second across it. A variant that
    cannot be rated is left empty, with its reason.
    """
    typed = [each.partition("=") for each in (*varied, *more)]
    for key, equals, _ in typed:
        if not equals:
            raise click.BadParameter(f"expected KEY=VALUES, not {key!r}", param_hint="--vary")
    from tracecalc.tools.sweep.columns import Columns
    from tracecalc.tools.sweep.grid import Grid
    from tracecalc.tools.sweep.outputs import ENDINGS, check_output, input_files, write_sweep
    from tracecalc.tools.sweep.variants import Variants

    overrides = common.overrides_from(settings)
    grid = Grid(case, [(key.strip(), text) for key, _, text in typed], overrides)
    for output in outputs:
        check_output(output, grid.count)
    variants = Variants(case, grid.arrays(), overrides)
    common.check_outputs(outputs, ENDINGS, input_files(variants, templates))
    with click.progressbar(
        length=variants.count,
        label="Solving the ground",
        show_pos=True,
        file=sys.stderr,
        hidden=not (variants.solves_ground and sys.stderr.isatty()),
    ) as bar:
        columns = Columns(variants, bar.update)
    try:
        columns.check_names(quantities)
    except KeyError as error:
        raise click.BadParameter(error.args[0], param_hint="--quantity") from None

    status = _report(columns)
    if status != REFUSED and not common.write_each(
        outputs, lambda path: write_sweep(columns, path, quantities, templates)
    ):
        status = REFUSED
    sys.exit(status)


def _report(columns: "Columns") -> int:
    from tracecalc.tools.sweep.outputs import summary_text

    for remark in list(columns.tally.values())[:MOST_LISTED]:
        many = f"{remark.count} variants; the first" if remark.count > 1 else "1 variant"
        kind = "Refused" if remark.is_refusal else "Warning"
        click.echo(f"{kind} ({many}): {remark.text}", err=True)
    if columns.refused.all():
        click.echo(f"{columns.variants.origin}: no variant can be rated", err=True)
        return REFUSED
    click.echo(summary_text(columns))
    return FAILED if columns.failed.any() else 0
