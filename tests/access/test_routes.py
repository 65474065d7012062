"""Every route against every kind of caller, and against the OpenAPI document."""

import re

import pytest
from gatlisti.incident.events import ROLES, at_least
from gatlisti.openapi.document import write_document
from openapi_spec_validator import validate

from tests.support.api import BRIGADE, POLICE, Client
from tests.support.openapi import DOCUMENT, FILE, check_answer, check_content, find_operation
from tests.support.routes import EDITS, ROUTES

REVOKE = "POST /plans/{plan}/phones/{phone}/revoke"
# Only an admin may send these about another unit.
OWN_UNIT = re.compile(r".*{(unit|invite|phone)}|POST .*/(invites|posters)")
# The plan needs no approval, so a caller who is let in finds nothing to decide on.
ADMITTED = {f"POST {EDITS}/decision": "conflict"}


def list_real_routes(app):
    for rule in app.url_map.iter_rules():
        choice = re.search(r"<any\((.*)\):\w+>", rule.rule)
        words = re.findall(r"[\w.]+", choice[1]) if choice else ()
        for path in [rule.rule.replace(choice[0], word) for word in words] or [rule.rule]:
            for method in rule.methods - {"HEAD", "OPTIONS"}:
                yield method, re.sub("<.*?>", "{}", path)


def expect(route, role, unit):
    if route.role == "none":
        return "ok"
    needs_admin = OWN_UNIT.match(route.name) and unit != BRIGADE
    least = "admin" if needs_admin else route.role
    return ADMITTED.get(route.name, "ok") if at_least(role, least) else "forbidden"


def find_outcome(route, answer):
    check_answer(route, answer)
    assert answer.headers["X-Content-Type-Options"] == "nosniff"
    if not answer.headers["Content-Type"].startswith("application/json"):
        policy = answer.headers["Content-Security-Policy"]
        assert policy.startswith("default-src 'none'")
        assert "frame-ancestors 'none'" in policy
        assert not re.search(r"'unsafe-|\*|https?:", policy)
    assert route.root or "no-store" in answer.headers["Cache-Control"]
    assert "Set-Cookie" not in answer.headers
    assert "Access-Control-Allow-Origin" not in answer.headers
    return "ok" if answer.status == 200 else answer.error["code"]


def test_the_document_is_valid_and_current():
    validate(DOCUMENT)
    assert FILE.read_text() == write_document(), "run `make openapi`"


@pytest.mark.parametrize("database_url", [None])
def test_every_route_is_in_the_document(site):
    listed = {(route.method, re.sub("{.*?}", "{}", route.path)) for route in ROUTES.values()}
    assert set(list_real_routes(site.app)) == listed, "edit server/gatlisti/openapi/routes.yaml"


def test_every_route_admits_only_its_roles_its_unit_and_its_plan(site, requests):
    callers = [(role, BRIGADE) for role in ROLES] + [(role, POLICE) for role in ROLES[2:]]
    phones = {caller: site.enrol(*caller) for caller in callers}
    stranger = site.enrol("admin", "bjorgunarsveitir-11", plan="akureyri")
    revoked = site.enrol("admin")
    assert requests.send(revoked, REVOKE, phone=revoked.device["phone"]).status == 200
    outsiders = {"revoked": revoked, "unknown_token": Client(None, "x"), "no_token": Client(None)}

    found, expected = {}, {}
    for name, route in ROUTES.items():
        body = requests.make_body(name)
        if route.schema:
            check_content(find_operation(route)["requestBody"]["content"], body)
        for code, client in outsiders.items():
            found[name, code] = find_outcome(route, requests.send(client, name, body=body))
            expected[name, code] = "ok" if route.role == "none" else code
        found[name, "stranger"] = find_outcome(route, requests.send(stranger, name, body=body))
        refusal = "forbidden" if "{plan}" in name else "not_found" if "{incident}" in name else "ok"
        expected[name, "stranger"] = refusal
        for (role, unit), client in phones.items():
            if name == REVOKE and unit == BRIGADE:  # below admin, a phone revokes only itself
                answer = requests.send(client := site.enrol(role), name, phone=client.device["id"])
            else:
                answer = requests.send(client, name)
            found[name, role, unit] = find_outcome(route, answer)
            expected[name, role, unit] = expect(route, role, unit)
    assert found == expected


def test_a_plans_own_paths_do_not_reach_another_plans_things(site, requests):
    stranger = site.enrol("admin", "bjorgunarsveitir-11", plan="akureyri")
    for name in ROUTES:
        if re.search("{plan}.*{", name):
            assert requests.send(stranger, name, plan="akureyri").status == 404, name
    assert requests.send(stranger, "POST /sync").json["results"][0]["status"] == "held"
    assert requests.admin.board(requests.incident)["casualties"]["accounted"] == 1
    assert {event["author"]["id"] for event in stranger.sync()["events"]} == {stranger.device["id"]}


@pytest.mark.parametrize("database_url", [None])
def test_a_token_counts_only_in_the_authorization_header(site, requests):
    token = requests.admin.token
    cookie = {"Cookie": f"token={token}"}
    query = {"token": token, "access_token": token}
    answer = requests.send(Client(None), "GET /me", query=query, headers=cookie)
    assert answer.error["code"] == "no_token"
