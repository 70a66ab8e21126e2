"""Serves the workbench on this machine alone, until it is stopped."""

import logging
import os
import secrets
import socket
from collections.abc import Callable
from pathlib import Path

import waitress

from tracecalc.errors import OutputError
from tracecalc.workbench import answers
from tracecalc.workbench.app import Workbench
from tracecalc.workbench.folder import CaseFolder
from tracecalc.workbench.guards import LARGEST_REQUEST
from tracecalc.workbench.worker import Worker

_HOST = "127.0.0.1"


def serve(case: Path, port: int, announce: Callable[[str], object]) -> None:
    """`case` is a case file, which need not exist yet, or a folder."""
    folder, first = (
        (CaseFolder(case), "") if case.is_dir() else (CaseFolder(case.parent), case.name)
    )
    if not folder.enclosure.path.is_dir():
        raise OutputError(f"{case}: there is no such folder; name a case in one that exists")
    if first and (os.path.lexists(case) or case.suffix.lower() != ".toml"):
        folder.read(first)  # to refuse it here
    try:
        listener = socket.create_server((_HOST, port))
    except OSError as error:
        why = os.strerror(error.errno or 0)
        raise OutputError(f"--port {port}: {why}; leave it out, and a free one is taken") from None

    port, token = listener.getsockname()[1], secrets.token_urlsafe(24)
    live, aside = Worker(answers.prepare), Worker(answers.prepare)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = waitress.create_server(
        Workbench(folder, first, live, aside).app(token, port),
        sockets=[listener],
        threads=8,  # more than the six requests that a browser has open at once
        max_request_body_size=LARGEST_REQUEST,
    )
    try:
        live.start()
        announce(f"http://{_HOST}:{port}/{token}/")
        server.run()
    finally:
        live.stop()
        aside.stop()
