"""A sound request for every route, and sound data for every type of event."""

import re
from urllib.parse import urlencode

from gatlisti.openapi.document import list_routes
from gatlisti.people.invites import find_invite
from gatlisti.times import format_time, now
from gatlisti.web.shell import SHELL

from tests.support.api import BRIGADE, Client, make_count, make_event, make_mark, new_id
from tests.support.editing import Editor, make_edits, make_item
from tests.support.push_service import Inbox
from tests.support.rescue import write_rescue

ROUTES = {route.name: route for route in list_routes()}
EDITS = "/plans/{plan}/units/{unit}/edits"
# Nothing is sent to it: a server in the test's process does no background work.
PUSH_HOST = "localhost:1"

FIGURES = {"post": "SSS", "red": 1, "yellow": 2, "green": 3, "black": 0}
EVENT_DATA = {
    "incident.open": {"level": "alert", "scope": "red", "exercise": False},
    "incident.update": {"on_board": 12},
    "incident.close": {"reason": "Lent"},
    "incident.reopen": {},
    "incident.merge": {"into": new_id()},
    "incident.assign": {"events": [new_id()]},
    "incident.call": {"units": [BRIGADE]},
    "incident.move": {"area": "sss", "location": "Skýli 885"},
    "item.mark": {"checklist": BRIGADE, "item": "radio", "state": "done"},
    "checklist.take": {"checklist": "sss"},
    "checklist.leave": {"checklist": "sss"},
    "casualty.count": {"tag": "1", "colour": "red", "post": "SSS", "direction": "in"},
    "casualty.estimate": FIGURES,
    "casualty.headcount": FIGURES,
    "casualty.arrive": {"tag": "1", "destination": "hss"},
    "destination.capacity": {"destination": "hss", "red": 2, "total": 10},
    "flag.dismiss": {"flag": "0123", "note": "Skoðað"},
    "callout.seen": {},
    "callout.answer": {"coming": True},
    "resource.register": {"resource": "a", "call_sign": "Bíll 1"},
    "resource.update": {"resource": "a", "status": "assigned", "area": "sss"},
    "log.line": {"text": "Rúta komin"},
    "message.send": {"text": "Komið með teppi", "to": BRIGADE},
    "message.ack": {"message": new_id()},
    "status.report": {"hazards": "Eldur"},
    "request.make": {"what": "Börur"},
    "request.answer": {"request": new_id(), "state": "coming"},
    "rollcall.start": {},
    "rollcall.answer": {"rollcall": new_id(), "present": 3, "expected": 4},
    "retract": {"event": new_id()},
}


class Requests:
    """Requests about the fire brigade, in an incident that has some of each kind of work."""

    def __init__(self, site):
        self.site, self.admin = site, site.enrol("admin")
        self.incident = self.admin.open_incident(on_board=189)
        self.admin.store(make_count(self.incident, "1"), make_mark(self.incident))
        kinds = ("casualty.arrive", "destination.capacity", "request.make", "rollcall.start")
        self.admin.store(*(make_event(kind, self.incident, **EVENT_DATA[kind]) for kind in kinds))
        self.editor = Editor(self.admin, BRIGADE)
        self.editor.save(make_edits(make_item("keys")))
        self.member = site.enrol()

    def send(self, client, name, /, **changes):
        """`changes` replace the `body`, the `query` or a part of the path."""
        route = ROUTES[name]
        query = changes.get("query", {"tag": "1"} if "tag" in route.query else {})
        path = re.sub(
            r"{(\w+)}", lambda part: changes.get(part[1]) or self.fill(part[1], name), route.path
        )
        path += f"?{urlencode(query)}" if query else ""
        body = changes["body"] if "body" in changes else self.make_body(name)

        def send(method, _path, headers, raw):
            return self.site.send(method, path, headers, raw)

        return Client(send, client.token).request(route.method, "", body, changes.get("headers"))

    def fill(self, part, name):
        match part:
            case "invite":
                code = self.site.invite()
                with self.site.services.database.read() as connection:
                    return find_invite(connection, code).id
            case "phone":
                return (self.site.enrol() if "revoke" in name else self.member).device["phone"]
            case "name":
                return min((SHELL / name.split("/")[1]).iterdir()).name
        known = {"incident": self.incident, "unit": BRIGADE, "checklist": BRIGADE}
        return (self.admin.device | known)[part]

    def make_body(self, name):
        if not ROUTES[name].body:
            return None
        if EDITS in name:
            return self._make_edit(name.rpartition("/")[2])
        if "/rescue" in name or "/carried" in name:
            return write_rescue(self.member, make_count(self.incident, "4"))
        match name.rpartition("/")[2]:
            case "enrol" | "invitation":
                return {"code": self.site.invite(), "name": "Bíll 1"}
            case "sync":
                events = [make_count(self.incident, "2")]
                return {"cursor": None, "sent_at": format_time(now()), "events": events}
            case "paper" | "preview":
                table = [["tag", "colour", "time"], ["3", "red", format_time(now())]]
                return {"table": table, "post": "SSS", "direction": "in"}
            case "subscription":
                return Inbox(f"https://{PUSH_HOST}/a", "").to_json()
            case "invites":
                return {"unit": BRIGADE, "role": "member"}
            case "posters":
                return {"posters": [{"unit": BRIGADE, "role": "member"}]}
            case "{phone}":
                return {"name": "Bíll 2"}
            case "readiness":
                return {"installed": True, "offline_ready": True, "revision": "0"}
            case "revoke" | "test-push":
                return {}
        raise LookupError(f"{name} needs a sound body here")

    def _make_edit(self, action):
        desk = self.editor.read()
        return {
            "draft": {"version": desk["draft"]["version"], "edits": desk["draft"]["edits"]},
            "move": {"version": desk["draft"]["version"], **_MOVE},
            "publish": {"version": desk["draft"]["version"]},
            "decision": {"version": desk["draft"]["version"], "decision": "withdraw"},
            "check": {"duties": desk["duties"], "checked": True},
            "import": b"Verkefni\nLyklar\n",
        }[action]


_MOVE = {"stage": "alert/red", "item": "own_keys", "step": -1}
