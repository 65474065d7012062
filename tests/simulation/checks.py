"""Hold the boards and the phones to the world. Each check yields what differs."""

from collections import Counter
from urllib.parse import urlencode

from tests.simulation.actors import SHARED_LIST, find_checklist, find_team
from tests.simulation.world import COLOURS, HOSPITALS
from tests.support.api import find_unit


def compare_all(director):
    lists = director.list_checklists()
    for number, accident in enumerate(director.accidents, 1):
        found = compare_board(director.watcher, accident, lists)
        yield from (f"Board {number}: {text}" for text in found)
    still_open = {accident.id for accident in director.accidents if accident.open}
    for phone, accident in director.posted.items():
        found = [*_compare_store(phone, still_open, director.erased)]
        found += compare_screen(phone, accident, [phone.unit, SHARED_LIST])
        yield from (f"{phone}: {text}" for text in found)


def compare_board(watcher, accident, lists):
    path = f"/incidents/{accident.id}"
    answer = watcher.get(f"{path}/board")
    if answer.status != 200:
        yield f"it answers {answer.status}"
        return
    board, tagged = answer.json, accident.list_tagged()
    facts = {"id": accident.id, "open": accident.open, "exercise": accident.exercise}
    facts |= {"level": accident.spell.level, "scope": accident.spell.scope}
    facts |= {"on_board": accident.on_board}
    yield from _compare("incident", {name: board["incident"][name] for name in facts}, facts)
    yield from _compare("held", board["held"], 0)

    shown = board["casualties"]
    figures = {
        "accounted": accident.count_accounted(),
        "unaccounted": accident.on_board - accident.count_accounted(),
        "untagged": len(accident.list_untagged()),
        "arrived": sum(person.admitted for person in tagged),
        "colour_unknown": sum(not person.colour for person in tagged),
        "by_colour": {c: sum(person.colour == c for person in tagged) for c in COLOURS},
    }
    yield from _compare("figures", {name: shown[name] for name in figures}, figures)
    places = {(p, c): n for p, row in shown["by_place"].items() for c, n in row.items() if n}
    yield from _compare("places", places, Counter((p.place, p.colour) for p in tagged if p.colour))
    doubted = {flag["tag"] for flag in shown["flags"] if flag["kind"] == "arrived_uncounted"}
    yield from _compare("flagged as uncounted", doubted, {p.tag for p in tagged if not p.colour})
    details = watcher.get(f"{path}/casualties").json
    rows = details["people"]
    people = {row["tag"]: [row["place"], row["colour"], row["bystander"]] for row in rows}
    yield from _compare("people", people, _describe_people(tagged))
    yield from _compare_hospitals(details["destinations"], accident)
    yield from _compare_field(board, accident)

    for name, team in lists:
        duties = accident.list_duties(find_checklist(name), team)
        query = urlencode({"team": team or ""})
        items = watcher.get(f"{path}/checklists/{name}?{query}").json["items"]
        yield from _compare(f"list {name}", {item["id"]: item["state"] for item in items}, duties)
        row = next((row for row in board["roles"] if row["id"] == name), None)
        row, states = row or find_unit(board, name, team), list(duties.values())
        sums = [states.count("done"), states.count("skipped"), len(states)]
        yield from _compare(f"row {name}", [row["done"], row["skipped"], row["total"]], sums)


def _compare_hospitals(destinations, accident):
    rows = {row["id"]: row for row in destinations}
    for name in HOSPITALS:
        yield from _compare(f"room at {name}", [rows[name]["room"]], [accident.find_room(name)])
        inside = sum(person.admitted and person.hospital == name for person in accident.people)
        yield from _compare(f"arrived at {name}", rows[name]["arrived"], inside)


def _compare_field(shown, accident):
    requests = {row["id"]: [row["what"], row["state"]] for row in shown["requests"]}
    yield from _compare("requests", requests, {n.name: [n.what, n.state] for n in accident.needs})
    call, true = shown["rollcall"], accident.roll_call
    yield from _compare(
        "roll call",
        call and [call["id"], call["missing"], {(t["unit"], t["team"]) for t in call["silent"]}],
        true and [true.name, sum(true.absent.values()), true.silent],
    )


def _compare_store(phone, still_open, erased):
    store = phone.do("showStore")
    yield from _compare("open incidents", set(store["open"]), still_open)
    yield from _compare("unsent, refused or lost", store["waiting"], [])
    kept = [kind for name, kind, _, fields in store["events"] if name in erased and fields]
    yield from _compare("kept of what was erased", dict(Counter(kept)), {})


def compare_screen(phone, accident, lists):
    screen = phone.screen
    wanted = {"role": phone.role, "working": accident.open}
    if accident.open:
        wanted |= {"incident": accident.id, "stage": accident.spell.stage}
    differences = list(_compare("screen", {name: screen.get(name) for name in wanted}, wanted))
    yield from differences
    if differences or not accident.open:
        return
    view = phone.do("showIncident", checklists=lists)
    yield from _compare("on board", view.get("on_board"), accident.on_board)
    for name, shown in view["duties"].items():
        duties = accident.list_duties(find_checklist(name), find_team(phone, name))
        yield from _compare(f"list {name}", shown, duties)
    yield from _compare_field(view, accident)
    if phone.role == "member":
        yield from _compare_own_people(phone, view["people"], accident)
        return
    yield from _compare("people", view["people"], _describe_people(accident.list_tagged()))
    yield from _compare_hospitals(view["destinations"], accident)
    untagged = Counter(f"{person.place} {person.colour}" for person in accident.list_untagged())
    yield from _compare("untagged", Counter(view["untagged"]), untagged)
    missing = accident.on_board - accident.count_accounted()
    yield from _compare("unaccounted", view.get("unaccounted"), missing)


def _compare_own_people(phone, shown, accident):
    """A member gets no one else's counts, so it shows people as its own user last saw them."""
    wanted = {}
    for person in accident.list_tagged():
        if phone in person.seen_at:
            copied = shown.get(person.tag, [None, None])[1]
            colour = person.seen_as.get(phone, copied)
            # Only a count tells who is a bystander, and this phone may have only an arrival.
            wanted[person.tag] = [person.seen_at[phone], colour, bool(colour) and person.bystander]
    yield from _compare("people", shown, wanted)


def _describe_people(people):
    return {person.tag: [person.place, person.colour, person.bystander] for person in people}


def _compare(name, shown, true):
    if isinstance(true, dict):
        for key in [key for key in shown | true if shown.get(key) != true.get(key)][:5]:
            yield f"{name}, {key}: it shows {shown.get(key)}, and the truth is {true.get(key)}"
        if len(shown) != len(true):
            yield f"{name}: it shows {len(shown)} rows, and the truth has {len(true)}"
    elif shown != true:
        yield f"{name}: it shows {shown}, and the truth is {true}"
