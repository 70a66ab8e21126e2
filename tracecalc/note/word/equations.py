"""Turns lines of LaTeX into Word's own equations, with pandoc."""

import io
import re
import subprocess
from collections.abc import Sequence

import docx
import pypandoc
from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from tracecalc.engine.writers.prose import localised
from tracecalc.errors import OutputError
from tracecalc.note.word.elements import Xml, legible, w
from tracecalc.note.word.printer import CURRENCY

_FONT = "Cambria Math"
# LibreOffice marks as an error any operator that lacks an operand, so it is given an empty one.
_NO_OPERAND = re.compile(r"(^|\\left\. |\\\\ )(?=[=+]|\\times)")
_PLAINER = {
    "{,}": ".",  # so that a number stays in one piece, until it is given its decimal sign
    r"\;": "\\,\\text{\u00a0}",
    # These characters are raised already, and as exponents would be too small to see.
    r"{}^{\circ}": r"\text{°}",
    r"^{\prime}": r"\text{′}",
    r"^{\prime\prime}": r"\text{″}",
    r"^{\prime\prime\prime}": r"\text{‴}",
}


def native_equations(lines: Sequence[str], decimal: str, currency: str) -> list[Xml]:
    if not lines:
        return []
    source = "\n\n".join(f"$${_prepared(line)}$$" for line in lines)
    options = ("--sandbox", "--fail-if-warnings", "-f", "markdown", "-t", "docx", "-o", "-")
    try:
        command = [pypandoc.get_pandoc_path(), *options]
        made = subprocess.run(command, input=source.encode(), capture_output=True, check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        reason = getattr(error, "stderr", b"").decode(errors="replace").strip() or error
        raise OutputError(f"pandoc could not make the equations: {reason}") from None
    equations = list(docx.Document(io.BytesIO(made.stdout)).element.iter(qn("m:oMathPara")))
    for equation in equations:
        equation.find(f".//{qn('m:jc')}").set(qn("m:val"), "left")
        for run in list(equation.iter(qn("m:r"))):
            _finish(run, decimal, currency)
    return equations


def _prepared(line: str) -> str:
    for latex, plainer in _PLAINER.items():
        line = line.replace(latex, plainer)
    return _NO_OPERAND.sub(r"\1\\text{" + "\u200b}", line)


def _finish(run: Xml, decimal: str, currency: str) -> None:
    text, properties = run.find(qn("m:t")), run.find(qn("m:rPr"))
    written = text.text or ""
    if re.fullmatch(r"[\d.]+", written):
        text.text = localised(written, decimal)
    else:  # LibreOffice would end the text at a straight quotation mark
        text.text = written.replace(CURRENCY, legible(currency).replace('"', "”"))
    text.addprevious(w("rPr", w("rFonts", ascii=_FONT, hAnsi=_FONT)))
    # LibreOffice keeps upright, and does not parse, only what is marked as plain text.
    is_upright = properties is not None and written not in "=+−×"
    if text.text == written and not is_upright:
        return
    before = run.getprevious()
    if before is not None and before.find(f"{qn('m:rPr')}/{qn('m:nor')}") is not None:
        before[-1].text += text.text  # or the letters of a word would stand apart
        run.getparent().remove(run)
    else:
        run[:] = [OxmlElement("m:rPr"), *run[-2:]]
        run[0].append(OxmlElement("m:nor"))
