"""`tracecalc run`: rate a case."""

import json
import sys
from pathlib import Path
from typing import Any

import click

from tracecalc.errors import CaseError, OutputError

FAILED, REFUSED = 1, 2


@click.command()
@click.argument("case", type=click.Path(path_type=Path))
@click.option(
    "-o",
    "--output",
    "outputs",
    multiple=True,
    metavar="FILE",
    type=click.Path(path_type=Path),
    help="Write a .html, .pdf or .json file. May be repeated.",
)
@click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="KEY=VALUE",
    help='Override a key, as in --set "installation.depth=1.2 m". May be repeated.',
)
@click.option("--json", "as_json", is_flag=True, help="Print the whole trace as JSON.")
@click.option(
    "--templates",
    metavar="FOLDER",
    type=click.Path(path_type=Path),
    help="Your own templates or stylesheet for the note.",
)
def run(
    case: Path,
    outputs: tuple[Path, ...],
    settings: tuple[str, ...],
    as_json: bool,
    templates: Path | None,
) -> None:
    """Rate the case in a TOML file, and write its calculation note."""
    from tracecalc import api

    try:
        for output in outputs:
            api.check_ending(output)
            if output.resolve() == case.resolve():
                raise OutputError(f"{output}: is the case file; choose another name")
        result = api.run(case, set=_overrides(settings))
    except (CaseError, OutputError) as error:
        click.echo(error, err=True)
        sys.exit(REFUSED)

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


def _overrides(settings: tuple[str, ...]) -> dict[str, Any]:
    from tracecalc.case.overrides import parse_setting

    overrides = {}
    for setting in settings:
        key, equals, text = setting.partition("=")
        if not equals:
            raise click.BadParameter(f"expected KEY=VALUE, not {setting!r}", param_hint="--set")
        overrides[key.strip()] = parse_setting(text.strip()) if text.strip() else None
    return overrides
