"""The key by which push services know this server (RFC 8292)."""

import base64
import threading

from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat
from py_vapid import Vapid
from sqlalchemy import select

from gatlisti.callout.models import PushKey
from gatlisti.db.database import Database, insert_new
from gatlisti.times import HOUR, SECOND, now

# Apple refuses a token that is renewed more than hourly, and all refuse one that lasts over a day.
_LASTS = 12 * HOUR
_RENEW_AFTER = 6 * HOUR


class Signer:
    def __init__(self, database: Database, subject: str) -> None:
        self._vapid = Vapid.from_pem(_load_key(database).encode())
        self._vapid.conf["no-strict"] = True  # its own check refuses a subject with a port
        self._subject = subject
        self._tokens: dict[str, tuple[int, str]] = {}
        self._lock = threading.Lock()
        point = self._vapid.public_key.public_bytes(Encoding.X962, PublicFormat.UncompressedPoint)
        self.public_key = base64.urlsafe_b64encode(point).rstrip(b"=").decode()

    def authorise(self, origin: str) -> str:
        """The Authorization header for one push service."""
        with self._lock:
            made, header = self._tokens.get(origin, (0, ""))
            if not made <= now() < made + _RENEW_AFTER:
                made = now()
                claims = {"aud": origin, "sub": self._subject, "exp": (made + _LASTS) // SECOND}
                header = self._vapid.sign(claims)["Authorization"]
                self._tokens[origin] = made, header
            return header


def _load_key(database: Database) -> str:
    """Of two servers that start together, both use the key that was committed first."""
    candidate = Vapid()
    candidate.generate_keys()
    with database.write() as connection:
        row = {"id": 1, "pem": candidate.private_pem().decode()}
        connection.execute(insert_new(connection, PushKey), row)
        return str(connection.execute(select(PushKey.pem)).scalar_one())
