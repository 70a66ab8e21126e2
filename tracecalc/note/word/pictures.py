"""Drawings and logos as PNG, which every word processor shows."""

import base64
import io
import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import resvg_py
from PIL import Image

from tracecalc.errors import OutputError

_PIXELS = 2000  # about 300 to the inch, across a page
_EMBEDDED = re.compile(r"data:image/([\w+]+);base64,([\w+/=\s]*)")
_INSIDE = re.compile(rf"#[^/\\]+|{_EMBEDDED.pattern}")


def drawing(svg: Element) -> Image.Image:
    for element in svg.iter():
        for name, value in list(element.items()):
            # resvg would read any file that a picture names, and refuses a second xmlns.
            is_address = name.endswith("href") and not _INSIDE.fullmatch(value)
            if is_address or "xmlns" in name:
                del element.attrib[name]
    png = resvg_py.svg_to_bytes(
        ElementTree.tostring(svg, "unicode"),
        width=_PIXELS,
        dpi=96,
        # For a machine that has neither Arial and Times nor their twins.
        sans_serif_family="DejaVu Sans",
        serif_family="DejaVu Serif",
    )
    return Image.open(io.BytesIO(png))


def embedded(uri: str) -> Image.Image | None:
    """The picture in a data URI. No other address is followed."""
    if not (found := _EMBEDDED.fullmatch(uri)):
        return None
    try:
        content = base64.b64decode(found[2])
        if found[1] == "svg+xml":
            return drawing(ElementTree.fromstring(content))
        return Image.open(io.BytesIO(content), formats=("PNG", "JPEG", "GIF")).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise OutputError(
            "the logo, or a picture in a template, is damaged; save it again as PNG"
        ) from None


def as_png(picture: Image.Image) -> io.BytesIO:
    file = io.BytesIO()
    picture.save(file, "PNG")
    return file
