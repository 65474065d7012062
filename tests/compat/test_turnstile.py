import pytest
from gatlisti.compat import turnstile
from gatlisti.compat.turnstile import Ticket, Turnstile
from gatlisti.incident.events import Author
from gatlisti.log.tail import Entry
from gatlisti.sync.waiters import Reader, Waiters


def has_pass(ticket):
    return not ticket.signal.locked()


@pytest.fixture
def gate(monkeypatch):
    """With one pass, which does not lapse."""
    monkeypatch.setattr(turnstile, "_PASSES", 1)
    monkeypatch.setattr(turnstile, "_LAPSE", 3600)
    return Turnstile()


def test_the_least_patient_go_first_and_equals_in_turn(gate):
    slow, first, second = (Ticket(gate, patience) for patience in (3600, 0, 0))
    with Ticket(gate, 0):
        gate.line_up([slow, first, second])
        assert not any(map(has_pass, (slow, first, second)))
    assert list(map(has_pass, (first, second, slow))) == [True, False, False]
    first.step_out()
    assert list(map(has_pass, (second, slow))) == [True, False]
    second.step_out()
    assert has_pass(slow)


def test_a_request_that_fails_gives_its_pass_back(gate):
    following = Ticket(gate, 0)
    with pytest.raises(ZeroDivisionError), Ticket(gate, 0):
        divmod(1, 0)
    gate.line_up([following])
    assert has_pass(following)


def test_those_waved_through_need_no_pass_and_take_none(gate):
    waved, following = Ticket(gate, 0), Ticket(gate, 0)
    with Ticket(gate, 0):
        gate.wave_through([waved])
        gate.line_up([following])
        waved.step_out()
        assert (has_pass(waved), has_pass(following)) == (True, False)
    assert has_pass(following)


def test_a_request_that_is_stuck_holds_nobody_up(gate, monkeypatch):
    monkeypatch.setattr(turnstile, "_LAPSE", 0.01)
    monkeypatch.setattr(turnstile, "_RECHECK", 0.01)
    stuck = Ticket(gate, 0)
    gate.line_up([stuck])
    with Ticket(gate, 0):
        assert has_pass(stuck)


@pytest.mark.parametrize(
    ("audience", "phone", "topic", "woken"),
    [
        ("counts", "counter", None, {"counter", "chief"}),
        ("counts", "other", None, {"other", "counter", "chief"}),
        ("unit:a", "chief", None, {"member", "counter", "chief"}),
        ("chiefs", "nobody", None, {"chief"}),
        ("all", "other", "vst", {"member", "chief"}),
        ("all", "nobody", None, {"member", "other", "counter", "chief"}),
    ],
)
def test_an_event_wakes_those_who_may_read_it_and_follow_it(audience, phone, topic, woken):
    waiters, names = Waiters(), {}
    for name, unit, role, follow in (
        ("member", "a", "member", {"vst"}),
        ("other", "b", "member", set()),
        ("counter", "a", "counter", set()),
        ("chief", "b", "chief", None),
    ):
        ticket = Ticket(Turnstile(), 0)
        names[ticket] = name
        waiters.add(Reader(Author(name, name, name, unit, None, role), follow), ticket)
    tickets = waiters.take([Entry(1, "", "", "", audience, phone, topic, "")] * 2)
    assert sorted(names[ticket] for ticket in tickets) == sorted(woken)
    assert {names[ticket] for ticket in waiters.take(None)} == set(names.values()) - woken
