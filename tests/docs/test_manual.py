"""The manual has every key and option, and its links lead somewhere."""

import re
from pathlib import Path

import click
import pytest

from tracecalc.case.fields import NamedTables, Table, Tables
from tracecalc.cli.main import main
from tracecalc.studies.inquiry import schema

ROOT = Path(__file__).parents[2]
PAGES = {
    path: path.read_text(encoding="utf-8") for path in (ROOT / "README.md", *ROOT.glob("docs/*.md"))
}
MANUAL = "\n".join(PAGES.values())


def keys_of(table):
    for name, field in table.fields.items():
        yield name
        inner = field.table if isinstance(field, Tables | NamedTables) else field
        if isinstance(inner, Table):
            yield from keys_of(inner)


def test_every_key_of_a_case_is_in_the_manual():
    in_code = set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", MANUAL))))
    assert set(keys_of(schema())) - in_code == set()


def test_every_option_of_every_command_is_in_the_manual():
    parameters = (each for command in main.commands.values() for each in command.params)
    options = {each.opts[0] for each in parameters if isinstance(each, click.Option)}
    assert options - set(re.findall(r"-[-\w]+", MANUAL)) == set()


def anchors(page):
    headings = re.findall(r"^#+ (.*)", PAGES[page], re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", each.lower()).replace(" ", "-") for each in headings}


@pytest.mark.parametrize("page", sorted(PAGES), ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]+`", "", PAGES[page])
    for file, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", prose):
        target = (page.parent / file).resolve() if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), f"{file}#{anchor}"


def test_the_readme_lists_every_page():
    readme, names = PAGES[ROOT / "README.md"], (page.name for page in ROOT.glob("docs/*.md"))
    assert [name for name in names if f"(docs/{name})" not in readme] == []
