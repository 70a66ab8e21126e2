"""Rewrites a page so that a browser prints what its stylesheet asks of WeasyPrint.

A browser has no named strings, no `target-counter` and no `bookmark-level`.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from html import escape
from html.parser import HTMLParser
from urllib.parse import quote

CORNER = "tracecalc-corner"  # a link at the top left of the text on every page

_LEVELS = {"h1": 1, "h2": 1, "h3": 2}
_STYLE = re.compile(r"<style\b.*?</style>", re.DOTALL | re.IGNORECASE)
_STRING_SET = re.compile(r"\.([\w-]+)\s*\{[^{}]*?\bstring-set:\s*([\w-]+)")
_ADDED = (
    "<style>html { print-color-adjust: exact; -webkit-print-color-adjust: exact; "
    "padding-right: 1px; }</style>"  # or the margin would cut a table's border in half
    f'<a id="{CORNER}" href="#{CORNER}" '
    'style="all: initial; position: fixed; top: 0; left: 0; width: 1px; height: 1px"></a>'
)


@dataclass
class Element:
    tag: str
    anchor: str
    classes: list[str]
    text: str = ""


class Page(HTMLParser):
    def __init__(self, html: str) -> None:
        super().__init__()
        self.elements: list[Element] = []
        self.contents: set[str] = set()  # the anchors that it lists
        self.characters: set[str] = set()
        self._open: list[Element] = []
        self._lines = html.split("\n")
        self._unnamed: list[tuple[int, int, str]] = []  # headings, and the anchors they are given
        self.feed(html)
        self.close()
        for line, column, anchor in reversed(self._unnamed):
            text = self._lines[line - 1]
            self._lines[line - 1] = f'{text[:column]} id="{anchor}"{text[column:]}'

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        stated = {name: value or "" for name, value in attrs}
        element = Element(tag, stated.get("id", ""), stated.get("class", "").split())
        if tag in _LEVELS and not element.anchor:
            element.anchor = f"tracecalc-heading-{len(self._unnamed)}"
            line, column = self.getpos()
            self._unnamed.append((line, column + len(f"<{tag}"), element.anchor))
        link = stated.get("href", "")
        if link.startswith("#") and any(each.anchor == "contents" for each in self._open):
            self.contents.add(link[1:])
        self.elements.append(element)
        self._open.append(element)

    def handle_endtag(self, tag: str) -> None:
        if places := [place for place, each in enumerate(self._open) if each.tag == tag]:
            del self._open[places[-1] :]  # with any that have no end tag

    def handle_data(self, data: str) -> None:
        self.characters.update(data)
        for element in self._open:
            if element.classes or element.tag in _LEVELS:
                element.text += data

    def headings(self) -> list[tuple[int, str, str]]:
        """The level, anchor and words of each."""
        found = (each for each in self.elements if each.tag in _LEVELS)
        return [(_LEVELS[each.tag], each.anchor, " ".join(each.text.split())) for each in found]

    def html(self, numbers: Mapping[str, int]) -> str:
        """`numbers` are the pages that the contents give for their anchors."""
        html = _STYLE.sub(lambda style: self._restyled(style[0]), "\n".join(self._lines))
        rules = "".join(
            f'[href={_css_string("#" + anchor)}] {{ --page-number: "{number}"; }}'
            for anchor, number in numbers.items()
        )
        # A browser records where an anchor is only if something links to it.
        anchors = (escape(quote(each.anchor)) for each in self.elements if each.anchor)
        links = "".join(f'<a href="#{anchor}"></a>' for anchor in anchors)
        return f"{html}<style>{rules}</style><div hidden>{links}</div>{_ADDED}"

    def _restyled(self, style: str) -> str:
        """A named string is the text of the first element of its class; a running one is blank."""
        first = {name: each for each in reversed(self.elements) for name in each.classes}
        sets = _STRING_SET.findall("\n".join(_STYLE.findall("\n".join(self._lines))))
        strings = {name: " ".join(first[kind].text.split()) for kind, name in sets if kind in first}
        style = re.sub(r"target-counter\(\s*attr\(href[^)]*\)[^)]*\)", "var(--page-number)", style)
        style = re.sub(r"\bleader\([^)]*\)", '" "', style)
        return re.sub(
            r"\bstring\(\s*([\w-]+)[^)]*\)", lambda use: _css_string(strings.get(use[1], "")), style
        )


def _css_string(text: str) -> str:
    """Every character is escaped, so that none can end the string or the stylesheet."""
    return '"' + "".join(f"\\{ord(each):06x}" for each in text) + '"'
