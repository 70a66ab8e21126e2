"""Checks the name of an output, and writes it whole or not at all."""

import contextlib
import json
import os
import secrets
import stat
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import BinaryIO

from tracecalc.errors import OutputError

PAGE_ENDINGS = (".html", ".pdf")
TABLE_ENDINGS = (".csv", ".xlsx")


def ending_of(path: Path, endings: Sequence[str]) -> str:
    if path.suffix.lower() not in endings:
        listed = " or ".join(filter(None, (", ".join(endings[:-1]), endings[-1])))
        raise OutputError(f"{path}: the name must end in {listed}")
    return path.suffix.lower()


def check_place(path: Path) -> None:
    """For what takes long to make: refuse before the work, and not after it."""
    if path.is_dir() or not path.parent.is_dir():
        raise OutputError(f"{path}: cannot be written: name a file in a folder that exists")


def check_writable(path: Path) -> None:
    """Renaming over a file heeds none of its permissions, and neither does root."""
    target = Path(os.path.realpath(path))
    if target.is_file() and not (
        target.stat().st_mode & stat.S_IWUSR and os.access(target, os.W_OK)
    ):
        raise OutputError(f"{path}: is read-only; make it writable, or choose another name")


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` only if the block ends without an exception."""
    target = Path(os.path.realpath(path))  # write through a link, not over it
    temporary = target.parent / f".tracecalc-{secrets.token_hex(6)}.tmp"
    try:
        if target.exists() and not target.is_file():
            raise OutputError(f"{path}: cannot be written: it is a folder or a device")
        check_writable(path)
        with temporary.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if target.is_file():
            temporary.chmod(target.stat().st_mode)
        temporary.replace(target)
    except OutputError:
        raise
    except OSError as error:
        raise OutputError(f"{path}: cannot be written: {error.strerror or error}") from None
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def write_atomically(path: Path, content: bytes) -> None:
    with replacing(path) as file:
        file.write(content)


def write_json(path: Path, record: object) -> None:
    write_atomically(path, (json.dumps(record, indent=1) + "\n").encode())
