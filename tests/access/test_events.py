"""Every type of event against every kind of sender and reader."""

from gatlisti.incident.events import ROLES, at_least
from gatlisti.incident.types import EVENT_TYPES

from tests.support.api import BRIGADE, POLICE, Client, make_event, make_retract, new_id
from tests.support.openapi import check_answer
from tests.support.routes import EVENT_DATA, ROUTES

# Written out, since the server's own table is what is under test. For the fire brigade's events:
# the least role that may send one, and the least that receives it within the unit and outside it.
EVERYONE, UNIT = ("member", "member"), ("member", "chief")
COUNTERS, CHIEFS = ("counter", "counter"), ("chief", "chief")
RULES = {
    **{
        f"incident.{name}": ("command", EVERYONE)
        for name in ("open", "update", "close", "reopen", "merge", "assign", "call", "move")
    },
    "item.mark": ("member", UNIT),
    "checklist.take": ("member", EVERYONE),
    "checklist.leave": ("member", EVERYONE),
    "casualty.count": ("member", COUNTERS),
    "casualty.estimate": ("member", COUNTERS),
    "casualty.headcount": ("member", COUNTERS),
    "casualty.arrive": ("member", COUNTERS),
    "destination.capacity": ("counter", COUNTERS),
    "flag.dismiss": ("command", CHIEFS),
    "callout.seen": ("member", CHIEFS),
    "callout.answer": ("member", UNIT),
    "resource.register": ("member", EVERYONE),
    "resource.update": ("member", EVERYONE),
    "log.line": ("member", EVERYONE),
    "message.send": ("command", UNIT),
    "message.ack": ("member", UNIT),
    "status.report": ("member", EVERYONE),
    "request.make": ("member", EVERYONE),
    "request.answer": ("member", EVERYONE),  # the fold judges it
    "rollcall.start": ("member", EVERYONE),  # the fold judges it
    "rollcall.answer": ("member", EVERYONE),
    "retract": ("member", EVERYONE),  # until its target arrives
}
CALLERS = [(role, unit) for role in ROLES for unit in (BRIGADE, POLICE)]


def make_all(incident):
    return [make_event(kind, incident) | {"data": EVENT_DATA[kind]} for kind in EVENT_TYPES]


def list_outcomes(client, events):
    return [result.get("code", "ok") for result in client.sync(*events)["results"]]


def test_every_type_is_taken_only_from_its_roles(site, command, incident):
    assert EVENT_TYPES.keys() == RULES.keys() == EVENT_DATA.keys()
    taken = {event["id"] for event in command.sync(restart=True)["events"]}
    for role, unit in CALLERS:
        events = make_all(incident)
        found = dict(zip(EVENT_TYPES, list_outcomes(site.enrol(role, unit), events), strict=True))
        least = {kind: rule[0] for kind, rule in RULES.items()}
        least |= {} if unit == BRIGADE else {"item.mark": "command"}
        assert found == {k: "ok" if at_least(role, r) else "forbidden" for k, r in least.items()}
        taken |= {event["id"] for event in events if found[event["type"]] == "ok"}

    revoked = site.enrol("admin")
    site.enrol(previous=[revoked.token])
    for client in (revoked, Client(site.send)):
        assert client.post("/sync", {"events": make_all(incident)}).status == 401
    site.enrol("admin", "bjorgunarsveitir-11", plan="akureyri").sync(*make_all(incident))
    assert {event["id"] for event in command.sync(restart=True)["events"]} == taken


def test_every_type_and_its_retraction_reach_only_their_readers(site, incident):
    readers = {caller: site.enrol(*caller) for caller in CALLERS}
    stranger = site.enrol("admin", "bjorgunarsveitir-11", plan="akureyri")
    for client in readers.values():
        client.sync()
    sender, events = site.enrol("command", BRIGADE), make_all(incident)
    undoing = {e["type"]: make_retract(e) for e in events if e["type"] != "retract"}
    sender.sync(*events, *undoing.values())
    kinds = {e["id"]: e["type"] for e in events} | {e["id"]: kind for kind, e in undoing.items()}

    for (role, unit), client in readers.items():
        expected = {
            i for i, kind in kinds.items() if at_least(role, RULES[kind][1][unit != BRIGADE])
        }
        # A cursor is served from memory, and a first sync from the database.
        for reply in (client.sync(), site.enrol(role, unit).sync()):
            assert {event["id"] for event in reply["events"]} & kinds.keys() == expected
    assert stranger.sync()["events"] == []
    check_answer(ROUTES["POST /sync"], sender.post("/sync", {"events": [events[0], {}]}))


def test_every_type_is_retracted_only_by_those_who_may(site, incident):
    author = site.enrol("command", BRIGADE)
    events = [event for event in make_all(incident) if event["type"] != "retract"]
    author.sync(*events)
    for role, unit in CALLERS:
        least = {event["type"]: "command" for event in events}
        least |= {kind: "counter" for kind in least if RULES[kind][1] == COUNTERS}
        least |= {"item.mark": "member"} if unit == BRIGADE else {}
        found = list_outcomes(site.enrol(role, unit), map(make_retract, events))
        assert found == ["ok" if at_least(role, r) else "forbidden" for r in least.values()]


def test_nobody_records_in_anothers_name(site, command, incident):
    member = site.enrol()
    claim = {"author": command.device, "audience": "all", "seq": 1}
    closing, line = make_event("incident.close", incident), make_event("callout.seen", incident)
    reply = member.sync(closing | claim, line | claim, author=command.device["id"])
    assert [result["status"] for result in reply["results"]] == ["rejected", "stored"]
    stored = reply["events"][-1]
    assert (stored["author"]["id"], stored["audience"]) == (member.device["id"], "chiefs")
    answer = make_event("callout.answer", incident, coming=False, unit=POLICE)
    opening = make_event("incident.open", new_id(), level="alert", scope="red", exercise=False)
    assert list_outcomes(member, [answer, opening]) == ["forbidden", "forbidden"]
