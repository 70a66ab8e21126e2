"""4.2.3.2: how one buried source of heat warms another, by the method of images."""

from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, ln, sqrt, total
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import Relation
from tracecalc.equations.catalogue import equation
from tracecalc.equations.choices.installation import TOUCHING_TOLERANCE, duct_mate, in_bank
from tracecalc.equations.choices.method import several_circuits
from tracecalc.equations.indices import that_cable
from tracecalc.equations.sources import IEC_60287_2_1
from tracecalc.equations.symbols.installation import D_fit, L_c, L_h, rho_c, rho_e, x_0, x_c, x_h
from tracecalc.equations.symbols.thermal import G_b, W_t
from tracecalc.equations.topics import EXTERNAL

F_image = EXTERNAL.symbol(
    "F_image", "F_pk", "", "ratio of the distances to a neighbour's image and to the neighbour"
)
F_source = EXTERNAL.symbol(
    "F_source", "F_ph", "", "ratio of the distances to a heat source's image and to the source"
)

_CLAUSE = IEC_60287_2_1.clause("4.2.3.2")


def _distance(x: Expr, depth: Expr) -> Expr:
    return sqrt((x_c - x) ** 2 + (L_c - depth) ** 2)


def _image_ratio(x: Expr, depth: Expr) -> Expr:
    return sqrt((x_c - x) ** 2 + (L_c + depth) ** 2) / _distance(x, depth)


@equation(
    F_image,
    _CLAUSE,
    when=~duct_mate,
    limits=[
        refuse(
            several_circuits.is_(True)
            & compare(
                lambda: _distance(x_c.at(that_cable), L_c.at(that_cable)),
                "<",
                lambda: (1 - TOUCHING_TOLERANCE) * (D_fit + D_fit.at(that_cable)) / 2,
                unit="mm",
            ),
            "this circuit overlaps another; move them apart",
            x_0,
        ),
        warn(
            in_bank
            & compare(rho_c, ">", rho_e)
            & compare(
                lambda: rho_c * ln(F_image), "<", lambda: (rho_c - rho_e) * G_b, unit="K*m/W"
            ),
            "The bank is more resistive than the soil, and its cables are so far apart that the "
            "bank formula would have one cool another. They are taken not to, but the formula is "
            "then out of its range. "
            'Set method.ground = "field" to rate by a field solution.',
            IEC_60287_2_1.clause("4.2.7.4"),
        ),
    ],
)
def image_ratio_of_neighbour() -> Expr:
    """The ground surface acts as a mirror, with a sink of heat at each cable's image."""
    return _image_ratio(x_c.at(that_cable), L_c.at(that_cable))


@equation(
    F_source,
    _CLAUSE,
    limits=[
        refuse(
            compare(lambda: _distance(x_h, L_h), "<", lambda: D_fit / 2, unit="mm"),
            "the heat source lies inside a cable or duct; move it",
            x_h,
        )
    ],
)
def image_ratio_of_heat_source() -> Expr:
    """The source is taken as a line that runs parallel to the cables."""
    return _image_ratio(x_h, L_h)


def weighted_images(neighbours: Relation) -> Expr:
    return total(W_t.at(that_cable) / W_t * ln(F_image), over=neighbours)
