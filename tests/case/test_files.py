"""Case files as editors save them. The rating is TB 880's, case 0-1."""

import re

import pytest

import tracecalc
from tests.support import EXAMPLES, example, value

TEXT = EXAMPLES["trefoil"].read_text(encoding="utf-8").replace("mm2", "mm²")

SAVED = {
    "UTF-8 with a mark": TEXT.encode("utf-8-sig"),
    "UTF-16": TEXT.encode("utf-16"),
    "UTF-16 without a mark": TEXT.encode("utf-16-le"),
    "UTF-16, big end first": TEXT.encode("utf-16-be"),
    "Windows-1252": TEXT.replace("\n", "\r\n").encode("cp1252"),
    "old line ends": TEXT.replace("\n", "\r").encode(),
    "smart quotes": re.sub(r'"(.*?)"', r"“\1”", TEXT).encode(),
    "smart single quotes": re.sub(r'"(.*?)"', r"‘\1’", TEXT).encode("cp1252"),
    "hard spaces": TEXT.replace(" ", "\u00a0").encode(),
    "in a code fence": f"```toml\n{TEXT}```\n".encode(),
    "capitals": TEXT.upper().encode(),
    "small letters": TEXT.lower().encode(),
    "decimal commas": re.sub(r'"(\d+)\.(\d)', r'"\1,\2', TEXT).encode(),
}


@pytest.fixture
def load(tmp_path):
    def saved_and_run(content):
        path = tmp_path / "case.toml"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return tracecalc.run(path)

    return saved_and_run


@pytest.mark.parametrize("form", SAVED)
def test_saved_forms(load, form):
    assert value(load(SAVED[form]), "I") == pytest.approx(821.776, abs=0.001)


def test_quotation_marks_inside_text_are_kept(load):
    title = "The “north” route’s rating"
    assert str(load(re.sub('title = ".*"', f'title = "{title}"', TEXT))).startswith(title)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (TEXT + "#" * 1_000_000, "the limit is 1 MB"),
        ("a = " + "[" * 100_000, "nested more than 8 levels"),
        ("a = " + "{b = " * 5000, "nested more than 8 levels"),
        ("a." * 100_000 + "a = 1", "nested more than 8 levels"),
        ("a = " + "9" * 5000, "too many digits"),
        ('a = "' + '\\"' * 200_000, "not valid TOML"),
        (b"PK\x03\x04\x00\x00\x81\x8d" * 9 + b"x" * 99, "is not text"),
        (TEXT.replace("EX-01", "Подстанция").encode("cp1251", "ignore"), "line 8 seems to be in"),
        (TEXT.encode().replace(b"EX-01", b"\xe9"), "line 8 has a character in another encoding"),
        ("", "system: missing"),
        (TEXT.replace('"1 m"', "1 m"), r"line \d+(.|\n)*in quotes"),
        (TEXT + "[system]\n", "twice"),
        (TEXT.replace("format = 1", "format = 2"), "reads format 1, not 2"),
    ],
    ids=lambda each: each if isinstance(each, str) and len(each) < 30 else "",
)
def test_refused_files(load, content, cause):
    with pytest.raises(tracecalc.CaseError, match=rf"case\.toml: .*{cause}"):
        load(content)


def test_a_missing_file_and_a_folder(tmp_path):
    for path in (tmp_path / "absent.toml", tmp_path):
        with pytest.raises(tracecalc.CaseError, match="cannot be read"):
            tracecalc.run(path)


def test_a_dictionary_is_read_and_left_as_it_was():
    case = example()
    tracecalc.run(case, set={"installation.depth": "2 m", "cable.layers.1.thickness": "16 mm"})
    assert case == example()


def test_a_dictionary_that_contains_itself():
    case = example()
    case["note"]["title"] = case
    with pytest.raises(tracecalc.CaseError, match="nested"):
        tracecalc.run(case)
