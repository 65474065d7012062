from contextlib import closing

import pytest

from tests.support.api import AST, BRIGADE, POLICE, Client, find_unit, make_mark
from tests.support.servers import InProcess

PLAN = "/plans/keflavik"


def invite(maker, unit=BRIGADE, role="member", **more):
    return maker.post(
        f"/plans/{maker.device['plan']}/invites", {"unit": unit, "role": role, **more}
    )


def join(site, made):
    return Client(site.send).post("/enrol", {"code": made.json["code"], "name": "Bíll 1"})


def change(actor, target, **body):
    return actor.request("PATCH", f"{PLAN}/phones/{target.device['phone']}", body)


def revoke(actor, target, **body):
    return actor.post(f"{PLAN}/phones/{target.device['phone']}/revoke", body)


@pytest.fixture
def admin(site):
    return site.enrol("admin")


def test_an_invite_is_shown_once_listed_and_withdrawn(site):
    chief = site.enrol("chief", name="Varðstjóri")
    made = invite(chief, team=" Bíll  1 ", days=2, address="https://gatlisti.example")
    assert made.json["url"] == f"https://gatlisti.example/#join={made.json['code']}"
    assert made.json["qr"].startswith("data:image/svg+xml")
    joined = join(site, made).json
    assert joined["device"]["team"] == "Bíll 1"
    listing = chief.get(f"{PLAN}/invites")
    assert made.json["code"].encode() not in listing.body
    row = next(row for row in listing.json["invites"] if row["made_by"] == "Varðstjóri")
    assert row["phones"] == 1
    assert chief.request("DELETE", f"{PLAN}/invites/{row['id']}").status == 200
    assert join(site, made).error["code"] == "expired_code"
    assert Client(site.send, joined["token"]).get("/me").status == 200


def test_the_operators_address_comes_before_the_browsers(tmp_path):
    with closing(InProcess(tmp_path, public_url="https://public.example")) as site:
        made = invite(site.enrol("chief"), address="http://localhost:8000")
    assert made.json["url"].startswith("https://public.example/#join=")


def test_nobody_invites_above_their_role_or_beyond_their_unit(site):
    allowed = {
        "member": [],
        "counter": [],
        "chief": [(BRIGADE, "member"), (BRIGADE, "chief")],
        "command": [(BRIGADE, "member"), (BRIGADE, "chief"), (BRIGADE, "command")],
    }
    grants = [(u, r) for u in (BRIGADE, POLICE) for r in ("member", "chief", "command", "admin")]
    for role, expected in (allowed | {"admin": grants}).items():
        maker = site.enrol(role, BRIGADE)
        statuses = {grant: invite(maker, *grant).status for grant in grants}
        assert statuses == {grant: 200 if grant in expected else 403 for grant in grants}


def test_a_chief_sees_and_withdraws_only_what_is_theirs(site, admin):
    chief = site.enrol("chief")
    for made in (invite(admin, POLICE), invite(admin, BRIGADE, "admin")):
        assert chief.request("DELETE", f"{PLAN}/invites/{made.json['invite']['id']}").status == 403
    for name in ("invites", "phones"):
        assert {row["unit"] for row in chief.get(f"{PLAN}/{name}").json[name]} == {BRIGADE}


def test_another_plans_admin_reaches_nothing(site, admin):
    stranger = site.enrol("admin", "bjorgunarsveitir-11", plan="akureyri")
    made = invite(admin).json["invite"]["id"]
    assert revoke(stranger, admin).status == 403
    assert stranger.request("DELETE", f"/plans/akureyri/invites/{made}").status == 404
    assert stranger.post(f"/plans/akureyri/phones/{admin.device['phone']}/revoke", {}).status == 404


def test_a_team_takes_the_plans_spelling(site):
    chief = site.enrol("chief", "bjorgunarsveitir-11", plan="akureyri")
    made = invite(chief, "bjorgunarsveitir-11", team="súlur, AKUREYRI")
    assert made.json["invite"]["team"] == "Súlur, Akureyri"


def test_bad_input_names_its_field(admin):
    bad = {"unit": "sss", "role": "king", "days": 0, "team": "\x1b[2J", "address": "javascript:x"}
    for field, value in bad.items():
        assert invite(admin, **{field: value}).error["message"].startswith(field)
    for field, value in [("name", " "), ("name", None), ("unit", ""), ("role", []), ("team", 3)]:
        assert change(admin, admin, **{field: value}).error["message"].startswith(field)
    assert admin.request("DELETE", f"{PLAN}/invites/%00").status == 404


def test_a_moved_phone_keeps_its_token_and_its_unsent_events_their_author(site, admin, incident):
    phone = site.enrol(team="Bíll 1", name="Dæla")
    assert change(admin, phone, unit=POLICE, name="Hlið").status == 200
    now = phone.get("/me").json["device"]
    assert (now["unit"], now["team"], now["phone"]) == (POLICE, None, phone.device["phone"])
    assert phone.push(make_mark(incident)) == ["rejected"]
    reply = phone.sync(make_mark(incident), author=phone.device["id"])
    assert reply["results"][0]["status"] == "stored"
    assert reply["events"][-1]["author"]["name"] == "Dæla"
    assert find_unit(admin.board(incident), team="Bíll 1")["done"] == 1


def test_a_chief_renames_but_neither_moves_nor_revokes_others(site):
    chief, member = site.enrol("chief"), site.enrol()
    assert change(chief, member, name="Bíll 2").json["phone"]["name"] == "Bíll 2"
    refused = [
        change(chief, member, team="Bíll 2"),
        change(chief, member, role="counter"),
        revoke(chief, member),
        change(chief, site.enrol(unit=POLICE), name="x"),
        change(chief, site.enrol("command", BRIGADE), name="x"),
        change(chief, chief, role="command"),
        change(chief, chief, unit=POLICE),
        change(member, member, role="chief"),
    ]
    assert [answer.status for answer in refused] == [403] * len(refused)
    assert change(chief, chief, team="Bíll 3").status == 200


def test_a_move_withdraws_the_invites_that_the_phone_could_no_longer_make(site, admin):
    maker = site.enrol("command")
    low, high = invite(maker, AST), invite(maker, AST, "command")
    change(admin, maker, role="chief")
    assert (join(site, low).status, join(site, high).status) == (200, 403)


@pytest.mark.parametrize("withdraw", [False, True])
def test_revoking_ends_the_invites_it_made_and_if_asked_the_one_it_came_by(site, admin, withdraw):
    came_by = invite(admin, role="chief")
    joined = join(site, came_by).json
    chief = Client(site.send, joined["token"], joined["device"])
    made = invite(chief)
    change(admin, chief, name="Týndur sími")
    assert revoke(admin, chief, withdraw_invite=withdraw).status == 200
    assert chief.get("/me").error["code"] == "revoked"
    assert join(site, made).status == 403
    assert join(site, came_by).status == (403 if withdraw else 200)


def test_the_last_admin_cannot_lock_the_plan(site, admin):
    assert revoke(admin, admin).error["code"] == "last_admin"
    assert change(admin, admin, role="chief").error["code"] == "last_admin"
    site.enrol("admin")
    assert revoke(admin, admin).status == 200
