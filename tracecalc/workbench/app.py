"""What the page can ask for. The page holds the case, and sends its text with each request."""

import json
import threading
from pathlib import Path
from typing import Any

from flask import Blueprint, Flask, Response, abort, request, send_from_directory
from werkzeug.exceptions import BadRequest, HTTPException

from tracecalc.api import ENDINGS
from tracecalc.errors import CaseError, OutputError, internal_error
from tracecalc.examples import examples
from tracecalc.reading.unreadable import UnreadableError
from tracecalc.tools.datasheet import designated_case
from tracecalc.version import VERSION
from tracecalc.workbench import answers, errands
from tracecalc.workbench.editing.edits import with_row_added, with_row_moved, with_value
from tracecalc.workbench.folder import CaseFolder, ChangedOnDiskError, OpenCase
from tracecalc.workbench.form.boxes import Boxes
from tracecalc.workbench.form.layout import Form
from tracecalc.workbench.guards import LARGEST_REQUEST, guard
from tracecalc.workbench.pages import render
from tracecalc.workbench.worker import OvertakenError, Worker, WorkError

Json = dict[str, Any]

_STATIC = Path(__file__).parent / "static"
# Windows takes these from its registry, where they are often wrong.
_MEDIA = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


class Workbench:
    def __init__(self, folder: CaseFolder, first: str, live: Worker, aside: Worker) -> None:
        """`live` rates the case as it is typed; `aside` does what a newer edit must not stop."""
        self._folder, self._first, self._live, self._aside = folder, first, live, aside
        self._saving = threading.Lock()

    def app(self, token: str, port: int) -> Flask:
        app = Flask(__name__, static_folder=None)
        guard(app, token, port)
        routes = Blueprint("workbench", __name__, url_prefix=f"/{token}")
        routes.get("/")(self.page)
        routes.get("/maths.css")(self.maths)
        routes.get("/static/<name>")(self.static)
        of_the_case = self.start, self.read, self.save, self.form, self.results, self.step
        for view in (*of_the_case, self.note, self.verify, self.recover, self.check):
            routes.post(f"/{view.__name__}")(view)
        app.register_blueprint(routes)
        app.register_error_handler(Exception, _refusal)
        return app

    def page(self) -> str:
        summaries = {
            name: path.read_text(encoding="utf-8").partition("\n")[0].removeprefix("# ")
            for name, path in examples().items()
        }
        return render(
            "workbench.html",
            version=VERSION,
            folder=self._folder.enclosure.path,
            first=self._first,
            exists=(self._folder.enclosure.path / self._first).is_file(),
            files=self._folder.names(),
            examples=summaries,
            largest=LARGEST_REQUEST,
        )

    def maths(self) -> Response:
        return Response(render("maths.css"), mimetype="text/css")

    def static(self, name: str) -> Response:
        return send_from_directory(_STATIC, name, mimetype=_MEDIA.get(Path(name).suffix))

    def start(self) -> Json:
        if _sent("example"):
            path = examples().get(_sent("example")) or abort(404)
            return {"text": path.read_text(encoding="utf-8")}
        return {"text": designated_case(_sent("designation").strip())}

    def read(self) -> Json:
        return self._folder.read(_sent("name"))

    def save(self) -> Json:
        name, text, stamp = map(_sent, ("name", "text", "stamp"))
        with self._saving:
            return {"stamp": self._folder.save(name, text, stamp, replace=_sent("replace", bool))}

    def form(self) -> Json:
        """The text after any edit, and its form."""
        text = _edited(_sent("text"), edit) if (edit := _sent("edit", dict)) else _sent("text")
        view = _sent("view", dict)
        try:
            chapters = Form(self._case(text).file(), view).chapters()
        except CaseError as error:
            return {"text": text, "html": render("form.html", faults=error.faults)}
        return {"text": text, "html": render("form.html", faults=(), chapters=chapters, view=view)}

    def results(self) -> Json:
        case = self._case(_sent("text"))
        return self._live.ask(answers.results, case, line=f"results {_sent('tab')}")

    def step(self) -> Json:
        case = self._case(_sent("text"))
        return self._live.ask(answers.working, case, _sent("step"), line=f"step {_sent('tab')}")

    def note(self) -> Response:
        if _sent("ending") not in ENDINGS:
            abort(400)
        content, flaws = self._aside.ask(errands.note, self._case(_sent("text")), _sent("ending"))
        headers = {"Flaws": json.dumps(flaws)}
        return Response(content, mimetype="application/octet-stream", headers=headers)

    def verify(self) -> Json:
        return self._aside.ask(errands.verified, *_dropped())

    def recover(self) -> Json:
        name = self._aside.ask(errands.recovered, self._folder.enclosure.path, *_dropped())
        return self._folder.read(name)

    def check(self) -> Json:
        text = request.files["text"].read().decode(errors="replace")
        case = self._folder.case(request.form.get("name") or "case.toml", text)
        return self._aside.ask(errands.checked, case, *_dropped())

    def _case(self, text: str) -> OpenCase:
        return self._folder.case(_sent("name") or "case.toml", text)


def _sent(name: str, kind: type = str) -> Any:
    body = request.get_json()
    value = body.get(name, kind()) if isinstance(body, dict) else None
    return value if isinstance(value, kind) else abort(400)


def _dropped() -> tuple[str, bytes]:
    file = request.files["file"]
    return file.filename or "", file.read()


def _edited(text: str, edit: Json) -> str:
    match edit:
        case {"verb": "set", "place": [_, *_] as place, "boxes": dict(boxes)}:
            typed = (str(boxes.get(name, "")) for name in ("kind", "value", "unit", "source"))
            return with_value(text, tuple(place), Boxes(*typed).stated())
        case {"verb": "add" | "remove" as verb, "place": [_, *_] as place}:
            return with_value(text, tuple(place), {} if verb == "add" else None)
        case {"verb": "name", "place": [_, *_] as place, "name": str(name)}:
            return with_value(text, (*place, name), "" if edit.get("key") == "given" else {})
        case {"verb": "row", "place": [_, *_] as place}:
            return with_row_added(text, tuple(place))
        case {"verb": "up" | "down" as verb, "place": [*_, int()] as place}:
            return with_row_moved(text, tuple(place), 1 if verb == "down" else -1)
    raise BadRequest


def _refusal(error: Exception) -> tuple[Json, int]:
    match error:
        case CaseError() | OutputError() | UnreadableError() | WorkError():
            return {"error": str(error)}, 422
        case ChangedOnDiskError():
            return {"error": "The file on disk is not the one that was opened."}, 409
        case OvertakenError():
            return {"overtaken": True}, 200
        case HTTPException():
            return {"error": error.description}, error.code or 400
    return {"error": internal_error(error)}, 500
