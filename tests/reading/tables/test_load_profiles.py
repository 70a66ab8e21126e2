import re
from datetime import datetime, time, timedelta

import pytest

from tests.reading.tables.workbooks import book_of, saved
from tracecalc.reading.tables.load_profiles import LoadRecord, read_loads
from tracecalc.reading.unreadable import UnreadableError


def loads_of(text: str, column: str | None = None) -> LoadRecord:
    return read_loads(text.encode(), "t.csv", column=column)


def timed(heading: str, times: str) -> str:
    rows = [f"{each};{10 * place}" for place, each in enumerate(times.split("|"), 1)]
    return "\n".join([f"{heading};Current (A)", *rows])


@pytest.mark.parametrize(
    ("heading", "times", "interval", "start"),
    [
        ("Hour", "0|1|2", 3600, 0),
        ("Hour", "23|24|1", 3600, 82800),
        ("Time", "1|2|3", 3600, 3600),
        ("t (h)", "0|0,17|0,33", 600, 0),
        ("Time (h)", "24|25|26", 3600, 86400),
        ("Temps (h)", "0|1|2", 3600, 0),
        ("Interval (h)", "0|0,5|1", 1800, 0),
        ("Step (h)", "0|1|2", 3600, 0),
        ("From (h);To (h)", "0;1|1;2|2;3", 3600, 0),
        ("Time;Outage duration (min)", "0:00;0|1:00;5|2:00;0", 3600, 0),
        ("Time;Duration", "0:00;1|1:00;1|2:00;1", 3600, 0),
        ("Time;Duration", "0:00;900|0:15;900|0:30;900", 900, 0),
        ("Time (min)", "15|30|45", 900, 900),
        ("Elapsed [s]", "0|10|20", 10, 0),
        ("Time", "23:30|24:00|00:30", 1800, 84600),
        ("When", "11:00 PM|12:00 AM|1 am", 3600, 82800),
        ("Period", "22:00-23:00|23:00-00:00|00:00 – 00:59", 3600, 79200),
        ("Stamp", "2025-03-30T01:00+01:00|2025-03-30T03:00+02:00|2025-03-30T02:00Z", 3600, 3600),
        ("Stamp", "01/02/2025 23:00|02/02/2025 00:00|02/02/2025 01:00", 3600, 82800),
        ("Stamp", "2/1/25 11:00 PM|2/2/25 12:00 AM|2/2/25 1:00 AM", 3600, 82800),
        ("Stamp", "31-Jan-25 23:00|Feb 1, 2025|1 February 2025 01:00:00", 3600, 82800),
        ("Date;Time", "31.01.2025;23:45|31.01.2025;24:00|01.02.2025;00:15", 900, 85500),
        ("Date;Hour", "2025-01-31;23|2025-01-31;24|2025-02-01;1", 3600, 82800),
    ],
)
def test_times(heading: str, times: str, interval: float, start: float) -> None:
    expected = LoadRecord((10, 20, 30), "A", interval, start, "Current (A)")
    assert loads_of(timed(heading, times)) == expected


@pytest.mark.parametrize(
    ("heading", "durations"),
    [
        ("Duration (min)", "30|30"),
        ("duration_h", "0,5|0,5"),
        ("Duration", "0:30|30 min"),
        ("Duration (hh:mm)", "00:30|00:30"),
        ("Duration (mm:ss)", "30:00|30:00"),
        ("Duration_min", "00:30:00|00:30:00"),
    ],
)
def test_equal_durations(heading: str, durations: str) -> None:
    assert loads_of(timed(heading, durations)).interval == 1800


def test_periods_that_count_from_one_are_times() -> None:
    record = loads_of(timed("Period (h)", "|".join(map(str, range(1, 25)))))
    assert (len(record.values), record.interval) == (24, 3600)


def test_lines_may_all_end_with_a_spare_delimiter() -> None:
    assert loads_of("Hour,Load (A)\n0,450,\n1,430,\n2,470,").values == (450, 430, 470)


def test_dates_that_a_spreadsheet_saved_as_numbers() -> None:
    record = loads_of(timed("Time", "46085.9583333333|46086|46086.0416666667"))
    assert (record.interval, record.start) == (3600, 23 * 3600)


def test_newest_first() -> None:
    record = loads_of(timed("Time", "01:00|00:00|23:00"))
    assert (record.values, record.interval, record.start) == ((30, 20, 10), 3600, 82800)


@pytest.mark.parametrize(
    ("text", "values", "unit"),
    [
        ("0.5\n1\n0.7", (0.5, 1, 0.7), ""),
        ("0,450\n1,430\n2,470", (450, 430, 470), ""),
        ("I / kA\n1.1\n0.5 kA\n300 A", (1100, 500, 300), "A"),
        ("Load (p.u.)\n0.5\n1", (0.5, 1), "pu"),
        ("Load\n50%\n100 %", (50, 100), "%"),
        ("hour,load_a,load_kw\n0,5,1\n1,6,2", (5, 6), "A"),
        ("Load (kW)\n5\n6", (5, 6), "kW"),
        ("Hour,Value,Unit\n0,5,MW\n1,6,MW", (5, 6), "MW"),
        ("hour,power_kva\n0,5\n1,6", (5, 6), "kVA"),
        ("Hour,3-phase power (MVA)\n0,5\n1,6", (5, 6), "MVA"),
        ("Hour,P (kW),Q (kvar),Power factor\n0,5,1,0.9\n1,6,2,0.9", (5, 6), "kW"),
        ("Hour,Load (kW),Current (A)\n0,1,5\n1,2,6", (5, 6), "A"),
        ("Power\n5\n6", (5, 6), "power"),
        ("Meter,123\nSite,North\nHour,Amps,kV\n0,5,11\n1,6,11", (5, 6), "A"),
        ("Hour,Load,Rating (A)\n0,5,9\n1,6,9\nTotal,11\nAverage,5.5\nEnd of report", (5, 6), ""),
        ("Time,Load\n,-\n00:00,5\n01:00,6", (5, 6), ""),
        ("Time,Load,Note\n00:00,5,\n01:00,6,Peak", (5, 6), ""),
    ],
)
def test_readings(text: str, values: tuple[float, ...], unit: str) -> None:
    record = loads_of(text)
    assert (record.values, record.unit) == (values, unit)


def in_local_time(first: datetime, hours: int) -> str:
    """Central European clocks went forward on 30 March 2025, and back on 26 October."""
    moments = (first + timedelta(hours=n) for n in range(hours))
    summer = datetime(2025, 3, 30, 2), datetime(2025, 10, 26, 2)
    local = (each + timedelta(hours=summer[0] <= each < summer[1]) for each in moments)
    return "Time,Load\n" + "".join(f"{each:%Y-%m-%d %H:%M},5\n" for each in local)


def test_the_clocks_may_change_both_ways() -> None:
    record = loads_of(in_local_time(datetime(2025, 3, 29), 5200))
    assert (len(record.values), record.interval) == (5200, 3600)
    assert record.moments[26] == "2025-03-30 03:00"


def test_one_change_of_the_clocks_could_be_a_gap() -> None:
    with pytest.raises(UnreadableError, match=r"fill the gap.* If the clocks changed"):
        loads_of(in_local_time(datetime(2025, 3, 29), 48))


def test_named_column() -> None:
    record = loads_of("L1 (A),L2 (A)\n1,2\n3,4", "l2")
    assert record == LoadRecord((2, 4), "A", None, None, "L2 (A)")


def test_workbook() -> None:
    book = book_of([["Time", "Load"], [time(6), 0.5], [time(6, 30), 1]], B2="0%", B3="0%")
    assert read_loads(saved(book), "t") == LoadRecord((50, 100), "%", 1800, 21600, "Load")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (timed("Hour", "0|1|3|4"), 'row 4, column "Hour": "3" is 2 h from row 3'),
        (timed("Time", "0:00|1:00|1:00"), "repeats the time of row 3"),
        (timed("Time", "0:00|1:00|2:00|2:40"), "even steps"),
        (timed("Time", "0:00|1:00|2:00|1:00"), "out of order"),
        (timed("Time", "06:00|22:00"), "out of order"),
        (timed("Time", "0:00|1:00|"), 'row 4, column "Time": the time is blank'),
        (timed("Time", "0|15|30"), "unit of the time"),
        (timed("Time", "0|0.25|0.5|0.75"), "unit of the time"),
        (timed("Time", "00:00-06:00|06:00-12:00|12:00-24:00"), "does not last 6 h"),
        (timed("Date", "01/01/2025|01/02/2025|01/03/2025"), "day or the month first"),
        ("Hour,Load\n0,5\n1,\n2,6", 'row 3, column "Load": the cell is blank'),
        ("Load\n5\n\n6\n7", "row 3: the reading is blank"),
        ("Load\nn/a\n6\n7", 'row 2, column "Load": "n/a" is not a number'),
        ("Hour,Load\n0,-\n1,6\n2,7", 'row 2, column "Load": "-" is not a number'),
        (timed("Time", "46085|46086|46087"), "unit of the time"),
        ("Load\n5\n-6", 'row 3, column "Load": "-6" is negative'),
        ("Load\n0\n0", "is zero"),
        ("Load (kWh)\n5\n6", "convert the readings to A, kW"),
        ("Energy\n5\n6", "not as a current"),
        ("Hour,Value,Unit\n0,5,Mvar\n1,6,Mvar", "not as a current"),
        ("Current W\n5\n6", "not as a current"),
        ("Load\n5 kW\n6 MW", "not in the unit of the rows above"),
        ("Hour,P (kW),S (kVA)\n0,5,6\n1,5,6", "several columns"),
        ("Power L1 (kW)\n5\n6", "is the power of one phase"),
        ("Phase A (kVA)\n5\n6", "is the power of one phase"),
        ("Power factor\n0.9\n0.8", "is not the load"),
        ("Reactive power\n5\n6", "is not the load"),
        ("Load\n5 A\n6 %", "not in the unit of the rows above"),
        ("Hour,L1,L2\n0,5,6\n1,5,6", 'several columns of numbers: "L1", "L2"'),
        ("Hour,Load factor,x\n0,5,6\n1,5,6", "several columns"),
        ("Load\n5\n6\n7\n9\n27", "total or average"),
        (timed("Duration (h)", "1|8|3"), 'row 3, column "Duration (h)": this load lasts 8 h'),
        (timed("Duration", "01:00|02:00|03:00"), "transient.history"),
        (timed("Held for", "1 h|8 h|3 h"), "transient.history"),
        (timed("Duration_min", "15:00|15:00"), "could start with hours or with minutes"),
        (timed("Duration (min)", "15:00:00|15:00:00"), "could start with hours or with minutes"),
        (timed("Time (mm:ss)", "00:10|00:20|00:30"), "would be read as hours and minutes"),
        (timed("Hold (h)", "1|2|3"), "transient.history"),
        (timed("Time;Duration", "0:00;1|1:00;3"), "transient.history"),
        (timed("From (h);To (h)", "0;6|6;8|8;24"), "the usual step"),
        (timed("Duration", "1|1|1"), "is not a length of time"),
        (timed("Time;Duration (h)", "0:00;2|1:00;2"), "is not the step between the times"),
        ("Load\n5", "fewer than two"),
    ],
)
def test_refusals(text: str, message: str) -> None:
    with pytest.raises(UnreadableError, match=re.escape(message)):
        loads_of(text)
