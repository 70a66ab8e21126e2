"""Words for the choices whose names do not speak for themselves.

A choice declares a phrase only for the options that a note gives as a reason. Whatever is in
neither place is put into words from its name.
"""

from collections.abc import Hashable

OPTIONS: dict[str, dict[Hashable, str]] = {
    "cables_compared": {True: "several cables compared", False: "one cable standing for all"},
    "cores": {1: "single-core cable"},
    "cores_screened": {True: "screened cores"},
    "current": {"ac": "alternating current"},
    "dielectric_losses": {"always": "dielectric loss always counted"},
    "drying": {"partial": "partial drying allowed", "avoided": "drying to be avoided"},
    "ducting": {"none": "no ducts", "separate": "in separate ducts"},
    "duty": {"rated": "the circuit being rated", "stated_load": "a circuit with a stated load"},
    "eddy_losses": {"standard": "eddy losses only where the standard counts them"},
    "eddy_path": {
        "none": "a screen of wires",
        "whole": "eddy currents in the whole sheath",
        "one": "eddy currents in one of several metal layers",
    },
    "eddy_site": {"inside": "eddy loss inside T2", "outside": "eddy loss in the outer screen"},
    "edition": {"2014": "2014 edition"},
    "form": {"single_core": "single-core cable", "separate": "a metal covering on each core"},
    "guidance": {"none": "no guidance", "tb880": "under TB 880 guidance"},
    "heat_dissipation": {"formula": "heat dissipation by formula"},
    "in_filling": {True: "a layer in the filling", False: "a layer outside the filling"},
    "kind": {"buried": "buried directly", "ducts": "in buried ducts"},
    "likeness": {"temperatures": "cables at one temperature", "nothing": "cables that may differ"},
    "middle_rule": {True: "by the rule of the middle cable"},
    "mounting": {"free": "clear of any wall"},
    "orientation": {"horizontal": "side by side"},
    "part": {"core": "a layer of one core", "outer": "a layer round all cores"},
    "resistance_per": {"cable": "resistance per length of cable"},
    "several_circuits": {True: "several circuits", False: "one circuit"},
    "several_sheaths": {False: "one metal layer"},
    "sheathing": {"each_core": "a sheath or screen on each core"},
    "spacing_stated": {False: "no spacing stated", True: "spacing stated"},
    "state": {
        "normal": "in the normal state",
        "dry_zone": "in soil that dries out near the cables",
        "drying_avoided": "in soil that must not dry",
        "load": "at the design current",
        "lone": "with the circuit on its own",
        "preload": "before an emergency",
        "start": "before a transient",
        "sample": "with the load held steady",
    },
    "surface": {"none": "no metal covering"},
    "wired": {True: "a layer of wires", False: "a continuous layer"},
    # Transients.
    "cable_capacitance": {"counted": "the cable's capacitance counted"},
    "cycle": {"known_shape": "a cycle of known shape", "factor_only": "a loss-load factor alone"},
    "cycle_unit": {"amperes": "a cycle in amperes", "relative": "a cycle in relative units"},
    "energised": {False: "voltage applied long before the load"},
    "finer_than_hourly": {True: "several readings an hour", False: "one reading an hour"},
    "history_unit": {"amperes": "a history in amperes", "relative": "a history in relative units"},
    "moment": {
        "stated": "a time that the case states",
        "plotted": "a time on the chart",
        "hour": "a whole hour",
        "core_limit": "the end of the short durations",
        "cable_limit": "the start of the long durations",
        "sought": "the time that is sought",
        "spanning": "a time that spans intervals of a history",
        "counted": "a multiple of a history's interval",
    },
    "soil": {"this": "the soil of the case", "other": "another soil"},
    "source": {"joule": "joule loss"},
    "span": {"long": "the circuit for long durations", "short": "the circuit for short durations"},
    "conductor_measured": {
        True: "the conductor's diameter stated",
        False: "the conductor's diameter not stated",
    },
    "armour_told": {True: "the kind of armour stated", False: "the kind of armour not stated"},
    "layer_measured": {True: "the layer's size stated", False: "the layer's size not stated"},
    "wires_counted": {True: "the number of wires stated", False: "the number of wires not stated"},
    # Designations.
    "has_separation_sheath": {True: "a separation sheath", False: "no separation sheath"},
    "is_fitted": {True: "a layer that is fitted to the overall diameter"},
    # The choice of size.
    "diameter_stated": {True: "the size's diameter stated"},
    "lay_up_stated": {True: "the laid-up diameter stated"},
    "mean_temperature": {"simple": "simple mean temperature"},
    "priced": {True: "a size with a price", False: "a size with no price"},
    "size_data": {"own": "sizes with their own data", "calculated": "sizes that are calculated"},
    "size_role": {"described": "the size of the cable described", "offered": "a size on offer"},
    "voltage_losses": {
        True: "voltage-dependent losses counted",
        False: "voltage-dependent losses left out",
    },
}

SUBJECTS = {
    "built_as": "designated layer",
    "compound": "designated insulation",
    "construction": "conductor",
    "finish": "outer surface",
    "insulant": "insulation",
    "material": "layer's material",
    "place": "cable's place",
    "role": "layer's role",
    "rung": "section of the ladder",
    "segments": "number of segments",
    "strands": "kind of strand",
    "zone": "layer's zone",
}
