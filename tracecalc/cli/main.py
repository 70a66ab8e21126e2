"""The `tracecalc` command."""

import atexit
import gc
import importlib
import io
import pkgutil
import sys
from collections.abc import Iterator
from typing import Any

import click

from tracecalc import cli
from tracecalc.cli.common import warn
from tracecalc.cli.exits import orderly_exit
from tracecalc.errors import InputWarning, diverted
from tracecalc.version import VERSION


def _commands() -> Iterator[click.Command]:
    """A module of this package adds the command of its own name."""
    for found in pkgutil.iter_modules(cli.__path__):
        if found.name != "main":
            module = importlib.import_module(f"{cli.__name__}.{found.name}")
            if isinstance(command := getattr(module, found.name, None), click.Command):
                yield command


def _keep_every_character() -> None:
    """A legacy code page has no Ω, so a file or a pipe gets UTF-8."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_kept = stream.isatty() or stream.encoding.lower().startswith("utf")
            stream.reconfigure(encoding=None if is_kept else "utf-8", errors="backslashreplace")


class _Program(click.Group):
    """Guarded inside click's `main` as well, which would exit with 1 on Ctrl-C or a closed pipe."""

    @orderly_exit()
    def main(self, *arguments: Any, **options: Any) -> Any:
        _keep_every_character()
        return super().main(*arguments, **options)

    @orderly_exit()
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        return super().parse_args(ctx, args)

    @orderly_exit()
    def invoke(self, ctx: click.Context) -> Any:
        with diverted(InputWarning, lambda message: warn([message])):
            return super().invoke(ctx)


@click.group(
    cls=_Program,
    commands=list(_commands()),
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(VERSION, prog_name="tracecalc", message="%(prog)s %(version)s")
def main() -> None:
    """Rate power cables to IEC 60287 and write the calculation note.

    Exit status: 0 done; 1 done, but a verdict, check or verification failed; 2 refused, or an
    output could not be written; 70 internal error; 130 interrupted.
    """
    atexit.register(gc.freeze)  # or Python would scan all of sympy once more as it leaves
