"""What phones send about notifications and their readiness."""

import base64
from typing import Any

from cryptography.hazmat.primitives.asymmetric.ec import SECP256R1, EllipticCurvePublicKey
from marshmallow import ValidationError, fields

from gatlisti.checks import Flag, Name, Words
from gatlisti.web.bodies import Body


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


class Report(Body):
    installed = Flag(required=True)
    offline_ready = Flag(required=True)
    revision = Name(required=True)
