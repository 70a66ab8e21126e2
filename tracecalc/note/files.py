"""Writes an output whole or not at all."""

import contextlib
import os
import secrets
from pathlib import Path

from tracecalc.errors import OutputError


def write_atomically(path: Path, content: bytes) -> None:
    target = Path(os.path.realpath(path))  # write through a link, not over it
    temporary = target.with_name(f".tracecalc-{secrets.token_hex(6)}.tmp")
    try:
        with temporary.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if target.is_file():
            temporary.chmod(target.stat().st_mode)
        temporary.replace(target)
    except OSError as error:
        raise OutputError(f"{path}: cannot be written: {error.strerror or error}") from None
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()
