"""Fills the workbench's templates, which may use those of the note."""

from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from tracecalc.note.maths.atoms import symbol_box
from tracecalc.note.pages import environment_with


@cache
def _environment() -> jinja2.Environment:
    environment = environment_with(Path(__file__).parent / "templates", jinja2.Environment)
    environment.filters["typeset"] = lambda symbol: Markup(symbol_box(symbol.printed).html)
    environment.auto_reload = False
    return environment


def render(template: str, /, **context: Any) -> str:
    return _environment().get_template(template).render(context)
