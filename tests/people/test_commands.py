import json

from tests.support.api import AST, Client
from tests.support.cli import run_on


def test_an_operator_who_lost_the_only_admin_phone_gets_back_in(site):
    lost = site.enrol("admin", name="Týndur\x1b[2J")
    assert "Týndur?[2J" in run_on(site, "phones", "list").output
    [listed] = json.loads(run_on(site, "phones", "list", "--plan", "keflavik", "--json").output)
    assert run_on(site, "phones", "revoke", listed["phone"], "--withdraw-invite").exit_code == 0
    assert lost.get("/me").error["code"] == "revoked"

    made = run_on(site, "invite", "--plan", "keflavik", "--unit", AST, "--role", "admin", "--json")
    body = {"code": json.loads(made.output)["code"], "name": "Nýr"}
    admin = Client(site.send, Client(site.send).post("/enrol", body).json["token"])
    assert [row["name"] for row in admin.get("/plans/keflavik/phones").json["phones"]] == ["Nýr"]
    assert len(admin.get("/plans/keflavik/invites").json["invites"]) == 1


def test_an_unknown_phone_or_plan_is_named(site):
    site.enrol()
    assert "No phone 'abc'" in run_on(site, "phones", "revoke", "abc").output
    assert "It has: keflavik" in run_on(site, "phones", "list", "--plan", "x").output
