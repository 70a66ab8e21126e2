"""`tracecalc new`: print an example to start from."""

import difflib

import click

from tracecalc.examples import examples


@click.command()
@click.argument("example", required=False)
def new(example: str | None) -> None:
    """Print a commented case file or, with no name, list them."""
    paths = examples()
    if example is None:
        for name, path in paths.items():
            summary = path.read_text(encoding="utf-8").partition("\n")[0].removeprefix("# ")
            click.echo(f"{name:<18}{summary}")
        click.echo("\nTo start from one: tracecalc new trefoil > case.toml", err=True)
        return
    name = example.lower().removesuffix(".toml").replace("_", "-")
    if name not in paths:
        near = difflib.get_close_matches(name, paths, n=1)
        cure = f"did you mean {near[0]}?" if near else "`tracecalc new` lists them"
        raise click.BadParameter(f"there is no example {example!r}; {cure}", param_hint="EXAMPLE")
    click.echo(paths[name].read_bytes(), nl=False)
