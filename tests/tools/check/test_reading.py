"""Names, units and file formats of a hand calculation."""

import csv
import io

import openpyxl
import pytest

from tests.support import EXAMPLES, sampled, shipped
from tests.tools.check.by_hand import check_text, having
from tracecalc import CaseError
from tracecalc.tools.check.names import Names
from tracecalc.tools.check.template import write_template

SPELLINGS = {
    "T_3": ["T3", "T_3", "T₃", "t3", "T_{3}", "T 3"],
    "lambda_1": ["λ1", "lambda1", "λ₁", "\\lambda_1", "Lambda 1"],
    "lambda_1_circ": ["λ1'", "λ′1", "λ'_1", "lambda1’"],
    "lambda_1_eddy": ["λ1''", 'λ1"', "λ″₁"],
    "R_dc": ["R'", "R′", "Rdc", "R d.c."],
    "R": ["R", "Rac", "R_ac"],
    "W_d": ["Wd", "WD"],
    "y_s": ["ys", "Ys"],
    "theta_sc": ["θsc", "theta sc", "ϑ_sc"],
    "Delta_theta": ["Δθ", "∆θ", "delta theta"],
    "tan_delta": ["tan δ", "tanδ", "tan delta"],
    "T_L[2]": ["T_L[2]", "TL [2]"],
    "A[4]": ["A"],
    "rho_e": ["installation.soil_resistivity", "ρe"],
    "d": ["d"],
}


def refusal(text, folder, name="hand.csv"):
    with pytest.raises(CaseError) as caught:
        check_text(text, folder, name=name)
    return str(caught.value)


@pytest.mark.parametrize("name", SPELLINGS)
def test_a_name_is_known_as_it_is_printed_or_typed(name):
    names = Names(shipped("trefoil")._outcome.trace)
    assert {names.find(typed).name for typed in SPELLINGS[name]} == {name}


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("T_L,0.1,K.m/W", '"T_L" could be T_L[1]'),
        ("lamda_1,0.29,", "did you mean lambda_1"),
        ("qqq,1,", "--template lists the names"),
        ("èsc,78.7,°C", "save the file as UTF-8"),  # θ in a Greek code page
        ("D_d,100,mm", 'this calculation has no "D_d"'),
        ("F,9.2,cu/W", "or the present value of a watt"),
        ("T_L (K.m/W),0.1,", '"T_L" could be T_L[1]'),
        ("T_3,0.0867,", "has no unit"),
        ("T_3,0.0867,ohm", "wrong dimension"),
        ("R,0.0395 ohm/km,ohm/m", "two units"),
        ("T_3,about right,K.m/W", "is not a number"),
        ("y_s,0,06", "a comma splits 0,06"),
        ("y_s,,0.06", "column of units"),
        (",0.06,", "has no name"),
        ("I,1e999,A", "out of all proportion"),
        ("T1,0.42,K.m/W", "row 2 gives T_1 too"),
    ],
)
def test_a_line_that_cannot_be_read_is_refused_by_its_row(row, words, tmp_path):
    message = refusal(f"quantity,value,unit\nT_1,0.42,K.m/W\n{row}", tmp_path)
    assert "hand.csv: row 3: " in message and words in message


def as_workbook(*rows):
    book = openpyxl.Workbook()
    book.active.append(["Symbol", "Value", "Unit"])
    for *cells, number_format in rows:
        book.active.append(cells)
        book.active.cell(book.active.max_row, 2).number_format = number_format
    book.save(content := io.BytesIO())
    return content.getvalue()


# In each, 0.290 is wrong only if its last zero is seen.
FORMS = {
    "semicolons.csv": "Check of CN-001\n\nName;Value;Units\nR;0,0395;Ω/km\nλ1;0,290;-",
    "bare.csv": "R,0.0395,ohm/km\nlambda1,0.290,",
    "joined.csv": "quantity,value\nR,3.95×10⁻⁵ Ω/m\nlambda_1,0.290",
    "in_name.csv": "quantity,value\nR (µΩ/m),39.5\nlambda_1,0.290",
    "plain.toml": 'R = "0.0395 ohm/km"\n"λ1" = 0.290',
    "grouped.toml": '[losses]\nR = {value = 0.0395, unit = "ohm/km"}\nlambda_1 = "0.290"',
    "list.toml": '[[l]]\nname = "R"\nvalue = "0.0395 ohm/km"\n[[l]]\nname = "λ1"\nvalue = 0.290',
    "shown.xlsx": as_workbook(("R", 0.0395123, "ohm/km", "0.0000"), ("λ1", 0.29, None, "0.000")),
    "hidden.xlsx": as_workbook(("R", 0.0395, "ohm/km", "General"), ("λ1", 0.2901, None, "0.0")),
}


@pytest.mark.parametrize("name", FORMS)
def test_each_form_of_file_keeps_values_units_and_precision(name, tmp_path):
    lines = check_text(FORMS[name], tmp_path, name=name)
    assert (having("agrees", lines), having("differs", lines)) == ({"R"}, {"lambda_1"})
    assert lines["R"]["hand"] == pytest.approx(3.95e-5, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("hand.csv", "", "no rows"),
        ("hand.csv", "quantity,value,unit\nI,,A", "no values to check"),
        ("hand.csv", "a,b,c,d\nI,1,2,3", "headings quantity, value and unit"),
        ("hand.toml", "I = 822 A", "not valid TOML"),
        ("hand.toml", "y_s = true", "y_s: "),
        ("hand.toml", "y_s = nan", "y_s: "),
    ],
)
def test_a_file_that_cannot_be_read_is_refused(name, text, words, tmp_path):
    assert words in refusal(text, tmp_path, name)


def test_money_is_read_in_the_currency_of_the_case_only(tmp_path):
    result = shipped("economic-size")
    currency, cost = result._outcome.case.currency, result["A_L"].magnitude
    row = f"quantity,value,unit\nA_L,{cost * 1000:.3e},"
    assert having("agrees", check_text(f"{row}{currency}/km", tmp_path, "economic-size")) == {"A_L"}
    with pytest.raises(CaseError, match="use one currency"):
        check_text(f"{row}JPY/km", tmp_path, "economic-size")


@pytest.mark.parametrize("example", sampled(EXAMPLES, "trefoil", "flat", "cyclic", "feeder"))
def test_every_row_of_a_template_reads_back(example, tmp_path):
    write_template(shipped(example)._outcome, tmp_path / "blank.csv")
    with (tmp_path / "blank.csv").open(encoding="utf-8-sig", newline="") as file:
        heading, *rows = csv.reader(file)
    filled = [[name, f"{shipped(example)[name].magnitude:.4e}", *rest] for name, _, *rest in rows]
    csv.writer(text := io.StringIO()).writerows([heading, *filled])
    lines = check_text(text.getvalue(), tmp_path, example)
    assert having("agrees", lines) == {s["name"] for s in shipped(example).to_dict()["steps"]}
