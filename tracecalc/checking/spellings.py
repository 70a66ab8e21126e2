"""The ways in which a quantity is written: in the note, in a standard, or on a keyboard."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from tracecalc.engine.symbols import Symbol

_SYNONYMS = {
    "R": ("R_ac",),
    "R_0": ("R_20", "R_o", "R_dc20"),
    "U_0": ("U_o",),
    "I": ("rating", "ampacity", "current rating"),
    "tan_delta": ("tan d", "tg δ"),
    "epsilon": ("ε_r",),
    "Delta_theta": ("dθ",),
    "theta_a": ("θ_amb",),
    "rho_e": ("ρ_soil",),
}

# The standards reuse each other's letters, so the note prints these quantities otherwise.
_IEC_60287_3_2 = {
    "load_growth": ("a",),
    "price_growth": ("b",),
    "factor_growth": ("c",),
    "A_s": ("A",),
    "F_value": ("F",),
    "g_charging": ("g",),
    "I_charging": ("I_c",),
    "I_section": ("I_max",),
    "L_section": ("L",),
    "N_circuits": ("N_c",),
    "energy_price": ("P",),
    "Q_value": ("Q",),
    "Q_voltage": ("Q_v",),
    "r_value": ("r",),
    "mu_year": ("μ",),
    "theta_max": ("θ",),
    "theta_life": ("θ_m",),
}
_IEC_60853_2 = {
    "F_group": ("F",),
    "N_group": ("N",),
    "Q_total": ("Q",),
    "T_total": ("T",),
    "time_constant": ("T·Q", "TQ"),
    "R": ("R_R",),
    "T_4_lone": ("T_4",),
    "T_4_added": ("ΔT_4",),
    "soil_density": ("d",),
    "d_group": ("d_f",),
    "k_cycle": ("k",),
    "p_i": ("p",),
    "q_a": ("q_e", "q_j"),
    "alpha_R": ("α",),
    "alpha_t": ("α(t)",),
    "beta_R": ("β",),
    "beta_t": ("β(t)", "γ", "γ(t)"),
    "delta_soil": ("δ",),
    "rho_e": ("ρ_T",),
    "theta_R": ("θ(t)",),
    "theta_steady": ("θ(∞)", "θ(inf)", "θ_R(inf)"),
    # Those of a three-core cable's equivalent conductor.
    "T_i": ("T_1",),
    "W_source": ("W_c",),
    "Q_cores": ("Q_c",),
    "d_inner": ("d_c",),
}
_HOURS = range(1, 7)
# What a standard gives a symbol of its own, and the note a tag.
TAGGED = {
    "R_1": "R[pre]",
    "R_max": "R[max]",
    "p*": "p_i[short]",
    "p_d": "p_i[d]",
    **{f"Y_{hour - 1}": f"Y_back[i{hour}]" for hour in _HOURS},
    **{
        written.replace("i", str(hour)): f"{name}[i{hour}]"
        for written, name in {
            "α(i)": "alpha_t",
            "β(i)": "beta_t",
            "γ(i)": "beta_t",
            "θ_c(i)": "theta_cable",
            "θ_R(i)/θ_R(∞)": "u_cycle",
        }.items()
        for hour in _HOURS
    },
}
# Sums over the years, which IEC 60287-3-2 writes as bare numbers.
UNIT_OPTIONAL = ("Q_value", "Q_voltage")

_PRIMES = str.maketrans({**dict.fromkeys("′’‘ʹʼ`´", "'"), **dict.fromkeys('"”“', "''"), "∆": "Δ"})


def in_standards(symbol: Symbol) -> tuple[str, ...]:
    return (*_IEC_60287_3_2.get(symbol.name, ()), *_IEC_60853_2.get(symbol.name, ()))


def spellings_of(symbol: Symbol) -> Iterator[str]:
    yield from (symbol.printed, symbol.meaning, *_SYNONYMS.get(symbol.name, ()))
    yield from in_standards(symbol)


def with_tags(typed: str) -> str:
    """R[max] for R_max; any other name as it is."""
    spelt = spelt_out(typed)
    return next((name for written, name in TAGGED.items() if spelt_out(written) == spelt), typed)


@lru_cache(maxsize=4096)
def spelt_out(text: str) -> str:
    """One spelling for λ′₁, lambda_1' and \\lambda'_{1}."""
    plain = unicodedata.normalize("NFKC", text.translate(_PRIMES)).translate(_PRIMES)
    letters = re.sub(r"[\s_{}\\$^.,'=:]", "", plain)
    return re.sub("[Α-ω]", _letter_name, letters) + "'" * plain.count("'")


def _letter_name(letter: re.Match[str]) -> str:
    name = unicodedata.name(letter[0], "?").split()[-1].replace("LAMDA", "LAMBDA")
    return name.title() if letter[0].isupper() else name.lower()
