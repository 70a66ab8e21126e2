"""2.3.1 to 2.3.4: reactances of the sheaths of single cores."""

from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, cbrt, ln, total
from tracecalc.engine.rules import refuse
from tracecalc.engine.symbols import Symbol
from tracecalc.equations.catalogue import equation
from tracecalc.equations.choices.cable import multicore, single_core
from tracecalc.equations.choices.installation import flat
from tracecalc.equations.geometry.assembly import laid_up
from tracecalc.equations.iec60287_1_1.constants import mu_0_by_4pi
from tracecalc.equations.indices import stretches
from tracecalc.equations.sources import IEC_60287_1_1, TB_880
from tracecalc.equations.symbols.cable import f_lay
from tracecalc.equations.symbols.electrical import X, X_m, d, l_stretch, omega, s_stretch
from tracecalc.equations.symbols.installation import s_e
from tracecalc.equations.topics import SHEATH

X_1 = SHEATH.symbol("X_1", "X_1", "ohm/m", "reactance of a transposed sheath")
X_stretch = SHEATH.symbol("X_stretch", "X", "ohm/m", "reactance of the sheath along the stretch")
X_1_stretch = SHEATH.symbol(
    "X_1_stretch", "X_1", "ohm/m", "reactance of a transposed sheath along the stretch"
)

_varying = single_core & present(stretches)
_CLOSEST = refuse(
    compare(s_stretch, "<", lambda: 0.999 * s_e),
    "{s_stretch} is closer than the circuit's spacing of {s_e}. The cables are rated where they "
    "are closest, so make that the circuit's spacing",
    s_stretch,
)


def _reactance(spacing: Symbol) -> Expr:
    return 2 * omega * mu_0_by_4pi * ln(2 * spacing / d)


def _transposed_reactance(spacing: Symbol) -> Expr:
    return 2 * omega * mu_0_by_4pi * ln(2 * cbrt(2) * (spacing / d))


@equation(X, IEC_60287_1_1.clause("2.3.1"), when=~_varying & ~laid_up & (multicore | ~flat))
def sheath_reactance() -> Expr:
    """The flux between neighbouring sheaths drives a voltage along each."""
    return _reactance(s_e)


@equation(X, IEC_60287_1_1.clause("2.3.3"), when=~_varying & single_core & flat)
def adjacent_sheath_reactance() -> Expr:
    """The flux between two adjacent sheaths drives a voltage along each."""
    return _reactance(s_e)


@equation(X, TB_880.clause("case 2"), when=laid_up)
def reactance_of_laid_up_cores() -> Expr:
    """The reactance of three sheaths in trefoil, for cores that are longer than the cable."""
    return _reactance(s_e) * f_lay


@equation(X_1, IEC_60287_1_1.clause("2.3.2"), when=~_varying)
def transposed_sheath_reactance() -> Expr:
    """Transposition gives every sheath the geometric mean of the three spacings."""
    return _transposed_reactance(s_e)


@equation(X_m, IEC_60287_1_1.clause("2.3.3"))
def mutual_reactance() -> Expr:
    """One outer cable is twice as far from the other as from the middle one."""
    return 2 * omega * mu_0_by_4pi * ln(2)


@equation(X_stretch, IEC_60287_1_1.clause("2.3.4"), limits=[_CLOSEST])
def reactance_along_stretch() -> Expr:
    """The sheath reactance at the spacing of one stretch."""
    return _reactance(s_stretch)


@equation(X_1_stretch, IEC_60287_1_1.clause("2.3.4"), limits=[_CLOSEST])
def transposed_reactance_along_stretch() -> Expr:
    """The reactance of a transposed sheath at the spacing of one stretch."""
    return _transposed_reactance(s_stretch)


@equation(X, IEC_60287_1_1.clause("2.3.4"), when=_varying)
def mean_reactance() -> Expr:
    """One current circulates through all the stretches, so their reactances average by length."""
    return total(l_stretch * X_stretch, over=stretches) / total(l_stretch, over=stretches)


@equation(X_1, IEC_60287_1_1.clause("2.3.4"), when=_varying)
def mean_transposed_reactance() -> Expr:
    """One current circulates through all the stretches, so their reactances average by length."""
    return total(l_stretch * X_1_stretch, over=stretches) / total(l_stretch, over=stretches)
