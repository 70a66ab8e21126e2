"""The 2023 editions. Their formulae are compared with tests/reference, as variants."""

import re

import pytest

from tests.cases import result_of
from tests.support import run, shipped, value
from tracecalc.engine.problem import Problem
from tracecalc.equations import CATALOGUE
from tracecalc.equations.editions import EDITIONS

NEW = {"method.edition": "2023"}
OLD_NUMBER = re.compile(r"\b(?:1\.4|2\.[1-4])\.\d")


def rules_of_2023():
    problem = Problem()
    problem.editions = EDITIONS["2023"]
    return [problem.cited(rule) for rule in CATALOGUE]


def citations():
    for rule in rules_of_2023():
        yield from filter(None, (rule.citation, *(limit.citation for limit in rule.limits)))


def cited(result, name):
    step = next(each for each in result.to_dict()["steps"] if each["name"] == name)
    return f"{step['standard']}, {step['clause']}", step["doubts"]


def test_no_old_number_stands_under_the_new_name():
    numbers = {each.clause for each in citations() if str(each.source) == "IEC 60287-1-1:2023"}
    assert len(numbers) > 30
    assert [each for each in numbers if not each.startswith(("4", "5.", "Table"))] == []


def test_only_clauses_with_no_new_number_keep_their_edition():
    """A clause that is newly declared needs a row in equations/editions.py."""
    old = ("IEC 60287-1-1:2014", "IEC 60287-2-1:2015")
    kept = {each.clause for each in citations() if str(each.source) in old}
    assert kept == {"1.1", "1.3", "4.2.5", "4.2.7.4"}


def test_words_that_quote_an_old_number_name_its_edition():
    quoting = [
        text
        for rule in rules_of_2023()
        for text in (
            rule.explanation,
            rule.assumes,
            rule.departure,
            *(x.message for x in rule.limits),
        )
        if OLD_NUMBER.search(text)
    ]
    assert len(quoting) > 15
    assert [text for text in quoting if "IEC 60287-1-1:2014" not in text] == []


@pytest.mark.parametrize(
    ("variant", "name", "citation", "doubts"),
    [
        ("trefoil-2023", "y_s", "IEC 60287-1-1:2023, 5.1.3", ["one secondary source"]),
        ("ducts-2023", "T_4_gap", "IEC 60287-2-1:2023, 4.2.6.3", ["two secondary sources"]),
        ("ducts-2023", "U_duct", "IEC 60287-2-1:2023, Table 5", ["two secondary sources"]),
        ("export-2023", "T_1", "IEC 60287-2-1:2023, Annex A", ["two secondary sources"]),
        (
            "ducts-shared-in-bank-2023",
            "G_b",
            "IEC 60287-2-1:2015, 4.2.7.4",
            ["two secondary sources"],
        ),
    ],
)
def test_citations(variant, name, citation, doubts):
    assert cited(result_of(variant), name) == (citation, doubts)


def test_an_inferred_number_is_tagged():
    tags = ["formula unconfirmed", "clause number unconfirmed"]
    assert cited(run("dc-pair", NEW), "I") == ("IEC 60287-1-1:2023, 4.2.2", tags)


def test_the_note_says_that_a_bank_keeps_its_formula():
    assert "The bank keeps the formula of 2015" in result_of("ducts-shared-in-bank-2023")._html(
        None
    )


def test_the_lay_up_factor_needs_no_guidance():
    """CIGRE TB 880, case 2, has these layers and this factor, and so this T1."""
    assert value(result_of("export-2023"), "T_1") == pytest.approx(
        value(shipped("submarine"), "T_1")
    )


def test_screens_on_epr():
    result = run("datasheet", NEW | {"cable.designation": "1x240/25 Cu EPR CWS PE 6/10 kV"})
    assert [value(result, f"rho_T[{layer}]") for layer in (1, 2, 3)] == [3.5, 5.0, 3.5]
