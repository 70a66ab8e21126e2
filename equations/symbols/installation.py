"""Dimensions and properties of the surroundings."""

from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, Range
from tracecalc.equations.topics import EXTERNAL, INTERNAL, LAYOUT, RESPONSE

_SOILS = Range(0.2, 5)
_DEPTHS = Range(200, 50000)
_RESISTIVITY = "K*m/W"

N_c = LAYOUT.symbol("N_c", "N_c", "", "number of cables in the circuit", whole=True)
N_e = EXTERNAL.symbol("N_e", "N_e", "", "loss of the circuit, per unit of this cable's")
s = LAYOUT.symbol("s", "s", "mm", "spacing between adjacent axes", usual=Range(1, 100000))
s_last = LAYOUT.symbol("s_last", "s′", "mm", "spacing from the middle cable to the last")
s_r = LAYOUT.symbol("s_r", "s_r", "", "spacing in outer diameters")
s_e = LAYOUT.symbol("s_e", "s_e", "mm", "effective spacing of the conductors")
D_b = LAYOUT.symbol("D_b", "D_b", "mm", "diameter that the surroundings see")
L = LAYOUT.symbol("L", "L", "mm", "depth to the centre of the circuit", usual=_DEPTHS)
x_0 = LAYOUT.symbol("x_0", "x_0", "mm", "horizontal position of the circuit's centre", ANY)
x_c = LAYOUT.symbol("x_c", "x", "mm", "horizontal position of the cable", ANY)
L_c = LAYOUT.symbol("L_c", "L_c", "mm", "depth of the cable's axis", ANY, usual=_DEPTHS)
z = LAYOUT.symbol("z", "z", "mm", "depth of cover", ANY)
z_b = LAYOUT.symbol("z_b", "z_b", "mm", "least cover inside the bank", ANY)

D_d = LAYOUT.symbol("D_d", "D_d", "mm", "inner diameter of the duct or pipe", usual=Range(10, 1000))
D_o = LAYOUT.symbol("D_o", "D_o", "mm", "outer diameter of the duct or pipe", usual=Range(10, 1200))
D_fit = LAYOUT.symbol("D_fit", "D_fit", "mm", "diameter that the cable, duct or pipe takes up")
t_p = LAYOUT.symbol("t_p", "t_p", "mm", "thickness of the pipe's coating", NOT_NEGATIVE)
D_p = LAYOUT.symbol("D_p", "D_p", "mm", "diameter over the pipe's coating")
w_b = LAYOUT.symbol("w_b", "w_b", "mm", "width of the bank", usual=Range(100, 20000))
h_b = LAYOUT.symbol("h_b", "h_b", "mm", "height of the bank", usual=Range(100, 20000))
L_G = LAYOUT.symbol("L_G", "L_G", "mm", "depth to the centre of the bank", usual=_DEPTHS)
p_tr = LAYOUT.symbol(
    "p_tr", "p_tr", "m", "perimeter of the trough that sheds heat", usual=Range(0.2, 15)
)
x_h = LAYOUT.symbol("x_h", "x_h", "mm", "horizontal position of the heat source", ANY)
L_h = LAYOUT.symbol("L_h", "L_h", "mm", "depth of the heat source", usual=_DEPTHS)

theta_a = EXTERNAL.symbol("theta_a", "θ_a", "degC", "ambient temperature", usual=Range(-40, 60))
rho_e = EXTERNAL.symbol(
    "rho_e", "ρ_e", _RESISTIVITY, "thermal resistivity of the soil", usual=_SOILS
)
rho_c = EXTERNAL.symbol(
    "rho_c", "ρ_c", _RESISTIVITY, "thermal resistivity of the bank", usual=_SOILS
)
rho_d = EXTERNAL.symbol(
    "rho_d", "ρ_d", _RESISTIVITY, "thermal resistivity of the dry soil", usual=Range(0.5, 10)
)
rho_near = EXTERNAL.symbol("rho_near", "ρ", _RESISTIVITY, "thermal resistivity round the cables")
rho_duct = EXTERNAL.symbol(
    "rho_duct", "ρ_duct", _RESISTIVITY, "thermal resistivity of the duct", usual=Range(0.2, 10)
)
rho_p = INTERNAL.symbol(
    "rho_p", "ρ_p", _RESISTIVITY, "thermal resistivity of the pipe's coating", usual=Range(1, 15)
)
delta_soil = RESPONSE.symbol(
    "delta_soil", "δ_e", "m^2/s", "thermal diffusivity of the soil", usual=Range(1e-7, 2e-6)
)
soil_density = RESPONSE.symbol(
    "soil_density", "d_e", "kg/m^3", "dry density of the soil", usual=Range(800, 2500)
)
soil_moisture = RESPONSE.symbol(
    "soil_moisture", "η", "", "moisture of the soil, as a share of its dry weight", Range(0, 1)
)
theta_x = EXTERNAL.symbol(
    "theta_x", "θ_x", "degC", "temperature at which the soil dries out", usual=Range(20, 90)
)
W_h = EXTERNAL.symbol(
    "W_h", "W_h", "W/m", "heat given off by the source", NOT_NEGATIVE, usual=Range(0, 1000)
)
H = EXTERNAL.symbol(
    "H", "H", "W/m^2", "intensity of solar radiation", NOT_NEGATIVE, usual=Range(0, 1400)
)
sigma = EXTERNAL.symbol(
    "sigma", "σ", "", "solar absorption coefficient of the surface", Range(0, 1)
)
D_star = EXTERNAL.symbol("D_star", "D*_e", "m", "outer diameter in metres")
h = EXTERNAL.symbol("h", "h", "W/(m^2*K^1.25)", "heat dissipation coefficient")
