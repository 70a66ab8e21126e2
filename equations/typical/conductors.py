"""The diameter of a conductor, and of sectors laid up, where the datasheet has none."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import ASSUMPTION
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, pi, sqrt
from tracecalc.equations.catalogue import equation, table
from tracecalc.equations.choices.cable import conductor_measured, construction, cores, sector
from tracecalc.equations.choices.designation import is_solid_sector
from tracecalc.equations.choices.economics import lay_up_scaled
from tracecalc.equations.geometry.assembly import D_tight
from tracecalc.equations.symbols.cable import D_lay, S, d_c

# Nominal area in mm² against diameter in mm, from makers' catalogues. Compacted from 16 mm².
# fmt: off
_DIAMETERS = {
    1.5: 1.56, 2.5: 2.01, 4: 2.55, 6: 3.12, 10: 4.05, 16: 4.65, 25: 5.9, 35: 6.9, 50: 8.1, 70: 9.8,
    95: 11.5, 120: 12.9, 150: 14.4, 185: 16.1, 240: 18.4, 300: 20.7, 400: 23.5, 500: 26.5,
    630: 30.3, 800: 34.2, 1000: 38.1,
}
# fmt: on

_unmeasured = conductor_measured.is_(False) & present(S)
_solid_sector = sector & is_solid_sector.is_(True)
_solid = _unmeasured & (construction.is_("solid") | _solid_sector)
# Flexible and Milliken conductors are larger than these, and so run cooler than they are rated.
_stranded = _unmeasured & ~construction.is_("solid", "hollow") & ~_solid_sector

table(
    "typical_conductor_diameters",
    (d_c,),
    ASSUMPTION,
    "A diameter from makers' catalogues, for a round stranded conductor of this area.",
    [
        Row(
            f"typical of {area:g} mm²",
            compare(S, "=", area),
            (diameter,),
            assumes="The conductor's diameter is not stated, so it is one that is typical of a "
            "stranded conductor of its area, compacted from 16 mm².",
        )
        for area, diameter in _DIAMETERS.items()
    ],
    when=_stranded,
)


@equation(
    d_c,
    ASSUMPTION,
    when=_stranded & compare(S, "≥", 1.5) & compare(S, "≤", 10),
    last_resort=True,
)
def diameter_of_small_stranded_conductor() -> Expr:
    """The conductor's diameter is not stated. Seven round wires are about 13 % wider than a rod of
    their area.
    """
    return 1.13 * sqrt(4 * S / pi)


@equation(
    d_c,
    ASSUMPTION,
    when=_stranded & compare(S, ">", 10) & compare(S, "≤", 1600),
    last_resort=True,
)
def diameter_of_compacted_conductor() -> Expr:
    """The conductor's diameter is not stated. In catalogues a compacted conductor is about 5 %
    wider than a rod of its nominal area.
    """
    return 1.05 * sqrt(4 * S / pi)


@equation(d_c, ASSUMPTION, when=_solid & compare(S, "≤", 1600))
def diameter_of_solid_conductor() -> Expr:
    """The conductor's diameter is not stated, so it is that of a rod of its nominal area."""
    return sqrt(4 * S / pi)


_sectors = sector & ~lay_up_scaled


@equation(D_lay, ASSUMPTION, when=_sectors & cores.is_(2))
def two_sectors_laid_up() -> Expr:
    """The diameter over the cores is not stated. In catalogues two sectors take 84 % of the
    diameter of round cores.
    """
    return 0.84 * D_tight


@equation(D_lay, ASSUMPTION, when=_sectors & cores.is_(3))
def three_sectors_laid_up() -> Expr:
    """The diameter over the cores is not stated. In catalogues three sectors take 90 % of the
    diameter of round cores.
    """
    return 0.9 * D_tight


@equation(D_lay, ASSUMPTION, when=_sectors & cores.is_(4, 5))
def four_sectors_laid_up() -> Expr:
    """The diameter over the cores is not stated. In catalogues four sectors take 88 % of the
    diameter of round cores, and we take the same for five.
    """
    return 0.88 * D_tight
