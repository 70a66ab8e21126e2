"""What the commands share."""

import contextlib
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from tracecalc.errors import CaseError, OutputError

FAILED, REFUSED = 1, 2

set_option = click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="KEY=VALUE",
    help='Override a key, as in --set "installation.depth=1.2 m". May be repeated.',
)
templates_option = click.option(
    "--templates",
    metavar="FOLDER",
    type=click.Path(path_type=Path),
    help="Your own templates or stylesheet.",
)


@contextlib.contextmanager
def refusals() -> Iterator[None]:
    """Turn an error that the user caused into its message and the exit status."""
    try:
        yield
    except (CaseError, OutputError) as error:
        click.echo(error, err=True)
        sys.exit(REFUSED)


def overrides_from(settings: tuple[str, ...]) -> dict[str, Any]:
    from tracecalc.case.overrides import parse_setting

    overrides = {}
    for setting in settings:
        key, equals, text = setting.partition("=")
        if not equals:
            raise click.BadParameter(f"expected KEY=VALUE, not {setting!r}", param_hint="--set")
        overrides[key.strip()] = parse_setting(text.strip()) if text.strip() else None
    return overrides
