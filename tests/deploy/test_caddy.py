"""deploy/Caddyfile and the unit's settings, on loopback with Caddy's own certificate authority."""

import configparser
import gzip
import json
import os
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

import pytest

from tests.support.api import BRIGADE, Client, make_mark, send_over_http
from tests.support.servers import ROOT, Gunicorn, find_free_port, wait_until

LOCAL = """{
	admin off
	default_bind 127.0.0.1
	auto_https disable_redirects
	local_certs
	skip_install_trust
}
"""
FORGED = {"X-Forwarded-For": "203.0.113.7", "X-Forwarded-Host": "forged.example"}
INVITE = ("POST", "/plans/keflavik/invites", {"unit": BRIGADE, "role": "member"})


def read_unit_settings():
    unit = configparser.ConfigParser()
    unit.read(ROOT / "deploy/gatlisti.service")
    return dict(pair.split("=") for pair in unit["Service"]["Environment"].split())


@pytest.fixture
def proxied(tmp_path):
    """Its `send` and `address` are Caddy's."""
    port, file = find_free_port(), tmp_path / "Caddyfile"
    with closing(Gunicorn(tmp_path / "data", environment=read_unit_settings())) as server:
        server.start()
        text = (ROOT / "deploy/Caddyfile").read_text().replace(":8000", f":{server.port}")
        file.write_text(LOCAL + text.replace("gatlisti.example.org", f"localhost:{port}"))
        homes = dict.fromkeys(("HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME"), str(tmp_path))
        environment = {"PATH": os.environ["PATH"], **homes}
        with subprocess.Popen(["caddy", "run", "--config", file], env=environment) as caddy:
            server.address = f"https://localhost:{port}"

            def connect():
                assert caddy.poll() is None
                with suppress(OSError):
                    root = tmp_path / "caddy/pki/authorities/local/root.crt"
                    server.send = send_over_http(server.address, root)
                    return server.send("GET", "/healthz", {}, None).status == 200

            try:
                wait_until(connect)
                yield server
            finally:
                caddy.kill()


def test_phones_work_through_caddy(proxied):
    page = proxied.send("GET", "/", {}, None)
    assert "max-age" in page.headers["Strict-Transport-Security"]
    assert "default-src 'none'" in page.headers["Content-Security-Policy"]

    admin, phone = proxied.enrol("admin"), proxied.enrol()
    mark = make_mark(admin.open_incident())
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(admin.sync, wait=50)
        packed = gzip.compress(json.dumps({"events": [mark]}).encode())
        assert phone.request("POST", "/sync", packed, {"Content-Encoding": "gzip"}).status == 200
        assert [event["id"] for event in waiting.result(30)["events"]] == [mark["id"]]

    assert admin.request(*INVITE, FORGED).json["url"].startswith(f"{proxied.address}/#join=")
    assert "203.0.113.7" not in proxied.output.read_text()


@pytest.mark.parametrize(("proxies", "believed"), [("0", False), ("1", True)])
def test_forwarded_headers_count_only_behind_a_proxy(tmp_path, proxies, believed):
    with closing(Gunicorn(tmp_path, environment={"GATLISTI_PROXIES": proxies})) as server:
        made = server.start().enrol("admin").request(*INVITE, FORGED)
        assert ("forged.example" in made.json["url"]) == believed
        Client(server.send).request("POST", "/enrol", {"code": "x", "name": "x"}, FORGED)
        assert ("wrong_code from='203.0.113.7'" in server.output.read_text()) == believed
