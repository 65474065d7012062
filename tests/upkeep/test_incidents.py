import json
from functools import partial

import pytest
from gatlisti.times import HOUR, now
from gatlisti.upkeep.backup import list_tables
from sqlalchemy import select

from tests.support.api import make_count, make_event, make_retract
from tests.support.cli import run_on

SECRET = "Leyndarmal"


@pytest.fixture
def manage(site):
    return partial(run_on, site, "incidents")


def test_an_erased_incident_is_gone_and_stays_gone(site, command, manage):
    start, phone = now() - 5 * HOUR, site.enrol()
    old = command.open_incident(at=start, description=SECRET)
    twin = command.open_incident(at=start, description=SECRET)
    recorded = [make_count(where, SECRET, at=start + 1) for where in (old, twin)]
    recorded.append(make_count(None, SECRET, at=start + 2, exercise=False))
    recorded.append(make_retract(recorded[0], at=start + 3))
    command.store(
        make_event("incident.merge", twin, start + 1, into=old),
        make_event("incident.close", old, start + HOUR),
    )
    recorded.append(make_count(old, SECRET))
    assert phone.push(*recorded) == [*["stored"] * 4, "held"]
    current = command.open_incident(on_board=5)
    command.store(make_count(current, "1"))
    assert command.board(old)["held"] == 1

    assert manage("erase", old, input="n\n").exit_code == 1
    assert "Erased 9 events" in manage("erase", old, input="y\n").output

    assert [i["id"] for i in json.loads(manage("list", "--json").output)] == [current]
    assert [command.get(f"/incidents/{i}/board").status for i in (old, twin)] == [404, 404]
    again = phone.sync(*recorded)
    assert ({r["status"] for r in again["results"]}, again["reset"]) == ({"duplicate"}, False)
    command.store(make_event("incident.close", current))
    board = command.board(current)
    assert (board["casualties"]["accounted"], board["held"]) == (1, 0)
    with site.services.database.read() as connection:
        rows = [connection.execute(select(table)).all() for table in list_tables(connection)]
    assert SECRET not in str([tuple(row) for table in rows for row in table])
    assert [f for f in site.config.data.iterdir() if SECRET.encode() in f.read_bytes()] == []


def test_an_open_or_unknown_incident_is_refused(command, incident, manage):
    assert "Stand it down first" in manage("erase", incident, "--yes").output
    assert "no such incident" in manage("erase", "x", "--yes").output
    assert incident in manage("list").output


def test_erasing_does_not_move_held_events_into_another_incident(site, command, manage):
    first, _second = command.open_incident(), command.open_incident()
    assert site.enrol().push(make_count(None, "1", exercise=False)) == ["held"]
    command.store(make_event("incident.close", first, now() + 1000))
    assert "Assign them first" in manage("erase", first, "--yes").output
    assert command.board(first)["held"] == 1
