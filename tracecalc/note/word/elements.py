"""The XML of Word, where python-docx has no way to say a thing, or a slow one."""

import re
from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn

Xml = Any  # an element of lxml, which has no type information
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def w(tag: str, /, *children: Xml, **attributes: object) -> Xml:
    element: Xml = OxmlElement(f"w:{tag}", {qn(f"w:{k}"): str(v) for k, v in attributes.items()})
    element.extend(children)
    return element


def legible(text: str) -> str:
    return _NOT_XML.sub("\ufffd", text)


def run(text: str, *properties: Xml) -> Xml:
    element = w("r", w("rPr", *properties))
    element.text = legible(text)  # python-docx makes elements of tabs and line ends
    return element


def field(instruction: str) -> Xml:
    return w("fldSimple", run(" "), instr=instruction)
