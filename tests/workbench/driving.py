"""Starts the workbench as a user does, and drives it in headless Chromium."""

import json
import subprocess
import sys
from contextlib import contextmanager
from urllib.request import ProxyHandler, Request, build_opener

from playwright.sync_api import sync_playwright

from tests.browser import QUIET, chromium

_DIRECT = build_opener(ProxyHandler({}))


@contextmanager
def serving(*arguments, program=(sys.executable, "-m", "tracecalc"), **details):
    """Gives the address that it prints."""
    command = [*program, "open", *arguments, "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", **details) as server:
        try:
            yield server.stdout.readline().split()[-1]
        finally:
            server.terminate()


def fetched(address, **sent):
    body = json.dumps(sent).encode() if sent else None
    request = Request(address, body, {"Content-Type": "application/json"})
    with _DIRECT.open(request, timeout=120) as response:
        return response.read().decode()


@contextmanager
def browsing():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium(), args=QUIET.split())
        context = browser.new_context(viewport={"width": 1280, "height": 720})
        context.set_default_timeout(60_000)
        yield context
        browser.close()


class Bench:
    def __init__(self, context, address):
        self.page = context.new_page()
        self.errors, self.requests = [], []
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.on("pageerror", self.errors.append)
        self.page.goto(address)
        self.settle()

    def __getitem__(self, name):
        """The element of this id."""
        return self.page.locator(f'[id="{name}"]')

    def settle(self):
        self.page.wait_for_selector("#case[aria-busy=false] + #answer:not([aria-busy=true])")

    def click(self, *names):
        for name in names:
            self[name].click()
            self.settle()

    def press(self, label):
        self.page.get_by_role("button", name=label, exact=True).click()

    def designate(self, designation):
        self["designation"].fill(designation)
        self["designation"].press("Enter")
        self.settle()

    def choose(self, kind, name):
        """An example or a file."""
        self.click("tab-start")
        self.page.locator(f'[data-{kind}="{name}"]').click()
        self.settle()

    def fill(self, key, value):
        box = self[f"value/{key}"]
        is_list = box.evaluate("box => box.tagName") == "SELECT"
        box.focus()
        (box.select_option if is_list else box.fill)(value)
        self.settle()

    def drop(self, name, text):
        script = """([name, text]) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], name));
            document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
        }"""
        self.page.evaluate(script, [name, text])

    @property
    def text(self):
        return self["source"].input_value()

    @property
    def headline(self):
        return self.page.locator(".headline").first.inner_text()
