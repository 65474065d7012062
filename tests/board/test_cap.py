"""What a CAP receiver needs: an identifier names one content, and never comes back."""

import pytest
from gatlisti.times import HOUR, MINUTE, now

from tests.support.api import make_count, make_event, make_retract, new_id
from tests.support.cap import read_cap


class Receiver:
    """Checks each message that it fetches against all that it has had."""

    def __init__(self, client):
        self.client, self.seen, self.last = client, set(), {}

    def take_news(self, incident):
        alert = read_cap(self.client, incident)
        assert alert.findtext("identifier") not in self.seen
        self.seen.add(alert.findtext("identifier"))
        if earlier := self.last.get(incident):
            assert alert.findtext("sent") >= earlier["sent"]
            assert ",".join(earlier.values()) in alert.findtext("references").split()
        self.last[incident] = {n: alert.findtext(n) for n in ("sender", "identifier", "sent")}
        on_board = alert.findtext("info/parameter[valueName='on_board']/value")
        return alert.findtext("msgType"), on_board


@pytest.fixture
def receiver(command):
    return Receiver(command)


def open_at(client, ago, **details):
    stage = {"level": "alert", "scope": "red", "exercise": False}
    opening = make_event("incident.open", new_id(), now() - ago, **stage, **details)
    client.store(opening)
    return opening["incident"]


def test_an_earlier_update_that_arrives_later_is_a_new_message(site, command, receiver):
    incident = open_at(command, HOUR, on_board=189)
    command.store(make_event("incident.update", incident, level="emergency"))
    assert receiver.take_news(incident) == ("Update", "189")
    late = make_event("incident.update", incident, now() - 10 * MINUTE, on_board=150)
    site.enrol("command").store(late)
    assert receiver.take_news(incident) == ("Update", "150")


def test_a_retraction_is_a_new_message_that_supersedes_the_last(command, incident, receiver):
    assert receiver.take_news(incident) == ("Alert", "189")
    slip = make_event("incident.update", incident, on_board=18)
    command.store(slip, make_event("incident.update", incident, level="emergency"))
    assert receiver.take_news(incident) == ("Update", "18")
    command.store(make_retract(slip))
    assert receiver.take_news(incident) == ("Update", "189")
    command.store(close := make_event("incident.close", incident))
    assert receiver.take_news(incident) == ("Cancel", "189")
    command.store(make_retract(close))
    assert receiver.take_news(incident) == ("Update", "189")


def test_a_merge_supersedes_both_and_its_undoing_is_news_of_each(command, receiver):
    kept, spare = open_at(command, MINUTE), open_at(command, MINUTE, on_board=100)
    assert receiver.take_news(kept) == ("Alert", None)
    assert receiver.take_news(spare) == ("Alert", "100")
    command.store(merge := make_event("incident.merge", spare, into=kept))
    assert receiver.take_news(kept) == ("Update", "100")
    assert ",".join(receiver.last[spare].values()) in read_cap(command, kept).findtext("references")
    command.store(make_event("incident.update", kept, level="emergency"))
    assert receiver.take_news(kept) == ("Update", "100")
    command.store(make_retract(merge))
    assert receiver.take_news(kept) == ("Update", None)
    assert receiver.take_news(spare) == ("Update", "100")


def test_an_update_that_is_held_and_then_assigned_is_news_each_time(site, command, receiver):
    incident = open_at(command, 2 * HOUR, on_board=189)
    late = make_event("incident.update", incident, now() - 30 * MINUTE, on_board=150)
    command.store(make_event("incident.close", incident, now() - HOUR), late)
    assert receiver.take_news(incident) == ("Cancel", "150")
    open_at(site.enrol("command"), 40 * MINUTE)
    assert receiver.take_news(incident) == ("Cancel", "189")
    command.store(make_event("incident.assign", incident, events=[late["id"]]))
    assert receiver.take_news(incident) == ("Cancel", "150")


def test_what_changes_nothing_leaves_the_message_as_it_was(command, incident):
    before = command.get(f"/incidents/{incident}/cap.xml").body
    count = make_count(incident, "1")
    command.store(count, make_retract(count), make_event("incident.update", incident, on_board=189))
    command.store(make_event("incident.close", command.open_incident(exercise=True)))
    assert command.get(f"/incidents/{incident}/cap.xml").body == before
