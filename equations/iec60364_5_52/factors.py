"""Tables B.52.17, B.52.20 and B.52.21, and Tables B.22 and B.23 of IEC 60502-2.

Where both standards have an entry they agree. Above 1 kV the second is cited.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from tracecalc.engine.catalogue import Row
from tracecalc.engine.conditions import ALWAYS, Condition, compare, present
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import Symbol
from tracecalc.equations.catalogue import table, uncovered
from tracecalc.equations.choices.cable import multicore, single_core
from tracecalc.equations.choices.group import on_trays, support, upright
from tracecalc.equations.choices.installation import formation, touching, vertical
from tracecalc.equations.geometry.gaps import reaches, short_of
from tracecalc.equations.sources import IEC_60364_5_52, IEC_60502_2, ONE_SOURCE
from tracecalc.equations.symbols.electrical import U
from tracecalc.equations.symbols.group import F_air, N_across, N_high, e_h, e_hr, e_v

_PERFORATED, _UNPERFORATED, _UPRIGHT, _LADDER = map(str, support.options)
_COLUMNS = (1, 2, 3, 4, 6, 9)  # circuits on each tray

# For each support and number of trays, the factors in hundredths.
Factors = Mapping[str, Mapping[int, str]]
_TOUCHING: Factors = {
    _PERFORATED: {
        1: "100 88 82 79 76 73",
        2: "100 87 80 77 73 68",
        3: "100 86 79 76 71 66",
        6: "100 84 77 73 68 64",
    },
    _UPRIGHT: {1: "100 88 82 78 73 72", 2: "100 88 81 76 71 70"},
    _UNPERFORATED: {
        1: "97 84 78 75 71 68",
        2: "97 83 76 72 68 63",
        3: "97 82 75 71 66 61",
        6: "97 81 73 69 63 58",
    },
    _LADDER: {
        1: "100 87 82 80 79 78",
        2: "100 86 80 78 76 73",
        3: "100 85 79 76 73 70",
        6: "100 84 77 73 68 64",
    },
}
_SPACED: Factors = {
    _PERFORATED: {1: "100 100 98 95 91", 2: "100 99 96 92 87", 3: "100 98 95 91 85"},
    _UPRIGHT: {1: "100 91 89 88 87", 2: "100 91 88 87 85"},
    _LADDER: {1: "100 100 100 100 100", 2: "100 99 98 97 96", 3: "100 98 97 96 93"},
}
_FLAT: Factors = {
    _PERFORATED: {1: "98 91 87", 2: "96 87 81", 3: "95 85 78"},
    _UPRIGHT: {1: "96 86", 2: "95 84"},
    _LADDER: {1: "100 97 96", 2: "98 93 89", 3: "97 90 86"},
}
_TREFOILS: Factors = {
    _PERFORATED: {1: "100 98 96", 2: "97 93 89", 3: "96 92 86"},
    _UPRIGHT: {1: "100 91 89", 2: "100 90 86"},
    _LADDER: {1: "100 100 100", 2: "97 95 93", 3: "96 94 90"},
}
_MORE_THAN_NINE = {_PERFORATED: 0.72, _UPRIGHT: 0.72, _LADDER: 0.78}

TRAYS_APART, UPRIGHT_TRAYS_APART = 300, 225  # mm
_TREFOILS_APART = 2  # diameters

_CONDITIONS = (
    "The group factor is not part of IEC 60287. It is an average over many cables, good to about "
    "5 %, for one layer on each tray. Level trays are at least 300 mm apart and 20 mm from the "
    "wall; upright ones are at least 225 mm apart, back to back. A count that is not listed takes "
    "the next above it, and a gap that is less than listed counts as touching."
)
_TOO_CLOSE = tuple(
    refuse(
        which & present(e_v) & short_of(e_v, least),
        f"the tables are for trays at least {least} mm apart, and give no factor for {{e_v}}",
        e_v,
    )
    for which, least in ((~upright, TRAYS_APART), (upright, UPRIGHT_TRAYS_APART))
)
_low_voltage = compare(U, "≤", 1)
_ONLY_LOW_VOLTAGE = warn(
    ~_low_voltage,
    "The group factor is an average over low-voltage cables, and is used here at {U}. "
    "IEC 60502-2 has none for this layout.",
)
_ONLY_MEDIUM_VOLTAGE = warn(
    compare(U, ">", 36),
    "The group factor is an average over cables up to 18/30 kV, and is used here at {U}.",
)

_cables = multicore & ~formation.is_("pair", "trefoil", "flat")
_flat = single_core & formation.is_("flat") & touching & (upright & vertical | ~upright & ~vertical)
_trefoils = single_core & formation.is_("trefoil") & touching


def _up_to(count: Symbol, listed: int, before: int) -> Condition:
    if listed == before + 1:
        return compare(count, "=", listed)
    return compare(count, ">", before) & compare(count, "≤", listed)


def _cells(factors: Factors, laid: str) -> Iterator[tuple[str, int, int, Row]]:
    """A count that is not listed takes the next above it, whose factor is never higher."""
    for name, by_trays in factors.items():
        for (trays, text), fewer_trays in zip(by_trays.items(), (0, *by_trays), strict=False):
            rows = support.is_(name) & _up_to(N_high, trays, fewer_trays)
            where = f"{support.options[name]}{'s' * (trays > 1)}"
            for count, fewer, digits in zip(_COLUMNS, (0, *_COLUMNS), text.split(), strict=False):
                label = f"{trays} {where}, {count} {'each' if trays > 1 else 'on it'}, {laid}"
                yield (
                    name,
                    trays,
                    count,
                    Row(
                        label,
                        rows & _up_to(N_across, count, fewer),
                        (int(digits) / 100,),
                        limits=_TOO_CLOSE * (trays > 1),
                        assumes=_CONDITIONS,
                    ),
                )


def _cited(row: Row, when: Condition, low: str, medium: str | None) -> Iterator[Row]:
    when, wiring_rules = row.when & when, row.citation or IEC_60364_5_52.clause(f"Table {low}")
    if medium is None:
        yield replace(
            row, when=when, citation=wiring_rules, limits=(*row.limits, _ONLY_LOW_VOLTAGE)
        )
        return
    yield replace(row, when=when & _low_voltage, citation=wiring_rules)
    yield replace(
        row,
        when=when & ~_low_voltage,
        citation=IEC_60502_2.clause(f"Table {medium}"),
        limits=(*row.limits, _ONLY_MEDIUM_VOLTAGE),
    )


def _multicore_rows() -> Iterator[Row]:
    spaced = set()
    for name, trays, count, row in _cells(_SPACED, "spaced"):
        if count > 1:
            spaced.add((name, trays, count))
            yield from _cited(row, reaches(e_hr, 1), "B.52.20", "B.22")
    for name, trays, count, row in _cells(_TOUCHING, "touching"):
        gap = short_of(e_hr, 1) if (name, trays, count) in spaced else ALWAYS
        is_repeated = name != _UNPERFORATED and trays <= 3
        yield from _cited(row, gap, "B.52.20", "B.22" if is_repeated else None)
    for name, factor in _MORE_THAN_NINE.items():
        one_tray = support.is_(name) & compare(N_high, "=", 1)
        label = f"1 {support.options[name]}, 9 or more on it, touching"
        row = Row(label, one_tray, (factor,), assumes=_CONDITIONS)
        yield from _cited(row, compare(N_across, ">", 9), "B.52.17", None)


def _single_core_rows() -> Iterator[Row]:
    for name, _, _, row in _cells(_FLAT, "flat and touching"):
        if name == _UPRIGHT:
            doubted = replace(row, citation=IEC_60364_5_52.clause("Table B.52.21", ONE_SOURCE))
            yield from _cited(doubted, _flat, "B.52.21", None)
        else:
            yield from _cited(row, _flat, "B.52.21", "B.23")
    too_close = refuse(
        short_of(e_hr, _TREFOILS_APART),
        "the tables are for trefoils with a clear gap of at least 2 cable diameters of {D_fit}, "
        "and this one is {e_hr}. Widen it, or remove the support to rate by IEC 60287-2-2",
        e_h,
    )
    for _, _, count, row in _cells(_TREFOILS, "in trefoil"):
        apart = replace(row, limits=(*row.limits, too_close)) if count > 1 else row
        yield from _cited(apart, _trefoils, "B.52.21", "B.23")


_EXPLANATION = "It multiplies the rating of one circuit in free air."
for _name, _rows, _when in (
    ("factors_for_multicore_cables", _multicore_rows(), _cables),
    ("factors_for_single_core_circuits", _single_core_rows(), ALWAYS),
):
    _citation = IEC_60364_5_52.clause("Annex B")
    table(_name, (F_air,), _citation, _EXPLANATION, _rows, when=on_trays & _when)

_bare_tray = single_core & support.is_(_UNPERFORATED)
_laid_as_listed = _cables | _flat | _trefoils
for _when, _blame, _message in (
    (
        _bare_tray,
        support,
        "the tables have no factor for single-core cables on an unperforated tray",
    ),
    (
        ~_bare_tray & ~_laid_as_listed,
        formation,
        'the tables are for multicore cables with the formation "single", and for single cores '
        "that touch, in trefoil or flat along the tray. On an upright tray, flat needs "
        'orientation = "vertical"',
    ),
    (
        ~_bare_tray & _laid_as_listed,
        N_across,
        "the tables have no factor for across = {N_across} and high = {N_high}. They go up to 9 "
        "multicore cables on each of 6 trays, or 3 single-core circuits on each of 3; upright, up "
        "to 2 trays, with 2 flat circuits on each",
    ),
):
    uncovered(F_air, _message, when=on_trays & _when, blame=_blame, last_resort=True)
