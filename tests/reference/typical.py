"""Writes in what a case leaves out, by the table of typical values in docs/method.md."""

from math import atan, cos, inf, pi, sqrt

from tests.reference import tables

LIMITS = {"PVC": 70, "XLPE": 90, "EPR": 90}
CATALOGUE_DIAMETERS = {185: 16.1}
SECTORS = {2: 0.84, 3: 0.90, 4: 0.88, 5: 0.88}
THICKNESSES = {"conductor_screen": 0.8, "insulation_screen": 0.7, "foil": 0.2, "tape": 0.3}


def conductor_diameter(conductor):
    area = conductor["area"]
    rod = 2 * sqrt(area / pi)
    if conductor.get("construction") == "solid":
        return rod
    return CATALOGUE_DIAMETERS.get(area, rod * (1.13 if area <= 10 else 1.05))


def completed(layer, beneath):
    spec, role = dict(layer), layer["role"]
    is_measured = "thickness" in spec or "outer_diameter" in spec
    if role == "wire_screen" and not is_measured and "wire_diameter" not in spec:
        if "area" not in spec:
            spec["area"] = 1e6 * tables.METALS[spec["material"]][0] / spec["resistance"]
        if "wires" in spec:
            spec["wire_diameter"] = 2 * sqrt(spec["area"] / spec["wires"] / pi)
        else:
            spec |= {"wire_diameter": 0.95, "thickness": 1.2}
    elif role == "armour" and "wire_diameter" in spec and "wires" not in spec:
        girth = pi * (beneath + spec["wire_diameter"])
        angle = atan(girth / spec.get("lay_length", inf))
        spec["wires"] = girth * cos(angle) / spec["wire_diameter"]
    elif role == "bedding" and not is_measured:
        spec["thickness"] = max(1.2, 0.6 + beneath / 50)
    elif role in THICKNESSES and not is_measured:
        spec["thickness"] = THICKNESSES[role]
        if spec.get("material") == "copper":
            spec["area"] = pi * (beneath + 0.2) * 0.1 / (1 - 0.15)
    return spec
