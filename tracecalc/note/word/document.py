"""Puts the Word document together: its paper, header, footer and body."""

import datetime
import io
from pathlib import Path
from xml.etree.ElementTree import Element

import docx
import tinyhtml5
from docx.document import Document
from docx.oxml.ns import qn
from docx.shared import Mm

from tracecalc.case.title_block import TitleBlock
from tracecalc.note.html import bare_page
from tracecalc.note.word.body import Body
from tracecalc.note.word.elements import field, legible, run, w
from tracecalc.note.word.equations import native_equations
from tracecalc.note.word.printer import LatexPrinter
from tracecalc.note.word.styles import set_styles
from tracecalc.studies.outcome import Outcome
from tracecalc.version import VERSION

_COPY = (
    "This is an editable copy, which tracecalc verify does not cover. "
    "To issue a note that can be verified, write it as PDF or HTML."
)
_PAPER = {"A4": (210, 297), "Letter": (215.9, 279.4)}
_LEFT, _RIGHT = 20, 15


def word_document(outcome: Outcome, templates: Path | None) -> bytes:
    note = outcome.case.title_block
    page, _ = bare_page(outcome, templates, LatexPrinter)
    body = tinyhtml5.parse(page, namespace_html_elements=False).find("body")
    body.insert(0, Element("p", {"class": "aside"}))
    body[0].text = _COPY
    lines = [each.text for each in body.iterfind(".//div[@class='latex']")]
    equations = native_equations(lines, note.decimal_sign, outcome.case.currency)

    document = docx.Document()
    styles = set_styles(document, templates)
    room = Mm(_PAPER[note.paper][0] - _LEFT - _RIGHT).twips
    document.element.body[:0] = Body(document, styles, equations, room).converted(body)
    _set_page(document, note, styles, room)
    _set_properties(document, note)
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def _set_page(document: Document, note: TitleBlock, styles: dict[str, str], room: int) -> None:
    page = document.sections[0]
    page.page_width, page.page_height = map(Mm, _PAPER[note.paper])
    page.left_margin, page.right_margin = Mm(_LEFT), Mm(_RIGHT)
    page.top_margin = page.bottom_margin = Mm(20)
    page.header_distance = page.footer_distance = Mm(10)
    identity = f"Document {note.number or '–'}   Revision {note.revision or '–'}"
    header, footer = (each.paragraphs[0]._p for each in (page.header, page.footer))
    header.style, footer.style = styles["header"], styles["footer"]
    header.append(run(" – ".join(filter(None, (note.project, note.title)))))
    # A company's style may have tab stops of its own, at which the page number would stop short.
    stops = document.styles.element.get_by_id(styles["footer"]).xpath(".//w:tab/@w:pos")
    cleared = (w("tab", val="clear", pos=each) for each in stops if each != str(room))
    footer.pPr.append(w("tabs", *cleared, w("tab", val="right", pos=room)))
    footer.extend((run(f"{identity}\tPage "), field("PAGE"), run(" of "), field("NUMPAGES")))


def _set_properties(document: Document, note: TitleBlock) -> None:
    """In place of those of python-docx's blank document."""
    about = document.core_properties
    about.title, about.author = legible(note.title)[:255], legible(note.prepared_by)
    about.comments = f"tracecalc {VERSION}"
    about.created = about.modified = datetime.datetime.now(datetime.UTC)
    for relations in (document.part.package.rels, document.part.rels):
        for name, relation in list(relations.items()):
            if relation.reltype.endswith(("/thumbnail", "/stylesWithEffects")):
                del relations[name]
    compatibility = document.settings.element.find(qn("w:compat"))
    compatibility.xpath("*[@*='compatibilityMode']")[0].set(qn("w:val"), "15")
    if note.style != "summary":  # only Word can find the page numbers of the contents
        compatibility.addprevious(w("updateFields", val="true"))
