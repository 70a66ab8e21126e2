"""Reads TOML as editors and word processors save it."""

import codecs
import re
import tomllib
from pathlib import Path
from typing import Any

from tracecalc.reading.code_pages import check_garbling, notice_guess
from tracecalc.reading.unreadable import UnreadableError, printable

LARGEST_FILE = 1_000_000
DEEPEST = 8
TOO_DEEP = f"nested more than {DEEPEST} levels deep, which no case needs"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# Text copied from a web page or a chat. The line breaks are kept, and so the lines' numbers.
_FENCED = re.compile(r"\A(\s*+)```\w* *(\n.*\n)```\s*\Z", re.DOTALL)
# Comments and proper strings are matched first, so that the text inside them is left alone.
_TOKEN = re.compile(
    r"""(?P<kept>\#[^\n]*|\"\"\"(?:\\.|[^\\])*?(?:\"\"\"|\Z)|'''.*?(?:'''|\Z)
                 |"(?:\\[^\n]|[^"\\\n])*+"|'[^'\n]*+')
      | [“”„«](?P<double>[^“”«»„"\n]*+)[“”»"]
      | "(?P<mixed>[^“”"\n]*+)[“”]
      | [‘’‚'](?P<single>(?:[^‘’'\n]|[’'](?=\w))*+)[‘’']
      | (?P<unclosed>["'“”„«‘’‚][^\n]*)
      | (?P<space>[\u00a0\u2000-\u200a\u202f\u3000])
      | (?P<invisible>[\u200b-\u200f\u2060\ufeff\x1a])""",
    re.VERBOSE | re.DOTALL,
)


def read_bytes(path: Path, largest: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(largest + 1)
    except OSError as error:
        raise UnreadableError(f"cannot be read: {error.strerror or error}") from None
    except ValueError:
        raise UnreadableError("is not a valid file name") from None
    if len(content) > largest:
        raise UnreadableError(f"is too large: the limit is {largest / 1e6:g} MB")
    return content


def decode(content: bytes, name: str = "") -> str:
    """By the byte-order mark; else UTF-16 if the zeros say so; else UTF-8 or Windows-1252.

    With the `name` of a file that someone typed, doubts about its encoding are told.
    """
    encodings = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not encodings and 4 * content.count(0) > len(content):
        encodings = ["utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            if encoding == "cp1252":
                _refuse_other_encodings(content, text)
            text = _FENCED.sub(r"\1\2", re.sub(r"\r+\n?", "\n", text))
            if name and encoding == "cp1252":
                notice_guess(text, name)
            elif name:
                check_garbling(text, name)
            return text
    raise UnreadableError("is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8")


def _refuse_other_encodings(content: bytes, text: str) -> None:
    """Nearly any bytes pass for Windows-1252, which would turn mm² into mmÂ², and Щит into Ùèò."""
    if re.search("[ÂÃÎ][\xa0-\xbf]|â‚¬|â€", text):
        lines = content.splitlines()
        strays = (n for n, line in enumerate(lines, 1) if "\ufffd" in line.decode(errors="replace"))
        raise UnreadableError(
            f"line {next(strays)} has a character in another encoding than the rest; retype it and "
            "save the file as UTF-8"
        )
    if run := re.search(rb"[\xa1-\xff]{4}", content):  # no Western word has so many accents
        line = len(content[: run.end()].splitlines())
        raise UnreadableError(
            f"line {line} seems to be in a code page other than Windows-1252; save it as UTF-8"
        )


def straightened(text: str) -> str:
    """With plain quotes and spaces, where a word processor has put its own."""
    return _TOKEN.sub(_straighten, text)


def masked(text: str) -> str:
    """With a `_` for each character of a string, line breaks and all."""
    return _TOKEN.sub(lambda it: it[0] if it[0][0] == "#" else "_" * len(it[0]), text)


def parse(text: str) -> dict[str, Any]:
    text = straightened(text)
    _check_depth(_TOKEN.sub("x", text))
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise UnreadableError(f"is not valid TOML: {error}{_advice(text, str(error))}") from None
    except ValueError:
        raise UnreadableError("has a number with too many digits") from None


def _straighten(token: re.Match[str]) -> str:
    match token.lastgroup:
        case "double" | "mixed" | "single" as group:
            return '"{}"'.format(token[group].replace("\\", "\\\\").replace('"', '\\"'))
        case "space":
            return " "
        case "invisible":
            return ""
    return token[0]


def _check_depth(bare: str) -> None:
    """The TOML parser recurses on brackets and is quadratic in dots, so look before it does."""
    depth = 0
    for bracket in re.finditer(r"[][{}]", bare):
        depth = depth + 1 if bracket[0] in "[{" else max(depth - 1, 0)
        if depth > DEEPEST:
            raise UnreadableError(f"is {TOO_DEEP}")
    if any(run.count(".") > DEEPEST for run in re.split(r"[\n,=\[\]{}]", bare)):
        raise UnreadableError(f"is {TOO_DEEP}")


def _advice(text: str, error: str) -> str:
    place = re.search(r"line (\d+)", error)
    line = text.split("\n")[int(place[1]) - 1 if place else -1].strip()
    advice = f"\n    {printable(line[:100])}" if line else ""
    if "overwrite" in error or "twice" in error:
        return f"{advice}\n    This key or section is there twice; keep one."
    if re.match(r"""[\w.\- ]+=\s*[^\s"'\[{]""", line):
        return f'{advice}\n    Put text, and a number with its unit, in quotes: depth = "1.2 m".'
    if "\\" in line:
        return f"{advice}\n    Write a backslash twice, or use / in a file name."
    return advice
