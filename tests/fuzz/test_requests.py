"""No request gets a 500, and nothing that a sync lets in breaks a reader."""

import gzip
import json
from urllib.parse import quote

from gatlisti.incident.types import EVENT_TYPES
from gatlisti.times import format_time, now

from tests.fuzz.mutants import TEXTS, VALUES, damage_bytes, damage_json, list_chances
from tests.support.api import make_event
from tests.support.routes import EVENT_DATA, ROUTES

SYNC = "POST /sync"


def fill_optional(data, schema, chance):
    """Sound bodies leave out most optional fields."""
    return data | {chance.choice([*schema.fields, "other"]): chance.choice(VALUES)}


def test_damaged_bodies(requests):
    statuses = set()
    for name, route in ROUTES.items():
        for seed, chance in list_chances(name, 60 if name == SYNC else 12) if route.schema else ():
            body = requests.make_body(name)
            filled = fill_optional(body, route.schema, chance)
            raw = json.dumps(chance.choice([damage_json(body, chance), filled])).encode()
            answer = requests.send(requests.site.enrol("admin"), name, body=raw)
            assert answer.status < 500, seed
            statuses.add(answer.status)
    assert statuses >= {200, 400}


def test_damaged_bytes_in_a_sync(requests):
    raw, statuses = json.dumps(requests.make_body(SYNC)).encode(), set()
    for seed, chance in list_chances("bytes", 100):
        packed = chance.random() < 0.3
        body = damage_bytes(gzip.compress(raw, mtime=0) if packed else raw, chance)
        headers = {"Content-Encoding": "gzip"} if packed else {}
        status = requests.send(requests.admin, SYNC, body=body, headers=headers).status
        assert status in (200, 400), seed
        statuses.add(status)
    assert statuses == {200, 400}


def test_odd_paths_and_queries(requests):
    statuses = set()
    for name, route in ROUTES.items():
        parts = [part[1:-1] for part in route.path.split("/") if part.startswith("{")]
        for seed, chance in list_chances(name, 3 * len(parts + route.query)):
            part = chance.choice(parts + route.query)
            text = chance.choice(["\0", chance.choice(TEXTS)]).encode(errors="surrogatepass")
            change = {part: quote(text, "")} if part in parts else {"query": {part: text}}
            status = requests.send(requests.admin, name, **change).status
            assert status < 500, seed
            statuses.add(status)
    assert statuses >= {400, 404}
    assert 401 not in statuses  # or the rest were turned away unread


def test_damaged_events_are_refused_or_harmless(requests):
    admin, statuses = requests.admin, set()
    readers = [name for name in ROUTES if name.startswith("GET") and "{name}" not in name]
    for seed, chance in list_chances("events", 5):
        requests.incident = admin.open_incident(on_board=189)
        events = []
        for kind in [*EVENT_TYPES] * 12:
            event = make_event(kind, requests.incident) | {"data": EVENT_DATA[kind]}
            hinted = event | dict.fromkeys(("after", "time"), format_time(now()))
            filled = fill_optional(event["data"], EVENT_TYPES[kind], chance)
            datas = [filled, damage_json(event["data"], chance)]
            events.append(
                chance.choice([damage_json(hinted, chance), *(event | {"data": d} for d in datas)])
            )
        results = admin.push(*events)
        assert len(results) == len(events)
        statuses |= set(results)
        for name in readers:
            assert requests.send(admin, name).status == 200, (seed, name)
    assert statuses >= {"stored", "rejected"}
