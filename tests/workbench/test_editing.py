"""An edit changes what it is asked to, and no other line."""

import difflib
import tomllib

import pytest

from tests.support import EXAMPLES
from tracecalc.reading.unreadable import UnreadableError
from tracecalc.workbench.editing.blocks import Blocks
from tracecalc.workbench.editing.edits import with_row_added, with_row_moved, with_value

TEXTS = {name: path.read_text(encoding="utf-8") for name, path in EXAMPLES.items()}
ROWS = """\
# About the file
[[circuits]]  # one
name = "a"

[circuits.duct]
material = "PE"

# About b
[[circuits]]
name = "b"  # two
# load = "1 A"

# A remark that stands apart

[method]
edition = "2014"
"""


def difference(before, after):
    lines = difflib.ndiff(before.splitlines(), after.splitlines())
    return [line for line in lines if line[0] in "+-"]


def places(value, place=()):
    parts = value.items() if isinstance(value, dict) else enumerate(value)
    for name, each in parts:
        yield (*place, name), each
        if isinstance(each, dict | list):
            yield from places(each, (*place, name))


def test_a_changed_value_keeps_its_comment_in_its_column():
    after = with_value(TEXTS["trefoil"], ("installation", "depth"), "1.25 m")
    assert difference(TEXTS["trefoil"], after) == [
        '- depth = "1 m"                     # to the centre of the three',
        '+ depth = "1.25 m"                  # to the centre of the three',
    ]


def test_a_new_key_goes_before_the_comments_of_the_next_section():
    after = with_value(TEXTS["trefoil"], ("bonding", "transposed"), True)
    assert "cross_bonded\ntransposed = true\n\n# [given]" in after


def test_a_new_table_goes_with_its_kin():
    after = with_value(TEXTS["trefoil"], ("installation", "bank", "width"), "1 m")
    assert 'K.m/W"\n\n[installation.bank]\nwidth = "1 m"\n\n[bonding]' in after
    after = with_value(ROWS, ("circuits", 0, "bonding", "kind"), "single_point")
    assert '"PE"\n\n[circuits.bonding]\nkind = "single_point"\n\n# About b' in after


def test_a_row_moves_with_its_tables_and_comments():
    assert with_row_moved(ROWS, ("circuits", 1), -1).startswith(
        '# About the file\n# About b\n[[circuits]]\nname = "b"  # two\n# load = "1 A"\n\n'
        '[[circuits]]  # one\nname = "a"\n\n[circuits.duct]\nmaterial = "PE"\n\n# A remark'
    )


def test_a_removed_row_takes_only_its_own_comments():
    assert with_value(ROWS, ("circuits", 1), None).endswith(
        '"PE"\n\n# A remark that stands apart\n\n[method]\nedition = "2014"\n'
    )
    assert with_value(ROWS, ("circuits", 0), None).startswith("# About the file\n# About b\n")


def test_rows_in_line_stay_a_row_to_a_line():
    before = TEXTS["load-history"]
    after = with_row_added(before, ("transient", "history"))
    after = with_value(after, ("transient", "history", 4, "current"), "9 A")
    assert difference(before, after) == ['+   { current = "9 A" },']


@pytest.mark.parametrize(
    ("before", "place", "value", "after"),
    [
        ("", ("a", "b"), 1, "[a]\nb = 1\n"),
        ("a.b = 1 # why\na.c = 2", ("a", "b"), 3, "a.b = 3 # why\na.c = 2\n"),
        ("a = {b = 1} # why\n", ("a", "c", "d"), 2, "a = { b = 1, c = { d = 2 } } # why\n"),
        ("[a]\nb = “1 m”\n", ("a", "c"), 2, '[a]\nb = "1 m"\nc = 2\n'),
        ('[a]\nb = """\n[c]\n# d"""\n', ("a", "e"), 1, '[a]\nb = """\n[c]\n# d"""\ne = 1\n'),
        ("[a]\n[a.b]\nvalue = 1\n", ("a", "b"), 2, "[a]\nb = 2\n"),
        ("[a]\n", ("a", "T[2]"), 'x"\n[b]', '[a]\n"T[2]" = "x\\"\\n[b]"\n'),
        ('["a b".c]\n', ("a b", "c", "d"), 1, '["a b".c]\nd = 1\n'),
        ("[a]\nb = 1\n", ("c", "d"), None, "[a]\nb = 1\n"),
    ],
)
def test_other_ways_of_writing_toml(before, place, value, after):
    assert with_value(before, place, value) == after


def test_an_edit_that_does_not_fit_the_text_is_refused():
    with pytest.raises(UnreadableError, match="use the Text tab"):
        with_value("a = 1\n", ("a", "b"), 2)


@pytest.mark.parametrize("name", TEXTS)
def test_blocks_give_back_their_text(name):
    assert str(Blocks(TEXTS[name])) == TEXTS[name]


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", TEXTS)
def test_every_value_of_every_example_can_be_changed_moved_and_removed(name):
    text = TEXTS[name]
    stated = dict(places(tomllib.loads(text)))
    for place, value in stated.items():
        assert len(with_value(text, place, None)) < len(text)
        if not isinstance(value, dict | list):
            changed = with_value(text, place, "other")
            assert dict(places(tomllib.loads(changed)))[place] == "other"
            assert (changed.count("#"), changed.count("\n")) == (text.count("#"), text.count("\n"))
        elif isinstance(place[-1], int) and place[-1]:
            moved = with_row_moved(text, place, -1)
            assert dict(places(tomllib.loads(moved)))[*place[:-1], place[-1] - 1] == value
            assert moved.count("#") == text.count("#")
            assert (
                with_value(
                    with_row_added(text, place[:-1]), (*place[:-1], len(stated[place[:-1]])), None
                )
                == text
            )
