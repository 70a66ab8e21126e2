"""`tracecalc run`: rate a case."""

import json
import sys
from pathlib import Path

import click

from tracecalc.cli.common import (
    FAILED,
    REFUSED,
    overrides_from,
    refusals,
    set_option,
    templates_option,
)
from tracecalc.engine.collector import collection_paused
from tracecalc.errors import OutputError


@click.command()
@click.argument("case", type=click.Path(path_type=Path))
@click.option(
    "-o",
    "--output",
    "outputs",
    multiple=True,
    metavar="FILE",
    type=click.Path(path_type=Path),
    help="Write a note (.html, .pdf), the trace (.json) or a workbook (.xlsx). May be repeated.",
)
@set_option
@click.option("--json", "as_json", is_flag=True, help="Print the whole trace as JSON.")
@click.option(
    "--style",
    type=click.Choice(["full", "summary", "teaching"], case_sensitive=False),
    help="Of the note, in place of note.style.",
)
@templates_option
@collection_paused()
def run(
    case: Path,
    outputs: tuple[Path, ...],
    settings: tuple[str, ...],
    as_json: bool,
    style: str | None,
    templates: Path | None,
) -> None:
    """Rate the case in a TOML file, and write its calculation note."""
    from tracecalc import api

    with refusals():
        for output in outputs:
            api.check_ending(output)
            if output.resolve() == case.resolve():
                raise OutputError(f"{output}: is the case file; choose another name")
        overrides = overrides_from(settings) | ({"note.style": style} if style else {})
        result = api.run(case, set=overrides)

    status = 0 if result.passed else FAILED
    for output in outputs:
        try:
            result.write(output, templates=templates)
        except OutputError as error:
            click.echo(error, err=True)
            status = REFUSED
        else:
            click.echo(f"Wrote {output}", err=True)
    click.echo(json.dumps(result.to_dict(), indent=1) if as_json else result)
    for warning in result.warnings:
        click.echo(f"Warning: {warning}", err=True)
    sys.exit(status)
