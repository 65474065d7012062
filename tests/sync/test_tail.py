"""What is served from memory is what the database holds."""

import random

import pytest
from gatlisti.log import tail
from gatlisti.log.heads import read_head
from gatlisti.sync import pull
from gatlisti.upkeep.erasure import erase_incident

from tests.support.api import POLICE, make_count, make_event, make_mark, make_retract


def fetch_all(phone, cursor):
    phone.cursor, pages = cursor, []
    while not pages or pages[-1][1]:
        reply = phone.sync()
        pages.append((reply["events"], reply["more"], reply["cursor"]))
    return pages


@pytest.mark.parametrize(("limit", "kept"), [("KEPT", 1000), ("KEPT", 12), ("_KEPT_CHARS", 5000)])
def test_pages_from_memory_equal_those_from_the_database(site, command, monkeypatch, limit, kept):
    monkeypatch.setattr(tail, limit, kept)
    monkeypatch.setattr(pull, "_PAGE", 7)
    incident = command.open_incident()
    phones = [site.enrol(), site.enrol(unit=POLICE), site.enrol("counter"), command]
    chance, cursors = random.Random(1), []
    for number in range(12):
        count = make_count(incident, str(number))
        chance.choice(phones).store(count)
        update = make_event("incident.update", incident, on_board=number)
        others = [make_mark(incident), make_retract(count), update]
        command.store(*chance.sample(others, 2))
        if number % 4 == 1:
            cursors.append(command.cursor)

    from_memory = [fetch_all(phone, cursor) for phone in phones for cursor in cursors]
    monkeypatch.setattr(tail.Tail, "list_after", lambda *_: None)
    assert [fetch_all(phone, cursor) for phone in phones for cursor in cursors] == from_memory
    assert len({str(pages) for pages in from_memory}) == 3 * len(cursors)  # the last two get it all


def test_a_tail_does_not_show_what_was_added_after_it(site, command, incident):
    with site.services.database.read() as connection:
        plan_feed = site.services.feeds.get(read_head(connection, "keflavik"))
    old = plan_feed.tail
    command.store(make_count(incident, "1"))
    for audiences in (None, ("all", "counts")):
        asked = old.start, audiences, command.device["phone"], 10
        assert [entry.type for entry in old.list_after(*asked)] == ["incident.open"]
        assert len(plan_feed.tail.list_after(*asked)) == 2
    assert old.find_chain(old.head.head + 1) is None


def test_an_erased_incident_is_not_served_from_memory(site, command, incident):
    cursor = command.cursor
    command.store(make_count(incident, "secret"), make_event("incident.close", incident))
    assert "secret" in str(fetch_all(command, cursor))
    erase_incident(site.services.database, "keflavik", incident)
    assert "secret" not in str(fetch_all(command, cursor))
