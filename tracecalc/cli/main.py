"""The `tracecalc` command."""

import atexit
import gc
import importlib
import io
import pkgutil
import sys
from collections.abc import Iterator

import click

from tracecalc import cli
from tracecalc.version import VERSION


def _commands() -> Iterator[click.Command]:
    """A module of this package adds the command of its own name."""
    for found in pkgutil.iter_modules(cli.__path__):
        if found.name != "main":
            module = importlib.import_module(f"{cli.__name__}.{found.name}")
            if isinstance(command := getattr(module, found.name, None), click.Command):
                yield command


@click.group(commands=list(_commands()), context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="tracecalc", message="%(prog)s %(version)s")
def main() -> None:
    """Rate power cables to IEC 60287 and write the calculation note.

    Exit status: 0 done; 1 done, but a verdict, check or verification failed; 2 refused.
    """
    atexit.register(gc.freeze)  # or Python would scan all of sympy once more as it leaves
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a legacy console has no Ω
