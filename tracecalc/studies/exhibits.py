"""A study's tables and charts, as plain data that a note lays out."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step


class Heading(NamedTuple):
    """Of a column of figures."""

    title: str
    unit: str = ""


class Unit(NamedTuple):
    of: Symbol


class Named(NamedTuple):
    """A step's symbol, in place of its value."""

    step: Step


class Winner(NamedTuple):
    step: Step


Cell = str | Step | Symbol | Unit | Named | Winner | None


class Row(NamedTuple):
    cells: Sequence[Cell]
    mark: Literal["limiting", "too-small", ""] = ""


@dataclass(frozen=True, eq=False)
class Grid:
    title: str  # its caption
    heads: Sequence[str | Heading | Symbol]
    rows: Sequence[Row]
    remark: str = ""
    has_key: bool = False  # to the symbols at its head
    has_links: bool = True

    def column(self, place: int) -> list[Cell]:
        cells = (row.cells[place] for row in self.rows)
        return [cell.step if isinstance(cell, Winner) else cell for cell in cells]


class Paragraph(NamedTuple):
    text: str
    lead: str = ""  # in bold


@dataclass(frozen=True)
class Series:
    label: str  # empty leaves it out of the legend
    points: Sequence[tuple[float, float]]  # a nan breaks the line
    style: Literal["line", "marked", "dashed", "points"] = "line"


@dataclass(frozen=True)
class Chart:
    caption: str
    series: Sequence[Series]
    x_label: str
    y_label: str
    log_x: bool = False
    x_ticks: Sequence[float] = ()
    is_wide: bool = False  # it has too many points for half a page


@dataclass(frozen=True)
class Ladder:
    """A thermal circuit of two sections, each a resistance and a capacitance."""

    caption: str
    source: Step
    sections: Sequence[tuple[Step, Step]]
    ends_at: str


@dataclass(frozen=True)
class Profile:
    """Temperatures along the path of the heat, each with the name of its place."""

    caption: str
    levels: Sequence[tuple[str, Step]]


Block = Grid | Paragraph | Chart | Ladder | Profile


@dataclass(frozen=True)
class Exhibit:
    """A section of the note. Those of one name are joined; a template of that name draws it."""

    name: str
    title: str
    blocks: Sequence[Block]
    brief: Grid | None = None  # for a summary
