"""A result in a few lines of plain text."""

from tracecalc.case.site.description import Description
from tracecalc.engine.units import display_unit
from tracecalc.engine.writers.digits import significant
from tracecalc.engine.writers.prose import aligned
from tracecalc.equations.symbols.electrical import R, W_d, lambda_1, lambda_2
from tracecalc.equations.symbols.thermal import T_1, T_2, T_3, T_4, W_t, theta_e, theta_sc
from tracecalc.note.basis import basis_of
from tracecalc.studies.check_table import CheckRow
from tracecalc.studies.outcome import Outcome
from tracecalc.studies.wording import Wording

_SHOWN = (R, W_d, lambda_1, lambda_2, T_1, T_2, T_3, T_4, W_t, theta_sc, theta_e)
_WORDS = {True: "PASS", False: "FAIL"}


def summary_text(outcome: Outcome) -> str:
    answers, basis, trace = Wording(outcome), basis_of(outcome), outcome.trace
    facts: dict[str, object] = {
        each.label: f"{each.figure}  ({each.detail})" for each in answers.headlines()
    }
    facts["Verdict"] = outcome.has_verdict and f"{_WORDS[outcome.passed]}. {answers.verdict()}"
    if outcome.site:
        words = Description(outcome.site)
        facts |= {
            "Set by": f"{words.governing_cable()}; {words.governing_condition()}",
            "Cable": words.cable(),
            "Dimensions": outcome.case.nominal_dimensions(),
            "System": words.supply(),
            "Installation": words.installation(),
            "Surroundings": words.surroundings(),
        }
    facts |= {
        "Given": ", ".join(trace.name(step) for step in basis.given),
        "Unconfirmed": "; ".join(remark.text for remark in basis.unconfirmed),
        "Warnings": len(outcome.cautions),
    }
    lines = [aligned(facts, max(map(len, facts)) + 2), ""]
    if len(checks := answers.checks()) > 1:
        lines += [*_check_lines(checks), ""]
    for symbol in _SHOWN:
        if step := trace.find(symbol):
            amount = f"{significant(step.value, 4):>9} {display_unit(symbol.unit)}"
            lines.append(f"  {symbol.name:<9}{amount:<17}{symbol.meaning}")
    text = outcome.localised("\n".join(lines).rstrip())
    return f"{outcome.case.title_block.title}\n\n{text}"


def _check_lines(checks: list[CheckRow]) -> list[str]:
    rows = [
        ("Check", "Demand", "Capacity", "Margin", ""),
        *((c.title, c.demand, c.capacity, c.margin, _WORDS[c.passed]) for c in checks),
    ]
    first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    return [
        "  ".join(["", title.ljust(first), *map(str.rjust, cells, widths)]).rstrip()
        for title, *cells in rows
    ]
