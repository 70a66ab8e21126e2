"""The workbench without a browser, a socket or a second process."""

import json
from functools import cached_property
from xml.etree.ElementTree import Element

import tinyhtml5

from tests.support import EXAMPLES
from tracecalc.workbench.app import Workbench
from tracecalc.workbench.folder import CaseFolder

TOKEN, PORT = "the-token", 4321
ORIGIN = f"http://127.0.0.1:{PORT}"


class Here:
    """In place of a worker."""

    def ask(self, work, *arguments, line=""):
        return work(*arguments)


class Page:
    def __init__(self, html):
        self._html = html

    @cached_property
    def root(self):
        return tinyhtml5.parse(self._html, namespace_html_elements=False)

    @cached_property
    def by_id(self):
        return {each.get("id"): each for each in self.root.iter()}

    def keys(self):
        return {each.get("data-key") for each in self.root.iter()} - {None}

    def text(self, name):
        return "".join(self.by_id[name].itertext())

    def boxes(self, key):
        found = (each for each in self.by_id[f"key/{key}"].iter() if each.get("name"))
        return {each.get("name"): _value(each) for each in found}

    def edit(self, key, **typed):
        """As the script sends it."""
        entry = self.by_id[f"key/{key}"]
        boxes = {"kind": entry.get("data-kind"), **self.boxes(key), **typed}
        return {"verb": "set", "place": json.loads(entry.get("data-place")), "boxes": boxes}


def _value(box: Element):
    if box.tag == "select":
        return next((each.get("value") for each in box if "selected" in each.attrib), "")
    return box.get("value", box.text or "")


class Unfolded(dict):
    """A view in which every key that applies is shown."""

    def get(self, key, default=None):
        return True


class Desk:
    def __init__(self, folder, example=None):
        self.client = (
            Workbench(CaseFolder(folder), "", Here(), Here()).app(TOKEN, PORT).test_client()
        )
        self.text = EXAMPLES[example].read_text(encoding="utf-8") if example else ""
        self.view = {}

    def post(self, route, **sent):
        sent = {"text": self.text, "view": self.view, **sent}
        return self.client.post(f"{ORIGIN}/{TOKEN}/{route}", json=sent)

    def ask(self, route, **sent):
        response = self.post(route, **sent)
        assert response.status_code == 200, response.text
        return response.json

    def form(self, *shown):
        for key in shown:
            parts = key.split(".")
            self.view |= {".".join(parts[:end]): True for end in range(1, len(parts) + 1)}
        return Page(self.ask("form")["html"])

    def results(self):
        return self.ask("results")

    def edit(self, verb, *place, **details):
        return self._apply({"verb": verb, "place": place, **details})

    def type(self, key, value, **others):
        return self._apply(self.form(key).edit(key, value=value, **others))

    def _apply(self, edit):
        answer = self.ask("form", edit=edit)
        self.text = answer["text"]
        return Page(answer["html"])
