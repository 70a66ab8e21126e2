"""The installation: where the cables lie, and an enlarged view of the limiting circuit."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from markupsafe import Markup

from tracecalc.case.site.circuits import Circuit
from tracecalc.case.site.description import Description
from tracecalc.case.site.group import rows_of
from tracecalc.case.site.view import Site
from tracecalc.engine.indices import Member
from tracecalc.engine.symbols import Symbol
from tracecalc.equations.choices.installation import duct_filling, in_bank, in_sun, mounting
from tracecalc.equations.choices.method import compared
from tracecalc.equations.indices import CABLE, HEAT_SOURCE
from tracecalc.equations.symbols import installation as symbols
from tracecalc.field.ground import Rectangle
from tracecalc.note.drawings.cable import STEEL, CablePicture, Point
from tracecalc.note.drawings.canvas import INK, WIDTH, Canvas
from tracecalc.note.drawings.ground import GroundDrawing
from tracecalc.note.drawings.group import Body, GroupDrawing, Outline, repeated

_HEIGHT = 72
_GROUND = 8  # how far down the paper the ground surface lies
_SOIL, _BANK, _DUCT = "#efe7d8", "#d9dcdf", "#7f9cb5"
_FILLINGS = {"air": "#ffffff", "water": "#d5e8f5", "oil": "#fbefc0", "gas": "#ffffff"}
_MOST_NAMED = 24

Thing = tuple[float, float, float, float]  # its centre and its half-sizes


@dataclass(frozen=True)
class Placed:
    """A circuit's cables or ducts, as offsets from its centre in millimetres, with y downwards."""

    circuit: Circuit
    picture: CablePicture
    x: float
    depth: float
    offsets: list[Point]
    diameter: float


def place(site: Site, circuit: Circuit) -> Placed:
    def size(symbol: Symbol) -> float:
        return site.value(symbol, circuit.member.binding()) or 0.0

    def own(symbol: Symbol, cable: Member) -> float:
        return site.value(symbol, cable.binding()) or 0.0

    picture = CablePicture(site, circuit.design)
    is_bare = circuit.ducting == "none" and site.case.kind != "pipe"
    diameter = picture.diameter if is_bare else size(symbols.D_b)
    spacing = max(size(symbols.s), diameter)
    if circuit.layout == "placed":
        offsets = [
            (own(symbols.x_c, each) - size(symbols.x_0), own(symbols.L_c, each) - size(symbols.L))
            for each in circuit.cables
        ]
    else:
        offsets = _pattern(circuit.layout, spacing, size(symbols.s_last) or spacing)
    if circuit.is_vertical:
        offsets = [(y, x) for x, y in offsets]
    return Placed(circuit, picture, size(symbols.x_0), size(symbols.L), offsets, diameter)


def _pattern(formation: str, spacing: float, last: float) -> list[Point]:
    rise = spacing / math.sqrt(3)
    patterns: dict[str, list[Point]] = {
        "single": [(0, 0)],
        "pair": [(-spacing / 2, 0), (spacing / 2, 0)],
        "flat": [(-spacing, 0), (0, 0), (last, 0)],
        "trefoil": [(0, -rise), (-spacing / 2, rise / 2), (spacing / 2, rise / 2)],
    }
    return patterns[formation]


def _within_sight(regions: Iterable[Rectangle], things: Sequence[Thing]) -> Iterator[Thing]:
    """The regions that are not so large or so far off that the cables would be lost."""
    left, right = min(x - w for x, _, w, _ in things), max(x + w for x, _, w, _ in things)
    reach = 2 * max(y + h for _, y, _, h in things)
    for each in regions:
        depth = each.bottom if each.bottom < reach else each.top if each.top < reach else 0
        is_near = left - reach < each.left and each.right < right + reach
        yield from ((x, depth, 0, 0) for x in ((each.left, each.right) if is_near else (left,)))


class SiteDrawing:
    def __init__(self, site: Site, words: Description) -> None:
        self._site = site
        self._words = words
        self._placed = [place(site, circuit) for circuit in site.case.circuits]
        self._limiting = next(each for each in self._placed if each.circuit is site.circuit)
        self._canvas = Canvas(_HEIGHT, "Section through the installation")

    def svg(self) -> Markup:
        if self._site.case.kind in ("air", "trough"):
            self._open_air()
        elif len(self._placed) > 1:
            self._ground(WIDTH)
        else:
            self._ground(105)
            self._canvas.text(143, 5, "Detail", "middle")
            self._detail(145, _HEIGHT / 2, 44, 44)
        return self._canvas.svg()

    def _length(self, value: float) -> str:
        return f"{self._words.number(round(value, 1))} mm"

    def _size(self, symbol: Symbol, member: Member | None = None) -> float:
        return self._site.value(symbol, member.binding() if member else {}) or 0.0

    def _circuit(self, placed: Placed, x: float, y: float, scale: float) -> None:
        circuit, canvas = placed.circuit, self._canvas
        is_pipe = self._site.case.kind == "pipe"
        together = [each for each in self._placed if each.circuit.host is circuit.member]
        if not together:  # it is drawn with the first circuit in its duct
            return
        for across, down in placed.offsets:
            centre = x + across * scale, y + down * scale
            inside: list[Point] = [(0, 0)]
            if is_pipe or circuit.ducting != "none":
                filling = self._site.case.problem.fact(duct_filling, circuit.member.binding())
                if is_pipe:
                    canvas.circle(*centre, placed.diameter * scale / 2, "#4a5563")
                canvas.circle(
                    *centre,
                    self._size(symbols.D_o, circuit.member) * scale / 2,
                    STEEL if is_pipe else _DUCT,
                )
                canvas.circle(
                    *centre, self._size(symbols.D_d, circuit.member) * scale / 2, _FILLINGS[filling]
                )
            if len(together) > 1:
                self._round_the_bore(together, centre, scale)
                continue
            if circuit.ducting == "shared":
                inside = _pattern(
                    circuit.formation, placed.picture.diameter, placed.picture.diameter
                )
            for dx, dy in inside:
                placed.picture.draw(canvas, centre[0] + dx * scale, centre[1] + dy * scale, scale)

    def _round_the_bore(self, together: Sequence[Placed], centre: Point, scale: float) -> None:
        pictures = [each.picture for each in together for _ in each.circuit.cables]
        bore = self._size(symbols.D_d, together[0].circuit.member)
        for place, picture in enumerate(pictures):
            reach, turn = (bore - picture.diameter) * scale / 2, 2 * math.pi * place / len(pictures)
            x, y = centre[0] + reach * math.sin(turn), centre[1] + reach * math.cos(turn)
            picture.draw(self._canvas, x, y, scale)

    def _detail(self, x: float, y: float, width: float, height: float) -> tuple[float, float]:
        """Draw the limiting circuit to fit, and return the half-width and half-height it took."""
        placed, canvas = self._limiting, self._canvas
        reach = [
            max(abs(offset[axis]) for offset in placed.offsets) + placed.diameter / 2
            for axis in (0, 1)
        ]
        scale = min(width / 2 / reach[0], height / 2 / reach[1])
        self._circuit(placed, x, y, scale)
        below = y + (max(down for _, down in placed.offsets) + placed.diameter / 2) * scale + 4
        if len(placed.offsets) == 1:
            half = placed.diameter * scale / 2
            canvas.dimension(
                (x - half, below), (x + half, below), f"Ø {self._length(placed.diameter)}"
            )
        elif placed.circuit.layout != "placed":
            (x1, y1), (x2, y2) = placed.offsets[-2:]
            label = self._length(math.hypot(x2 - x1, y2 - y1))
            if placed.circuit.is_vertical:
                left = x - reach[0] * scale - 3
                canvas.dimension((left, y + y1 * scale), (left, y + y2 * scale), label)
            else:
                canvas.dimension((x + x1 * scale, below), (x + x2 * scale, below), label)
        return reach[0] * scale, reach[1] * scale

    def _together(self, x: float, y: float) -> tuple[float, float] | None:
        """As `_detail`, for a group or for several circuits."""
        rows, bodies = rows_of(self._site.case.problem), []
        if not rows and len(self._placed) == 1:
            return None
        for each in self._placed:
            outline = Outline.round(each.offsets, each.diameter)
            draw = partial(self._circuit, each)
            bodies.append(Body(outline, each.x, -outline.bottom, draw, each.circuit.member.tag))
        drawing = GroupDrawing(
            self._canvas, repeated(bodies[0], rows) if rows else [bodies], (x, y)
        )
        drawing.draw_circuits()
        if rows:
            drawing.mark_rows(rows, self._length)
        else:
            drawing.mark_places(self._length)
        return drawing.reach

    def _open_air(self) -> None:
        canvas, site = self._canvas, self._site
        x, y = WIDTH / 2, _HEIGHT / 2
        across, down = self._together(x, y) or self._detail(x, y, 90, 46)
        if site.case.kind == "trough":
            left, top = x - max(across, 25) - 22, y - down - 10
            canvas.rectangle(
                left,
                top,
                2 * (x - left),
                2 * down + 22,
                "none",
                stroke=INK,
                stroke_width=0.5,
                stroke_dasharray="2 1",
            )
            canvas.text(
                left,
                top - 2,
                f"Trough (outline not to scale), perimeter {self._words.amount(symbols.p_tr)}",
            )
        elif site.case.problem.allows(mounting.is_("wall"), {}):
            canvas.rectangle(x + across, y - down - 8, 5, 2 * down + 16, _BANK)
            canvas.text(x + across + 7, y, "Wall")
        if site.case.problem.allows(in_sun, {}):
            canvas.circle(14, 14, 4, "#f5c542")
            for turn in (math.pi * step / 4 for step in range(8)):
                canvas.line(*((14 + r * math.cos(turn), 14 + r * math.sin(turn)) for r in (5.5, 8)))
            canvas.text(25, 15, self._words.amount(symbols.H))
        canvas.text(2, _HEIGHT - 2, f"Air, {self._words.amount(symbols.theta_a)}")

    def _ground(self, width: float) -> None:
        canvas, words = self._canvas, self._words
        sources = self._site.case.problem.members.get(HEAT_SOURCE, [])
        has_bank = self._site.case.problem.allows(in_bank, {})
        bank_width, bank_height, bank_depth = map(
            self._size, (symbols.w_b, symbols.h_b, symbols.L_G)
        )
        things: list[Thing] = [
            (each.x + dx, each.depth + dy, each.diameter / 2, each.diameter / 2)
            for each in self._placed
            for dx, dy in each.offsets
        ]
        things += [
            (self._size(symbols.x_h, each), self._size(symbols.L_h, each), 0, 0) for each in sources
        ]
        things += [(0, bank_depth, bank_width / 2, bank_height / 2)] if has_bank else []
        ground = GroundDrawing(self._site, words, canvas)
        things += list(_within_sight(ground.regions.values(), things))
        left, right = min(x - w for x, _, w, _ in things), max(x + w for x, _, w, _ in things)
        deepest = max(y + h for _, y, _, h in things)
        scale = min((width - 36) / (right - left), (_HEIGHT - _GROUND - 16) / deepest)
        origin = width / 2 + 9 - (left + right) / 2 * scale

        def at(x: float, depth: float) -> Point:
            return origin + x * scale, _GROUND + depth * scale

        canvas.rectangle(0, _GROUND, width, _HEIGHT - _GROUND, _SOIL)
        canvas.line((0, _GROUND), (width, _GROUND), stroke_width=0.5)
        canvas.text(0, _GROUND - 2, f"Ground surface, {words.amount(symbols.theta_a)}")
        soil = "Sand" if self._site.case.kind == "sand_trough" else "Soil"
        if has_bank:
            corner = at(-bank_width / 2, bank_depth - bank_height / 2)
            canvas.rectangle(
                *corner,
                bank_width * scale,
                bank_height * scale,
                _BANK,
                stroke=INK,
                stroke_width=0.18,
            )
        ground.draw_regions(at, (0, _GROUND), (width, _HEIGHT))
        ground.draw_isotherms(at, (0, _GROUND), (width, _HEIGHT))
        canvas.text(width - 2, _HEIGHT - 2, f"{soil} {words.amount(symbols.rho_e)}", "end")
        canvas.scale_bar(2, _HEIGHT - 2.5, scale)
        if has_bank:
            size = f"{words.number(bank_width)} × {self._length(bank_height)}"
            x, y = at(0, bank_depth + bank_height / 2)
            canvas.text(x, y + 4, f"Bank {size}, {words.amount(symbols.rho_c)}", "middle")

        x, y = at(self._limiting.x, self._limiting.depth)
        margin = at(left, 0)[0] - 5
        canvas.line((margin - 1, y), (x, y), stroke_dasharray="2 0.7 0.4 0.7", stroke_width=0.12)
        canvas.dimension((margin, _GROUND), (margin, y), self._length(self._limiting.depth))
        for each in self._placed:
            self._circuit(each, *at(each.x, each.depth), scale)
            tags = [
                o.circuit.member.tag for o in self._placed if o.circuit.host is each.circuit.member
            ]
            if tags and 1 < len(self._placed) <= _MOST_NAMED:
                x, y = at(
                    each.x, each.depth + min(dy for _, dy in each.offsets) - each.diameter / 2
                )
                canvas.text(x, y - 1, ", ".join(tags), "middle", 2.5)
        for source in sources:
            x, y = at(self._size(symbols.x_h, source), self._size(symbols.L_h, source))
            canvas.circle(x, y, 1.2, "#d9822b")
            canvas.text(x, y - 2, source.tag, "middle", 2.5)
        self._mark_limiting_cable(at, scale)

    def _mark_limiting_cable(self, at: Callable[[float, float], Point], scale: float) -> None:
        placed, cable = self._limiting, self._site.trace.focus.get(CABLE)
        if cable and self._site.case.problem.allows(compared, {}):
            dx, dy = placed.offsets[list(placed.circuit.cables).index(cable) % len(placed.offsets)]
            radius = placed.diameter * scale / 2 + 0.8
            self._canvas.circle(
                *at(placed.x + dx, placed.depth + dy),
                radius,
                "none",
                stroke="#c0271d",
                stroke_width=0.4,
            )
