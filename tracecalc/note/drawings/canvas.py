"""A small SVG canvas, in millimetres of paper."""

import math
from html import escape

from markupsafe import Markup

INK = "#1d2733"
WIDTH = 175


class Canvas:
    def __init__(self, height: float, title: str, width: int = WIDTH) -> None:
        self._height, self._width = height, width
        self._title = title
        self._shapes: list[str] = []

    def add(self, tag: str, text: str = "", **attributes: float | str) -> None:
        written = " ".join(
            f'{name.replace("_", "-")}="{value if isinstance(value, str) else round(value, 2)}"'
            for name, value in attributes.items()
        )
        self._shapes.append(f"<{tag} {written}>{escape(text)}</{tag}>")

    def circle(self, x: float, y: float, radius: float, fill: str, **style: float | str) -> None:
        outline = {"stroke": INK, "stroke_width": min(0.12, radius / 8), **style}
        self.add("circle", "", cx=x, cy=y, r=radius, fill=fill, **outline)

    def beads(self, x: float, y: float, radius: float, count: int, size: float, fill: str) -> None:
        """Round dots on a circle, as one dashed line: a shape for each would slow a PDF."""
        dashes = f"0.001 {2 * math.pi * round(radius, 2) / count - 0.001:.4f}"
        for colour, width in ((INK, size), (fill, size - min(0.2, size / 5))):
            style: dict[str, float | str] = {"stroke": colour, "stroke_width": width}
            self.circle(
                x, y, radius, "none", stroke_dasharray=dashes, stroke_linecap="round", **style
            )

    def rectangle(
        self, x: float, y: float, width: float, height: float, fill: str, **style: float | str
    ) -> None:
        self.add("rect", "", x=x, y=y, width=width, height=height, fill=fill, **style)

    def line(self, *points: tuple[float, float], **style: float | str) -> None:
        path = " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
        self.add(
            "polyline",
            "",
            **{"points": path, "fill": "none", "stroke": INK, "stroke_width": 0.18, **style},
        )

    def text(self, x: float, y: float, text: str, anchor: str = "start", size: float = 2.9) -> None:
        self.add("text", text, x=x, y=y, font_size=size, text_anchor=anchor, fill=INK)

    def dimension(self, start: tuple[float, float], end: tuple[float, float], label: str) -> None:
        """A level dimension is labelled below its line, and an upright one to the left."""
        self.line(start, end)
        for x, y in (start, end):
            self.line((x - 0.8, y + 0.8), (x + 0.8, y - 0.8), stroke_width=0.3)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if start[1] == end[1]:
            self.text(x, y + 3.8, label, "middle")
        else:
            self.text(x - 1.5, y + 1, label, "end")

    def scale_bar(self, x: float, y: float, scale: float, about: float = 25) -> None:
        """A round length that takes up to `about` millimetres of paper."""
        power = 10 ** math.floor(math.log10(about / scale))
        length = max(step * power for step in (1, 2, 5) if step * power <= about / scale)
        self.line((x, y - 1), (x, y), (x + length * scale, y), (x + length * scale, y - 1))
        label = f"{length / 1000:g} m" if length >= 1000 else f"{length:g} mm"
        self.text(x + length * scale + 1.5, y + 0.3, label, size=2.6)

    def svg(self) -> Markup:
        height = round(self._height)
        size = f'viewBox="0 0 {self._width} {height}" width="{self._width}mm" height="{height}mm"'
        font = 'font-family="Arial, Liberation Sans, Helvetica, sans-serif"'
        label = f'role="img" aria-label="{escape(self._title)}"'
        opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} {font} {label}>'
        return Markup(f"{opening}{''.join(self._shapes)}</svg>")
