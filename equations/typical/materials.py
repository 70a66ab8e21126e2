"""Coverings that the standards do not list. Each takes the worst value of those that they do."""

from tracecalc.engine.citations import ASSUMPTION
from tracecalc.equations.catalogue import default
from tracecalc.equations.choices.cable import (
    METALS,
    NON_METALS,
    UNLISTED,
    UNTABULATED,
    finish,
    in_filling,
    material,
    role,
)
from tracecalc.equations.symbols.installation import sigma
from tracecalc.equations.symbols.thermal import rho_T

for _name in UNTABULATED:
    default(
        rho_T,
        6.0,
        ASSUMPTION,
        f"IEC 60287-2-1 does not list {_name}, so it is assumed to have the highest thermal "
        "resistivity of any covering there. The maker's value may raise the rating.",
        when=material.is_(_name),
    )
default(
    rho_T,
    6.0,
    ASSUMPTION,
    "The bedding's material is not stated, so it is assumed to have the highest thermal "
    "resistivity of any covering in IEC 60287-2-1.",
    when=role.is_("bedding")
    & in_filling.is_(False)
    & ~material.is_(*METALS, *NON_METALS, UNLISTED),
)
default(
    sigma,
    0.8,
    ASSUMPTION,
    "IEC 60287-1-1 does not list this surface, so it is assumed to absorb as much sunlight as "
    "the darkest there.",
    when=finish.is_(*UNTABULATED),
)
