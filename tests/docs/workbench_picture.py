"""Takes the README's picture of the workbench: `python -m tests.docs.workbench_picture`."""

import tempfile
from pathlib import Path

from tests.workbench.driving import Bench, browsing, serving

PICTURE = Path(__file__).parents[2] / "docs" / "workbench.png"


def draw(path):
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(Path(folder, "feeder.toml")) as address,
        browsing() as context,
    ):
        bench = Bench(context, address)
        bench.designate("NA2XS2Y 1x240/25 12/20 kV")
        bench.fill("system.load", "320")
        bench.fill("installation.formation", "flat")
        bench.fill("installation.depth", "0.7")
        bench["save"].click()
        bench["dialog"].wait_for()
        bench.page.keyboard.press("Enter")
        bench.settle()
        bench.click("fold/system")
        bench["toast"].wait_for(state="hidden")
        bench.page.mouse.move(0, 0)
        bench["value/installation.depth"].focus()
        bench.page.screenshot(path=path)


if __name__ == "__main__":
    draw(PICTURE)
