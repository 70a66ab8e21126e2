"""`tracecalc new`: an example to start from."""

import difflib
import os
from pathlib import Path

import click

from tracecalc.cli.common import PATH
from tracecalc.errors import OutputError
from tracecalc.examples import examples


@click.command()
@click.argument("example", required=False)
@click.option(
    "-o",
    "--output",
    metavar="FILE",
    type=PATH,
    help="Write the case to a new .toml file: trefoil, if no example is named.",
)
@click.option(
    "--cable",
    "designation",
    metavar="DESIGNATION",
    help="Write this cable out layer by layer, in the example if one is named.",
)
def new(example: str | None, output: Path | None, designation: str | None) -> None:
    """Write or print a commented case file. Alone, list the examples."""
    if example is None and output is None and designation is None:
        _list_examples()
        return
    content = _example("trefoil" if example is None else example)
    if designation is not None:
        from tracecalc.tools.datasheet import case_with

        content = case_with(designation, content.decode() if example else None).encode()
    if output is None:
        click.echo(content, nl=False)
        return
    _write(output, content)


def _list_examples() -> None:
    for name, path in examples().items():
        summary = path.read_text(encoding="utf-8").partition("\n")[0].removeprefix("# ")
        click.echo(f"{name:<18}{summary}")
    click.echo("\nTo start from one: tracecalc new trefoil -o case.toml", err=True)


def _example(typed: str) -> bytes:
    paths = examples()
    name = typed.lower().removesuffix(".toml").replace("_", "-")
    if name not in paths:
        near = difflib.get_close_matches(name, paths, n=1)
        cure = f"did you mean {near[0]}?" if near else "`tracecalc new` lists them"
        raise click.BadParameter(f"there is no example {typed!r}; {cure}", param_hint="EXAMPLE")
    return paths[name].read_bytes()


def _write(output: Path, content: bytes) -> None:
    from tracecalc.note.outputs import ending_of, write_atomically

    ending_of(output, [".toml"])
    if os.path.lexists(output):
        raise OutputError(f"{output}: exists already; remove it, or choose another name")
    write_atomically(output, content)
    click.echo(f"Wrote {output}", err=True)
