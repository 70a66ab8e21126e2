"""Files in a legacy code page, and those that a shell has garbled."""

import json

import pytest
from click.testing import CliRunner

import tracecalc
from tests.support import EXAMPLES
from tracecalc.cli.main import main
from tracecalc.reading.toml_text import decode

TEXT = EXAMPLES["trefoil"].read_text(encoding="utf-8")


def command(*arguments):
    return CliRunner().invoke(main, [str(each) for each in arguments])


@pytest.mark.parametrize(
    ("code_page", "saved_as"), [(437, "utf-16"), (1252, "utf-8-sig"), (936, "utf-16")]
)
def test_a_garbled_case_is_refused_with_the_cause_and_the_cure(tmp_path, code_page, saved_as):
    (case := tmp_path / "case.toml").write_bytes(
        TEXT.encode().decode(f"cp{code_page}").encode(saved_as)
    )
    line = TEXT[: TEXT.index('°C"')].count("\n") + 1
    message = rf'case.toml: line {line} has .* for "°C".* code page {code_page},.* new EXAMPLE -o'
    with pytest.raises(tracecalc.CaseError, match=message):
        tracecalc.run(case)


def test_garbling_that_harms_no_amount_is_only_warned_of():
    text = 'title = "240 mm┬▓ feeder"\n# limit = "90 ┬░C"\n'
    with pytest.warns(UserWarning, match='c.toml: line 1 has "m┬▓" for "m²"'):
        assert decode(text.encode(), "c.toml") == text


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "content", ["20 °C; 95 mm²; 3 €".encode("cp1252"), "Łódź, Відень, 20 °C, 1 Ω/km".encode()]
)
def test_what_is_not_in_doubt_draws_no_warning(content):
    assert "20 °C" in decode(content, "t.csv")


def test_a_guess_at_the_encoding_of_a_case_is_told(tmp_path):
    (case := tmp_path / "case.toml").write_bytes(TEXT.replace("EX-01", "Łódź").encode("cp1250"))
    ran = command("run", case)
    (warning,) = ran.stderr.splitlines()
    assert ran.exit_code == 0
    assert warning.startswith(f"Warning: {case}: is not UTF-8") and "£ódŸ" in warning


def test_a_batch_tells_of_its_schedule_and_of_each_rows_load_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "case.toml").write_text(f'{TEXT}\n[cyclic]\nload = "l.csv"\n', encoding="utf-8")
    loads = "Hour,Prąd (A)\n" + "".join(f"{hour},{400 + hour}\n" for hour in range(24))
    (tmp_path / "l.csv").write_bytes(loads.encode("cp1250"))
    (tmp_path / "s.csv").write_bytes("Name,Depth (m)\nPłock,1\n".encode("cp1250"))
    ran = command("batch", "case.toml", "s.csv", "-o", "out.json")
    assert "Warning: s.csv: is not UTF-8, so its encoding was guessed" in ran.stderr
    assert 'line 2 reads "P³ock,1"' in ran.stderr
    (row,) = json.loads((tmp_path / "out.json").read_text())["rows"]
    assert "l.csv: is not UTF-8" in row["Warnings"]
