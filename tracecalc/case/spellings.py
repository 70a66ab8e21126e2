"""Other names by which people know materials and options."""

from collections.abc import Hashable, Mapping


def _inverted(names: Mapping[Hashable, str]) -> dict[str, Hashable]:
    return {word: value for value, words in names.items() for word in words.split(", ")}


CONDUCTOR_SPELLINGS = _inverted(
    {"copper": "Cu, annealed copper, plain copper", "aluminium": "Al, alu, aluminum"}
)
MATERIAL_SPELLINGS = CONDUCTOR_SPELLINGS | _inverted(
    {
        "lead": "Pb, lead alloy",
        "copper": "copper wire, copper wires, Cu wire, Cu wires, CWS, copper tape, copper tapes, "
        "Cu tape, CTS, copper foil",
        "aluminium": "aluminium wire, aluminium wires, aluminum wire, aluminum wires, AWA, "
        "aluminium tape, aluminum tape, aluminium foil, aluminum foil, Al tape, Al foil",
        "steel": "galvanised steel, galvanized steel, mild steel, steel wire, steel wires, SWA, "
        "GSW, GSWA, galvanised steel wire, galvanised steel wires, galvanized steel wire, "
        "galvanized steel wires, steel tape, steel tapes, double steel tape, STA, DSTA, GSTA, "
        "galvanised steel tape, galvanized steel tape",
        "stainless steel": "stainless, stainless steel wire, stainless steel tape",
        "solid-type paper": "paper, impregnated paper, mass-impregnated paper, MIND, PILC",
        "oil-filled paper": "oil-filled, fluid-filled paper, paper and oil, SCFF",
        "oil-pressure paper": "pipe-type paper, HPFF",
        "PPL": "PPLP, polypropylene paper laminate",
        "XLPE": "cross-linked polyethylene, cross-linked PE, unfilled XLPE, VPE, TR-XLPE, "
        "tree-retardant XLPE",
        "LSZH": "LSOH, LS0H, LSHF, LSFOH, HFFR, low smoke zero halogen, low smoke halogen free",
        "nylon": "polyamide, nylon 12, PA12",
        "PE": "HDPE, MDPE, LDPE, LLDPE, polyethylene, polythene, PE ST3, PE ST7",
        "PVC": "polyvinyl chloride, PVC ST1, PVC ST2, PVC/A, PVC/B",
        "EPR": "HEPR, ethylene propylene rubber",
        "butyl rubber": "butyl",
        "jute": "compounded jute, fibrous, bitumen jute, hessian, polypropylene yarn, PP yarn",
        "polychloroprene": "neoprene, PCP",
        "semiconducting": "semicon, semiconductor, semiconductive, semiconducting compound, "
        "semiconducting PE, semiconducting XLPE",
        "tape": "semiconducting tape",
        "water-blocking tape": "swelling tape, swellable tape",
    }
)
DUCT_SPELLINGS = _inverted(
    {
        "PE": "HDPE, MDPE, polyethylene, polythene",
        "PVC": "uPVC",
        "fibre": "fiber",
        "asbestos": "asbestos cement",
        "earthenware": "clay",
        "steel": "galvanised steel, galvanized steel",
        "non-magnetic metal": "aluminium, aluminum, stainless steel",
    }
)
ROLE_SPELLINGS = _inverted(
    {
        "armour": "armor, wire armour, wire armor, tape armour, tape armor",
        "oversheath": "jacket, serving, outer sheath, outer jacket",
        "conductor_screen": "conductor shield, strand screen, strand shield, inner semicon, "
        "inner semiconducting layer",
        "insulation_screen": "insulation shield, outer semicon, outer semiconducting layer",
        "wire_screen": "concentric neutral, concentric conductor, wire shield, screen wires",
        "foil": "tape screen, tape shield, metal tape",
        "sheath": "metal sheath, metallic sheath",
        "bedding": "inner sheath, inner covering, inner jacket, separation sheath",
        "tape": "binder, binder tape, separator",
    }
)
CONSTRUCTION_SPELLINGS = _inverted(
    {
        "stranded": "round stranded, stranded round, circular stranded, stranded circular, "
        "compacted, compact, compressed, round compacted, compacted round, circular compacted, "
        "compacted circular, stranded compacted, compacted stranded, compact stranded, "
        "concentric stranded, class B, RM, RMV",
        "solid": "round solid, solid round, circular solid, solid circular, RE",
        "flexible": "class 5, fine stranded",
        "sector": "shaped, sector shaped, sectoral, stranded sector, shaped stranded, "
        "stranded shaped, SM",
        "milliken": "segmental, segmented, RMS",
    }
)
FORMATION_SPELLINGS = _inverted({"trefoil": "triplex, triplexed, triangular"})
BONDING_SPELLINGS = _inverted(
    {"both_ends": "solid, solidly bonded, both end", "cross_bonded": "cross bonding"}
)
YES_OR_NO = _inverted({True: "yes", False: "no"})
