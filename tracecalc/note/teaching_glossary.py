"""Words for the choices and relations whose names do not speak for themselves.

A choice declares a phrase only for the options that a note gives as a reason. Whatever is in
neither place is put into words from its name.
"""

from collections.abc import Hashable

OPTIONS: dict[str, dict[Hashable, str]] = {
    "circuits_alike": {True: "cables with like losses"},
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
    "losses_at": {
        "limit": "losses taken at the temperature limit",
        "own_temperature": "losses taken at each cable's own temperature",
    },
    "model": {"typical": "one cable standing for its circuit", "each": "each cable modelled"},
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
    },
    "surface": {"none": "no metal covering"},
    "wired": {True: "a layer of wires", False: "a continuous layer"},
}

SUBJECTS = {
    "construction": "conductor",
    "finish": "outer surface",
    "insulant": "insulation",
    "material": "layer's material",
    "place": "cable's place",
    "role": "layer's role",
    "segments": "number of segments",
    "strands": "kind of strand",
    "zone": "layer's zone",
}

RELATIONS = {
    "above": "layer above",
    "all_circuits": "circuits",
    "beneath": "layer beneath",
    "core_surface": "outermost layer of a core",
    "drying_state": "state in which the soil may dry",
    "enclosure": "layer that bounds the filling",
    "fillings": "layers in the filling",
    "jackets": "core jackets",
    "main_tube": "main continuous metal layer",
    "outer_sheath": "screen outside T2",
    "outermost": "outermost layer",
    "own_cables": "cables of the circuit",
    "packing": "packing layers under the sheath",
    "peers": "cables of other circuits at the same current",
    "sheaths": "metal layers that carry circulating current",
    "siblings": "other cables of the circuit",
    "strangers": "cables with a current of their own",
    "stretches": "stretches of the route",
    "that_cable": "neighbouring cable",
    "tubes": "continuous metal layers",
    "within_T1": "layers within T1",
    "within_T2": "layers within T2",
    "within_T3": "layers within T3",
    "zone_beneath": "insulating layers beneath it in its zone",
    "zone_layers": "insulating layers of its zone",
}
