"""A request without the token, from elsewhere, or for a file elsewhere gets nothing."""

import pytest
from PIL import Image

from tests.workbench.desk import ORIGIN, PORT, TOKEN, Desk
from tracecalc.workbench.guards import LARGEST_REQUEST

REFUSED = 403, "Use the address that `tracecalc open` printed.\n"


@pytest.fixture
def folder(tmp_path):
    (inside := tmp_path / "cases").mkdir()
    (tmp_path / "secret.toml").write_text("# secret")
    (tmp_path / "secret.csv").write_text("load\n" + "0.5\n" * 24)
    Image.new("RGB", (4, 4)).save(tmp_path / "secret.png")
    for each in tmp_path.glob("secret.*"):
        (inside / f"link{each.suffix}").symlink_to(each)
    (inside / "up").symlink_to(tmp_path)
    return inside


def ways_out(folder, ending):
    secret = f"secret{ending}"
    return f"../{secret}", str(folder.parent / secret), f"link{ending}", f"up/{secret}"


def every_route(desk, token=TOKEN, **headers):
    for rule in desk.client.application.url_map.iter_rules():
        path = rule.rule.replace("<name>", "main.js").replace(f"/{TOKEN}", token and f"/{token}")
        response = desk.client.open(
            ORIGIN + path,
            method="POST" if "POST" in rule.methods else "GET",
            json={"name": "new.toml", "text": desk.text},
            headers=headers,
        )
        yield response.status_code, response.text


@pytest.mark.parametrize("token", ["", "another", TOKEN[:-1], TOKEN + "x", "é"])
def test_without_the_token(tmp_path, token):
    assert set(every_route(Desk(tmp_path, "trefoil"), token)) == {REFUSED}
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": f"example.invalid:{PORT}"},
        {"Host": f"example.invalid:{PORT}", "Origin": f"http://example.invalid:{PORT}"},
        {"Host": "127.0.0.1"},
        {"Origin": "http://example.invalid"},
        {"Origin": f"http://127.0.0.1:{PORT + 1}"},
        {"Origin": "null"},
    ],
)
def test_with_a_foreign_host_or_origin(tmp_path, headers):
    assert set(every_route(Desk(tmp_path, "trefoil"), **headers)) == {REFUSED}
    assert list(tmp_path.iterdir()) == []


def test_the_same_requests_from_its_own_page_are_admitted(tmp_path):
    statuses = {status for status, _ in every_route(Desk(tmp_path, "trefoil"), Origin=ORIGIN)}
    assert statuses <= {200, 400, 422}
    assert (tmp_path / "new.toml").exists()


def test_a_case_outside_the_folder_is_neither_read_nor_written(folder):
    desk = Desk(folder, "trefoil")
    for name in (*ways_out(folder, ".toml"), "../new.toml", "script.py", "a\0.toml", ""):
        for route in ("read", "save"):
            response = desk.post(route, name=name, replace=True)
            assert (response.status_code, list(response.json)) == (422, ["error"])
    assert (folder.parent / "secret.toml").read_text() == "# secret"
    assert not [*folder.parent.glob("new*"), *folder.glob("*.py")]
    assert desk.client.get(f"{ORIGIN}/{TOKEN}/static/..%2Fapp.py").status_code == 404


@pytest.mark.parametrize(
    ("example", "key", "ending"),
    [("trefoil", "note.logo", ".png"), ("cyclic", "cyclic.load", ".csv")],
)
def test_a_case_cannot_name_a_file_outside_the_folder(folder, example, key, ending):
    desk = Desk(folder, example)
    for name in ways_out(folder, ending):
        desk.type(key, name)
        assert "is outside the case's folder" in desk.results()["faults"][0]
        assert desk.post("note", ending=".html").status_code == 422
    (folder / "data").mkdir()
    (folder / f"data/copy{ending}").write_bytes((folder / f"link{ending}").read_bytes())
    desk.type(key, f"data/copy{ending}")
    assert desk.results()["faults"] == []


def test_the_size_of_a_request_and_of_a_case_is_limited(tmp_path):
    desk = Desk(tmp_path)
    assert desk.post("form", text="#" * LARGEST_REQUEST).status_code == 413
    desk.text = "#" * 1_000_001
    assert desk.results()["faults"] == ["is too large: the limit is 1 MB"]
    assert desk.post("save", name="case.toml").status_code == 422


@pytest.mark.parametrize("sent", [{"text": 3}, {"edit": {"verb": "set"}}, {"view": []}])
def test_a_malformed_request_is_refused(tmp_path, sent):
    assert Desk(tmp_path).post("form", **sent).status_code == 400
