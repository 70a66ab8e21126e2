"""A result in a few lines of plain text."""

from tracecalc.engine.digits import significant
from tracecalc.engine.units import display_unit
from tracecalc.equations.symbols.electrical import R, W_d, lambda_1, lambda_2
from tracecalc.equations.symbols.thermal import T_1, T_2, T_3, T_4, W_t, theta_e, theta_sc
from tracecalc.note.answers import Answers
from tracecalc.note.basis import basis_of
from tracecalc.note.descriptions import Description
from tracecalc.studies.outcome import Outcome

_SHOWN = (R, W_d, lambda_1, lambda_2, T_1, T_2, T_3, T_4, W_t, theta_sc, theta_e)


def summary_text(outcome: Outcome) -> str:
    answers, basis, trace = Answers(outcome), basis_of(outcome), outcome.trace
    facts: dict[str, object] = {
        each.label: f"{each.figure}  ({each.detail})" for each in answers.headlines()
    }
    facts["Verdict"] = (
        outcome.has_verdict and f"{'PASS' if outcome.passed else 'FAIL'}. {answers.verdict()}"
    )
    if outcome.rating:
        words = Description(outcome.rating)
        facts |= {
            "Set by": f"{words.governing_cable()}; {words.governing_condition()}",
            "Cable": words.cable(),
            "System": words.supply(),
            "Installation": words.installation(),
            "Surroundings": words.surroundings(),
        }
    facts |= {
        "Given": ", ".join(trace.name(step) for step in basis.given),
        "Unconfirmed": "; ".join(remark.text for remark in basis.unconfirmed),
        "Warnings": len(outcome.cautions),
    }
    width = max(map(len, facts)) + 2
    lines = [outcome.case.title_block.title, ""]
    lines += [f"{name:<{width}}{text}" for name, text in facts.items() if text]
    lines.append("")
    for symbol in _SHOWN:
        if step := trace.find(symbol):
            amount = f"{significant(step.value, 4):>9} {display_unit(symbol.unit)}"
            lines.append(f"  {symbol.name:<9}{amount:<17}{symbol.meaning}")
    return "\n".join(lines).rstrip()
