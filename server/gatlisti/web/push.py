"""Push subscriptions, and answers to a call-out."""

import base64
from typing import Any

from cryptography.hazmat.primitives.asymmetric.ec import SECP256R1, EllipticCurvePublicKey
from flask import Blueprint, Response, request
from marshmallow import ValidationError, fields
from sqlalchemy import select

from gatlisti.checks import Name, Words
from gatlisti.incident.answers import STATES, Phone, list_answers, list_merged
from gatlisti.incident.board import describe_incident
from gatlisti.incident.events import Author, at_least
from gatlisti.incident.vocabulary import check_known
from gatlisti.push import subscriptions
from gatlisti.push.deliveries import Message, queue_messages, read_pushes, revive_deliveries
from gatlisti.push.endpoints import find_origin
from gatlisti.push.messages import TEST, word_test
from gatlisti.store.devices import Caller
from gatlisti.store.tables import devices
from gatlisti.times import now
from gatlisti.web.bodies import Body, read_json
from gatlisti.web.errors import ApiError
from gatlisti.web.guard import get_services, require, require_record
from gatlisti.web.sharing import share_answer

blueprint = Blueprint("push", __name__)


class Key(Words):
    """Base64url. Refused here, since a bad key would otherwise fail unseen at the call-out."""

    def __init__(self, size: int) -> None:
        super().__init__(200, required=True)
        self.size = size

    def read(self, value: Any) -> str:
        try:
            text = super().read(value).rstrip("=")
            raw = base64.b64decode(text + "=" * (-len(text) % 4), b"-_", validate=True)
            if len(raw) == self.size == 65:
                EllipticCurvePublicKey.from_encoded_point(SECP256R1(), raw)
        except ValueError:
            raw = b""
        if len(raw) != self.size:
            raise ValidationError(f"must be the browser's key of {self.size} bytes, as base64url")
        return base64.urlsafe_b64encode(raw).rstrip(b"=").decode()


class Keys(Body):
    p256dh = Key(65)
    auth = Key(16)


class NewSubscription(Body):
    endpoint = Words(2000, required=True)
    keys = fields.Nested(Keys, required=True)


class TestPush(Body):
    unit = Name()
    phone = Name()


@blueprint.get("/push/key")
def show_key() -> dict[str, Any]:
    require("member")
    return {"key": get_services().courier.signer.public_key}


@blueprint.put("/push/subscription")
def subscribe() -> dict[str, Any]:
    caller = require("member")
    body, services = read_json(NewSubscription()), get_services()
    try:
        origin = find_origin(body["endpoint"], services.config.push_hosts)
    except ValueError as error:
        raise ApiError("invalid", f"endpoint: {error}") from None
    new = subscriptions.Subscription(body["endpoint"], origin, **body["keys"])
    plan, phone = caller.plan, caller.device.phone
    with services.database.read() as connection:
        if subscriptions.is_gone(connection, new.endpoint):
            advice = "Turn notifications off and on again, to get a new one."
            raise ApiError("endpoint_gone", f"The push service has dropped this address. {advice}")
        known = subscriptions.find_subscription(connection, plan, phone)
    if new != known:
        with services.database.write() as connection:
            subscriptions.save_subscription(connection, plan, phone, new)
            revive_deliveries(connection, plan, phone)
    return {"subscribed": True}


@blueprint.delete("/push/subscription")
def unsubscribe() -> dict[str, Any]:
    caller = require("member")
    with get_services().database.write() as connection:
        subscriptions.drop_subscription(connection, caller.plan, caller.device.phone)
    return {"subscribed": False}


@blueprint.post("/plans/<plan>/test-push")
def send_test(plan: str) -> dict[str, Any]:
    """With neither a unit nor a phone, to the caller's own phone."""
    caller, services = require("member", plan), get_services()
    body = read_json(TestPush()) if request.content_length else {}
    unit, phone = body.get("unit"), body.get("phone")
    if unit is None and phone is None:
        phone = caller.device.phone
    with services.database.write() as connection:
        check_known("unit", unit, services.catalogue.read_known(connection, caller.head)[1].units)
        live = (devices.c.plan == plan) & devices.c.revoked.is_(None) & (devices.c.phone == phone)
        home = unit if phone is None else connection.scalar(select(devices.c.unit).where(live))
        _check_may_test(caller.device, home, phone)
        recipients = [
            recipient
            for recipient in subscriptions.list_recipients(connection, plan)
            if unit in (None, recipient.unit) and phone in (None, recipient.phone)
        ]
        payload = word_test(services.catalogue.read(connection, plan, caller.head.revision), now())
        queue_messages(connection, plan, [Message(TEST, TEST, payload, recipients)], now())
    return {"queued": len(recipients)}


def _check_may_test(device: Author, unit: str | None, phone: str | None) -> None:
    own_unit = at_least(device.role, "chief") and unit == device.unit
    if not (phone == device.phone or own_unit or at_least(device.role, "command")):
        raise ApiError("forbidden", "Only its own chief, or command, may test a unit's phones.")
    if unit is None:
        raise ApiError("not_found", "This plan has no such phone.")


@blueprint.get("/incidents/<incident>/answers")
def show_answers(incident: str) -> Response:
    caller = require("chief")
    return share_answer(caller, lambda: _describe_answers(caller, incident))


def _describe_answers(caller: Caller, incident: str) -> dict[str, Any]:
    record = require_record(caller, incident)
    topics = [record.span.id, *list_merged(record.timeline, record.span.id)]
    query = select(devices.c.unit, devices.c.team, devices.c.phone)
    live = (devices.c.plan == caller.plan) & devices.c.revoked.is_(None)
    with get_services().database.read() as connection:
        reachable = subscriptions.list_reachable(connection, caller.plan)
        enrolled = connection.execute(query.where(live))
        phones = [Phone(unit, team, phone in reachable) for unit, team, phone in enrolled]
        rows = list_answers(record, phones, read_pushes(connection, caller.plan, topics))
    states = [row["state"] for row in rows if row["called_out"]]
    totals = {state: states.count(state) for state in STATES}
    return {"incident": describe_incident(record), "totals": totals, "units": rows}
