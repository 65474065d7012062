"""A phone that runs the app's own store, sync and folds in Node, against a real server."""

import json
import subprocess

from tests.support.node import NODE
from tests.support.servers import ROOT


class AppPhone:
    def __init__(self, server, role):
        self.server = server
        command = [NODE, ROOT / "tests/support/app_phone.mjs", server.address]
        pipe = subprocess.PIPE
        self._node = subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True)
        self.enrol(role)

    def do(self, step, *given):
        print(json.dumps([step, *given]), file=self._node.stdin, flush=True)
        return json.loads(self._node.stdout.readline())

    def enrol(self, role):
        self.device = self.do("enrol", self.server.invite(role))
        return self.sync()

    def sync(self):
        """What it shows afterwards."""
        self.do("sync")
        return self.do("show")

    def record(self, kind, incident=None, **data):
        return self.do("record", kind, data, incident)

    def count(self, tag, colour="red", post="SSS", direction="in"):
        return self.record("casualty.count", tag=tag, colour=colour, post=post, direction=direction)

    def close(self):
        self._node.kill()
        self._node.communicate()
