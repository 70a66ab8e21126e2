"""The cross-section of a cable."""

import math
from collections.abc import Iterator

from markupsafe import Markup

from tracecalc.case.cable.designs import Design
from tracecalc.case.cable.layers import Layer
from tracecalc.case.site.description import Description
from tracecalc.case.site.view import Site
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.writers.prose import capitalised
from tracecalc.equations.symbols import cable as sizes
from tracecalc.note.drawings.canvas import INK, Canvas

METAL_COLOURS = {
    "copper": "#d08a4e",
    "aluminium": "#c3cad2",
    "lead": "#858c99",
    "bronze": "#b5935a",
}
STEEL = "#97a6b2"
_ROLE_COLOURS = {
    "conductor_screen": "#3c3c3c",
    "insulation": "#f6f1de",
    "insulation_screen": "#3c3c3c",
    "tape": "#b9d3c2",
    "core_jacket": "#6d7580",
    "belt": "#e8dcb5",
    "bedding": "#b8ab94",
    "oversheath": "#4a5563",
}
_FILLER = "#dcd6c8"
_MOST_LEADERS = 16
_RADIUS = 27

Point = tuple[float, float]


def layer_colour(layer: Layer) -> str:
    return METAL_COLOURS.get(layer.material, STEEL) if layer.is_metal else _ROLE_COLOURS[layer.role]


class CablePicture:
    """One design, which can be drawn at any place and scale."""

    def __init__(self, site: Site, design: Design) -> None:
        self._site = site
        self.design = design
        self.core = [layer for layer in design.layers if layer.on_core]
        self.outer = [layer for layer in design.layers if not layer.on_core]
        self._is_sector = design.conductor.value("construction") == "sector"
        core_diameter = self.size(sizes.D, self.core[-1])
        # Round cores touch each other; their centres lie on a circle.
        self._offset = (
            0 if design.cores == 1 else core_diameter / 2 / math.sin(math.pi / design.cores)
        )
        self._laid_up = self.size(sizes.D_lay) or 2 * self._offset + core_diameter
        self.diameter = self.size(sizes.D, self.outer[-1]) if self.outer else self._laid_up

    def size(self, symbol: Symbol, layer: Layer | None = None) -> float:
        return self._site.value(symbol, (layer or self.design).member.binding()) or 0.0

    def draw(self, canvas: Canvas, x: float, y: float, scale: float) -> None:
        if self.diameter * scale < 4:
            canvas.circle(x, y, self.diameter * scale / 2, _ROLE_COLOURS["oversheath"])
            return
        for layer in reversed(self.outer):
            self._ring(canvas, x, y, scale, layer)
        if self.outer:
            canvas.circle(x, y, self._laid_up * scale / 2, _FILLER)
        for angle in self._core_angles():
            if self._is_sector:
                self._sector_core(canvas, x, y, scale, angle)
            else:
                reach = self._offset * scale
                self._round_core(
                    canvas, x + reach * math.cos(angle), y + reach * math.sin(angle), scale, angle
                )

    def points_on_layers(self) -> Iterator[Point]:
        """A point on the conductor and on each layer, fanned out so that leaders do not cross."""
        facing = self._core_angles()[0]
        centre = self._laid_up / 4 if self._is_sector else self._offset
        yield centre * math.cos(facing), centre * math.sin(facing)
        count = len(self.design.layers)
        for place, layer in enumerate(self.design.layers, 1):
            turn = math.radians(-28 + 76 * place / count)
            middle = (self.size(sizes.D, layer) - self.size(sizes.t, layer)) / 2
            if layer.on_core and self._is_sector:
                middle += (self._laid_up - self.size(sizes.D, self.core[-1])) / 2
            shift = self._offset if layer.on_core and not self._is_sector else 0
            yield (
                shift * math.cos(facing) + middle * math.cos(turn),
                shift * math.sin(facing) + middle * math.sin(turn),
            )

    def _core_angles(self) -> list[float]:
        first = -math.pi / 6 if self.design.cores == 3 else 0.0
        return [
            first + 2 * math.pi * place / self.design.cores for place in range(self.design.cores)
        ]

    def _ring(self, canvas: Canvas, x: float, y: float, scale: float, layer: Layer) -> None:
        radius, thickness = self.size(sizes.D, layer) * scale / 2, self.size(sizes.t, layer) * scale
        wires, wire = round(self.size(sizes.n_w, layer)), self.size(sizes.d_f, layer) * scale
        if layer.is_corrugated:
            canvas.circle(x, y, radius, layer_colour(layer))
            canvas.circle(x, y, radius - thickness, "#eef0f3", stroke_dasharray="1 0.7")
        elif layer.is_wired and wires and wire > 0.25:
            canvas.circle(x, y, radius, "#f2f2f2")
            canvas.beads(
                x, y, radius - thickness / 2, wires, min(wire, thickness), layer_colour(layer)
            )
        else:
            canvas.circle(x, y, radius, layer_colour(layer))

    def _conductor_colour(self) -> str:
        return METAL_COLOURS[self.design.conductor.value("material")]

    def _round_core(self, canvas: Canvas, x: float, y: float, scale: float, angle: float) -> None:
        if minor := self.size(sizes.d_minor):
            self._oval_core(canvas, (x, y), scale, angle, minor)
            return
        for layer in reversed(self.core):
            self._ring(canvas, x, y, scale, layer)
        radius = self.size(sizes.d_c) * scale / 2
        canvas.circle(x, y, radius, self._conductor_colour())
        if self.design.conductor.value("construction") == "milliken":
            count = self.design.conductor.value("segments")
            for turn in (2 * math.pi * (place + 0.5) / count for place in range(count)):
                canvas.line((x, y), (x + radius * math.cos(turn), y + radius * math.sin(turn)))
        if duct := self.size(sizes.d_i):
            canvas.circle(x, y, duct * scale / 2, "#fff8d9")

    def _oval_core(
        self, canvas: Canvas, centre: Point, scale: float, angle: float, minor: float
    ) -> None:
        turn = f"translate({centre[0]:.2f} {centre[1]:.2f}) rotate({math.degrees(angle):.0f})"
        grown = sum(self.size(sizes.t, layer) for layer in self.core)
        for layer in [*reversed(self.core), None]:
            across, along = minor / 2 + grown, self.size(sizes.d_major) / 2 + grown
            fill = layer_colour(layer) if layer else self._conductor_colour()
            canvas.add(
                "ellipse",
                "",
                rx=across * scale,
                ry=along * scale,
                fill=fill,
                transform=turn,
                stroke=INK,
                stroke_width=0.12,
            )
            grown -= self.size(sizes.t, layer) if layer else 0

    def _sector_core(self, canvas: Canvas, x: float, y: float, scale: float, angle: float) -> None:
        half = math.pi / self.design.cores
        inset = 0.0
        for layer in [*reversed(self.core), None]:
            radius = self._laid_up * scale / 2 - inset
            spread = half - math.asin(min(inset / radius, 1))
            corners = [
                (inset / math.sin(half), angle),
                (radius, angle - spread),
                (radius, angle + spread),
            ]
            tip, start, end = (
                f"{x + r * math.cos(a):.2f} {y + r * math.sin(a):.2f}" for r, a in corners
            )
            fill = layer_colour(layer) if layer else self._conductor_colour()
            canvas.add(
                "path",
                "",
                d=f"M{tip}L{start}A{radius:.2f} {radius:.2f} 0 0 1 {end}Z",
                fill=fill,
                stroke=INK,
                stroke_width=0.12,
            )
            inset += self.size(sizes.t, layer) * scale if layer else 0


def cross_section(site: Site, design: Design, words: Description) -> Markup:
    picture = CablePicture(site, design)
    canvas = Canvas(2 * _RADIUS + 12, f"Cross-section of the {design.member.label}")
    x, y, scale = 50, _RADIUS + 2, 2 * _RADIUS / picture.diameter
    picture.draw(canvas, x, y, scale)
    bottom = y + _RADIUS + 4
    canvas.dimension(
        (x - _RADIUS, bottom),
        (x + _RADIUS, bottom),
        f"Ø {words.number(round(picture.diameter, 2))} mm",
    )
    canvas.scale_bar(108, bottom + 3, scale)

    if len(design.layers) < _MOST_LEADERS:
        labels = [f"Conductor, {design.conductor.value('material')}"]
        for layer in design.layers:
            name = ", ".join(
                filter(None, (capitalised(layer.role.replace("_", " ")), layer.material_name[:24]))
            )
            labels.append(f"{layer.member.tag}\u2002{name}")
        pitch = min(8, (2 * _RADIUS + 2) / len(labels))
        for place, (label, (across, down)) in enumerate(
            zip(labels, picture.points_on_layers(), strict=True)
        ):
            spot = x + across * scale, y + down * scale
            level = y + (place - (len(labels) - 1) / 2) * pitch
            if not place and design.cores != 3:
                spot = spot[0], spot[1] - 0.3 * picture.size(sizes.d_c) * scale
            canvas.line(spot, (98, level), (106, level), stroke="#6b7785")
            canvas.circle(*spot, 0.5, "#ffffff", stroke_width=0.15)
            canvas.text(108, level + 1, label)
    return canvas.svg()
