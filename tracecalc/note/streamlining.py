"""Rewrites a page so that WeasyPrint lays it out sooner, and just as it would have.

WeasyPrint works out one style for all like elements of like parents. An `id` or a `style`
attribute makes an element unlike any other, and so everything inside it too.
"""

import re

_STYLED = re.compile(r'<(span|sup|div)(?: class="([\w -]*)")? style="([\w .,:;()#-]+)">')
_STEP = re.compile(r'<div class="(step|step rerun)" id="([\w-]+)" data-name="[^"]*">')
_EQUATION = re.compile(r'<div class="maths equation">.*')
_LINK = re.compile(r'<a( class="letter")? href="#[\w-]+">(.*?)</a>')
_BETWEEN_BLOCKS = re.compile(r"(</(?:td|tr|p|div)>)\n+(?=</?(?:td|tr|p|div)\b)")


def streamlined(page: str) -> str:
    head, end_of_style, body = page.partition("</style>")
    body, rules = _with_styles_as_classes(body)
    body = _STEP.sub(r'<div class="\1"><div id="\2"></div>', body)
    body = _EQUATION.sub(_without_links, body)
    return head + rules + end_of_style + _BETWEEN_BLOCKS.sub(r"\1", body)


def _with_styles_as_classes(body: str) -> tuple[str, str]:
    names: dict[str, str] = {}

    def with_class(tag: re.Match[str]) -> str:
        name = names.setdefault(tag[3], f"inline-style-{len(names)}")
        return f'<{tag[1]} class="{tag[2] or ""} {name}">'

    body = _STYLED.sub(with_class, body)
    return body, "".join(
        f".{name}{{{style.replace(';', '!important;')}!important}}" for style, name in names.items()
    )


def _without_links(equation: re.Match[str]) -> str:
    """In a PDF, the line under a formula has the links."""
    return _LINK.sub(lambda link: f"<i>{link[2]}</i>" if link[1] else link[2], equation[0])
