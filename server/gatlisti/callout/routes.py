"""Push subscriptions, and answers to a call-out."""

from typing import Any

from flask import Blueprint, Response, request
from sqlalchemy import select

from gatlisti.addresses import find_origin
from gatlisti.callout import subscriptions
from gatlisti.callout.courier import Courier
from gatlisti.callout.deliveries import Message, queue_messages, read_pushes, revive_deliveries
from gatlisti.callout.messages import TEST, word_test
from gatlisti.callout.schemas import NewSubscription, TestPush
from gatlisti.config import Config
from gatlisti.db.database import Database
from gatlisti.incident.answers import STATES, Phone, list_answers, list_merged
from gatlisti.incident.board import describe_incident
from gatlisti.incident.events import Author, at_least
from gatlisti.incident.vocabulary import check_known
from gatlisti.log.catalogue import Catalogue
from gatlisti.people.devices import Caller
from gatlisti.people.guard import require, require_record
from gatlisti.people.models import Device
from gatlisti.sync.sharing import share_answer
from gatlisti.times import now
from gatlisti.web.bodies import read_json
from gatlisti.web.errors import ApiError
from gatlisti.web.parts import use

blueprint = Blueprint("push", __name__)


@blueprint.get("/push/key")
def show_key() -> dict[str, Any]:
    require("member")
    return {"key": use(Courier).signer.public_key}


@blueprint.put("/push/subscription")
def subscribe() -> dict[str, Any]:
    caller = require("member")
    body = read_json(NewSubscription())
    try:
        origin = find_origin(body["endpoint"], use(Config).push_hosts)
    except ValueError as error:
        raise ApiError("invalid", f"endpoint: {error}") from None
    new = subscriptions.Subscription(body["endpoint"], origin, **body["keys"])
    plan, phone = caller.plan, caller.device.phone
    with use(Database).read() as connection:
        if subscriptions.is_gone(connection, new.endpoint):
            advice = "Turn notifications off and on again, to get a new one."
            raise ApiError("endpoint_gone", f"The push service has dropped this address. {advice}")
        known = subscriptions.find_subscription(connection, plan, phone)
    if new != known:
        with use(Database).write() as connection:
            subscriptions.save_subscription(connection, plan, phone, new)
            revive_deliveries(connection, plan, phone)
    return {"subscribed": True}


@blueprint.delete("/push/subscription")
def unsubscribe() -> dict[str, Any]:
    caller = require("member")
    with use(Database).write() as connection:
        subscriptions.drop_subscription(connection, caller.plan, caller.device.phone)
    return {"subscribed": False}


@blueprint.post("/plans/<plan>/test-push")
def send_test(plan: str) -> dict[str, Any]:
    """With neither a unit nor a phone, to the caller's own phone."""
    caller = require("member", plan)
    body = read_json(TestPush()) if request.content_length else {}
    unit, phone = body.get("unit"), body.get("phone")
    if unit is None and phone is None:
        phone = caller.device.phone
    with use(Database).write() as connection:
        check_known("unit", unit, use(Catalogue).read_known(connection, caller.head)[1].units)
        live = (Device.plan == plan) & Device.revoked.is_(None) & (Device.phone == phone)
        home = unit if phone is None else connection.scalar(select(Device.unit).where(live))
        _check_may_test(caller.device, home, phone)
        recipients = [
            recipient
            for recipient in subscriptions.list_recipients(connection, plan)
            if unit in (None, recipient.unit) and phone in (None, recipient.phone)
        ]
        payload = word_test(use(Catalogue).read(connection, plan, caller.head.revision), now())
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
    query = select(Device.unit, Device.team, Device.phone)
    live = (Device.plan == caller.plan) & Device.revoked.is_(None)
    with use(Database).read() as connection:
        reachable = subscriptions.list_reachable(connection, caller.plan)
        enrolled = connection.execute(query.where(live))
        phones = [Phone(unit, team, phone in reachable) for unit, team, phone in enrolled]
        rows = list_answers(record, phones, read_pushes(connection, caller.plan, topics))
    states = [row["state"] for row in rows if row["called_out"]]
    totals = {state: states.count(state) for state in STATES}
    return {"incident": describe_incident(record), "totals": totals, "units": rows}
