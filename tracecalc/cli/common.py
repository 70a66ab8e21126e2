"""What the commands share."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from tracecalc.errors import OutputError, OutputWarning, diverted

if TYPE_CHECKING:
    from tracecalc.tools.input_files import InputFiles

PATH = click.Path(path_type=Path)


def output_option(what: str, *, required: bool = False) -> Callable[[Any], Any]:
    return click.option(
        "-o",
        "--output",
        "outputs",
        multiple=True,
        required=required,
        metavar="FILE",
        type=PATH,
        help=f"{what} May be repeated.",
    )


set_option = click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="KEY=VALUE",
    help='Override a key, as in --set "installation.depth=1.2 m". May be repeated.',
)
templates_option = click.option(
    "--templates", metavar="FOLDER", type=PATH, help="Your own templates or stylesheet."
)
pdf_engine_option = click.option(
    "--pdf-engine",
    type=click.Choice(["weasyprint", "browser"], case_sensitive=False),
    help="What lays out a PDF. Without it, WeasyPrint if that loads, or else a browser.",
)


def overrides_from(settings: tuple[str, ...]) -> dict[str, Any]:
    from tracecalc.case.overrides import parse_setting

    overrides = {}
    for setting in settings:
        key, equals, text = setting.partition("=")
        if not equals:
            raise click.BadParameter(f"expected KEY=VALUE, not {setting!r}", param_hint="--set")
        overrides[key.strip()] = parse_setting(text.strip()) if text.strip() else None
    return overrides


def check_outputs(outputs: Iterable[Path], endings: Sequence[str], inputs: "InputFiles") -> None:
    """Refuse, before anything is written, an unknown format or a file that must be kept."""
    from tracecalc.note.outputs import ending_of

    for output in outputs:
        ending_of(output, endings)
        inputs.protect(output)


def warn(warnings: Iterable[object]) -> None:
    for warning in warnings:
        click.echo(f"Warning: {warning}", err=True)


def write_each(outputs: Iterable[Path], write: Callable[[Path], object]) -> bool:
    """One that fails does not stop the others. True if all were written."""
    all_written = True
    for output in outputs:
        flaws: list[str] = []
        try:
            with diverted(OutputWarning, flaws.append):
                write(output)
        except OutputError as error:
            click.echo(error, err=True)
            all_written = False
        else:
            click.echo(f"Wrote {output}", err=True)
            warn(f"{output}: {flaw}" for flaw in flaws)
    return all_written
