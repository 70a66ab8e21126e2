"""Groups in air: by how much the hottest circuit sheds its heat less readily than one alone."""

import copy

from scipy.optimize import brentq

# IEC 60287-2-2, Table 1, by formation and count.
IN_A_ROW = {
    ("single", 2): (0.5, 1.41),
    ("single", 3): (0.75, 1.65),
    ("trefoil", 2): (1.0, 1.2),
    ("trefoil", 3): (1.5, 1.25),
}
IN_A_COLUMN = {
    ("single", 2): (1.35, 1.085, -0.128),
    ("single", 3): (1.57, 1.19, -0.135),
    ("trefoil", 2): (1.39, 1.106, -0.078),
}
# The entries of IEC 60364-5-52 that the cases need, all for circuits that touch.
ON_TRAYS = {
    ("perforated_tray", "single", 2, 4): 0.77,
    ("ladder", "flat", 2, 3): 0.89,
}


def copies(site):
    group = site.get("group", {})
    return group.get("across", 1) * group.get("high", 1)


def hindrance(balance):
    circuit, group = balance.circuits[0], balance.site.get("group", {})
    across, high = group.get("across", 1), group.get("high", 1)
    if "support" in group:
        return fitted(balance, ON_TRAYS[group["support"], circuit.formation, high, across])
    if high > 1:
        close, factor, power = IN_A_COLUMN[circuit.formation, high]
        gap = group.get("vertical_gap", 0) / circuit.diameter
        return close if gap < 0.5 else max(1, factor * gap**power)
    limit, ratio = IN_A_ROW.get((circuit.formation, across), (0, 1))
    return ratio if group.get("gap", 0) / circuit.diameter < limit else 1


def fitted(balance, factor):
    """That which makes the rating this share of one circuit's, alone in the same air."""
    case = copy.deepcopy(balance.case)
    site = case["installation"]
    del site["group"]
    case["circuits"] = [{}]

    def surplus(trial):
        together = type(balance)(case)
        together.copies, together.hindrance = copies(balance.site), trial
        rating = together.rate()
        air = site["ambient_temperature"]
        air += together.trough_rise() if site["kind"] == "trough" else 0
        alone = {**case, "installation": {**site, "kind": "air", "ambient_temperature": air}}
        return rating - factor * type(balance)(alone).rate()

    return brentq(surplus, 1, 3, xtol=1e-11)
