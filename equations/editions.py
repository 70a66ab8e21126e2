"""The editions that a case may choose, with the number that each gives to a declared clause.

A formula that differs is declared beside the other, for that edition only. A `?` marks a number
that follows from those of its neighbours.
"""

from tracecalc.engine.editions import Edition
from tracecalc.equations.sources import (
    IEC_60287_1_1,
    IEC_60287_1_1_2006,
    IEC_60287_1_1_2023,
    IEC_60287_2_1,
    IEC_60287_2_1_2023,
    IEC_60287_2_1_LAY_UP,
    TB_880,
    UNCONFIRMED,
)

# The scope and the list of symbols, 1.1 and 1.3, have no known number.
_LOSSES = {
    "1.4": "4",
    "1.4.1.1": "4.2.1",
    "1.4.1.2": "4.2.2?",
    "1.4.2": "4.3?",
    "1.4.2.1": "4.3.1",
    "1.4.2.2": "4.3.2?",
    "1.4.3": "4.4?",
    "1.4.3.1": "4.4?",
    "1.4.3.2": "4.4?",
    "1.4.4.1": "4.5?",
    "1.4.4.2": "4.5?",
    "2.1": "5.1",
    "2.1.1": "5.1.2",
    "2.1.2": "5.1.3",
    "2.1.3": "5.1.4",
    "2.1.4.1": "5.1.5.1",
    "2.1.4.2": "5.1.5.2",
    "2.1.5": "5.1.6?",
    "2.2": "5.2",
    "2.3": "5.3.1",
    "2.3.1": "5.3.2",
    "2.3.2": "5.3.3",
    "2.3.3": "5.3.4",
    "2.3.4": "5.3.5",
    "2.3.5": "5.3.6",
    "2.3.6.1": "5.3.7.1",
    "2.3.6.2": "5.3.7.2",
    "2.3.7": "5.3.8?",
    "2.3.8": "5.3.9",
    "2.3.9": "5.3.10?",
    "2.3.10": "5.3.11",
    "2.3.11": "5.3.12?",
    "2.4": "5.4.1",
    "2.4.1": "5.4.2",
    "2.4.2.1": "5.4.3.1?",
    "2.4.2.2": "5.4.3.2?",
    "2.4.2.3.1": "5.4.3.3.1",
    "2.4.2.3.2": "5.4.3.3.2?",
    "2.4.2.4": "5.4.3.4",
    "2.4.2.5": "5.4.3.5",
    "2.4.3": "5.4.4?",
}
# Buried pipes, 4.2.5, have no heading in 2023. Banks, 4.2.7.4, keep the formula of 2015.
_RESISTANCES = {
    "4.1.3.1": "4.1.4.1?",
    "4.1.3.2": "4.1.4.2",
    "4.1.4.1": "4.1.5.1",
    "4.1.4.2": "4.1.5.2?",
    "4.1.5": "4.1.6",
    "4.2.6.1": "4.2.5.1?",
    "4.2.6.2": "4.2.5.2?",
    "4.2.7": "4.2.6",
    "4.2.7.2": "4.2.6.3",
    "4.2.7.3": "4.2.6.4",
    "Table 2": "Table 3",
    "Table 3": "Table 4?",
    "Table 4": "Table 5",
}
_ANNEX_A = IEC_60287_2_1_2023.clause("Annex A")

EDITIONS = {
    "2006": [Edition(IEC_60287_1_1, IEC_60287_1_1_2006)],
    "2023": [
        Edition(
            IEC_60287_1_1,
            IEC_60287_1_1_2023,
            # Where no source has the number, none has the formula either.
            {
                old: IEC_60287_1_1_2023.clause(new, UNCONFIRMED if "?" in new else None)
                for old, new in _LOSSES.items()
            },
            kept=("Table",),
        ),
        Edition(
            IEC_60287_2_1,
            IEC_60287_2_1_2023,
            {old: IEC_60287_2_1_2023.clause(new) for old, new in _RESISTANCES.items()},
            kept=("4.1.2", "4.2.1", "4.2.2", "4.2.3", "4.2.4", "5.", "Table 1"),
        ),
        Edition(IEC_60287_2_1_LAY_UP, IEC_60287_2_1_2023),
        Edition(TB_880, IEC_60287_2_1_2023, {"point 20": _ANNEX_A, "point 44": _ANNEX_A}, kept=()),
    ],
}
