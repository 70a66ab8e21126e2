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
        "steel": "galvanised steel, galvanized steel, mild steel",
        "stainless steel": "stainless",
        "solid-type paper": "paper, impregnated paper, mass-impregnated paper, MIND, PILC",
        "oil-filled paper": "oil-filled, fluid-filled paper, paper and oil, SCFF",
        "oil-pressure paper": "pipe-type paper, HPFF",
        "PPL": "PPLP, polypropylene paper laminate",
        "XLPE": "cross-linked polyethylene, cross-linked PE, unfilled XLPE, VPE, TR-XLPE, "
        "tree-retardant XLPE",
        "LSZH": "LSOH, LS0H, LSHF, LSFOH, HFFR, low smoke zero halogen, low smoke halogen free",
        "nylon": "polyamide, nylon 12, PA12",
        "PE": "HDPE, MDPE, LDPE, LLDPE, polyethylene, polythene",
        "PVC": "polyvinyl chloride",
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
        "oversheath": "jacket, serving, outer sheath",
        "conductor_screen": "conductor shield",
        "insulation_screen": "insulation shield",
    }
)
CONSTRUCTION_SPELLINGS = _inverted(
    {"stranded": "round stranded, compacted", "solid": "round solid", "milliken": "segmental"}
)
BONDING_SPELLINGS = _inverted(
    {"both_ends": "solid, solidly bonded, both end", "cross_bonded": "cross bonding"}
)
YES_OR_NO = _inverted({True: "yes", False: "no"})
