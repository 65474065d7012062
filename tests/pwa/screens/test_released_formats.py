"""What each release stored, kept in tests/formats/, opens whole."""

import json
import shutil
from contextlib import closing

import pytest
from playwright.sync_api import expect

from tests.support.api import Client, find_unit
from tests.support.cli import run
from tests.support.indexeddb import load_store
from tests.support.phones import PHONE, Phone
from tests.support.servers import ROOT, Gunicorn, InProcess

# These depend on when the server is asked, or on the plan files of the day.
PASSING = {"now", "exported", "flags", "last_sync", "silent", "duties", "preview"}


@pytest.fixture(params=sorted(ROOT.glob("tests/formats/*.zip")), ids=lambda path: path.stem)
def kept(request, tmp_path):
    shutil.unpack_archive(request.param, tmp_path / "kept")
    return tmp_path / "kept"


def narrow(new, old):
    """`new` without the fields that have been added since `old`."""
    if isinstance(old, dict) and isinstance(new, dict):
        return {key: narrow(new.get(key), old[key]) for key in old.keys() - PASSING}
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [narrow(*pair) for pair in zip(new, old, strict=True)]
    return new


def check_server(site, kept):
    facts = json.loads((kept / "facts.json").read_text())
    chief = Client(site.send, facts["token"])
    for path, old in facts["answers"].items():
        assert narrow(chief.get(path).json, old) == narrow(old, old), path
    chief.cursor = facts["cursor"]
    answer = chief.sync()
    assert (answer["reset"], answer["events"]) == (False, [])
    assert run("plan", "check", site.config.plans / "my-airport").exit_code == 0
    return chief, facts["incident"]


def test_a_backup_restores_and_takes_a_rescue_file(kept, tmp_path, database_url):
    environment = {"GATLISTI_DATABASE_URL": database_url}
    restored = run("restore", kept / "backup", "--data", tmp_path / "new", env=environment)
    assert restored.exit_code == 0, restored.output
    with closing(InProcess(tmp_path / "new", database_url)) as site:
        chief, incident = check_server(site, kept)
        before = chief.board(incident)["casualties"]["accounted"]
        rescue = (kept / "rescue.json").read_bytes()
        imported = site.enrol("command").post("/plans/keflavik/rescue", rescue).json
        assert (imported["stored"], imported["authors"][0]["standing"]) == (2, "verified")
        assert chief.board(incident)["casualties"]["accounted"] == before + 1


def test_a_server_and_a_phone_go_on_where_they_stopped(kept, browser):
    with closing(Gunicorn(kept / "data")) as server:
        chief, incident = check_server(server.start(), kept)
        before = chief.board(incident)["casualties"]["accounted"]
        with closing(Phone(browser.new_context(viewport=PHONE), server)) as phone:
            phone.page.goto(f"{phone.address}/healthz")
            load_store(phone.page, (kept / "phone.json").read_text())
            phone.context.route("**/api/**", lambda route: route.abort())
            phone.go("list")
            expect(phone.item("Senda fulltrúa í VST")).to_be_checked()
            expect(phone.item("Taka stigann með")).to_be_checked()
            expect(phone.sync_line).to_contain_text("2 ósent")
            phone.context.unroute("**/api/**")
            phone.set_signal(True)
            phone.expect_synced()
            assert phone.errors == []
        board = chief.board(incident)
        assert board["casualties"]["accounted"] == before + 1
        assert find_unit(board, team="Bíll 3")["done"] == 2
