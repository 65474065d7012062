import http.client
import signal
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import psutil
import pytest

from tests.support.api import BRIGADE, Client, make_count, send_over_http
from tests.support.certificates import write_certificate
from tests.support.cli import run
from tests.support.servers import Gunicorn, find_free_port, wait_until


def test_it_serves_https_with_a_certificate_of_ones_own(tmp_path):
    both = write_certificate(tmp_path / "both.pem")
    certificate, mark, key = both.read_text().partition("-----BEGIN PRIVATE")
    (tmp_path / "cert.pem").write_text(certificate)
    (tmp_path / "key.pem").write_text(mark + key)
    with closing(Gunicorn(tmp_path / "data")) as server:
        address = f"https://localhost:{server.port}"
        server.send = send_over_http(address, both)
        server.start("--cert", tmp_path / "cert.pem", "--key", tmp_path / "key.pem")
        command = server.enrol("admin")
        assert command.board(command.open_incident())["incident"]["open"]
        made = command.post("/plans/keflavik/invites", {"unit": BRIGADE, "role": "member"})
        assert made.json["url"].startswith(f"{address}/#join=")
        assert server.config.find_address() == address


@pytest.mark.parametrize(
    ("arguments", "settings", "cause"),
    [
        (["--cert", "text"], {}, "must be a PEM certificate"),
        (["--cert", "one.pem", "--key", "other.pem"], {}, "KEY_VALUES_MISMATCH"),
        (["--key", "one.pem"], {}, "--key needs --cert"),
        ([], {"GATLISTI_URL": "gatlisti.example.org"}, "GATLISTI_URL must be"),
        ([], {"GATLISTI_URL": "https://example.org/app"}, "without a path"),
        ([], {"GATLISTI_PROXIES": "yes"}, "GATLISTI_PROXIES must be"),
        ([], {"GATLISTI_DATABASE_URL": "nonsense"}, "Cannot open the database"),
    ],
)
def test_a_wrong_setting_stops_it_with_the_cause(tmp_path, monkeypatch, arguments, settings, cause):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "text").write_text("no certificate")
    for name in ("one.pem", "other.pem"):
        write_certificate(tmp_path / name)
    result = run("serve", "--port", find_free_port(), *arguments, env=settings)
    assert (result.exit_code, cause in result.output) == (1, True), result.output


def test_a_port_in_use_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", "--data", tmp_path, "--port", taken.getsockname()[1])
    assert (result.exit_code, "Address already in use" in result.output) == (1, True)


def test_it_is_one_process_whatever_the_host_asks_for(tmp_path):
    with closing(Gunicorn(tmp_path / "data", environment={"WEB_CONCURRENCY": "3"})) as server:
        assert len(psutil.Process(server.start().process.pid).children()) == 1


def test_a_stop_answers_the_waiting_phones(server):
    phone = server.enrol()
    phone.sync()
    other = server.enrol()
    other.cursor = phone.cursor
    idle = http.client.HTTPConnection("127.0.0.1", server.port)
    with ThreadPoolExecutor() as pool, closing(idle):
        idle.request("GET", "/healthz")
        idle.getresponse().read()
        waiting = pool.submit(other.sync, wait=100)
        with server.services.database.read() as connection:
            presence = server.services.presence
            wait_until(
                lambda: other.device["phone"] in presence.read_phones(connection, "keflavik")
            )
        server.stop(signal.SIGTERM)
        assert waiting.result()["events"] == []
    assert server.process.returncode == 0


def test_the_log_names_changes_and_refusals_but_no_secret(server):
    code = server.invite("admin")
    enrolled = Client(server.send).post("/enrol", {"code": code, "name": "Leyninafn"}).json
    admin = Client(server.send, enrolled["token"])
    admin.store(make_count(admin.open_incident(), "1", note="Leyninóta"))
    admin.sync(make_count(None, "1", "Leynilitur", exercise=False), cursor="lost")
    made = admin.post("/plans/keflavik/invites", {"unit": BRIGADE, "role": "member"}).json
    Client(server.send).post("/enrol", {"code": "RANGUR", "name": "Leyninafn"})
    Client(server.send, "rangur-lykill").get(f"/plans/{code}/phones?token={admin.token}")
    server.stop(signal.SIGTERM)

    log, who = server.output.read_text(), f"phone={enrolled['device']['phone']} plan=keflavik"
    assert "started on sqlite:" in log
    assert f"POST /api/v1/enrol 200 ok {who} from='127.0.0.1'" in log
    assert f"POST /api/v1/plans/<plan>/invites 200 ok {who}" in log
    assert "enrol 403 wrong_code from='127.0.0.1'" in log
    assert "phones 401 unknown_token" in log
    assert f"Rejected events: {{'invalid': 1}} {who}" in log
    assert f"asks for it again {who}" in log
    secrets = (code, made["code"], admin.token, "RANGUR", "rangur-lykill", "Leyni")
    assert [secret for secret in secrets if secret in log] == []
