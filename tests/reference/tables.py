"""The standards' tables."""

import math

# IEC 60228 class 2, ohm/km, for the sizes that the cases use.
STRANDED = {
    "copper": {35: 0.524, 95: 0.193, 185: 0.0991, 240: 0.0754, 400: 0.0470, 630: 0.0283,
               1000: 0.0176, 1200: 0.0151, 2000: 0.0090, 2500: 0.0072},
    "aluminium": {95: 0.320, 185: 0.164, 240: 0.125, 300: 0.100, 630: 0.0469, 1200: 0.0247},
}  # fmt: skip

# NEC Chapter 9, Table 8, in ohm/km at 20 °C, by area in mm2: 500 kcmil.
AMERICAN = {"copper": {253.35: 0.0696}, "aluminium": {}}

# IEC 60287-1-1 Table 1: resistivity and temperature coefficient.
CONDUCTORS = {"copper": (1.7241e-8, 3.93e-3), "aluminium": (2.8264e-8, 4.03e-3)}
METALS = {
    "copper": CONDUCTORS["copper"],
    "aluminium": (2.84e-8, 4.03e-3),
    "lead": (21.4e-8, 4.0e-3),
    "steel": (13.8e-8, 4.5e-3),
    "bronze": (3.5e-8, 3.0e-3),
    "stainless steel": (70e-8, 0.0),
}

# IEC 60287-1-1 Table 4.
ABSORPTION = {"jute": 0.8, "polychloroprene": 0.8, "PVC": 0.6, "PE": 0.4, "lead": 0.6, "nylon": 0.8}

# IEC 60287-2-1 Table 1.
DUCT_WALLS = {
    "concrete": 1.0, "fibre": 4.8, "asbestos": 2.0, "earthenware": 1.2, "PVC": 6.0, "PE": 3.5,
    "steel": 0.0, "non-magnetic metal": 0.0,
}  # fmt: skip
RESISTIVITIES = {
    "solid-type paper": 6.0, "oil-filled paper": 5.0, "oil-pressure paper": 5.0,
    "external gas-pressure paper": 5.5, "internal gas-pressure paper": 5.5,
    "mass-impregnated gas-pressure paper": 6.0, "PPL": 5.5,
    "PE": 3.5, "XLPE": 3.5, "filled XLPE": 3.5, "butyl rubber": 5.0, "rubber": 5.0,
    "jute": 6.0, "polypropylene yarn": 6.0, "rubber sandwich": 6.0, "polychloroprene": 5.5,
    "PVC/bitumen": 6.0, "tape": 6.0, "water-blocking tape": 12.0, "LSZH": 6.0, "nylon": 6.0,
}  # fmt: skip

# IEC 60287-2-1 Table 2: Z, E and g by the number of the arrangement.
IN_AIR = {
    1: (0.21, 3.94, 0.60), 2: (0.29, 2.35, 0.50), 3: (0.96, 1.25, 0.20), 4: (0.62, 1.95, 0.25),
    5: (1.42, 0.86, 0.25), 6: (0.75, 2.80, 0.30), 7: (1.61, 0.42, 0.20), 8: (1.31, 2.00, 0.20),
    9: (1.69, 0.63, 0.25), 10: (0.94, 0.79, 0.20),
}  # fmt: skip

# IEC 60287-2-1 Table 4: U, V and Y.
IN_DUCT = {
    "metal": (5.2, 1.4, 0.011),
    "fibre in air": (5.2, 0.83, 0.006),
    "fibre in concrete": (5.2, 0.91, 0.010),
    "asbestos in air": (5.2, 1.2, 0.006),
    "asbestos in concrete": (5.2, 1.1, 0.011),
    "gas": (0.95, 0.46, 0.0021),
    "oil": (0.26, 0.0, 0.0026),
    "plastic": (1.87, 0.312, 0.0037),
    "earthenware": (1.87, 0.28, 0.0036),
    "water": (0.1, 0.03, 0.001),
}

# IEC 287A, C6: first diameter and step in mm, then h in 0.01 W/(m2.K^1.25).
DISSIPATION = {
    "a": (10, 5, [
        697, 645, 596, 560, 528, 505, 491, 482, 475, 469, 465, 461, 458, 456, 454,
        452, 451, 450, 450]),
    "b": (10, 2.5, [
        522, 473, 443, 422, 406, 395, 387, 382, 378, 375, 373, 371, 369, 368, 367,
        366, 365, 364, 363, 362, 361, 360, 359, 358, 357, 356, 355, 354, 353,
        352, 351, 350, 349, 349]),
    "c": (20, 2.5, [
        574, 553, 534, 518, 505, 492, 480, 469, 459, 449, 440, 431, 423]),
    "d": (20, 2.5, [
        508, 486, 467, 451, 437, 423, 410, 397, 386, 376, 367, 358, 351]),
    "e": (10, 2.5, [
        482, 455, 441, 432, 425, 419, 415, 412, 409]),
    "f": (10, 5, [
        365, 351, 340, 331, 322, 315, 308, 303, 299, 295, 292, 289, 287, 285, 283,
        282, 281, 280, 280]),
    "g": (20, 2.5, [
        574, 553, 534, 518, 503, 488, 475, 462, 450, 439, 429, 419, 409]),
    "h": (10, 2.5, [
        434, 408, 392, 382, 374, 368, 363, 358, 354]),
    "i": (10, 5, [
        306, 297, 288, 280, 273, 268, 266]),
    "j": (10, 5, [
        262, 253, 246, 240, 235, 231, 228, 226, 225, 224, 223, 222, 221, 220, 219,
        218, 218, 217, 217]),
}  # fmt: skip


def thermal_resistivity(material, insulating, voltage):
    if material == "PVC":
        return 5.0 if voltage <= (3e3 if insulating else 35e3) else 6.0
    if material == "EPR":
        return 3.5 if voltage <= 3e3 else 5.0
    return RESISTIVITIES[material]


def dielectric(material, voltage):
    """IEC 60287-1-1 Table 3: permittivity, loss factor, and the U0 from which the loss counts."""
    if material == "oil-filled paper":
        rows = [(36, 3.6, 0.0035), (87, 3.6, 0.0033), (160, 3.5, 0.0030), (220, 3.5, 0.0028)]
        U_0 = voltage / math.sqrt(3)
        return next((*row, 63.5e3) for limit, *row in rows if limit * 1e3 >= U_0)
    medium = voltage <= 36e3
    return {
        "solid-type paper": (4, 0.01, 38e3),
        "oil-pressure paper": (3.7, 0.0045, 63.5e3),
        "external gas-pressure paper": (3.6, 0.0040, 63.5e3),
        "internal gas-pressure paper": (3.4, 0.0045, 63.5e3),
        "mass-impregnated gas-pressure paper": (3.4, 0.0045, 63.5e3),
        "butyl rubber": (4, 0.050, 18e3),
        "EPR": (3, 0.020 if medium else 0.005, 63.5e3),
        "PVC": (8, 0.1, 6e3),
        "PE": (2.3, 0.001, 127e3),
        "XLPE": (2.5, 0.004 if medium else 0.001, 127e3),
        "filled XLPE": (3.0, 0.005, 63.5e3),
        "PPL": (2.8, 0.0014, 0),
    }[material]


def skin_coefficients(conductor, lapped, edition):
    """IEC 60287-1-1 Table 2: k_s and k_p."""
    construction = conductor.get("construction", "stranded")
    copper = conductor["material"] == "copper"
    if construction == "solid":
        return 1, 1
    if construction == "hollow":
        inner = conductor["inner_diameter"]
        outer = 2 * math.sqrt(conductor["area"] / math.pi + (inner / 2) ** 2)  # if it were solid
        return (outer - inner) * (outer + 2 * inner) ** 2 / (outer + inner) ** 3, 0.8
    if construction != "milliken":
        round_aluminium = not copper and construction == "stranded" and edition >= 2014
        return 1, 0.8 if lapped or round_aluminium else 1
    if copper and (lapped or edition == 2006):
        return 0.435, 0.37
    if copper:
        return {
            "insulated": (0.35, 0.20),
            "bare_unidirectional": (0.62, 0.37),
            "bare_bidirectional": (0.80, 0.37),
        }[conductor.get("strands", "bare_bidirectional")]
    if edition >= 2014:
        return 0.25, 0.15
    n, b = conductor.get("segments", 4), conductor.get("peripheral_strands")
    if b is None:
        return {4: 0.28, 5: 0.19, 6: 0.12}[n], 0.37
    if b > 0.3:
        return 1, 0.37
    c = 1 - b
    a = (1 + math.sin(math.pi / n)) ** -2
    psi = (2 * math.pi / n + 2 / 3) / (2 * (1 + math.pi / n))
    first, second = a * c - 0.5, (psi - a) * c
    inner = 12 * c * (first**2 + first * second + 0.33 * second**2)
    return math.sqrt(inner + b * (3 - 6 * b + 4 * b**2)), 0.37
