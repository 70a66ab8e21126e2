"""The `tracecalc` command."""

import io
import sys

import click

from tracecalc.cli.new import new
from tracecalc.cli.run import run
from tracecalc.version import VERSION


@click.group(commands=[run, new], context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="tracecalc", message="%(prog)s %(version)s")
def main() -> None:
    """Rate power cables to IEC 60287 and write the calculation note.

    Exit status: 0 done; 1 done, but the verdict is a fail; 2 refused.
    """
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a legacy console has no Ω
