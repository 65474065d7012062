"""Invites: short codes that phones exchange for tokens. A code is stored only as its hash."""

import hmac
import re
import secrets
from dataclasses import asdict, dataclass
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, insert, select, update

from gatlisti.incident.events import Role
from gatlisti.people.devices import hash_secret, make_id
from gatlisti.people.models import Invite
from gatlisti.times import DAY, now

# Crockford's base 32, without the letters that are read as digits. Ten signs are 50 bits.
_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_LOOKALIKES = str.maketrans("OIL", "011")
DEFAULT_DAYS = 14
MOST_DAYS = 3650


@dataclass(frozen=True)
class Grant:
    plan: str
    unit: str
    role: Role
    team: str | None = None


def make_invite(
    connection: Connection,
    grant: Grant,
    days: int = DEFAULT_DAYS,
    made_by: str | None = None,
    token: str | None = None,
) -> str:
    """Return the code, such as 7KQ2M-X94TB. Only the holder of `token` can get it back later."""
    invite_id = make_id()
    code = _derive_code(invite_id, token or secrets.token_urlsafe())
    created = now()
    connection.execute(
        insert(Invite).values(
            id=invite_id,
            code_hash=hash_secret(code),
            made_by=made_by,
            created=created,
            expires=created + days * DAY,
            **asdict(grant),
        )
    )
    return _space(code)


def recall_code(invite: Row[Any], token: str) -> str | None:
    """Its code, if it was made with this token."""
    code = _derive_code(invite.id, token)
    return _space(code) if hash_secret(code) == invite.code_hash else None


def _derive_code(invite_id: str, token: str) -> str:
    """The database holds only the token's hash, so a copy of it yields no code."""
    digest = hmac.digest(token.encode(), f"invite {invite_id}".encode(), "sha256")
    return "".join(_ALPHABET[byte % len(_ALPHABET)] for byte in digest[:10])


def _space(code: str) -> str:
    return f"{code[:5]}-{code[5:]}"


def find_invite(connection: Connection, typed: str) -> Row[Any] | None:
    """Find it however it was typed, also if it has expired or been withdrawn."""
    code = re.sub(r"[\W_]", "", typed).upper().translate(_LOOKALIKES)
    return connection.execute(select(Invite).where(Invite.code_hash == hash_secret(code))).first()


def list_invites(connection: Connection, plan: str, *where: ColumnElement[bool]) -> list[Row[Any]]:
    """Those that still let a phone in, the newest first."""
    usable = (Invite.plan == plan) & Invite.withdrawn.is_(None) & (Invite.expires > now())
    query = select(Invite).where(usable, *where).order_by(Invite.created.desc(), Invite.id)
    return list(connection.execute(query))


def read_invite(connection: Connection, plan: str, invite_id: str) -> Row[Any] | None:
    found = (Invite.plan == plan) & (Invite.id == invite_id)
    return connection.execute(select(Invite).where(found)).first()


def withdraw_invite(connection: Connection, invite_id: str) -> None:
    """Phones that came by it stay."""
    standing = (Invite.id == invite_id) & Invite.withdrawn.is_(None)
    connection.execute(update(Invite).where(standing).values(withdrawn=now()))


def make_link(address: str, code: str) -> str:
    """The code is in the fragment, which browsers send to no server and so to no log."""
    return f"{address}/#join={code}"
