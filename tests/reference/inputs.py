"""Read a case file into plain numbers. Only the spellings that the test cases use are known."""

import copy
import math
import re
import tomllib

UNITS = {
    "mm": 1, "m": 1e3, "in": 25.4, "mil": 0.0254, "ft": 304.8,
    "mm2": 1, "kcmil": 1e3 * math.pi / 4 * 0.0254**2,
    "V": 1, "kV": 1e3, "A": 1, "Hz": 1, "W/m": 1, "W/m2": 1, "°C": 1, "%": 0.01,
    "K.m/W": 1, "°C.cm/W": 0.01,
    "ohm/km": 1e-3, "ohm/kft": 1 / 304.8, "ohm.m": 1, "1/K": 1,
    "min": 60, "h": 3600, "m2/s": 1e6, "kg/m3": 1, "J/(K.m3)": 1e-6,
}  # fmt: skip


def read(path, settings):
    case = tomllib.loads(path.read_text(encoding="utf-8"))
    for dotted, value in settings.items():
        *parents, last = (int(key) if key.isdigit() else key for key in dotted.split("."))
        table = case
        for key in parents:
            table = table[key] if isinstance(key, int) else table.setdefault(key, {})
        if value is None:
            del table[last]
        else:
            table[last] = copy.deepcopy(value)
    del case["note"]
    return plain(case)


def plain(value):
    if isinstance(value, list):
        return [plain(item) for item in value]
    if isinstance(value, dict):
        if "value" in value:
            return plain(value["value"])
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, str) and (match := re.fullmatch(r"([-\d.e]+) (\S+)", value)):
        number, unit = float(match[1]), match[2]
        return (number - 32) / 1.8 if unit == "°F" else number * UNITS[unit]
    return value
