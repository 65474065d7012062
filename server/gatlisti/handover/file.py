"""Read a rescue file, as `pwa/src/store/rescue.ts` writes it. See docs/developers/api.md."""

import hashlib
import hmac
import json
import zlib
from dataclasses import dataclass
from typing import Any, Literal

from marshmallow import EXCLUDE, Schema, ValidationError, fields

from gatlisti.checks import Choice, Name, Time, Whole, describe, many, quote
from gatlisti.encoding import EncodingError, decode_text
from gatlisti.incident.clock import TOLERANCE, measure_shift
from gatlisti.incident.events import ROLES, Author
from gatlisti.times import LATEST, parse_time

FORMAT = "gatlisti-rescue"
VERSION = 1
MOST_EVENTS = 10_000
MOST_AUTHORS = 100

Cause = Literal["foreign", "damaged", "version", "plan", "large"]
_FOREIGN = "This is not a Gátlisti rescue file."
_AGAIN = "Copy it from the phone again."


class RescueError(Exception):
    def __init__(self, cause: Cause, message: str) -> None:
        super().__init__(message)
        self.cause = cause


class _Part(Schema):
    class Meta:
        unknown = EXCLUDE


class _Author(_Part):
    id = Name(required=True)
    phone = Name(required=True)
    name = Name(required=True)
    unit = Name(required=True)
    team = Name(load_default=None)
    role = Choice(ROLES, required=True)


class _Run(_Part):
    author = fields.Nested(_Author, required=True)
    # The log checks each event, so that a bad one does not hold back the rest.
    events = many(fields.Raw(allow_none=True), MOST_EVENTS, required=True)


class _Content(_Part):
    plan = Name(required=True)
    phone = Name(required=True)
    saved = Time(required=True)
    offset = Whole(-LATEST, LATEST, required=True)
    batches = many(fields.Nested(_Run), MOST_AUTHORS, required=True)


@dataclass(frozen=True)
class RescueFile:
    plan: str
    phone: str
    saved: int  # by the phone's clock
    offset: int  # what that clock was behind by when it last synced
    batches: list[tuple[Author, list[object]]]  # the authors are only claims
    content: bytes
    seal: str

    def is_sealed_with(self, token_hash: str) -> bool:
        expected = hmac.new(token_hash.encode(), self.content, hashlib.sha256).hexdigest()
        return hmac.compare_digest(expected.encode(), _encode(self.seal))

    def measure_shift(self, received: int) -> int:
        """The file may have travelled for hours, but it was not saved in the future."""
        shift = self.offset if abs(self.offset) > TOLERANCE else 0
        if self.saved + shift > received + TOLERANCE:
            return measure_shift(self.saved, received)
        return shift


def read_rescue(raw: bytes) -> RescueFile:
    outer = _read_envelope(raw)
    text, seal = outer.get("content"), outer.get("seal")
    content = _encode(text) if isinstance(text, str) else b""
    if not content or outer.get("check") != f"{zlib.crc32(content):08x}":
        raise RescueError("damaged", f"The file has changed since it was saved. {_AGAIN}")
    try:
        found = _Content().load(json.loads(content))
    except (ValueError, RecursionError):
        raise RescueError("damaged", "The file's content is not JSON.") from None
    except ValidationError as error:
        raise RescueError("damaged", describe(error, "content")) from None
    batches = [(Author(**run["author"]), run["events"]) for run in found["batches"]]
    if sum(len(events) for _, events in batches) > MOST_EVENTS:
        raise RescueError("large", f"A rescue file holds at most {MOST_EVENTS} events.")
    head = found["plan"], found["phone"], parse_time(found["saved"]), found["offset"]
    return RescueFile(*head, batches, content, seal if isinstance(seal, str) else "")


def _read_envelope(raw: bytes) -> dict[str, Any]:
    try:
        text = decode_text(raw, "cp1252")
    except EncodingError:
        raise RescueError("foreign", _FOREIGN) from None
    try:
        outer = json.loads(text)
    except (ValueError, RecursionError):
        if FORMAT in text:
            raise RescueError("damaged", f"The file is cut short or damaged. {_AGAIN}") from None
        raise RescueError("foreign", _FOREIGN) from None
    if not isinstance(outer, dict) or outer.get("format") != FORMAT:
        raise RescueError("foreign", _FOREIGN)
    version = outer.get("version")
    if type(version) is not int or version < 1:
        raise RescueError("damaged", f"The file's version is {quote(version)}. {_AGAIN}")
    if version > VERSION:
        found = f"The file's format is version {quote(version)}"
        raise RescueError("version", f"{found}, and this server reads {VERSION}. Upgrade it.")
    return outer


def _encode(text: str) -> bytes:
    return text.encode(errors="replace")
