"""Trenches with the 132 kV cable of the example named trefoil."""

from tests.support import run

FIELD = {"method.ground": "field"}


def bank(width, height, depth, rho):
    sizes = {"width": f"{width} m", "height": f"{height} m", "depth": f"{depth} m"}
    return {"installation.bank": {**sizes, "thermal_resistivity": f"{rho} K.m/W"}}


def region(depth, height, rho, width=None, x=None):
    sizes = {"depth": depth, "height": height, "width": width, "x": x}
    stated = {key: f"{size} m" for key, size in sizes.items() if size is not None}
    return {**stated, "thermal_resistivity": f"{rho} K.m/W"}


def regions(*listed):
    return {"installation.regions": list(listed)}


def soil(rho):
    return {"installation.soil_resistivity": f"{rho} K.m/W"}


def flat(spacing=None):
    return {"installation.formation": "flat", "installation.spacing": spacing and f"{spacing} mm"}


def ducts(material, inner, outer):
    sizes = {"inner_diameter": f"{inner} mm", "outer_diameter": f"{outer} mm"}
    return {"installation.kind": "ducts", "installation.duct": {"material": material, **sizes}}


def circuits(*places):
    listed = [{"x": f"{x} m", "depth": f"{depth} m"} for x, depth in places]
    return {"circuits": listed, "installation.depth": None}


ONE_POINT = {"bonding.kind": "single_point"}
TO_SURFACE = flat(200) | ONE_POINT | soil(2.5) | bank(0.8, 1.2, 0.6, 0.8)
TO_SURFACE |= {"installation.depth": "1.05 m"}


def rated(settings):
    return run("trefoil", settings)
