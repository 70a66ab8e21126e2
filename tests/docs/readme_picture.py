"""Draws the README's picture of a note: `python -m tests.docs.readme_picture`."""

import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps

import tracecalc
from tracecalc.examples import examples

PICTURE = Path(__file__).parents[2] / "docs" / "note.png"
PAGES = 0, 2, 5  # the answer, the drawings and some working


def draw(path):
    with tempfile.TemporaryDirectory() as folder:
        note = Path(folder, "note.pdf")
        tracecalc.run(examples()["trefoil"]).write(note)
        pdf = pypdfium2.PdfDocument(note.read_bytes())
    pages = [ImageOps.expand(pdf[n].render(scale=1.1).to_pil(), 8, "#c9d0d8") for n in PAGES]
    width, height = pages[0].size
    sheet = Image.new("RGB", (width * len(pages), height))
    for place, page in enumerate(pages):
        sheet.paste(page, (place * width, 0))
    sheet.quantize(128).save(path, optimize=True)


if __name__ == "__main__":
    draw(PICTURE)
