"""`tracecalc run`: rate a case."""

import contextlib
import json
import sys
from functools import partial
from pathlib import Path

import click

from tracecalc.cli import common
from tracecalc.cli.common import PATH
from tracecalc.cli.exits import FAILED, REFUSED
from tracecalc.collector import collection_paused


@click.command()
@click.argument("case", type=PATH)
@common.output_option("Write a note (.html, .pdf, .docx), JSON (.json) or a workbook (.xlsx).")
@common.set_option
@click.option("--json", "as_json", is_flag=True, help="Print the whole trace as JSON.")
@click.option(
    "--style",
    type=click.Choice(["full", "summary", "teaching"], case_sensitive=False),
    help="Of the note, in place of note.style.",
)
@common.templates_option
@common.pdf_engine_option
@collection_paused()
def run(
    case: Path,
    outputs: tuple[Path, ...],
    settings: tuple[str, ...],
    as_json: bool,
    style: str | None,
    templates: Path | None,
    pdf_engine: str | None,
) -> None:
    """Rate the case in a TOML file, and write its calculation note."""
    from tracecalc.note.pagination import head_start

    wants_pdf = any(output.suffix.lower() == ".pdf" for output in outputs)
    ahead = head_start() if wants_pdf and pdf_engine != "browser" else contextlib.nullcontext()
    with ahead:
        from tracecalc import api
        from tracecalc.studies.inquiry import load_case
        from tracecalc.studies.outcome import run_studies
        from tracecalc.tools.input_files import InputFiles

        overrides = common.overrides_from(settings) | ({"note.style": style} if style else {})
        inquiry = load_case(case, overrides)
        common.check_outputs(outputs, api.ENDINGS, InputFiles(inquiry.source, templates=templates))
        result = api.Result(run_studies(inquiry))
        write = partial(result.write, templates=templates, pdf_engine=pdf_engine)
        written = common.write_each(outputs, write)

    click.echo(json.dumps(result.to_dict(), indent=1) if as_json else result)
    common.warn(result.warnings)
    sys.exit(REFUSED if not written else 0 if result.passed else FAILED)
