"""`tracecalc explain`: what a symbol, a clause or a phrase means."""

from pathlib import Path

import click

from tracecalc.cli.common import overrides_from, set_option, warn


@click.command()
@click.argument("subject", metavar="NAME|CLAUSE|PHRASE")
@click.argument("case", required=False, type=click.Path(path_type=Path))
@set_option
def explain(subject: str, case: Path | None, settings: tuple[str, ...]) -> None:
    """Explain a quantity (T_4), a clause (2.3.1) or a phrase ("skin effect").

    With a case file: its numbers, what it depends on, and which inputs move it most.
    """
    from tracecalc.studies.inquiry import load_case
    from tracecalc.studies.outcome import run_studies
    from tracecalc.tools.explain.general import explain_in_general
    from tracecalc.tools.explain.particular import explain_in_case
    from tracecalc.tools.explain.search import search

    if case is None and settings:
        raise click.UsageError("--set changes a case, so name a case file too")
    if case and not case.suffix and not case.exists():
        raise click.UsageError(f"there is no case file {str(case)!r}; put a phrase in quotes")
    if case is None:
        click.echo("\n".join(explain_in_general(search(subject))))
        return
    outcome = run_studies(load_case(case, overrides_from(settings)))
    found = search(subject, used={name for name, _ in outcome.trace.quantities})
    click.echo("\n".join(explain_in_case(found, outcome)))
    warn(outcome.cautions)
