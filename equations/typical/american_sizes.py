"""The d.c. resistance at 20 °C of conductors in AWG and kcmil sizes."""

from decimal import Decimal

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import ASSUMPTION
from tracecalc.engine.conditions import compare
from tracecalc.equations.catalogue import table
from tracecalc.equations.choices.cable import conductor_metal, construction
from tracecalc.equations.symbols.cable import S
from tracecalc.equations.symbols.electrical import R_0

# Area in mm², then Ω/km of uncoated copper and of aluminium.
_SIZES = {
    "14 AWG": (2.08, 8.471, 13.88),
    "12 AWG": (3.31, 5.342, 8.727),
    "10 AWG": (5.26, 3.345, 5.478),
    "8 AWG": (8.37, 2.099, 3.437),
    "6 AWG": (13.3, 1.325, 2.17),
    "4 AWG": (21.15, 0.8309, 1.364),
    "3 AWG": (26.67, 0.661, 1.082),
    "2 AWG": (33.63, 0.5234, 0.8566),
    "1 AWG": (42.41, 0.4155, 0.6794),
    "1/0 AWG": (53.48, 0.3291, 0.5397),
    "2/0 AWG": (67.43, 0.2609, 0.427),
    "3/0 AWG": (85.03, 0.2067, 0.3383),
    "4/0 AWG": (107.22, 0.164, 0.2685),
    "250 kcmil": (126.68, 0.1389, 0.2274),
    "300 kcmil": (152.01, 0.1157, 0.1899),
    "350 kcmil": (177.35, 0.09901, 0.1625),
    "400 kcmil": (202.68, 0.0866, 0.1421),
    "500 kcmil": (253.35, 0.0696, 0.1139),
    "600 kcmil": (304.02, 0.05773, 0.09479),
    "700 kcmil": (354.69, 0.04964, 0.08136),
    "750 kcmil": (380.03, 0.04613, 0.07573),
    "800 kcmil": (405.37, 0.04343, 0.07116),
    "900 kcmil": (456.04, 0.03858, 0.0631),
    "1000 kcmil": (506.71, 0.0348, 0.05693),
    "1250 kcmil": (633.38, 0.02779, 0.04538),
    "1500 kcmil": (760.06, 0.02315, 0.03786),
    "1750 kcmil": (886.74, 0.01983, 0.03249),
    "2000 kcmil": (1013.41, 0.01735, 0.02846),
}

table(
    "american_resistance",
    (R_0,),
    ASSUMPTION,
    "That of a class B stranded conductor in Chapter 9, Table 8 of the NEC, from one secondary "
    "source, and brought from 75 °C to 20 °C.",
    [
        Row(
            f"{metal}, {size}",
            conductor_metal.is_(metal) & compare(S, "=", area),
            (float(Decimal(str(per_km)).scaleb(-3)),),
            assumes="The conductor has the nominal resistance of its AWG or kcmil size, uncoated. "
            "Unlike those of IEC 60228, that is not a guaranteed maximum.",
        )
        for size, (area, *resistances) in _SIZES.items()
        for metal, per_km in zip(("copper", "aluminium"), resistances, strict=True)
    ],
    when=~construction.is_("flexible", "milliken", "hollow"),
)
