"""The named styles: a company's, from its reference document, and ours for those that it lacks."""

from pathlib import Path

import docx
from docx.document import Document
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import qn

from tracecalc.errors import OutputError
from tracecalc.note.word.elements import Xml


def set_styles(document: Document, templates: Path | None) -> dict[str, str]:
    """Gives the identifier of each style by its name in lower case. Word translates identifiers."""
    ours = parse_xml(Path(__file__).with_name("styles.xml").read_bytes())
    reference = templates / "reference.docx" if templates else None
    styles = document.styles.element
    styles[:] = _company(document, reference) if reference and reference.exists() else [ours[0]]
    identifiers = {_name(each): each.styleId for each in styles.style_lst}
    renamed = {each.styleId: identifiers.get(_name(each), each.styleId) for each in ours.style_lst}
    for style in ours.style_lst:
        if _name(style) not in identifiers:
            identifiers[_name(style)] = style.styleId
            for link in (*style.findall(qn("w:basedOn")), *style.findall(qn("w:next"))):
                link.val = renamed[link.val]
            styles.append(style)
    return identifiers


def _name(style: Xml) -> str:
    return str(style.name_val).lower()


def _company(document: Document, path: Path) -> list[Xml]:
    """Only styles and their theme are taken, so nothing of an earlier document is left behind."""
    try:
        reference = docx.Document(str(path))
        styles = reference.styles.element
    except Exception:  # a damaged file can fail in any way
        raise OutputError(
            f"{path}: is not a Word document; save it from Word as .docx, with no password"
        ) from None
    for each in reference.part.rels.values():
        if each.reltype == RELATIONSHIP_TYPE.THEME and not each.is_external:
            document.part.part_related_by(each.reltype)._blob = each.target_part.blob
    for numbering in styles.xpath(".//w:numPr"):  # the note numbers its own headings and lists
        numbering.getparent().remove(numbering)
    return list(styles)
