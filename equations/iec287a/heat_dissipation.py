"""C6: tables of the heat dissipation coefficient, an older alternative to the formula.

The figure that defines the arrangements was not available. (3') is read as trefoil and (2) and
(3) as cables side by side, because their values follow the later formulae for those.
"""

import itertools
from collections.abc import Iterator
from decimal import Decimal

from tracecalc.engine.catalogue import Row
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr
from tracecalc.equations.catalogue import equation, table, uncovered
from tracecalc.equations.choices.installation import layout, mounting, spaced, touching, vertical
from tracecalc.equations.choices.method import heat_dissipation
from tracecalc.equations.iec60287_2_1.air import bare_metal
from tracecalc.equations.sources import IEC_287A
from tracecalc.equations.symbols.installation import D_b, h, s
from tracecalc.equations.topics import EXTERNAL

D_below = EXTERNAL.symbol("D_below", "D_lo", "mm", "tabulated diameter below the cable's")
D_above = EXTERNAL.symbol("D_above", "D_hi", "mm", "tabulated diameter above the cable's")
h_below = EXTERNAL.symbol(
    "h_below", "h_lo", "W/(m^2*K^1.25)", "coefficient at the smaller diameter"
)
h_above = EXTERNAL.symbol("h_above", "h_hi", "W/(m^2*K^1.25)", "coefficient at the larger diameter")

_CLAUSE = IEC_287A.clause("C6")

_black, _bright = ~bare_metal, bare_metal
_one = layout.is_("single")
_two, _three = layout.is_("pair") & ~vertical, layout.is_("flat") & ~vertical
_trefoil = layout.is_("trefoil") & touching
_at_9_cm = spaced & compare(s, "=", 90)

# Title, condition, first diameter and step in mm, and h in hundredths of W/(m²·K^1.25).
_TABLES = (
    ("a) one black cable", _one & _black, 10, 5,
     "697 645 596 560 528 505 491 482 475 469 465 461 458 456 454 452 451 450 450"),
    ("b) one bright cable", _one & _bright, 10, 2.5,
     "522 473 443 422 406 395 387 382 378 375 373 371 369 368 367 366 365 364 363 362 361 360 "
     "359 358 357 356 355 354 353 352 351 350 349 349"),
    ("c) two black, 9 cm between axes", _two & _at_9_cm & _black, 20, 2.5,
     "574 553 534 518 505 492 480 469 459 449 440 431 423"),
    ("d) two bright, 9 cm between axes", _two & _at_9_cm & _bright, 20, 2.5,
     "508 486 467 451 437 423 410 397 386 376 367 358 351"),
    ("e) two black, touching", _two & touching & _black, 10, 2.5,
     "482 455 441 432 425 419 415 412 409"),
    ("f) two bright touching, or black trefoil", _two & touching & _bright | _trefoil & _black,
     10, 5, "365 351 340 331 322 315 308 303 299 295 292 289 287 285 283 282 281 280 280"),
    ("g) three black, 9 cm between axes", _three & _at_9_cm & _black, 20, 2.5,
     "574 553 534 518 503 488 475 462 450 439 429 419 409"),
    ("h) three black, touching", _three & touching & _black, 10, 2.5,
     "434 408 392 382 374 368 363 358 354"),
    ("i) three bright, touching", _three & touching & _bright, 10, 5,
     "306 297 288 280 273 268 266"),
    ("j) bright trefoil", _trefoil & _bright, 10, 5,
     "262 253 246 240 235 231 228 226 225 224 223 222 221 220 219 218 218 217 217"),
)  # fmt: skip


def _intervals() -> Iterator[Row]:
    for title, when, first, step, hundredths in _TABLES:
        values = [float(Decimal(text).scaleb(-2)) for text in hundredths.split()]
        for place, (below, above) in enumerate(itertools.pairwise(values)):
            low, high = first + place * step, first + (place + 1) * step
            between = compare(D_b, ">" if place else "≥", low) & compare(D_b, "≤", high)
            yield Row(title, when & between, (low, high, below, above))


_COLUMNS = (D_below, D_above, h_below, h_above)
table(
    "tabulated_heat_dissipation",
    _COLUMNS,
    _CLAUSE,
    "One of the two entries that lie on either side of the cable's diameter.",
    _intervals(),
    when=mounting.is_("free"),
)
for _column in _COLUMNS:
    uncovered(
        _column,
        'the tables of IEC 287A, C6, have no entry for this arrangement at {D_b}; use "formula"',
        blame=heat_dissipation,
        last_resort=True,
    )


@equation(
    h,
    _CLAUSE,
    when=heat_dissipation.is_("287a"),
    assumes="The figure that defines the arrangements of IEC 287A, C6, was not seen. They were "
    "identified by comparing their values with the later formulae.",
)
def interpolated_heat_dissipation() -> Expr:
    """Linear interpolation in the table."""
    return h_below + (h_above - h_below) * ((D_b - D_below) / (D_above - D_below))
