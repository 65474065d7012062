"""Who is calling, and what they may reach. Every route but enrolment starts here."""

from flask import g, request

from gatlisti.db.database import Database
from gatlisti.incident.events import Role, at_least
from gatlisti.incident.record import Record
from gatlisti.log.records import Records
from gatlisti.people.devices import Caller, find_caller
from gatlisti.web.errors import ApiError
from gatlisti.web.parts import use


def read_token() -> str:
    scheme, _, token = request.headers.get("Authorization", "").partition(" ")
    if scheme.lower() != "bearer" or not token.strip():
        raise ApiError("no_token", "Send the header 'Authorization: Bearer TOKEN'.")
    return token.strip()


def require(role: Role, plan: str | None = None) -> Caller:
    """The caller, who must have at least this role, and belong to `plan` if a route names one."""
    token = read_token()
    with use(Database).read() as connection:
        caller = find_caller(connection, token)
    if caller is None:
        raise ApiError("unknown_token", "This server does not know the token. Enrol again.")
    g.caller = caller
    if caller.revoked:
        raise ApiError("revoked", "This device's access was revoked. Enrol again.")
    if plan not in (None, caller.plan):
        raise ApiError("forbidden", "This device belongs to another plan.")
    if not at_least(caller.device.role, role):
        raise ApiError("forbidden", f"This needs the role {role} or higher.")
    return caller


def require_record(caller: Caller, incident: str) -> Record:
    with use(Database).read() as connection:
        record = use(Records).read(connection, caller.plan, incident.lower())
    if record is None:
        raise ApiError("not_found", "This plan has no such incident.")
    return record
