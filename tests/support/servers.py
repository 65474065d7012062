"""The server under test: in this process, or under gunicorn."""

import functools
import os
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path

from gatlisti.app import create_app
from gatlisti.config import Config
from gatlisti.log.heads import list_heads
from gatlisti.people.invites import Grant, make_invite
from gatlisti.plans.library import BUILT_IN
from gatlisti.plans.load import load_plan
from gatlisti.services import Services

from tests.support.api import AST, BRIGADE, Client, send_in_process, send_over_http

ROOT = Path(__file__).resolve().parents[2]
COMMAND = [sys.executable, "-m", "gatlisti"]


@functools.cache
def built_in_plan(name):
    return load_plan(BUILT_IN / name).plan


def find_free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(check, seconds=30):
    """Return `check`'s first true value."""
    deadline = time.monotonic() + seconds
    while not (value := check()):
        assert time.monotonic() < deadline, f"{check} did not come true"
        time.sleep(0.05)
    return value


class Site:
    """A server's data, and a way to let phones in. `send` is how requests reach it."""

    def __init__(self, data, database_url=None, **settings):
        url = database_url or f"sqlite:///{data / 'gatlisti.db'}"
        self.config = Config(data, url, data / "plans", **settings)
        self.services = Services(self.config)

    def invite(self, role="member", unit=None, team=None, plan="keflavik"):
        with self.services.database.read() as connection:
            installed = any(head.plan == plan for head in list_heads(connection))
        if not installed:
            self.services.install_plans([built_in_plan(plan)])
        unit = unit or (AST if role in ("command", "admin") else BRIGADE)
        with self.services.database.write() as connection:
            return make_invite(connection, Grant(plan, unit, role, team))

    def enrol(self, role="member", unit=None, team=None, plan="keflavik", name=None, **more):
        body = {"code": self.invite(role, unit, team, plan), "name": name or role, **more}
        answer = Client(self.send).post("/enrol", body)
        assert answer.status == 200, answer.body
        return Client(self.send, answer.json["token"], answer.json["device"])

    def close(self):
        self.services.close()


class InProcess(Site):
    """Background work does not run until `services.start()`."""

    def __init__(self, data, database_url=None, **settings):
        super().__init__(data, database_url, **settings)
        self.app = create_app(self.services)
        self.send = send_in_process(self.app)


class Gunicorn(Site):
    def __init__(self, data, database_url=None, environment=None):
        super().__init__(data, database_url)
        self.port = find_free_port()
        self.address = f"http://localhost:{self.port}"
        self.send = send_over_http(self.address)
        self.output = data / f"output-{self.port}.txt"
        self.environment = os.environ | {
            "PYTHONPATH": str(ROOT / "server"),
            "GATLISTI_DATABASE_URL": self.config.database_url,
            **(environment or {}),
        }
        self.process = None

    def start(self, *arguments):
        command = [*COMMAND, "serve", "--data", self.config.data, "--port", str(self.port)]
        with self.output.open("a") as output:
            self.process = subprocess.Popen(
                [*command, *arguments],
                env=self.environment,
                stdout=output,
                stderr=subprocess.STDOUT,
                start_new_session=True,
            )
        wait_until(self._answers, 90)
        return self

    def _answers(self):
        assert self.process.poll() is None, self.output.read_text()
        try:
            return self.send("GET", "/healthz", {}, None).status == 200
        except OSError:
            return False

    def stop(self, how=signal.SIGKILL):
        if self.process and self.process.poll() is None:
            os.killpg(self.process.pid, how)
            self.process.wait(30)

    def close(self):
        self.stop()
        super().close()
