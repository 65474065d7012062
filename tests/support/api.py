"""A phone as a program sees the API: through Flask's test client, or over HTTP."""

import json
import ssl
import urllib.error
import urllib.request
import uuid
from dataclasses import dataclass
from email.message import Message

from gatlisti.times import format_time, now

BRIGADE = "brunavarnir-sudurnesja"
POLICE = "logreglan-sudurnesjum"
AST = "adgerdastjorn"


def new_id():
    return str(uuid.uuid4())


def make_event(kind, incident, at=None, exercise=None, **data):
    """`at` is in milliseconds. `exercise` goes in the data, unless `incident` is None."""
    event = {"id": new_id(), "type": kind, "incident": incident, "data": data}
    if exercise is not None:
        (event if incident is None else data)["exercise"] = exercise
    return event | {"at": format_time(now() if at is None else at)}


def make_count(incident, tag, colour="red", post="SSS", direction="in", **more):
    where = {"post": post, "direction": direction}
    return make_event("casualty.count", incident, tag=tag, colour=colour, **where, **more)


def make_mark(incident, item="radio", checklist=BRIGADE, state="done", **more):
    return make_event("item.mark", incident, checklist=checklist, item=item, state=state, **more)


def make_retract(event, **more):
    more.setdefault("exercise", event.get("exercise"))
    return make_event("retract", event["incident"], event=event["id"], **more)


@dataclass
class Answer:
    status: int
    headers: Message | dict
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)

    @property
    def error(self):
        return self.json["error"]


def send_in_process(app):
    def send(method, path, headers, body):
        with app.test_client().open(path, method=method, headers=headers, data=body) as response:
            return Answer(response.status_code, response.headers, response.data)

    return send


def send_over_http(address, trusted=None):
    """`trusted` is a certificate's file, for HTTPS."""
    handlers = [urllib.request.ProxyHandler({})]
    if trusted:
        context = ssl.create_default_context(cafile=trusted)
        handlers.append(urllib.request.HTTPSHandler(context=context))
    opener = urllib.request.build_opener(*handlers)

    def send(method, path, headers, body):
        request = urllib.request.Request(address + path, body, headers, method=method)
        try:
            response = opener.open(request, timeout=60)
        except urllib.error.HTTPError as error:
            response = error
        with response:
            return Answer(response.status, response.headers, response.read())

    return send


class Client:
    def __init__(self, send, token=None, device=None):
        self.send, self.token, self.device = send, token, device
        self.cursor = None

    def request(self, method, path, body=None, headers=None):
        """`body` is bytes, or else sent as JSON. `path` is under /api/v1."""
        sent = {"Authorization": f"Bearer {self.token}"} if self.token else {}
        if body is not None:
            sent["Content-Type"] = "application/json"
            body = body if isinstance(body, bytes) else json.dumps(body).encode()
        return self.send(method, f"/api/v1{path}", sent | (headers or {}), body)

    def get(self, path):
        return self.request("GET", path)

    def post(self, path, body=None):
        return self.request("POST", path, body)

    def sync(self, *events, **more):
        body = {"cursor": self.cursor, "sent_at": format_time(now()), "events": events, **more}
        answer = self.post("/sync", body)
        assert answer.status == 200, answer.body
        self.cursor = answer.json["cursor"]
        return answer.json

    def push(self, *events, **more):
        """The status of each event."""
        return [result["status"] for result in self.sync(*events, **more)["results"]]

    def store(self, *events):
        results = self.sync(*events)["results"]
        assert [result["status"] for result in results] == ["stored"] * len(events), results

    def open_incident(self, level="alert", scope="red", exercise=False, **details):
        incident = new_id()
        details |= {"scope": scope} if scope else {}
        self.store(make_event("incident.open", incident, level=level, exercise=exercise, **details))
        return incident

    def board(self, incident):
        answer = self.get(f"/incidents/{incident}/board")
        assert answer.status == 200, answer.body
        return answer.json


def find_unit(board, unit=BRIGADE, team=None):
    return next(row for row in board["units"] if (row["unit"], row["team"]) == (unit, team))
