"""Follows docs/tutorial.md as a reader would: saves its files and types its commands."""

import re
import shlex
from pathlib import Path

from click.testing import CliRunner

from tracecalc.cli.main import main

PAGE = (Path(__file__).parents[3] / "docs" / "tutorial.md").read_text(encoding="utf-8")
BLOCK = re.compile(r"(?:`([\w.]+)`:\n\n)?^```(\w+)\n(.*?)^```", re.DOTALL | re.MULTILINE)


def typed(command, shown):
    """Each line that the page shows must be part of the output, and in that order."""
    line, _, status = command.partition("# exit status")
    line, _, redirected = line.partition(" > ")
    program, *arguments = shlex.split(line)
    done = CliRunner().invoke(main, arguments, catch_exceptions=False)
    assert (program, done.exit_code) == ("tracecalc", int(status or 0)), done.output
    if redirected:
        Path(redirected.strip()).write_bytes(done.stdout_bytes)
    printed = iter(done.stdout.splitlines())
    for expected in shown:
        assert expected == "..." or any(expected in each for each in printed), done.stdout
    return arguments[0]


def test_the_tutorial_runs_and_prints_what_it_shows(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    commands = []
    for name, language, text in BLOCK.findall(PAGE):
        if language == "console":
            for part in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
                command, *shown = part.splitlines()
                commands.append(typed(command, shown))
        else:
            assert name, f"the page does not say where to save this:\n{text}"
            Path(name).write_text(text, encoding="utf-8")
    assert list(dict.fromkeys(commands)) == ["new", "run", "explain", "check", "verify"]
