"""The simulated phones, which run in Node. `phone/` has the steps that they take."""

import json
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.support.node import NODE

_LONGEST_STEP = 300  # seconds


class PhoneError(Exception):
    pass


class Phone:
    """`role` is what the server knows it as, and `screen` what it showed after its last step."""

    def __init__(self, fleet, name, role, unit, team):
        self.fleet, self.name = fleet, name
        self.role, self.unit, self.team = role, unit, team
        self.screen = {}
        self.recorded = []

    def __repr__(self):
        return f"{self.name} ({self.role})"

    def do(self, step, **details):
        return self.fleet.do([self], step, **details)[0]


class Fleet:
    """`clock` is the world's, if that is not the real one."""

    def __init__(self, server, seed, clock=None):
        self._server, self._seed, self._clock = server, seed, clock
        command = [NODE, Path(__file__).with_name("fleet.mjs")]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
        self._process = subprocess.Popen(command, **pipes)
        self._reading = ThreadPoolExecutor(1)
        self.phones = []  # all that there have been

    def add(self, role, unit, team=None, error=0, jumps=False):
        """A new phone, enrolled and synced. `error` is how wrong its clock is."""
        phone = Phone(self, f"Sími {len(self.phones) + 1}", role, unit, team)
        self.phones.append(phone)
        seed = f"{self._seed} {phone.name}"
        phone.do("start", origin=self._server.address, seed=seed, error=error, jumps=jumps)
        self.enrol(phone)
        return phone

    def enrol(self, phone):
        code = self._server.invite(phone.role, phone.unit, phone.team)
        phone.do("enrol", code=code, name=phone.name)

    def do(self, phones, step, **details):
        """They take the step at the same time. Returns what each one answers."""
        order = {"step": step, "details": details, "offset": getattr(self._clock, "offset", 0)}
        orders = [order | {"phone": phone.name} for phone in phones]
        print(json.dumps(orders), file=self._process.stdin, flush=True)
        line = self._reading.submit(self._process.stdout.readline).result(_LONGEST_STEP)
        assert line, f"Node ended in the step {step!r}"
        answers = json.loads(line)
        for phone, answer in zip(phones, answers, strict=True):
            if "failure" in answer:
                raise PhoneError(f"{phone} failed in the step {step!r}: {answer['failure']}")
            phone.screen = answer["screen"]
            phone.recorded += answer["recorded"]
        return [answer.get("value") for answer in answers]

    def close(self):
        self._process.kill()
        self._reading.shutdown()
        self._process.communicate()
