"""The circuit equations. Each conductor is a filament, and so is a sheath bonded at both ends."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import DEFINITION, DERIVED
from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr, cos, exp, ln, pi, sin, sqrt
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, Range, Relation, constant
from tracecalc.equations.catalogue import default, equation, table
from tracecalc.equations.choices.parallel import (
    filament_current,
    in_parallel,
    is_conductor,
    is_sheath,
    kinship,
    phase_letter,
)
from tracecalc.equations.geometry.positions import L_axis, x_axis
from tracecalc.equations.iec60287_1_1.constants import mu_0_by_4pi
from tracecalc.equations.iec60287_1_3.phasors import Phasor, phasor, phasor_equation
from tracecalc.equations.indices import (
    alongside_filaments,
    its_cable,
    own_cables,
    own_conductor,
    own_sheath,
    source_cable,
    source_filament,
    sources,
)
from tracecalc.equations.sources import IEC_60287_1_3, TWO_SOURCES
from tracecalc.equations.symbols.cable import d_c, d_i
from tracecalc.equations.symbols.electrical import R, R_s, d, omega
from tracecalc.equations.symbols.parallel import I_conductor, I_phase, I_sheath
from tracecalc.equations.symbols.thermal import I_carried
from tracecalc.equations.topics import CURRENTS

alpha_gmr = CURRENTS.symbol(
    "alpha_gmr",
    "α_g",
    "",
    "geometric mean radius of the conductor over its radius",
    Range(0, 1, includes_low=False),
)
a_hollow = CURRENTS.symbol("a_hollow", "a_h", "", "inner diameter of the conductor over its outer")
n_lag = CURRENTS.symbol(
    "n_lag", "n_φ", "", "thirds of a cycle by which the phase lags R", NOT_NEGATIVE, whole=True
)
X_log = CURRENTS.symbol("X_log", "X_0", "ohm/m", "reactance for each unit of the logarithm")
G_ik = CURRENTS.symbol(
    "G_ik", "G", "", "logarithm of 1 m over the distance to a filament", ANY, scale=0.1
)
R_f = CURRENTS.symbol("R_f", "R_f", "ohm/m", "resistance of the filament")
I_f = phasor("I_f", "I", "A", "current in the filament", scale=1)
V_f = phasor("V_f", "V", "V/m", "voltage drop along the filament", scale=1e-3)

METHOD = IEC_60287_1_3.clause("4.2?")
_METRE = constant("1000", "mm")

default(
    alpha_gmr,
    0.779,
    IEC_60287_1_3.clause("Table 1?", TWO_SOURCES),
    "The conductor is taken as solid or compacted. Plain stranding has a little more inductance "
    "of its own, which evens out the currents.",
    when=~present(d_i),
)
table(
    "order_of_phases",
    (n_lag,),
    DEFINITION,
    "S lags R, and T lags S.",
    [Row(f"phase {each}", phase_letter.is_(each), (lag,)) for lag, each in enumerate("RST")],
)


@equation(a_hollow, DEFINITION)
def hollowness() -> Expr:
    """The conductor is taken as a tube."""
    return d_i / d_c


@equation(alpha_gmr, DERIVED, when=present(d_i))
def mean_radius_of_tube() -> Expr:
    """For a current that is spread evenly through the wall."""
    a = a_hollow
    return exp((3 * a**2 - 1) / (4 * (1 - a**2)) + a**4 * ln(a) / (1 - a**2) ** 2)


@equation(X_log, METHOD)
def reactance_for_unit_logarithm() -> Expr:
    """The mutual reactance of two filaments is this times their G."""
    return 2 * omega * mu_0_by_4pi


@equation(G_ik, METHOD, when=kinship.is_("itself") & is_conductor)
def conductor_and_itself() -> Expr:
    """A conductor lies at its geometric mean radius from itself."""
    return ln(2 * _METRE / (alpha_gmr.at(its_cable) * d_c.at(its_cable)))


@equation(G_ik, METHOD, when=kinship.is_("itself") & is_sheath | kinship.is_("same_cable"))
def sheath_and_its_own_cable() -> Expr:
    """A sheath lies at its mean radius from itself, and from its own conductor."""
    return ln(2 * _METRE / d.at(its_cable))


@equation(G_ik, METHOD, when=~kinship.is_("itself", "same_cable"))
def filaments_of_two_cables() -> Expr:
    """Filaments of two cables are as far apart as the axes. The 1 m cancels, since all the
    currents add up to zero.
    """
    across, down = (each.at(its_cable) - each.at(source_cable) for each in (x_axis, L_axis))
    return ln(_METRE / sqrt(across**2 + down**2))


@equation(R_f, DEFINITION, when=is_conductor)
def resistance_of_conductor_filament() -> Expr:
    """That of the conductor, at its own temperature."""
    return R.at(its_cable)


@equation(R_f, DEFINITION, when=is_sheath)
def resistance_of_sheath_filament() -> Expr:
    """That of the sheath, at its own temperature."""
    return R_s.at(its_cable)


@equation(I_phase, DEFINITION, when=~in_parallel)
def current_of_lone_cable() -> Expr:
    """Each phase has one cable."""
    return I_carried.at(own_cables)


def of_phase(cable: Relation) -> Phasor:
    """The current of the whole phase to which that cable belongs."""
    current, angle = I_phase.at(cable), 2 * pi * n_lag.at(cable) / 3
    return Phasor(current * cos(angle), -(current * sin(angle)))


_BALANCED = (
    "The phases carry balanced currents, and S lags R. Circuits that are solved together carry "
    "their power the same way, at one power factor."
)
_remainder = filament_current.is_("remainder")


@phasor_equation(I_f, DEFINITION, when=filament_current.is_("whole"), assumes=_BALANCED)
def current_of_whole_phase() -> Phasor:
    """This conductor carries all the current of its phase."""
    return of_phase(its_cable)


@phasor_equation(I_f, DEFINITION, when=_remainder & is_conductor, assumes=_BALANCED)
def current_left_to_conductor() -> Phasor:
    """The conductors of a phase together carry its current."""
    return of_phase(its_cable) - I_f.total(alongside_filaments)


@phasor_equation(
    I_f,
    METHOD,
    when=_remainder & is_sheath,
    assumes="The sheaths that are bonded at both ends, of all the circuits that are solved "
    "together, are joined at each end. No current returns through the earth or an earth conductor.",
)
def current_left_to_sheath() -> Phasor:
    """The currents in the sheaths add up to zero."""
    others = I_f.total(alongside_filaments)
    return Phasor(-others.re, -others.im)


@phasor_equation(V_f, METHOD)
def drop_along_filament() -> Phasor:
    """This tests the currents: the drop must be the same along all the conductors of a phase, and
    the same along all the sheaths.
    """
    linked = I_f.at(source_filament).times(G_ik).total(sources)
    return Phasor(R_f * I_f.re - X_log * linked.im, R_f * I_f.im + X_log * linked.re)


@equation(I_conductor, DEFINITION)
def size_of_conductor_current() -> Expr:
    """From its two parts."""
    return I_f.at(own_conductor).size()


@equation(I_sheath, DEFINITION)
def size_of_sheath_current() -> Expr:
    """From its two parts."""
    return I_f.at(own_sheath).size()
