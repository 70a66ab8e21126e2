"""`tracecalc open`: the workbench."""

import threading
from pathlib import Path

import click

from tracecalc.cli.common import PATH


@click.command()
@click.argument("case", type=PATH, default=".", metavar="[CASE]")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="By default, a free one."
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def open(case: Path, port: int, no_browser: bool) -> None:  # noqa: A001
    """Edit and rate a case in the browser.

    It reads and writes only in the folder of CASE, or else in this one. Ctrl-C stops it.
    """
    import webbrowser

    from tracecalc.workbench.server import serve

    def announce(address: str) -> None:
        click.echo(f"The workbench is at {address}")
        click.echo("Keep this window open while you work. Ctrl-C stops it.", err=True)
        if not no_browser:  # some browsers do not return until they are closed
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    serve(case, port, announce)
