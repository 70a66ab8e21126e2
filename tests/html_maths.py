"""Reads printed mathematics back from its HTML, as a checker reads it from the page."""

import itertools
import re
from xml.etree import ElementTree

_FUNCTION = re.compile(r"(ln|exp|sin|cos|min|max|abs|sqrt|cbrt|E1|round|series\d+)$")
_TOKEN = re.compile(r"\d+\.?\d*|[A-Za-z_]\w*|\*\*|\S")


def parse(fragment):
    return ElementTree.fromstring(f"<div>{fragment}</div>")


def read_back(element):
    """A Python expression. A linked symbol becomes the name in its link."""
    tokens = _TOKEN.findall(_text(element).replace("cbsqrt", "cbrt"))
    expression = tokens[:1]
    for token in tokens[1:]:
        ends_value = re.search(r"[\w.)]$", expression[-1]) and not _FUNCTION.match(expression[-1])
        if ends_value and re.match(r"[\w(]", token):
            expression.append("*")
        expression.append(token)
    return with_series("".join(expression))


def with_series(text):
    """`series9(body)` becomes `series(lambda v: body, 9)`."""
    if not (found := re.search(r"series(\d+)\(", text)):
        return text
    depths = itertools.accumulate((c == "(") - (c == ")") for c in text[found.end() :])
    end = found.end() + list(depths).index(-1)
    body = text[found.end() : end]
    return f"{text[: found.start()]}series(lambda v: {body}, {found[1]}{text[end:]}"


def _plain(text):
    for printed, python in {
        "−": "-",
        "×": "*",
        "π": " pi ",
        "[": "(",
        "]": ")",
        "\u202f": "",
    }.items():
        text = (text or "").replace(printed, python)
    return text


def _inside(element):
    return _plain(element.text) + "".join(_text(child) + _plain(child.tail) for child in element)


def _text(element):
    classes = element.get("class", "").split()
    if element.tag == "a":
        return f" {element.get('href')[1:].replace('-', '_')} "
    if element.tag == "svg":
        return ""
    if element.tag == "sup":
        return " cb" if "index" in classes else f"**({_inside(element)}) "
    if "frac" in classes:
        return f"(({_inside(element[0])})/({_inside(element[1])}))"
    if "series" in classes:
        assert "".join(element[2].itertext()) == "v=1"
        return f" series{element[0].text}"
    if element.tag == "i":
        return f" {_inside(element)} "
    if "root" in classes:
        return f"sqrt({_inside(element)})"
    if "fn" in classes:
        return f" {''.join(element.itertext())}"
    if "open" in classes:
        return " abs(" if "bar" in classes else "("
    if "close" in classes:
        return ")"
    return _inside(element)
