"""Two gunicorn servers on one PostgreSQL. They start once, and each test has its own incident."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing

import pytest
from gatlisti.callout.courier import PER_ORIGIN
from gatlisti.callout.models import PushDelivery, PushSubscription
from gatlisti.log.queries import read_events
from sqlalchemy import delete, func, select

from tests.support.api import Client, make_count, make_mark
from tests.support.push_service import PushService
from tests.support.servers import Gunicorn, wait_until

WRITERS, BATCHES = 6, 25


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    with closing(PushService(tmp_path_factory.mktemp("push"), delay=0.05)) as service:
        yield service
    assert service.faults == []


@pytest.fixture(scope="module")
def servers(postgres, service, tmp_path_factory):
    """They start together, on a database without tables."""
    url = postgres.create_database()
    with ExitStack() as stack:
        stack.callback(postgres.drop_database, url)
        pair = [Gunicorn(tmp_path_factory.mktemp("data"), url, service.environment) for _ in "ab"]
        for server in pair:
            stack.enter_context(closing(server))
        with pair[0].services.database.write() as connection:
            connection.exec_driver_sql("DROP SCHEMA public CASCADE; CREATE SCHEMA public")
        with ThreadPoolExecutor() as pool:
            list(pool.map(Gunicorn.start, pair))
        yield pair


@pytest.fixture
def command(servers):
    return servers[0].enrol("command")


@pytest.fixture
def pool():
    with ThreadPoolExecutor(16) as pool:
        yield pool


def catch_up(client):
    while client.sync()["more"]:
        pass
    return client


def start_waiting(pool, server, client):
    """Returns once the server has saved that it saw the request, and so is holding it."""

    def read_last_sync():
        with server.services.database.read() as connection:
            return server.services.presence.read_phones(connection, "keflavik").get(phone)

    phone = client.device["phone"]
    client.cursor = catch_up(server.enrol()).cursor
    waiting = pool.submit(client.post, "/sync", {"cursor": client.cursor, "wait": 50})
    wait_until(read_last_sync)
    assert not waiting.done()
    return waiting


def test_no_reader_skips_an_event_among_concurrent_writers(servers, incident, pool):
    phones = [servers[number % 2].enrol() for number in range(WRITERS)]
    # Every batch goes to both servers at once, as a retry through a load balancer might.
    batches = [
        [
            [make_count(incident, f"{writer} {n}x{k}") for k in range(1 + n % 4)]
            for n in range(BATCHES)
        ]
        for writer in range(WRITERS)
    ]
    wanted = {event["id"] for own in batches for batch in own for event in batch}

    def write(phone, server, own):
        client = Client(server.send, phone.token)
        return [status for batch in own for status in client.push(*batch)]

    def read(client, route):
        seen = []
        while len(seen) < len(wanted):
            finished = all(writer.done() for writer in writers)
            client.send = route[len(seen) % len(route)].send
            answer = client.sync(wait=1)
            assert not answer["reset"]
            seen += [event["id"] for event in answer["events"]]
            assert answer["events"] or not finished
        return seen

    routes = [servers[:1], servers[1:], servers]
    chiefs = [catch_up(servers[0].enrol("chief")) for _ in routes]
    writers = [
        pool.submit(write, phone, server, own)
        for phone, own in zip(phones, batches, strict=True)
        for server in servers
    ]
    views = list(pool.map(read, chiefs, routes))
    statuses = [status for writer in writers for status in writer.result()]
    assert statuses.count("stored") == statuses.count("duplicate") == len(wanted)
    with servers[0].services.database.read() as connection:
        log = sorted(read_events(connection, "keflavik"), key=lambda event: event.seq)
    assert [event.seq for event in log] == list(range(1, len(log) + 1))
    assert views == [[event.id for event in log if event.id in wanted]] * len(routes)
    for chief in chiefs:
        assert chief.board(incident)["casualties"]["accounted"] == len(wanted)


def test_a_write_on_one_wakes_a_waiter_on_the_other(servers, incident, pool):
    writer, mark = servers[0].enrol(), make_mark(incident)
    waiting = start_waiting(pool, servers[1], servers[1].enrol())
    writer.store(mark)
    assert [event["id"] for event in waiting.result(30).json["events"]] == [mark["id"]]


def test_a_revocation_on_one_ends_a_wait_on_the_other(servers, incident, pool):
    admin, phone = servers[0].enrol("admin"), servers[1].enrol()
    waiting = start_waiting(pool, servers[1], phone)
    assert admin.post(f"/plans/keflavik/phones/{phone.device['phone']}/revoke", {}).status == 200
    assert waiting.result(30).error["code"] == "revoked"
    assert phone.post("/sync", {"events": [make_mark(incident)]}).error["code"] == "revoked"


def test_each_push_is_sent_by_one_of_them(servers, service, command):
    def count_unfinished():
        with servers[0].services.database.read() as connection:
            return connection.scalar(select(func.count()).where(PushDelivery.due.is_not(None)))

    # More than one server takes at a time, so each has a share while the service is slow.
    inboxes = [service.subscribe(servers[n % 2].enrol()) for n in range(PER_ORIGIN + 6)]
    service.gate.clear()
    command.open_incident()
    wait_until(lambda: all(inbox.requests for inbox in inboxes))
    service.gate.set()
    wait_until(lambda: count_unfinished() == 0)
    assert [inbox.kinds for inbox in inboxes] == [["call"]] * len(inboxes)
    with servers[0].services.database.write() as connection:
        connection.execute(delete(PushSubscription))


def test_both_outlive_a_crash_of_postgresql(servers, postgres, command, incident, pool):
    first, second = make_mark(incident), make_mark(incident)
    command.store(first)
    waiting = start_waiting(pool, servers[1], servers[1].enrol())
    postgres.crash()
    try:
        refused = command.post("/sync", {"cursor": command.cursor, "events": [second]})
        assert (refused.status, refused.error["code"]) == (503, "unavailable")
        assert servers[1].send("GET", "/healthz", {}, None).status == 503
    finally:
        postgres.start()
        for server in servers:
            server.services.database.close()  # the test's own connections
    for server in servers:
        wait_until(lambda server=server: server.send("GET", "/healthz", {}, None).status == 200)
    assert command.push(first, second) == ["duplicate", "stored"]
    assert [event["id"] for event in waiting.result(30).json["events"]] == [second["id"]]
