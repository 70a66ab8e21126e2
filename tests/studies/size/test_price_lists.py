"""Price lists and money, as people type and save them."""

import openpyxl
import pytest

import tracecalc
from tests.support import EXAMPLES, value

CASE = """
format = 1
[system]
load = "150 A"
[economics]
length = "2 km"
life = "1 year"
loss_time = "2000 h/year"
energy_price = "100 EUR/MWh"
discount_rate = "0 %"
sizes = [
  { area = "95 mm2", cost = "36.5 EUR/m", rating = "220 A", resistance = "0.35 ohm/km" },
  { area = "150 mm2", cost = "42 EUR/m", rating = "280 A", resistance = "0.23 ohm/km" },
]
"""
# By hand: a watt costs 0.2 a year, and three conductors lose 3 * 150² * R * 2 km.
COSTS = [73000 + 9450, 84000 + 6210]
HEADINGS = "Size (mm2),Cost (EUR/m),Rating (A),Resistance (ohm/km)"
ROWS = "\n95,36.5,220,0.35\n150,42,280,0.23\n"


@pytest.fixture
def run(tmp_path):
    path = tmp_path / "case.toml"
    path.write_text(CASE, encoding="utf-8")
    return lambda **keys: tracecalc.run(path, set={f"economics.{k}": v for k, v in keys.items()})


@pytest.fixture
def from_csv(run, tmp_path):
    def read(text, encoding="utf-8", **keys):
        (tmp_path / "prices.csv").write_text(text, encoding=encoding)
        return run(sizes="prices.csv", **keys)

    return read


@pytest.fixture
def from_xlsx(run, tmp_path):
    def read(heading, **keys):
        book = openpyxl.Workbook()
        book.active.append(["These prices hold until June"])
        sheet = book.create_sheet("Prices")
        sheet.append(["Size (mm²)", heading, "Rating (A)", "Resistance (Ω/km)"])
        for row in ([95, 36.5, 220, 0.35], [150, 42, 280, 0.23]):
            sheet.append(row)
            sheet.cell(sheet.max_row, 2).number_format = '"€"#,##0.00'
        book.save(tmp_path / "prices.xlsx")
        return run(sizes="prices.xlsx", sheet="Prices", **keys)

    return read


def check_costs(result):
    assert [value(result, f"CT_route[{S}]") for S in (95, 150)] == pytest.approx(COSTS)


def prices(first, second, energy):
    return {"sizes.0.cost": first, "sizes.1.cost": second, "energy_price": energy}


@pytest.mark.parametrize(
    ("typed", "currency"),
    [
        (("36.5 EUR/m", "42 EUR/m", "0.1 EUR/kWh"), "EUR"),
        (("36500 eur/km", "€42/m", "100 EUR per MWh"), "EUR"),
        (("$36.50/m", "42 USD/m", "$.10/kWh"), "$"),
        (("£ 36.5 per m", "GBP 42 000/km", "100 £/MWh"), "£"),
        (("36,5 zł/m", "42 zł/m", "100 zł/MWh"), "zł"),
        (("Rs. 36.5/m", "42 Rs/m", "Rs. 100/MWh"), "Rs."),
        (("R$ 36.5/m", "R$42/m", "100 R$/MWh"), "R$"),
        (("36.5 元/m", "42 元/m", "0.1 元/kWh"), "元"),
    ],
)
def test_any_currency_before_or_after_the_number(run, typed, currency):
    result = run(**prices(*typed))
    check_costs(result)
    assert result.to_dict()["currency"] == currency


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"sizes.1.cost": "42 USD/m"}, '1.cost: "42 USD/m" is in "USD", but the case is in EUR'),
        ({"currency": "GBP"}, "but the case is in GBP"),
        ({"energy_price": "10 ct/kWh", "currency": "EUR"}, 'is in "ct"'),
        ({"sizes.1.cost": "€42k/km"}, 'is in "k"'),
        ({"sizes.1.cost": "Rs.42/m"}, "is ambiguous"),
        ({"sizes.1.cost": "42,000 EUR/km"}, "is ambiguous"),
        ({"sizes.1.cost": "42 EUR"}, "does not say what it is per"),
        ({"sizes.1.cost": 42}, "needs its unit"),
        ({"sizes.1.cost": "42 EUR/kWh"}, "expected EUR/m"),
        ({"sizes.1.cost": "-42 EUR/m"}, '"-42 EUR/m" is out of range'),
        ({"energy_price": "100 Australian dollars/MWh"}, "use its code or sign"),
        ({"sizes": "absent.csv"}, "absent.csv"),
    ],
)
def test_doubtful_money_is_refused(run, keys, expected):
    with pytest.raises(tracecalc.CaseError) as caught:
        run(**keys)
    assert expected in str(caught.value)


@pytest.mark.parametrize(
    "text",
    [
        HEADINGS + ROWS,
        "Offer 12\n\n" + HEADINGS + ROWS + "Total,78.5,,\n",
        "area,price,rating,resistance\nmm2,EUR/m,A,ohm/km" + ROWS,
        "CSA [mm²];Price [€/km];Ampacity [A];Resistance [Ω/km]\n150;42000;280;0,23\n"
        "95;36500;220;0,35\n",
        "area,cost,rating,resistance\n95 mm2,36.5 EUR/m,220 A,0.35 ohm/km\n"
        "150 mm2,42 EUR per m,280 A,0.23 ohm/km\n",
        HEADINGS.replace("Cost (EUR/m)", "Price per m (EUR)") + ROWS,
        HEADINGS.replace("Cost (EUR/m)", "Price/m") + "\n95,€36.50,220,0.35\n150,€42,280,0.23\n",
    ],
)
def test_csv(from_csv, text):
    result = from_csv(text)
    check_costs(result)
    assert not result.warnings


def test_csv_as_a_spreadsheet_saves_unicode_text(from_csv):
    check_costs(from_csv((HEADINGS + ROWS).replace(",", "\t"), "utf-16"))


def test_other_columns_of_a_data_sheet_are_named_and_left(from_csv):
    others = ",Reactance (ohm/km),Overall diameter (mm)"
    result = from_csv(HEADINGS + others + "\n95,36.5,220,0.35,0.1,50\n150,42,280,0.23,0.1,55\n")
    check_costs(result)
    assert ["is not used" in each for each in result.warnings] == [True, True]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (HEADINGS.replace("EUR", "USD") + ROWS, "use one currency"),
        (HEADINGS.replace("Resistance", "Resistence") + ROWS, "correct its heading"),
        (HEADINGS.replace("Rating (A)", "Price (EUR/m)") + ROWS, "two columns give the cost"),
        (HEADINGS + ROWS.replace("42", ""), "prices.csv, row 3).cost: missing"),
        (HEADINGS + ROWS.replace("42", "on request"), 'row 3, column "Cost (EUR/m)"'),
        (HEADINGS + ROWS * 25, "there are 50 sizes"),
    ],
)
def test_a_faulty_table_is_refused_with_its_place(from_csv, text, expected):
    with pytest.raises(tracecalc.CaseError) as caught:
        from_csv(text)
    assert expected in str(caught.value)


@pytest.mark.parametrize(
    "heading",
    ["Resistance at 20 °C (ohm/km)", "AC resistance 90C (ohm/km)", "Resistance (at 90 °C)"],
)
def test_a_resistance_at_another_temperature_is_named_and_not_taken(from_csv, heading):
    text = HEADINGS.replace("Resistance (ohm/km)", heading) + "\n95,36.5,220,0.35 ohm/km\n"
    with pytest.raises(tracecalc.CaseError) as caught:
        from_csv(text)
    assert 'prices.csv: no column is headed "resistance"' in str(caught.value)
    assert f'not understood: "{heading}"' in str(caught.value)


def test_a_missing_rating_is_named(from_csv):
    with pytest.raises(tracecalc.CaseError, match=r'headed "rating".*"In ground \(A\)"'):
        from_csv(HEADINGS.replace("Rating", "In ground") + ROWS)


@pytest.mark.parametrize("typed", ["2000 h", "2000 hours", "2000 h p.a."])
def test_the_loss_time_is_that_in_a_year(run, typed):
    check_costs(run(loss_time=typed))


def test_xlsx(from_xlsx):
    check_costs(from_xlsx("Installed cost (EUR/m)"))


def test_a_currency_that_only_a_format_shows_is_not_guessed(from_xlsx):
    with pytest.raises(tracecalc.CaseError, match="has no currency"):
        from_xlsx("Price per m", energy_price="100 USD/MWh")


def test_markup_in_a_currency_or_a_name_stays_text(run):
    result = run(
        **prices("36.5 <u>&/m", "42 <u>&/m", "100 <u>&/MWh"),
        length=None,
        sections=[{"length": "1 km", "load": "900 A", "name": "<script>x</script>"}] * 2,
    )
    adequate = run(**prices("36.5 <u>&/m", "42 <u>&/m", "100 <u>&/MWh"))
    html = result._html(None) + adequate._html(None)
    assert "<u>" not in html
    assert "<script>x" not in html
    assert "&lt;u&gt;&amp;" in html
    assert "&lt;script&gt;x" in html


def test_a_price_with_two_units_is_refused(tmp_path):
    path = tmp_path / "prices.csv"
    path.write_text("Size (mm2),Cost (cu/m),Rating (A)\n-,$,-\n95,30,250\n120,34,290\n")
    with pytest.raises(tracecalc.CaseError, match="keep one of the two units"):
        tracecalc.run(EXAMPLES["price-list"], set={"economics.sizes": str(path)})
