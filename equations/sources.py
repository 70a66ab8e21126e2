"""The documents that equations cite."""

from dataclasses import replace

from tracecalc.engine.citations import Citation, Confidence, Source

ONE_SOURCE = Confidence.ONE_SOURCE
TWO_SOURCES = Confidence.TWO_SOURCES
UNCONFIRMED = Confidence.UNCONFIRMED

IEC_60287_1_1 = Source("IEC 60287-1-1", "2014", "Rating equations and losses")
IEC_60287_1_1_2006 = replace(
    IEC_60287_1_1,
    edition="2006",
    caveat="From 2.1 onwards this edition is known only through the changes marked in the 2014 "
    "redline text.",
)
IEC_60287_1_3 = Source(
    "IEC 60287-1-3",
    "2023",
    "Current sharing between parallel single-core cables, and circulating losses",
    "Only its scope was read. The method was taken from a secondary source and derived again. "
    "Check the steps that cite it against a licensed copy before this note is issued.",
    ONE_SOURCE,
)
IEC_60287_2_1 = Source(
    "IEC 60287-2-1",
    "2015",
    "Thermal resistances",
    "Its formulae were taken from secondary sources, not from its text. Check the steps that "
    "cite it against a licensed copy before this note is issued.",
    TWO_SOURCES,
)
IEC_60287_1_1_2023 = replace(
    IEC_60287_1_1,
    edition="2023",
    caveat="Its text was not seen. The formulae are those of 2014, with the changes and clause "
    "numbers that secondary sources show, so check them against a licensed copy. The symbols "
    "are those of 2014: it renames R, gs, F, M, N, P, Q, p and q.",
    confidence=ONE_SOURCE,
)
IEC_60287_2_1_2023 = replace(IEC_60287_2_1, edition="2023")
IEC_60287_2_1_LAY_UP = replace(IEC_60287_2_1_2023, subject="Lay-up factor of three cores")
IEC_60287_2_2 = Source(
    "IEC 60287-2-2",
    "1995",
    "Groups of cables in shaded air",
    "Only its scope and contents were seen; the rest is from secondary sources. Check the steps "
    "that cite it against a licensed copy before this note is issued.",
    TWO_SOURCES,
)
IEC_60364_5_52 = Source(
    "IEC 60364-5-52",
    "2009",
    "Group factors for low-voltage wiring",
    "Its values were taken from copies of national adoptions.",
    TWO_SOURCES,
)
IEC_60853_2 = Source(
    "IEC 60853-2",
    "1989",
    "Transients, and cyclic and emergency ratings",
    "It was read in a damaged scan, whose broken formulae were restored by derivation. "
    "Amendment 1 (2008) was not available and is not applied.",
)
IEC_60853_1 = Source(
    "IEC 60853-1",
    "1985",
    "Cyclic ratings with the cable's capacitance ignored",
    "It was read with Amendment 1 (1994). Later amendments were not available.",
)
IEC_60853_3 = Source("IEC 60853-3", "2002", "Cyclic ratings with partial drying of the soil")
NEHER_MCGRATH = Source("Neher and McGrath", "1957", "Loss-load factor from the load factor")
IEC_60287_3_2 = Source("IEC 60287-3-2", "2012", "Economic choice of conductor size")
IEC_60287_3_3 = Source(
    "IEC 60287-3-3",
    "2007",
    "Cables crossing external heat sources",
    "Its formulae and their numbers were taken from secondary sources.",
    TWO_SOURCES,
)
IEC_287A = Source("IEC 287A", "1978", "Curve fits for the graphs of the thermal resistances")
IEC_60228 = Source(
    "IEC 60228",
    "2023",
    "Conductor resistances",
    "Its values were taken from secondary sources.",
    TWO_SOURCES,
)
IEC_60502_2 = Source("IEC 60502-2", "2014", "Cables from 6 kV to 30 kV")
IEC_60949 = Source(
    "IEC 60949",
    "1988",
    "Thermally permissible short-circuit currents, with Amendment 1 (2008)",
    "Its formulae were taken from secondary sources, not from its text.",
    TWO_SOURCES,
)
# These have the limits in a short circuit. None was seen, so no clause is cited.
FAULT_LIMITS = Citation(Source("IEC 60724, 60986 or 61443"), confidence=ONE_SOURCE)
TB_880 = Source(
    "CIGRE TB 880",
    "2022",
    "Guidance and worked examples for verifying rating tools",
    "Its guidance was taken from secondary sources.",
    TWO_SOURCES,
)
# Its text was not seen, so neither an edition nor a clause is cited.
IEC_60502_1 = Source("IEC 60502-1", confidence=TWO_SOURCES)
# The report's text was not seen, and nothing here is a formula of it, so no clause is cited.
FIELD_SOLUTION = Citation(Source("Numerical solution, in the manner of IEC TR 62095"))
BY_FIELD_SOLUTION = "the field solution"
