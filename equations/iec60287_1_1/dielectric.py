"""2.2 and Table 3: the dielectric loss."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.conditions import compare, present, within
from tracecalc.engine.functions import Expr, ln, pi, sqrt
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import NOT_NEGATIVE, Range, constant
from tracecalc.equations.catalogue import adopt, equation, table, uncovered
from tracecalc.equations.choices.cable import PAPERS, cores, cores_screened, insulant
from tracecalc.equations.choices.installation import ac, dc
from tracecalc.equations.choices.method import dielectric_losses
from tracecalc.equations.geometry.assembly import laid_up
from tracecalc.equations.indices import insulation
from tracecalc.equations.sources import IEC_60287_1_1, TB_880, UNCONFIRMED
from tracecalc.equations.symbols.cable import D, D_under, c, d_a, d_c, f_lay, t
from tracecalc.equations.symbols.electrical import U_0, U, W_d, epsilon, f, omega, tan_delta
from tracecalc.equations.topics import DIELECTRIC
from tracecalc.equations.typical.insulation import TOO_THIN_FOR_AC

U_counted = DIELECTRIC.symbol(
    "U_counted", "U_0,min", "V", "voltage from which dielectric loss must be counted", NOT_NEGATIVE
)
C = DIELECTRIC.symbol("C", "C", "F/m", "capacitance", usual=Range(2e-11, 5e-9))
C_core = DIELECTRIC.symbol("C_core", "C_c", "F/m", "capacitance per length of core")

_CLAUSE = IEC_60287_1_1.clause("2.2")
_nanofarad = constant("1e-9", "F/m")

_unscreened = cores_screened.is_(False)
_has_capacitance = ~_unscreened | cores.is_(3)
_thresholds = dielectric_losses.is_("table_3")


@equation(omega, DEFINITION)
def angular_frequency() -> Expr:
    """The frequency in radians per second."""
    return 2 * pi * f


@equation(
    U_0,
    DEFINITION,
    assumes="The voltage to earth is that of a balanced three-phase system.",
)
def voltage_to_earth() -> Expr:
    """The phase voltage, in volts."""
    return U / sqrt(3) * constant("1e3", "V/kV")


@equation(C_core, _CLAUSE, when=~_unscreened)
def capacitance() -> Expr:
    """The insulation proper, between its screens, forms a coaxial capacitor."""
    return epsilon / (18 * ln(D.at(insulation) / D_under.at(insulation))) * _nanofarad


@equation(C_core, TB_880.clause("case 10", UNCONFIRMED), when=_unscreened)
def capacitance_of_belted_cores() -> Expr:
    """The working capacitance of one of three unscreened conductors inside an earthed sheath."""
    a, r = d_a / 2, d_c / 2
    return epsilon / (9 * ln(3 * c**2 * (a**2 - c**2) ** 3 / (r**2 * (a**6 - c**6)))) * _nanofarad


adopt(C, C_core, when=~laid_up)


@equation(C, TB_880.clause("point 20?"), when=laid_up)
def capacitance_per_length_of_cable() -> Expr:
    """The cores are longer than the cable."""
    return f_lay * C_core


_VOLTS_FOR_KILOVOLTS = warn(
    present(insulation) & compare(U, "<", 1) & compare(t.at(insulation), ">", 4),
    "{U} is implausibly low for such thick insulation; check the unit of system.voltage.",
)


@equation(
    W_d,
    _CLAUSE,
    when=ac & _has_capacitance & (~_thresholds | _thresholds & compare(U_0, "≥", U_counted)),
    limits=[_VOLTS_FOR_KILOVOLTS, *TOO_THIN_FOR_AC],
)
def dielectric_loss() -> Expr:
    """The insulation absorbs a small part of the charging power, whatever the load."""
    return omega * C * U_0**2 * tan_delta


@equation(
    W_d,
    IEC_60287_1_1.clause("Table 3"),
    when=ac & _has_capacitance & _thresholds & compare(U_0, "<", U_counted),
    assumes="The dielectric loss is left out, as Table 3 allows at this voltage.",
    limits=TOO_THIN_FOR_AC,
)
def dielectric_loss_below_threshold() -> Expr:
    """At this voltage the standard lets the loss be ignored."""
    return 0


@equation(W_d, _CLAUSE, when=dc | ac & _unscreened & cores.is_(2, 4, 5), limits=TOO_THIN_FOR_AC)
def no_dielectric_loss() -> Expr:
    """The loss need not be counted in d.c. cables or in unscreened multicore cables."""
    return 0


def _oil_filled(low: float, high: float, values: tuple[float, float]) -> Row:
    return Row(
        f"oil-filled, up to {high} kV to earth",
        insulant.is_("oil-filled paper") & within(U_0, low * 1000, high * 1000),
        values,
        departure="In the English text of Table 3 the values for oil-filled cables stand one row "
        "too high. They are realigned by the French text.",
    )


_medium_voltage, _high_voltage = compare(U, "≤", 36), compare(U, ">", 36)
_internal_gas = insulant.is_("internal gas-pressure paper", "mass-impregnated gas-pressure paper")

table(
    "insulation_properties",
    (epsilon, tan_delta),
    IEC_60287_1_1.clause("Table 3"),
    "A cautious value for this insulation at its highest temperature.",
    [
        Row("paper, solid type", insulant.is_("solid-type paper"), (4, 0.01)),
        _oil_filled(0, 36, (3.6, 0.0035)),
        _oil_filled(36, 87, (3.6, 0.0033)),
        _oil_filled(87, 160, (3.5, 0.0030)),
        _oil_filled(160, 220, (3.5, 0.0028)),
        Row("oil-pressure pipe-type", insulant.is_("oil-pressure paper"), (3.7, 0.0045)),
        Row("external gas pressure", insulant.is_("external gas-pressure paper"), (3.6, 0.0040)),
        Row("internal gas pressure", _internal_gas, (3.4, 0.0045)),
        Row("butyl rubber", insulant.is_("butyl rubber"), (4, 0.050)),
        Row("EPR, up to 18/30 (36) kV", insulant.is_("EPR") & _medium_voltage, (3, 0.020)),
        Row("EPR, above 18/30 (36) kV", insulant.is_("EPR") & _high_voltage, (3, 0.005)),
        Row("PVC", insulant.is_("PVC"), (8, 0.1)),
        Row("PE", insulant.is_("PE"), (2.3, 0.001)),
        Row(
            "XLPE, unfilled, up to 18/30 (36) kV",
            insulant.is_("XLPE") & _medium_voltage,
            (2.5, 0.004),
        ),
        Row(
            "XLPE, unfilled, above 18/30 (36) kV",
            insulant.is_("XLPE") & _high_voltage,
            (2.5, 0.001),
        ),
        Row(
            "XLPE, filled, above 18/30 (36) kV",
            insulant.is_("filled XLPE") & _high_voltage,
            (3.0, 0.005),
        ),
        Row("PPL, 63/110 kV and above", insulant.is_("PPL") & compare(U, "≥", 110), (2.8, 0.0014)),
    ],
)
for _property in (epsilon, tan_delta):
    uncovered(
        _property,
        f"missing; Table 3 of IEC 60287-1-1 has no row for this insulation at {{U}}, so give the "
        f"{_property.meaning}",
        last_resort=True,
    )

table(
    "dielectric_loss_thresholds",
    (U_counted,),
    IEC_60287_1_1.clause("Table 3"),
    "Below this voltage to earth the standard lets the dielectric loss be ignored.",
    [
        Row("paper, solid type", insulant.is_("solid-type paper"), (38_000,)),
        Row("oil-filled and gas-pressure", insulant.is_(*PAPERS[1:-1]), (63_500,)),
        Row("butyl rubber", insulant.is_("butyl rubber"), (18_000,)),
        Row("EPR", insulant.is_("EPR"), (63_500,)),
        Row("PVC", insulant.is_("PVC"), (6_000,)),
        Row("PE, and unfilled XLPE", insulant.is_("PE", "XLPE"), (127_000,)),
        Row("XLPE, filled", insulant.is_("filled XLPE"), (63_500,)),
    ],
)
uncovered(
    U_counted,
    'Table 3 has no threshold for this insulation; use "always"',
    blame=dielectric_losses,
    last_resort=True,
)
