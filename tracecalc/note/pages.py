"""Fills the templates, which a company may replace with its own."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import SandboxedEnvironment

from tracecalc import report_templates
from tracecalc.engine.writers.prose import capitalised
from tracecalc.errors import OutputError


@cache
def _built_in() -> jinja2.Environment:
    return environment_with(None, jinja2.Environment)  # our own need no sandbox, which is slower


def environment_with(
    own_folder: Path | None, kind: type[jinja2.Environment] = SandboxedEnvironment
) -> jinja2.Environment:
    built_in = jinja2.FileSystemLoader(report_templates.__path__[0])
    loaders: list[jinja2.BaseLoader] = [built_in, jinja2.PrefixLoader({"tracecalc": built_in})]
    if own_folder:
        loaders.insert(0, jinja2.FileSystemLoader(own_folder))
    environment = kind(
        loader=jinja2.ChoiceLoader(loaders),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        optimized=False,  # it costs more in compiling than it saves in one rendering
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["capitalised"] = capitalised
    environment.filters["kind"] = lambda thing: type(thing).__name__
    return environment


def render_page(template: str, context: Mapping[str, Any], templates: Path | None = None) -> str:
    if templates is None:
        return _built_in().get_template(template).render(context)
    if not templates.is_dir():
        raise OutputError(f"{templates}: is not a folder of templates")
    try:
        return environment_with(templates).get_template(template).render(context)
    except jinja2.TemplateSyntaxError as error:
        raise OutputError(f"{error.filename}, line {error.lineno}: {error.message}") from None
    except Exception as error:  # a company's template can fail in any way
        raise OutputError(
            f"{templates}: a template failed: {type(error).__name__}: {error}"
        ) from None
