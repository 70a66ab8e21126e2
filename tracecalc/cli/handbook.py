"""`tracecalc handbook`: write the catalogue of equations."""

import sys
from pathlib import Path

import click

from tracecalc.cli.common import templates_option, write_each
from tracecalc.cli.exits import REFUSED


@click.command()
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="FILE",
    type=click.Path(path_type=Path),
    help="Write a .html or .pdf file.",
)
@templates_option
def handbook(output: Path, templates: Path | None) -> None:
    """Write every equation and table, explained, worked and cross-linked."""
    from tracecalc.tools.explain.handbook import write_handbook

    if output.suffix.lower() == ".pdf":
        click.echo("A PDF of the whole handbook takes some minutes; HTML is quicker.", err=True)
    written = write_each([output], lambda path: write_handbook(path, templates))
    sys.exit(0 if written else REFUSED)
