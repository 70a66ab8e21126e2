"""`tracecalc verify`: recompute an issued note."""

import sys
from pathlib import Path

import click

from tracecalc.cli.exits import FAILED


@click.command()
@click.argument("note", type=click.Path(path_type=Path))
@click.option(
    "--extract",
    "target",
    is_flag=False,
    flag_value=".",
    metavar="[PATH]",
    type=click.Path(path_type=Path),
    help="Also recover the case file and its data, as PATH.toml or into the folder PATH "
    "(default: this folder). No file is written over.",
)
def verify(note: Path, target: Path | None) -> None:
    """Recompute an HTML or PDF note from the case it carries, and check every printed number.

    This shows that the note agrees with itself. It is not a signature. If the note's result
    has since been corrected, both figures are given.
    """
    from tracecalc.tools.verify import extraction, issued, verification

    opened = issued.open_note(note)
    for path in extraction.extract(opened, target) if target else ():
        click.echo(f"Recovered {path}", err=True)
    found = verification.verify(opened)
    click.echo(found)
    sys.exit(0 if found.passed else FAILED)
