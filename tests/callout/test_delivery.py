import threading
from contextlib import closing
from email.utils import formatdate

import pytest
from gatlisti.callout.leases import claim_deliveries
from gatlisti.callout.models import PushDelivery
from gatlisti.callout.sender import read_retry_after
from gatlisti.callout.subscriptions import list_reachable
from gatlisti.times import HOUR, MINUTE, SECOND, now
from sqlalchemy import select, update

from tests.support.api import make_event
from tests.support.push_service import PushService
from tests.support.servers import InProcess, wait_until


def read_row(site):
    with site.services.database.read() as connection:
        return connection.execute(select(PushDelivery)).one()


def set_rows(site, **values):
    with site.services.database.write() as connection:
        connection.execute(update(PushDelivery).values(values))


def count_reachable(site):
    with site.services.database.read() as connection:
        return len(list_reachable(connection, "keflavik"))


def test_failures_are_tried_again_later_and_retry_after_is_heeded(site, listen, command, deliver):
    inbox, started = listen(), now()
    inbox.script += [(429, {"Retry-After": "600"}), (503, {})]
    command.open_incident()
    deliver()
    deliver()
    assert len(inbox.requests) == 1
    assert read_row(site).due >= started + 10 * MINUTE
    set_rows(site, due=0, attempts=7)
    deliver()
    assert started + MINUTE < read_row(site).due < now() + 5 * MINUTE
    set_rows(site, due=0)
    deliver()
    assert inbox.kinds == ["call"]
    assert len({headers["Authorization"] for headers in inbox.requests}) == 1


def test_retry_after_may_be_a_date_or_nonsense():
    assert 0 < read_retry_after(formatdate((now() + HOUR) / SECOND, usegmt=True)) <= HOUR
    assert [read_retry_after(text) for text in ("", "soon", "-5", "²")] == [0] * 4


@pytest.mark.parametrize("status", [404, 410])
def test_a_dead_subscription_is_dropped_and_its_successor_gets_the_call(
    site, service, command, deliver, status
):
    phone = site.enrol()
    service.subscribe(phone).script.append((status, {}))
    command.open_incident()
    deliver()
    assert count_reachable(site) == 0
    renewed = service.subscribe(phone)
    deliver()
    assert renewed.kinds == ["call"]


def test_a_dead_address_is_not_taken_back_in_any_plan(site, service, command, deliver):
    phone, elsewhere = site.enrol(), site.enrol(unit="flugturn", plan="akureyri")
    inbox = service.subscribe(phone)
    inbox.script.append((410, {}))
    command.open_incident()
    deliver()
    for client in (phone, elsewhere):
        answer = client.request("PUT", "/push/subscription", inbox.to_json())
        assert (answer.status, answer.json.get("error", {}).get("code")) == (409, "endpoint_gone")
    assert count_reachable(site) == 0


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b'{"reason": "BadJwtToken"}', "HTTP 403 BadJwtToken"),
        (b'{"reason": "no https://push.example/secret"}', "HTTP 403"),
        (b"\xff<html>" * 2000, "HTTP 403"),
    ],
    ids=["named", "free text", "long"],
)
def test_a_refusal_is_logged_with_the_name_of_its_reason(
    listen, command, deliver, caplog, body, cause
):
    listen().script.append((403, {}, body))
    command.open_incident()
    deliver()
    assert f"refused ({cause})" in caplog.text


def test_a_service_that_refuses_the_topic_gets_the_message_without_it(listen, command, deliver):
    inbox = listen()
    inbox.script.append((400, {}, b'{"reason":"BadWebPushTopic"}'))
    command.open_incident()
    deliver()
    assert inbox.kinds == ["call"]
    assert ["Topic" in headers for headers in inbox.requests] == [True, False]


def test_a_redirect_is_not_followed(site, service, listen, command, deliver):
    inbox, elsewhere = listen(), service.make_inbox("")
    inbox.script.append((307, {"Location": elsewhere.endpoint}))
    command.open_incident()
    deliver()
    assert (elsewhere.requests, read_row(site).outcome) == ([], "refused")
    assert count_reachable(site) == 1


def test_an_untrusted_certificate_gets_no_message(tmp_path, service):
    with closing(InProcess(tmp_path / "data", push_hosts=(service.host,))) as site:
        inbox = service.subscribe(site.enrol())
        site.enrol("command").open_incident()
        site.services.courier.deliver()
        assert (inbox.requests, read_row(site).outcome) == ([], "retry")


def test_an_expired_message_is_not_sent(site, listen, command, deliver):
    inbox = listen()
    command.open_incident()
    set_rows(site, expires=now())
    deliver()
    assert (inbox.requests, read_row(site).due) == ([], None)


def test_a_newer_message_replaces_a_waiting_one_and_follows_one_on_its_way(
    site, service, listen, command
):
    inbox = listen()
    service.gate.clear()
    incident = command.open_incident()
    site.services.start()
    wait_until(lambda: inbox.requests)
    # These requests are answered while the push service hangs.
    command.store(make_event("incident.update", incident, level="emergency"))
    command.store(make_event("incident.close", incident))
    service.gate.set()
    wait_until(lambda: read_row(site).due is None)
    assert inbox.kinds == ["call", "stand-down"]
    assert len({headers["Topic"] for headers in inbox.requests}) == 1


def test_a_delivery_outlives_the_server_that_was_sending_it(site, service, listen, command):
    inbox = listen()
    command.open_incident()
    with site.services.database.write() as connection:
        assert claim_deliveries(connection, f"https://{service.host}", 1)
    with closing(InProcess(site.config.data, **service.settings)) as restarted:
        restarted.services.courier.deliver()
        assert inbox.requests == []
        set_rows(site, leased=now() - 1)
        restarted.services.courier.deliver()
    assert inbox.kinds == ["call"]


def test_two_servers_share_one_key_and_send_each_message_once(site, service, listen, command):
    with closing(InProcess(site.config.data, **service.settings)) as other:
        couriers = [site.services.courier, other.services.courier]
        run_together(courier.prepare for courier in couriers)
        assert couriers[0].signer.public_key == couriers[1].signer.public_key
        inboxes = [listen() for _ in range(80)]
        command.open_incident()
        run_together(courier.deliver for courier in couriers)
    assert [len(inbox.requests) for inbox in inboxes] == [1] * 80


def run_together(jobs):
    threads = [threading.Thread(target=job) for job in jobs]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()


def test_a_hanging_service_holds_up_no_other(tmp_path, service, monkeypatch):
    monkeypatch.setattr("gatlisti.callout.courier.PER_ORIGIN", 3)
    monkeypatch.setattr("gatlisti.callout.courier.THREADS", 6)
    with closing(PushService(tmp_path)) as hanging:
        hosts = (service.host, hanging.host)
        with closing(InProcess(tmp_path / "data", push_hosts=hosts, push_ca=service.ca)) as site:
            hanging.gate.clear()
            stuck = [hanging.subscribe(site.enrol()) for _ in range(8)]
            others = [service.subscribe(site.enrol()) for _ in range(8)]
            site.enrol("command").open_incident()
            site.services.start()
            wait_until(lambda: all(inbox.bodies for inbox in others))
            wait_until(lambda: sum(len(inbox.requests) for inbox in stuck) == 3)
            hanging.gate.set()
            wait_until(lambda: all(inbox.bodies for inbox in stuck))
    assert 0 < len(service.connections) <= 3
