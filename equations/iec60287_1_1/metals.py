"""Table 1: electrical resistivities and temperature coefficients."""

from tracecalc.engine.catalogue import Row
from tracecalc.equations.catalogue import table
from tracecalc.equations.choices.cable import conductor_metal, material
from tracecalc.equations.sources import IEC_60287_1_1
from tracecalc.equations.symbols.electrical import alpha_20, alpha_m, rho_20, rho_m

_TABLE_1 = IEC_60287_1_1.clause("Table 1")

table(
    "conductor_metals",
    (rho_20, alpha_20),
    _TABLE_1,
    "The standard value for this conductor metal at 20 °C.",
    [
        Row("copper", conductor_metal.is_("copper"), (1.7241e-8, 3.93e-3)),
        Row("aluminium", conductor_metal.is_("aluminium"), (2.8264e-8, 4.03e-3)),
    ],
)
table(
    "sheath_metals",
    (rho_m, alpha_m),
    _TABLE_1,
    "The standard value for this sheath or armour metal at 20 °C.",
    [
        Row("lead or lead alloy", material.is_("lead"), (21.4e-8, 4.0e-3)),
        Row("steel", material.is_("steel"), (13.8e-8, 4.5e-3)),
        Row("bronze", material.is_("bronze"), (3.5e-8, 3.0e-3)),
        Row("stainless steel", material.is_("stainless steel"), (70e-8, 0)),
        Row("aluminium", material.is_("aluminium"), (2.84e-8, 4.03e-3)),
        Row("copper, as listed for conductors", material.is_("copper"), (1.7241e-8, 3.93e-3)),
    ],
)
