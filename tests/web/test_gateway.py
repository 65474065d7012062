"""The event loop in front of Flask, against phones that stall, crawl or hang up."""

import asyncio
import json
import resource
import socket
import ssl
import sys
from contextlib import ExitStack, closing

import psutil
import pytest
from gatlisti import limits
from gatlisti.web.gateway import Gateway

from tests.support.api import make_count, send_over_http
from tests.support.certificates import write_certificate
from tests.support.servers import Gunicorn, InProcess, wait_until

CROWD = 2000


def write_head(length, token="", path="/api/v1/sync"):
    lines = [f"POST {path} HTTP/1.1", "Host: localhost", f"Content-Length: {length}"]
    return "\r\n".join([*lines, f"Authorization: Bearer {token}", "", ""]).encode()


@pytest.fixture
def connect():
    _, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(hard, 4 * CROWD), hard))
    with ExitStack() as stack:
        yield lambda port: stack.enter_context(socket.create_connection(("127.0.0.1", port), 60))


def test_uploads_that_stall_stop_nobody_from_syncing(server, connect):
    command = server.enrol("command")
    for _ in range(CROWD):
        connect(server.port).sendall(write_head(5000, command.token) + b'{"events":')
    incident = command.open_incident()
    command.store(make_count(incident, "1"))
    assert command.board(incident)["casualties"]["accounted"] == 1


def test_handshakes_that_stall_stop_nobody_from_syncing(tmp_path, connect):
    certificate = write_certificate(tmp_path / "both.pem")
    hello = ssl.MemoryBIO()
    with pytest.raises(ssl.SSLWantReadError):
        ssl.create_default_context().wrap_bio(ssl.MemoryBIO(), hello, False, "x").do_handshake()
    half = hello.read()[:100]
    with closing(Gunicorn(tmp_path / "data")) as server:
        server.send = send_over_http(f"https://localhost:{server.port}", certificate)
        server.start("--cert", certificate)
        for _ in range(CROWD):
            connect(server.port).sendall(half)
        command = server.enrol("command")
        assert command.board(command.open_incident())["incident"]["open"]


def test_waiting_phones_cost_no_threads_and_all_hear_the_news(server, connect):
    command, member = server.enrol("command"), server.enrol()
    body = json.dumps({"cursor": member.sync()["cursor"], "wait": 60}).encode()
    phones = [connect(server.port) for _ in range(300)]
    for phone in phones:
        phone.sendall(write_head(len(body), member.token) + body)
    incident = command.open_incident()
    for phone in phones:
        with phone.makefile("rb") as reply:
            head = b"".join(iter(reply.readline, b"\r\n")).lower()
            length = int(head.partition(b"content-length:")[2].split()[0])
            assert [e["incident"] for e in json.loads(reply.read(length))["events"]] == [incident]
    assert psutil.Process(server.process.pid).children()[0].num_threads() < 20


def test_a_phone_that_hangs_up_gives_its_seat_back(tmp_path, connect):
    with closing(Gunicorn(tmp_path / "data", environment={"GATLISTI_MAX_WAITERS": "1"})) as server:
        member = server.start().enrol()
        body = json.dumps({"cursor": member.sync()["cursor"], "wait": 100}).encode()

        def is_held():
            """With no seat free, the answer comes at once."""
            with closing(connect(server.port)) as phone:
                phone.sendall(write_head(len(body), member.token) + body)
                phone.settimeout(1)
                try:
                    return not phone.recv(1)
                except TimeoutError:
                    return True

        for _ in range(2):
            wait_until(is_held)


def upload(site, parts, token=""):
    """Each part is bytes, or None for a silence that never ends. Gives the status and the body."""
    headers = [(b"authorization", f"Bearer {token}".encode()), (b"transfer-encoding", b"chunked")]
    scope = {"type": "http", "method": "POST", "path": "/api/v1/sync", "headers": headers}
    scope |= {"query_string": b"", "http_version": "1.1", "scheme": "http"}
    sent = []

    async def receive():
        if parts[0] is None:
            await asyncio.Event().wait()
        return {"type": "http.request", "body": parts.pop(0), "more_body": bool(parts)}

    async def send(message):
        sent.append(message)

    asyncio.run(Gateway(site.app, {"": 1})(scope, receive, send))
    return sent[0]["status"], json.loads(sent[1]["body"])


@pytest.fixture
def site(tmp_path):
    with closing(InProcess(tmp_path / "data")) as site:
        yield site


def test_a_body_that_falls_silent_is_dropped(site, monkeypatch):
    monkeypatch.setattr(limits, "SILENT_UPLOAD_SECONDS", 0.01)
    status, body = upload(site, [b"{", None])
    assert (status, body["error"]["code"]) == (408, "timeout")


def test_a_body_that_comes_a_byte_at_a_time_gets_through(site, command, incident):
    body = json.dumps({"events": [make_count(incident, "1")]}).encode()
    status, reply = upload(site, [bytes([byte]) for byte in body], command.token)
    assert (status, reply["results"][0]["status"]) == (200, "stored")


def test_bodies_are_bounded_each_and_together(site, command, monkeypatch):
    megabyte = b" " * 2**20
    assert upload(site, [megabyte] * 6, command.token)[1]["error"]["code"] == "too_large"
    monkeypatch.setattr(limits, "ALL_BODIES_BYTES", 1)
    assert upload(site, [megabyte, b"{}"], command.token)[1]["error"]["code"] == "unavailable"
    assert upload(site, [b"{", b"}"], command.token)[0] == 200


def test_a_connection_that_never_brings_its_headers_is_dropped(tmp_path, connect, monkeypatch):
    hasty = "from gatlisti import cli, limits; limits.IDLE_SECONDS = 1; cli.main()"
    monkeypatch.setattr("tests.support.servers.COMMAND", [sys.executable, "-c", hasty])
    with closing(Gunicorn(tmp_path / "data")) as server:
        silent, halting = connect(server.start().port), connect(server.port)
        halting.sendall(write_head(2)[:30])
        assert (silent.recv(1), halting.recv(1)) == (b"", b"")
