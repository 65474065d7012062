"""Phones hand over to each other with no signal. They run the app's own code, in Node."""

import json
import zlib
from contextlib import closing

import pytest
from gatlisti.times import HOUR, MINUTE, format_time, now

from tests.simulation.fleet import Fleet
from tests.support.api import AST, BRIGADE, POLICE, make_count, make_event, make_retract
from tests.support.cli import run_on


@pytest.fixture
def site(server):
    return server


@pytest.fixture
def fleet(site):
    with closing(Fleet(site, seed=1)) as fleet:
        yield fleet


def hand(giver, receiver):
    return receiver.do("receive", bundle=giver.do("give"))


def count(phone, tag, colour="red", post="SSS", direction="in"):
    return phone.do("count", tag=tag, colour=colour, post=post, direction=direction)[0]


def look(phone, *lists):
    return phone.do("showIncident", checklists=lists)


def list_people(command, incident):
    rows = command.get(f"/incidents/{incident}/casualties").json["people"]
    return {row["tag"]: [row["place"], row["colour"], row["bystander"]] for row in rows}


def sign(value):
    text = value if isinstance(value, str) else json.dumps(value, separators=(",", ":"))
    return f"{zlib.crc32(text.encode()):08x}"


def tamper(bundle, change):
    """Changes the first part's first run, and mends every check that needs no secret."""
    outer = json.loads(bundle)
    part = outer["content"]["parts"][0]
    content = json.loads(part["content"])
    change(content["batches"][0])
    part["content"] = json.dumps(content)
    part["check"] = sign(part["content"])
    return json.dumps(outer | {"check": sign(outer["content"])})


def manage(site, phone, method, path="", **body):
    route = f"/plans/keflavik/phones/{phone.screen['phone']}{path}"
    assert site.enrol("admin").request(method, route, body).status == 200


def test_synced_and_unsent_counts_cross_a_member_who_sees_none(fleet, command, incident):
    post, runner = fleet.add("member", BRIGADE), fleet.add("member", POLICE)
    desk = fleet.add("command", AST)
    count(post, "1")
    count(post, "9")
    post.do("connect")
    post.do("undoCount")
    count(post, "2")
    assert hand(post, runner) == {"saved": 4, "shown": 0, "offer": None}
    count(post, None)
    assert [hand(post, runner)["saved"] for _ in range(2)] == [1, 0]
    assert look(runner)["people"] == {}
    assert hand(runner, desk) == {"saved": 5, "shown": 5, "offer": None}
    assert hand(desk, post)["saved"] == hand(post, desk)["saved"] == 0
    assert (look(desk)["unaccounted"], look(desk)["untagged"]) == (187, ["SSS red"])

    runner.do("deliver")
    figures = command.board(incident)["casualties"]
    assert (figures["unaccounted"], figures["untagged"]) == (187, 1)
    # What it has delivered still reaches those who have no signal.
    assert runner.do("showLoad") == {"parts": [], "heard": 5}
    for phone in (post, desk):
        phone.do("connect")
        phone.do("lighten")
        assert phone.do("showLoad") == {"parts": [], "heard": 0}
    assert command.board(incident)["casualties"] == figures
    assert look(desk)["unaccounted"] == 187


@pytest.mark.parametrize("first", ["author", "carrier"])
def test_either_route_gives_the_times_that_were_handed_over(fleet, command, incident, first):
    ahead = now() + 3 * MINUTE
    command.store(make_count(incident, "1", "green") | {"after": format_time(ahead)})
    author = fleet.add("counter", BRIGADE, error=3 * HOUR)
    carrier = fleet.add("counter", POLICE, error=-2 * HOUR)
    ids = [count(author, "1", "yellow"), count(author, "2"), count(author, "1", "black")]
    hand(author, carrier)
    fixed = {e[0]: e[2] for e in author.do("showStore")["events"] if e[0] in ids}
    count(author, "1", "green", "SSL")
    count(carrier, "2", "yellow", "FHS")
    steps = [(author, "connect"), (carrier, "connect"), (carrier, "deliver")]
    for phone, step in steps if first == "author" else reversed(steps):
        phone.do(step)
    log = command.get(f"/incidents/{incident}/log.json").json["events"]
    times = {event["id"]: event["time"] for event in log if event["id"] in ids}
    assert times == {name: format_time(time) for name, time in fixed.items()}
    people = {"1": ["SSL", "green", False], "2": ["FHS", "yellow", False]}
    assert list_people(command, incident) == people


def test_a_tick_is_shown_to_its_own_unit_only(fleet, incident):
    author, mate, other = (fleet.add("member", unit) for unit in (BRIGADE, BRIGADE, POLICE))
    author.do("mark", checklist=BRIGADE, item="radio", state="done")
    assert (hand(author, other)["shown"], hand(other, mate)["shown"]) == (0, 1)
    assert look(mate, BRIGADE)["duties"][BRIGADE]["radio"] == "done"
    mate.do("untick", checklist=BRIGADE, item="radio")
    hand(mate, author)
    assert look(author, BRIGADE)["duties"][BRIGADE]["radio"] is None


def enter(phone, kind, **data):
    return phone.do("enter", type=kind, data=data)[0]


@pytest.mark.parametrize("synced", [False, True])
def test_hospitals_and_the_scenes_news_cross_a_member_and_show_by_role(
    fleet, command, incident, synced
):
    desk, counter = fleet.add("command", AST), fleet.add("counter", POLICE)
    runner = fleet.add("member", BRIGADE)
    wrong = enter(desk, "casualty.arrive", tag="2", destination="LSH")
    enter(desk, "retract", event=wrong)
    enter(desk, "casualty.arrive", tag="1", destination="LSH", corrects=wrong)
    enter(desk, "destination.capacity", destination="LSH", red=2)
    enter(desk, "status.report", hazards="Eldur")
    request = enter(desk, "request.make", what="Börur", number=4, urgent=True)
    enter(desk, "retract", event=enter(desk, "request.answer", request=request, state="coming"))
    enter(desk, "rollcall.answer", rollcall=enter(desk, "rollcall.start"), present=1, expected=2)
    if synced:
        desk.do("connect")
    assert hand(desk, runner) == {"saved": 10, "shown": 6, "offer": None}
    assert hand(runner, counter) == {"saved": 10, "shown": 10, "offer": None}
    runner.do("deliver")
    board = command.board(incident)
    assert (board["casualties"]["arrived"], board["rollcall"]["missing"]) == (1, 1)
    assert [request["state"] for request in board["requests"]] == ["open"]
    assert hand(runner, desk)["saved"] == 0


def test_an_altered_part_never_reaches_the_board_nor_keeps_out_the_true_one(
    fleet, command, incident
):
    author, carrier = fleet.add("member", BRIGADE), fleet.add("counter", POLICE)
    count(author, "1")
    bundle = author.do("give")
    altered = tamper(bundle, lambda run: run["events"][0]["data"].update(colour="green"))
    for each in (altered, bundle):
        carrier.do("receive", bundle=each)
    carrier.do("deliver")
    assert carrier.do("showLoad")["parts"] == ["refused"]
    assert look(carrier)["people"] == list_people(command, incident) == {"1": ["SSS", "red", False]}


def test_what_is_misshapen_or_beyond_its_authors_role_is_not_shown(fleet, incident):
    author, desk = fleet.add("member", BRIGADE), fleet.add("command", AST)
    own = {"id": count(desk, "1"), "incident": incident}
    count(author, "2")
    events = [
        make_retract(own),
        make_event("incident.update", incident, level="emergency", on_board=2),
        make_event("item.mark", incident, checklist=AST, item="radio", state="done"),
        make_count(incident, 3),
        make_count(incident, "4", "blue"),
        make_count(incident, "5", destination={}),
        make_count(incident, None, paper={"window": {"to": {"toString": 1}}}),
        make_event("casualty.arrive", incident, tag=None),
        make_event("destination.capacity", incident, destination="LSH", red=1),
        make_event("request.make", incident, what={}),
        make_event("rollcall.answer", incident, rollcall=incident, present=-1, expected=1),
        make_event("constructor", incident),
    ]
    junk = [None, [], *(event | {"time": event["at"]} for event in events)]
    bundle = tamper(author.do("give"), lambda run: run["events"].extend(junk))
    answer = desk.do("receive", bundle=bundle)
    assert (answer["shown"], answer["offer"], look(desk)["unaccounted"]) == (1, None, 187)


def test_a_phone_that_is_full_refuses_more_and_keeps_what_it_has(fleet, incident):
    author, carrier = fleet.add("member", BRIGADE), fleet.add("member", POLICE)
    count(author, "1")
    bundle = author.do("give")

    def take(filler):
        large = tamper(bundle, lambda run: run["events"][0].update(filler=filler * 4_000_000))
        return carrier.do("receive", bundle=large).get("refused")

    assert [take(filler) for filler in "abcde"] == [None] * 4 + ["full"]
    assert carrier.do("showLoad")["parts"] == ["due"] * 4
    # Its own entries come first in what it gives.
    own = count(carrier, "2")
    parts = json.loads(carrier.do("give"))["content"]["parts"]
    assert len(parts) == 2
    assert own in parts[0]["content"]


def test_a_carriers_early_retraction_hides_nothing_from_the_author(site, fleet, command, incident):
    author = fleet.add("member", BRIGADE)
    site.enrol().store(make_retract({"id": count(author, "1"), "incident": incident}))
    author.do("connect")
    assert look(author)["people"] == list_people(command, incident) == {"1": ["SSS", "red", False]}


def test_a_phone_joins_an_incident_that_only_commands_phone_knows(site, fleet, command):
    desk, runner = fleet.add("command", AST), fleet.add("member", POLICE)
    post, incident = fleet.add("counter", BRIGADE), make_event("", None)["id"]
    data = {"level": "alert", "scope": "red", "exercise": False, "on_board": 5}
    desk.do("enter", type="incident.open", incident=incident, data=data)
    assert hand(desk, runner)["offer"] == hand(runner, post)["offer"] == "join"
    assert not post.screen["working"]
    post.do("accept")
    count(post, "1")
    assert (post.screen["incident"], post.screen["picked"]) == (incident, True)
    assert look(post)["unaccounted"] == 4

    desk.do("enter", type="incident.update", incident=incident, data={"level": "emergency"})
    assert (hand(desk, post)["offer"], post.screen["stage"]) == ("level", "alert/red")
    post.do("accept")
    assert (hand(desk, post)["offer"], post.screen["stage"]) == (None, "emergency/red")
    for step in ("connect", "lighten", "connect", "lighten"):
        post.do(step)
    assert (post.screen["stage"], post.screen["picked"]) == ("emergency/red", False)
    assert command.board(incident)["casualties"]["unaccounted"] == 4


def test_parts_outlast_a_move_and_heard_counts_go_with_an_erasure(site, fleet, command, incident):
    author, carrier = fleet.add("member", BRIGADE), fleet.add("counter", POLICE)
    count(author, "1")
    hand(author, carrier)
    manage(site, carrier, "PATCH", role="member", unit=AST)
    carrier.do("connect")
    assert look(carrier)["people"] == {}
    carrier.do("lighten")
    assert list(list_people(command, incident)) == ["1"]
    assert carrier.do("showLoad") == {"parts": [], "heard": 1}
    command.store(make_event("incident.close", incident))
    assert run_on(site, "incidents", "erase", incident, "--yes").exit_code == 0
    carrier.do("connect")
    carrier.do("lighten")
    assert carrier.do("showLoad") == {"parts": [], "heard": 0}


def test_bound_ids_get_through_when_a_restore_takes_the_phones_last_enrolment(
    site, fleet, command, incident, tmp_path
):
    phone = fleet.add("member", BRIGADE)
    assert run_on(site, "backup", tmp_path / "saved").exit_code == 0
    count(phone, "1")
    fleet.enrol(phone)
    count(phone, "2")
    assert run_on(site, "restore", tmp_path / "saved").exit_code == 0
    fleet.enrol(phone)
    assert sorted(list_people(command, incident)) == ["1", "2"]
