"""A result in a few lines of plain text."""

from tracecalc.engine.digits import significant
from tracecalc.engine.units import display_unit
from tracecalc.equations.symbols.electrical import R, W_d, lambda_1, lambda_2
from tracecalc.equations.symbols.thermal import T_1, T_2, T_3, T_4, W_t, theta_e, theta_sc
from tracecalc.note.basis import basis_of
from tracecalc.note.descriptions import Description
from tracecalc.studies.outcome import Outcome

_SHOWN = (R, W_d, lambda_1, lambda_2, T_1, T_2, T_3, T_4, W_t, theta_sc, theta_e)


def summary_text(outcome: Outcome) -> str:
    rating = outcome.rating
    assert rating
    words, basis = Description(rating), basis_of(rating)
    facts = {
        "Rating": f"{words.headline()}  (I = {words.unrounded()}, rounded down)",
        "Verdict": rating.verdict
        and f"{'PASS' if rating.verdict.passed else 'FAIL'}. {words.verdict()}",
        "Set by": f"{words.governing_cable()}; {words.governing_condition()}",
        "Cable": words.cable(),
        "System": words.supply(),
        "Installation": words.installation(),
        "Surroundings": words.surroundings(),
        "Given": ", ".join(rating.trace.name(step) for step in basis.given),
        "Unconfirmed": "; ".join(remark.text for remark in basis.unconfirmed),
        "Warnings": len(rating.cautions),
    }
    lines = [rating.case.title_block.title, ""]
    lines += [f"{name:<14}{text}" for name, text in facts.items() if text]
    lines.append("")
    for symbol in _SHOWN:
        if step := rating.trace.find(symbol):
            amount = f"{significant(step.value, 4):>9} {display_unit(symbol.unit)}"
            lines.append(f"  {symbol.name:<9}{amount:<17}{symbol.meaning}")
    return "\n".join(lines)
