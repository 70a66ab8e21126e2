"""Which style of Word stands for each tag and class of the page. Others inherit their parent's."""

from dataclasses import dataclass, replace
from typing import Any
from xml.etree.ElementTree import Element

# Each key is a tag or a `.class`, perhaps after one that it must lie within. A later one wins.
_PARAGRAPHS = {
    "h1": "Title",
    "h2": "Heading 1",
    "h3": "Heading 2",
    "h4": "Heading 3",
    ".unlisted": "TOC Heading",
    ".kind": "Subtitle",
    "ul li": "List Bullet",
    "ol li": "List Number",
    "nav li": "TOC 1",
    "nav .minor": "TOC 2",
    "figure": "Figure",
    ".logo": "Logo",
    "figcaption": "Caption",
    "caption": "Table Caption",
    "td": "Table Text",
    "th": "Table Heading",
    ".facts th": "Table Unit",
    "th .unit": "Table Unit",
    "td .unit": "Table Unit",
    ".source": "Label",
    ".label": "Label",
    "span.name": "Table Text",
    ".blank": "Signature Line",
    ".headline": "Headline",
    ".many .headline": "Small Headline",
    "p.aside": "Aside",
    "p.pass": "Pass",
    "p.fail": "Fail",
    ".warnings .label": "Warning",
    ".warnings li": "Warning",
    "div.citation": "Step Citation",
    ".why": "Step Title",
    ".equation": "Equation",
    ".from": "Step Origins",
    ".lesson": "Lesson",
    ".lesson li": "Lesson",
}
_LOOKS: dict[str, dict[str, Any]] = {
    **{key: {"paragraph": name} for key, name in _PARAGRAPHS.items()},
    **{key: {"italic": True} for key in ("i", "em", ".letter")},
    **{
        key: {"bold": True}
        for key in ("b", "strong", ".limiting", ".found", ".current", ".warnings p")
    },
    **{key: {"character": "Code"} for key in ("code", ".code")},
    **{key: {"character": "Quiet"} for key in ("span.aside", ".hearsay", ".too-small")},
    ".maths": {"character": "Maths", "bold": False},
    ".whose": {"bold": False},
    ".tag": {"character": "Tag", "bold": False},
    ".doubt": {"character": "Doubt"},
    "sub": {"script": "subscript", "italic": False},
    "sup": {"script": "superscript", "italic": False},
    ".number": {"is_right": True},
}
_RULES = [(key.rpartition(" ")[0], key.rpartition(" ")[2], look) for key, look in _LOOKS.items()]
_BLOCKS = {"p", "div", "section", "header", "footer", "ul", "ol", "li", "dt", "dd", "pre", "table"}


def names(element: Element) -> set[str]:
    classes = element.get("class", "").split()
    return {element.tag, *(f"{tag}.{each}" for each in classes for tag in ("", element.tag))}


@dataclass(frozen=True)
class Look:
    paragraph: str = "Normal"
    character: str = ""
    bold: bool | None = None  # None leaves it to the style
    italic: bool = False
    script: str = ""
    is_right: bool = False
    is_block: bool = False  # whether its element begins and ends a paragraph
    within: frozenset[str] = frozenset()
    link: str = ""

    def of(self, child: Element) -> "Look":
        own = names(child)
        changes: dict[str, Any] = {}
        for outer, inner, look in _RULES:
            if inner in own and (not outer or outer in self.within):
                changes |= look
        if child.get("href", "").startswith("#"):
            changes["link"] = child.attrib["href"][1:]
        is_block = child.tag in _BLOCKS or "paragraph" in changes
        return replace(self, is_block=is_block, within=self.within | own, **changes)
