"""Reads a designation. Every part of it must be understood, and none is skipped."""

import re
import unicodedata

from tracecalc.case.cable.designation import german
from tracecalc.case.cable.designation.specification import SOLID_SECTOR, Specification
from tracecalc.equations.choices.designation import CLASSES
from tracecalc.reading.unreadable import UnreadableError, quoted

EXAMPLE = '"3x240 Cu XLPE CTS SWA PVC 6/10 kV" or "NA2XS2Y 1x240/25 12/20 kV"'

# British and Australian classes, with that of IEC 60502 whose thicknesses they have.
_LIKE_CLASSES = {
    "1.9/3.3": "1.8/3",
    "3.8/6.6": "3.6/6",
    "6.35/11": "6/10",
    "12.7/22": "12/20",
    "19/33": "18/30",
}
_CLASSES = {**{each: each for each in CLASSES}, **_LIKE_CLASSES}
_NUMBER = r"\d{1,5}(?:\.\d{1,2})?"
_VOLTAGE = re.compile(
    rf"(?<![\w.])(?:(?P<earth>{_NUMBER}) ?/ ?)?(?P<phase>{_NUMBER})"
    rf"(?: ?\( ?{_NUMBER} ?(?:kV)? ?\))? ?(?P<unit>k?V)\b(?: ?\( ?{_NUMBER} ?(?:kV)? ?\))?",
    re.IGNORECASE,
)
_MM2 = r"(?: ?(?:mm2|sq\.? ?mm|mm))?"
_SHAPES_TYPED = r"(?: ?(?:RMV|RE|RM|SE|SM)(?![a-z]))?"
_SHAPE = r"(?: ?(?P<shape>RMV|RE|RM|SE|SM)(?![a-z]))?"
_CORES = r"(?P<cores>3\.5|\d{1,2}) ?(?:-? ?(?:cores?|/?c)\b(?P<earth> ?\+ ?E\b)? ?x?|cx|x|g)"
_SIZE = re.compile(
    rf"(?<![\w./])(?:(?P<count>\d\d?) ?x ?(?P<open>\()?(?=1 ?[xc]))?{_CORES}"
    rf"(?: ?(?P<area>{_NUMBER}){_MM2}{_SHAPE}"
    rf"(?: ?\+ ?(?:1 ?x ?)?(?P<small>{_NUMBER}){_MM2}{_SHAPES_TYPED})?"
    rf"(?: ?/ ?(?P<screen>{_NUMBER}){_MM2}{_SHAPES_TYPED})?)?(?(open)\))(?![\w.])",
    re.IGNORECASE,
)
_STANDARD = re.compile(r"(?i)\b(?:BS ?(?:5467|6346|6622|6724|7835)|IEC ?60502(?:-[12])?)\b")
_OF_ARMOURED = re.compile("5467|6622|6724|7835")
_AREA = re.compile(rf"(?<![\w./])({_NUMBER}) ?(?:mm2|sq\.? ?mm)(?!\w)", re.IGNORECASE)

_SHAPES = {"RE": "solid", "RM": "stranded", "RMV": "stranded", "SE": SOLID_SECTOR, "SM": "sector"}
_PLASTICS = {
    **{each: each for each in ("PVC", "XLPE", "EPR", "HEPR", "PE")},
    **dict.fromkeys(("MDPE", "HDPE", "LDPE", "LLDPE"), "PE"),
    **dict.fromkeys(("LSZH", "LSOH", "LS0H", "LSHF", "LSF"), "LSZH"),
    **dict.fromkeys(("VPE", "TR-XLPE", "TRXLPE"), "XLPE"),
}
_WORDS: dict[str, dict[str, object]] = {
    **{word: {"metal": "copper"} for word in ("CU", "COPPER")},
    **{word: {"metal": "aluminium"} for word in ("AL", "ALU", "ALUMINIUM", "ALUMINUM")},
    **{word: {"construction": shape} for word, shape in _SHAPES.items()},
    **{word: {"construction": "stranded"} for word in ("ROUND", "STRANDED", "COMPACTED")},
    **{word: {"construction": "sector"} for word in ("SECTOR", "SHAPED")},
    "SOLID": {"construction": "solid"},
    "CTS": {"screen": "tape"},
    "CWS": {"screen": "wires"},
    **{word: {"has_lead": True} for word in ("PB", "LEAD", "LC")},
    **{word: {"armour": "round_wires", "armour_metal": "steel"} for word in ("SWA", "GSWA")},
    "AWA": {"armour": "round_wires", "armour_metal": "aluminium"},
    "FWA": {"armour": "flat_wires", "armour_metal": "steel"},
    **{
        word: {"armour": "double_tape", "armour_metal": "steel"} for word in ("STA", "DSTA", "GSTA")
    },
    "ATA": {"armour": "double_tape", "armour_metal": "aluminium"},
}
_KNOWN = (
    "Cu, Al, round, sector, solid, XLPE, EPR, HEPR, PVC, PE, LSZH, CTS, CWS, lead, SWA, AWA, FWA, "
    "STA and ATA"
)


def read_designation(typed: str) -> Specification:
    text = unicodedata.normalize("NFKC", typed).replace("×", "x").replace("*", "x")
    text = " ".join(re.sub(r"(?<=\d),(?=\d)", ".", text).split())
    found = Specification()
    if code := next(filter(german.CODE.fullmatch, text.replace(",", " ").split()), None):
        german.read_code(code, found)
        text = text.replace(code, " ", 1)
    if standard := _STANDARD.search(text):
        text = text.replace(standard[0], " ", 1)
        if standard[0].upper().startswith("BS"):
            found.assumed.append(f"the thicknesses of IEC 60502 for those of {standard[0]}")
    text = re.sub(r"(?i)\bsolid (sector|shaped)\b", "SE", text)
    text = _take_size(_take_voltage(text, found), found)
    words = [each for each in re.split(r"[\s/,;]+", text) if each]
    _read_words(words, found, is_coded=bool(code))
    if standard and _OF_ARMOURED.search(standard[0]) and not found.armour:
        raise UnreadableError(f"{standard[0]} is for armoured cables; name the armour, SWA or AWA")
    for lacking, what in (
        (not found.cores, "number of cores, as in 3x240"),
        (not found.metal, "conductor metal, Cu or Al"),
        (not found.insulation, "insulation, such as XLPE or PVC"),
        (not found.voltage_class, "voltage, such as 0.6/1 kV or 6/10 kV"),
    ):
        if lacking:
            raise UnreadableError(f"{quoted(typed)} has no {what}; write it like {EXAMPLE}")
    return found


def is_designation(text: str) -> bool:
    try:
        read_designation(text)
    except UnreadableError:
        return False
    return True


def resembles_designation(text: str) -> bool:
    """Whether it was meant for one, however faulty."""
    return bool(re.search(r"(?i)\d ?(?:[x×*] ?\d|mm[2²])|\b(?:XLPE|PVC|EPR|NA?(?:2X|YY|YC))", text))


def _take_voltage(text: str, found: Specification) -> str:
    if not (stated := _VOLTAGE.search(text)):
        return text
    scale = 1000 if stated["unit"].upper() == "V" else 1
    earth, phase = (each and f"{float(each) / scale:g}" for each in stated.group("earth", "phase"))
    fitting = (n for n in _CLASSES if n.endswith(f"/{phase}") and earth in (None, n.split("/")[0]))
    if not (name := next(fitting, None)):
        raise UnreadableError(
            f"{quoted(stated[0])} is not a voltage class that can be built; expected one of "
            f"{', '.join(_CLASSES)} kV. Type any other cable layer by layer"
        )
    found.voltage_class, found.voltage = _CLASSES[name], phase
    if name in _LIKE_CLASSES:
        found.assumed.append(f"the thicknesses of {_CLASSES[name]} kV")
    return text.replace(stated[0], " ", 1)


def _take_size(text: str, found: Specification) -> str:
    if size := _SIZE.search(text):
        cores = int(size["cores"].removesuffix(".5"))
        found.has_small_core = bool(size["small"] or size["earth"]) or size["cores"] == "3.5"
        found.cores, found.is_set_of_three = cores + found.has_small_core, bool(size["count"])
        found.area, found.screen_area = size["area"] or "", size["screen"] or ""
        found.construction = _SHAPES.get((size["shape"] or "").upper(), "")
        if problem := _size_problem(size, cores, found):
            raise UnreadableError(f"{quoted(size[0])} {problem}")
        text = text.replace(size[0], " ", 1)
    if not found.area and (area := _AREA.search(text)):
        found.area, text = area[1], text.replace(area[0], " ", 1)
    return text


def _size_problem(size: re.Match[str], cores: int, found: Specification) -> str:
    if not 1 <= found.cores <= 5:
        return f"has {found.cores} cores; expected 1 to 5"
    if size["count"] not in (None, "3") or (cores == 1 and found.has_small_core):
        return (
            "is several cables. Name one, as in 1x240, with no neutral or earth, and give each set "
            "of three its own [[circuits]] table, since they heat each other"
        )
    if size["small"] and float(size["small"]) > float(size["area"]):
        return "has a last core that is larger than the others"
    return ""


def _read_words(words: list[str], found: Specification, *, is_coded: bool) -> None:
    """Plastics are known by their place: the insulation first, and the oversheath last."""
    plastics: list[tuple[str, bool]] = []  # each with whether the armour is under it
    for word in words:
        if word.upper() in _PLASTICS and not is_coded:
            plastics.append((_PLASTICS[word.upper()], bool(found.armour)))
        elif word.upper() in _WORDS:
            for name, value in _WORDS[word.upper()].items():
                if getattr(found, name) not in ("", False, value):
                    raise UnreadableError(f"{quoted(word)} contradicts what comes before it")
                setattr(found, name, value)
        else:
            known = "RE, RM, SE and SM" if is_coded else _KNOWN
            raise UnreadableError(
                f"{quoted(word)} is not understood. Besides the size and the voltage, the words "
                f"are {known}. Type any other cable layer by layer"
            )
    if plastics:
        _place_plastics(plastics, found)


def _place_plastics(plastics: list[tuple[str, bool]], found: Specification) -> None:
    # Where the armour is named first, as in "SWA XLPE PVC", the places say nothing.
    (found.insulation, armour_first), *rest = plastics
    if found.insulation in ("PE", "LSZH"):
        raise UnreadableError(
            f"the first plastic is the insulation, and IEC 60502 has none of {found.insulation}; "
            "list the layers from the conductor outwards"
        )
    if rest and (rest[-1][1] or not found.armour):
        found.oversheath = rest.pop()[0]
    if rest and (armour_first or not rest[-1][1]):
        found.bedding = rest.pop()[0]
    if rest:
        raise UnreadableError(
            f"there is no place for {rest[0][0]}: a designation has an insulation, a bedding and "
            "an oversheath at most. Type any other cable layer by layer"
        )
