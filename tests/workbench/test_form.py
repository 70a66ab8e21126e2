"""The form has the keys that apply, and its boxes say what the case says."""

import re
import tomllib
from pathlib import Path
from urllib.parse import unquote

import pytest

from tests.support import EXAMPLES, example, sampled
from tests.workbench.desk import Desk, Page, Unfolded
from tracecalc import workbench
from tracecalc.case.fields import Amount, NamedTables, Table, Tables
from tracecalc.case.file import CaseFile
from tracecalc.engine.writers.prose import unit_of
from tracecalc.reading.money import Currency
from tracecalc.reading.unit_spellings import convert
from tracecalc.studies.inquiry import schema
from tracecalc.studies.listed import STUDIES
from tracecalc.workbench.form.boxes import Boxes
from tracecalc.workbench.form.layout import Entry, Form


def entries(parts):
    for part in parts:
        yield from [part] if isinstance(part, Entry) else entries(part.parts)


def offered(name, settings=None):
    chapters = Form(CaseFile.read(EXAMPLES[name], settings or {}), Unfolded()).chapters()
    return {each.spot.key: each for parts in chapters.values() for each in entries(parts)}


def amounts(field):
    if isinstance(field, Tables | NamedTables):
        field = field.table
    if isinstance(field, Table):
        for each in field.fields.values():
            yield from amounts(each)
    elif isinstance(field, Amount):
        yield field.symbol


@pytest.mark.parametrize(
    ("name", "shown", "hidden"),
    [
        ("trefoil", "installation.soil_density", "installation.solar_radiation"),
        ("trefoil", "cable.layers.1.permittivity", "cable.layers.0.permittivity"),
        ("trefoil", "cable.layers.3.corrugated", "cable.layers.3.thermal_resistivity"),
        ("trefoil", "installation.bank.width", "installation.duct.material"),
        ("trefoil", "cable.conductor.k_s", "cable.assembly.diameter"),
        ("air", "installation.group.across", "installation.soil_density"),
        ("flat", "installation.spacing_to_last", "installation.group.across"),
        ("air", "installation.solar_radiation", "installation.depth"),
        ("air", "installation.duct.material", "installation.bank.width"),
        ("shared-trench", "circuits.1.duct.material", "circuits.1.orientation"),
        ("price-list", "economics.sizes.3.cost", "economics.charging"),
    ],
)
def test_only_the_keys_that_apply(name, shown, hidden):
    keys = offered(name)
    assert shown in keys
    assert hidden not in keys


def test_a_key_that_is_stated_is_shown_though_it_is_idle_or_unknown():
    keys = offered("air", {"installation.depth": "1 m", "installation.dept": "1 m"})
    assert {"installation.depth", "installation.dept"} <= keys.keys()


def test_a_default_is_the_one_in_force():
    keys = offered("datasheet", {"cable.designation": "3x185 Al XLPE SWA PVC 6/10 kV"})
    assert keys["cable.cores"].default == "3"
    assert keys["cable.conductor.material"].default == "aluminium"
    inherited = offered("shared-trench", {"bonding.kind": "cross_bonded"})
    assert inherited["circuits.1.bonding.kind"].default == "cross_bonded"


def test_an_amount_that_is_left_out_shows_its_value_and_source(tmp_path):
    defaults = Desk(tmp_path, "trefoil").results()["defaults"]
    value, source = defaults["cable.conductor.resistance"]
    assert float(value) == 0.0283e-3  # as the example's comment has it
    assert "IEC 60228" in source
    assert "installation.depth" not in defaults
    assert Desk(tmp_path, "datasheet").results()["defaults"]["system.voltage"][0] == "10"


def test_a_new_key_is_offered_in_the_unit_that_people_use():
    assert offered("parallel")["circuits.1.depth"].boxes.unit == "m"
    assert (
        offered("feeder", {"short_circuit.current": None})["short_circuit.current"].boxes.unit
        == "kA"
    )


@pytest.mark.parametrize("name", sampled(EXAMPLES, "cyclic", "price-list", "shared-trench"))
def test_the_boxes_hold_all_that_an_example_states(name):
    rebuilt = CaseFile.read(EXAMPLES[name], {"format": None})
    found = offered(name).values()
    assert all(each.hint for each in found)
    stated = [each for each in found if each.spot.stated is not None]
    assert [each.boxes.stated() for each in stated] == [each.spot.stated for each in stated]
    blanked = rebuilt.changed({each.spot.key: "<>" for each in stated}).document
    assert set(re.findall(r": ([^[{][^,}]*)", repr(blanked))) == {"'<>'"}


def test_the_unit_that_is_offered_is_read_as_the_declared_one():
    for symbol in set(amounts(schema())):
        if symbol.unit.startswith("cu"):
            typed = Boxes("amount", "2", unit_of(symbol, "EUR")).stated()
            assert Currency().read(typed, symbol) == pytest.approx(2)
        elif symbol.unit:
            assert convert(2, unit_of(symbol, ""), symbol.unit) == pytest.approx(2)


@pytest.mark.parametrize(
    ("boxes", "stated"),
    [
        (Boxes("amount", "1,2", "m"), "1,2 m"),
        (Boxes("amount", "900 mm", "m"), "900 mm"),
        (Boxes("amount", "12/20", "kV"), "12/20 kV"),
        (Boxes("amount", "5e-7", "m²/s"), "5e-7 m²/s"),
        (Boxes("amount", "touching", "mm"), "touching"),
        (Boxes("amount", "0.8"), 0.8),
        (Boxes("amount", "1", "m", "survey"), {"value": "1 m", "source": "survey"}),
        (Boxes("amount", " ", "m", "survey"), None),
        (Boxes("text", "1.10"), "1.10"),
        (Boxes("pick", "false"), False),
        (Boxes("list", "0.5\n0,6\n1\n"), [0.5, "0,6", 1]),
        (Boxes("list", "day.csv"), "day.csv"),
    ],
)
def test_what_is_typed(boxes, stated):
    assert boxes.stated() == stated


def test_a_key_is_edited_as_it_is_spelt(tmp_path):
    desk = Desk(tmp_path, "trefoil")
    desk.text = desk.text.replace("soil_resistivity", "Soil-Resistivity")
    desk.type("installation.soil_resistivity", "2")
    assert 'Soil-Resistivity = "2 K.m/W"' in desk.text


def test_a_given_value_and_a_further_cable_are_added_by_name(tmp_path):
    desk = Desk(tmp_path, "trefoil")
    desk.edit("name", "given", name="T_4", key="given")
    desk.type("given.T_4", "1.5", source="by test")
    desk.edit("name", "cables", name="old feeder")
    desk.type("cables.old feeder.designation", "NAYY 4x150")
    assert tomllib.loads(desk.text) == example() | {
        "given": {"T_4": {"value": "1.5 K·m/W", "source": "by test"}},
        "cables": {"old feeder": {"designation": "NAYY 4x150"}},
    }


@pytest.mark.parametrize(
    "text",
    [
        "",
        "cable = 3\ncircuits = [1, {x = [2]}]\ncables = []\ngiven = 2",
        "[cable]\ndesignation = 'none'\n[[cable.layers]]\n[given]\nnothing = 1",
        "[installation]\nkind = {a = 1}\ndepth = {source = 'x'}\nDepth = 2",
        "[note]\ndate = 2020-01-01",
    ],
)
def test_a_case_of_any_shape_has_a_form_and_a_refusal(tmp_path, text):
    desk = Desk(tmp_path)
    desk.text = text
    assert "installation" in desk.form().keys()  # noqa: SIM118
    assert desk.results()["faults"]


@pytest.mark.parametrize("name", ["trefoil", pytest.param("cyclic", marks=pytest.mark.exhaustive)])
def test_every_symbol_leads_on_to_the_inputs(tmp_path, name):
    desk = Desk(tmp_path, name)
    links = re.compile(r'href="#step/([^"]+)"')
    waiting, seen, keys = links.findall(desk.results()["html"])[:1], set(), set()
    while waiting:
        if (step := waiting.pop()) not in seen:
            seen.add(step)
            page = desk.ask("step", step=unquote(step))["html"]
            assert 'class="maths equation"' in page
            waiting += links.findall(page)
            keys |= set(re.findall(r'data-go="([^"]+)"', page))
    assert {"installation.depth", "cable.conductor.diameter"} <= keys


def test_users_text_stays_text(tmp_path):
    mark = "<img src=x>\"'{{7*7}}"
    desk = Desk(tmp_path, "shared-trench")
    for key in ("note.title", "circuits.0.name", "heat_sources.0.name", "cable.layers.0.material"):
        desk.type(key, mark)
    form = desk.type("circuits.0.depth", "1", source=mark)
    assert form.boxes("circuits.0.name")["value"] == mark
    pages = [Page(desk.results()["html"]), Page(desk.ask("step", step="L")["html"])]
    assert all(mark in "".join(page.root.itertext()) for page in pages)
    pages += [form, desk.edit("name", "cables", name=mark), desk.edit("name", "note", name=mark)]
    assert [page for page in pages if page.root.find(".//img") is not None] == []


def test_the_workbench_names_no_study():
    names = "|".join(study.section for study in STUDIES if study.section)
    for path in Path(workbench.__path__[0]).rglob("*.*"):
        if path.suffix != ".pyc":
            text = path.read_text(encoding="utf-8")
            assert not re.search(rf"""["'/]({names})["'./]""", text), path
