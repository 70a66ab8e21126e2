"""The workbench as it is used: one server, started as a user starts it, and one browser."""

import socket
import tomllib
from urllib.error import HTTPError
from urllib.parse import urlsplit

import pytest
from click.testing import CliRunner
from playwright.sync_api import expect

from tests.support import EXAMPLES, sampled
from tests.workbench.driving import Bench, browsing, fetched, serving
from tracecalc.cli.main import main

TREFOIL = EXAMPLES["trefoil"].read_text(encoding="utf-8")
RATING = "821 A"  # CIGRE TB 880, case 0-1, rounded down

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("cases")


@pytest.fixture(scope="module")
def address(folder):
    with serving(folder) as printed:
        yield printed


@pytest.fixture(scope="module")
def context():
    with browsing() as made:
        yield made


@pytest.fixture
def bench(context, address, folder):
    (folder / "feeder.toml").write_text(TREFOIL, encoding="utf-8")
    made = Bench(context, address)
    yield made
    made.page.close()
    assert made.errors == []
    assert [each for each in made.requests if not each.startswith((address, "blob:"))] == []


@pytest.fixture
def feeder(bench):
    bench.choose("file", "feeder.toml")
    return bench


def test_from_a_designation_to_a_pdf_that_verifies(bench, tmp_path):
    bench.designate("N2XS2Y 1x240/25 6/10 kV XV")
    expect(bench["designation-fault"]).to_contain_text("XV")
    bench.designate("N2XS2Y 1x240/25 6/10 kV")
    # IEC 60502-2, Table B.2, in these conditions. Its cable's dimensions are not stated.
    assert float(bench.headline.removesuffix(" A")) == pytest.approx(469, rel=0.02)
    bench.fill("system.load", "500")
    expect(bench.page.locator(".checks tr.fail")).to_contain_text("500 A")
    bench.fill("system.load", "400")
    expect(bench.page.locator(".checks tr.pass")).to_contain_text("400 A")

    bench.click("download")
    with bench.page.expect_download() as download:
        bench.page.locator('[data-ending=".pdf"]').click()
    download.value.save_as(note := tmp_path / download.value.suggested_filename)
    assert note.read_bytes().startswith(b"%PDF")

    issued = bench.text
    bench.fill("system.load", "300")
    bench["file"].set_input_files(note)
    expect(bench["dialog-title"]).to_have_text("note.pdf: verified")
    bench.press("Reopen its case")
    bench.press("Leave it")
    expect(bench["name"]).to_have_text("note.toml")
    bench.settle()
    assert bench.text == issued


def test_a_bad_value_and_its_cure(feeder):
    assert feeder.headline == RATING
    feeder.fill("installation.depth", "-1")
    expect(feeder["fault/installation.depth"]).to_contain_text('"-1 m" is out of range')
    assert feeder["stale"].is_visible()
    feeder.fill("installation.depth", "1000 mm")
    assert not feeder["fault/installation.depth"].is_visible()
    assert not feeder["stale"].is_visible()
    assert feeder.headline == RATING

    # The keys that are now missing come out of hiding.
    feeder.fill("installation.kind", "ducts")
    expect(feeder["fault/installation.duct.material"]).to_contain_text("Missing")


def test_a_saved_file_keeps_its_comments_and_a_changed_one_is_asked_about(feeder, folder):
    path, box = folder / "feeder.toml", feeder["value/installation.depth"]
    box.fill("")  # which for a moment removes the key
    feeder.settle()
    box.press_sequentially("1.25")
    box.press("Control+s")
    expect(feeder["toast"]).to_have_text("Saved feeder.toml")
    deeper = TREFOIL.replace('depth = "1 m"   ', 'depth = "1.25 m"')
    assert path.read_text(encoding="utf-8") == deeper != TREFOIL

    path.write_text("# theirs\n")
    for answer, left in (("Cancel", "# theirs\n"), ("Replace it", deeper)):
        feeder["save"].click()
        expect(feeder["dialog-title"]).to_have_text("feeder.toml has changed on disk")
        feeder.press(answer)
        feeder.settle()
        assert path.read_text(encoding="utf-8") == left


def test_the_text_and_the_form_are_one_case_which_outlives_a_reload_and_is_undone(feeder):
    feeder.click("tab-text")
    feeder["source"].fill(TREFOIL + "[oops")
    expect(feeder["refusal"]).to_contain_text("is not valid TOML")
    feeder["source"].fill(TREFOIL.replace('"20 °C"', '"25 °C"'))
    feeder.click("tab-form")
    assert feeder["value/installation.ambient_temperature"].input_value() == "25"
    feeder.fill("installation.soil_resistivity", "2")

    feeder.page.reload()
    feeder.settle()
    assert 'soil_resistivity = "2 K.m/W"' in feeder.text
    assert feeder["unsaved"].is_visible()
    while feeder["undo"].is_enabled():
        feeder.page.keyboard.press("Control+z")
        feeder.settle()
    assert (feeder.text, feeder.headline) == (TREFOIL, RATING)
    assert not feeder["unsaved"].is_visible()
    feeder.click("redo")
    assert feeder.text != TREFOIL


def test_rows_are_added_moved_and_removed_by_keyboard(feeder):
    def roles():
        feeder.settle()
        return [each.get("role") for each in tomllib.loads(feeder.text)["cable"]["layers"]][3:]

    keyboard = feeder.page.keyboard
    feeder["row/cable.layers"].press("Enter")
    assert roles() == ["sheath", "oversheath", None]
    keyboard.press("t")
    assert roles() == ["sheath", "oversheath", "tape"]
    feeder["up/cable.layers.5"].press("Enter")
    assert roles() == ["sheath", "tape", "oversheath"]
    keyboard.press("Enter")  # the focus has gone with the row
    assert roles() == ["tape", "sheath", "oversheath"]
    for key in ("Tab", "Tab", "Enter"):
        keyboard.press(key)
    assert roles() == ["sheath", "oversheath"]
    assert feeder.text == TREFOIL


def test_from_a_result_through_its_steps_to_an_input(feeder):
    feeder.page.locator(".headlines a").click()
    expect(feeder["step"]).to_contain_text("821.8")
    for name in ("T_4", "u", "L"):
        feeder.page.locator(f'#step .equation a[href="#step/{name}"]').first.click()
    feeder.press("Show in the form")
    expect(feeder["value/installation.depth"]).to_be_focused()
    feeder.fill("installation.depth", "1.5")
    expect(feeder["step"]).to_contain_text("1500")


def test_a_slow_answer_shows_progress_and_loses_to_a_newer_edit(feeder):
    held = []
    feeder.page.route("**/results", lambda route: held.append(route), times=1)
    feeder["value/installation.depth"].fill("3")
    expect(feeder["progress"]).to_be_visible()
    assert feeder["stale"].is_visible()
    feeder.fill("installation.depth", "1.0")
    with feeder.page.expect_request_finished():
        held[0].continue_()
    feeder.click("fold/method")
    assert feeder.headline == RATING
    assert not feeder["progress"].is_visible()


def test_a_hand_calculation_is_dropped_in(feeder):
    feeder.drop("hand.csv", "quantity,value,unit\nT_1,0.420,K.m/W\nT_4,1.9,K.m/W\n")
    expect(feeder["dialog-title"]).to_contain_text("1 agrees, 0 are carried and 1 differs")
    expect(feeder.page.frame_locator("iframe").locator("body")).to_contain_text("hand.csv")


@pytest.mark.parametrize("name", sampled(EXAMPLES, "datasheet"))
def test_an_example_opens_and_saves_unchanged(bench, folder, name):
    bench.choose("example", name)
    assert bench.headline
    bench["save"].click()
    bench.page.get_by_label("File name").fill(f"my {name}")
    bench.page.keyboard.press("Enter")
    expect(bench["toast"]).to_have_text(f"Saved my {name}.toml")
    assert (folder / f"my {name}.toml").read_bytes() == EXAMPLES[name].read_bytes()


def test_the_server_itself_is_on_loopback_and_wants_the_token(address):
    parts = urlsplit(address)
    assert parts.hostname == "127.0.0.1"
    assert len(parts.path) > 30
    with pytest.raises(HTTPError, match="403"):
        fetched(f"http://{parts.netloc}/")


def test_what_cannot_be_served_is_refused(tmp_path):
    def refusal(*arguments):
        done = CliRunner().invoke(main, ["open", "--no-browser", *map(str, arguments)])
        assert done.exit_code == 2
        return done.stderr

    assert "there is no such folder" in refusal(tmp_path / "absent" / "case.toml")
    assert "is not the name of a case" in refusal(tmp_path / "note.pdf")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "leave it out" in refusal(tmp_path, "--port", taken.getsockname()[1])


def test_a_number_never_takes_another_unit_than_the_one_that_was_beside_it(feeder):
    unit = feeder["key/installation.depth"].locator("[name=unit]")
    feeder.fill("installation.depth", "90 cm")
    feeder["value/installation.depth"].press("Tab")
    feeder.settle()
    assert (feeder["value/installation.depth"].input_value(), unit.input_value()) == ("90", "cm")

    feeder.fill("installation.depth", "")
    feeder.fill("installation.soil_resistivity", "1.1")
    feeder.fill("installation.depth", "80")
    assert tomllib.loads(feeder.text)["installation"]["depth"] == "80 cm"

    box = feeder["value/installation.depth"]
    for typed, stated in (("900 mm", "900 mm"), ("950", "950 mm"), ("1e3", "1e3 mm")):
        box.fill("")
        box.press_sequentially(typed)
        feeder.settle()
        assert tomllib.loads(feeder.text)["installation"]["depth"] == stated
        assert unit.input_value() == "mm"

    # Both edits are made before the server has answered the first.
    script = """entry => { for (const [name, text] of [["value", "95 cm"], ["unit", "in"]]) {
        const box = entry.querySelector(`[name=${name}]`);
        box.value = text;
        box.dispatchEvent(new Event("input", { bubbles: true }));
    } }"""
    feeder["key/installation.depth"].evaluate(script)
    feeder.settle()
    assert tomllib.loads(feeder.text)["installation"]["depth"] == "95 in"


def test_an_emptied_box_keeps_its_unit_when_a_move_is_undone(bench):
    bench.choose("example", "parallel")
    bench.fill("circuits.0.x", "-20 cm")
    bench.fill("circuits.0.x", "")
    bench.click("down/circuits.0", "undo")
    assert bench["key/circuits.0.x"].locator("[name=unit]").input_value() == "cm"


def test_nothing_can_be_typed_while_rows_are_changing_places(bench):
    bench.choose("example", "parallel")
    held = []
    bench.page.route("**/form", lambda route: held.append(route))
    bench["remove/circuits.0"].click()
    expect(bench["form"]).to_have_attribute("inert", "")
    bench.page.unroute("**/form")
    bench.settle()
    expect(bench["form"]).not_to_have_attribute("inert", "")
