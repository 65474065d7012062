"""Check an event that a phone sent, before it enters the log."""

import hashlib
import json
from dataclasses import dataclass
from typing import Any, Literal

from marshmallow import ValidationError

from gatlisti import limits
from gatlisti.checks import UUID_PATTERN, describe, is_storable, quote
from gatlisti.incident.events import Author, at_least
from gatlisti.incident.tags import is_blank
from gatlisti.incident.types import EVENT_TYPES
from gatlisti.incident.types.base import NotAllowedError
from gatlisti.incident.vocabulary import Vocabulary
from gatlisti.times import parse_time

_canonical = json.JSONEncoder(
    check_circular=False, sort_keys=True, ensure_ascii=False, allow_nan=False, separators=(",", ":")
).encode


class RejectedError(Exception):
    def __init__(self, reason: str, code: Literal["invalid", "forbidden", "conflict"] = "invalid"):
        super().__init__(reason)
        self.code = code


@dataclass(slots=True)
class Draft:
    id: str
    type: str
    incident: str | None
    exercise: bool | None
    at: str
    at_time: int
    data: dict[str, Any]
    digest: str  # of the fields above: the same id with another digest is a conflict
    # Hints, which are not part of the content. See docs/developers/api.md.
    after: int | None
    time: int | None
    revision: str | None
    audience: str = ""
    topic: str | None = None
    offset: int | None = None


def read_draft(raw: object) -> Draft:
    """Read the parts that all events have. This is enough to recognise a repeat."""
    if not isinstance(raw, dict):
        raise RejectedError("an event must be a JSON object")
    event_id = _read_uuid(raw, "id")
    kind, data, revision = raw.get("type"), raw.get("data", {}), raw.get("revision")
    if not isinstance(kind, str):
        raise RejectedError("type: must be text")
    if not isinstance(data, dict):
        raise RejectedError("data: must be a JSON object")
    if not _is_plain(data):
        if isinstance(tag := data.get("tag"), str) and "\0" in tag:
            # A scanner may end a tag so. No database holds it, and the person must not be lost.
            bare = tag.replace("\0", "")
            data = data | {"tag": None if is_blank(bare) else bare}
        _check_storable(data, limits.NESTING)
    incident = None if raw.get("incident") is None else _read_uuid(raw, "incident")
    exercise = None if incident else raw.get("exercise", data.get("exercise"))
    at_time = _read_time(raw, "at")
    try:
        content = _canonical([kind, incident, exercise is True, at_time, data]).encode()
    except ValueError:
        raise RejectedError("data: holds a number or a character that JSON does not have") from None
    if len(content) > limits.EVENT_BYTES:
        raise RejectedError(f"data: is larger than {limits.EVENT_BYTES} bytes")
    return Draft(
        id=event_id,
        type=kind,
        incident=incident,
        exercise=exercise if isinstance(exercise, bool) else None,
        at=raw["at"],
        at_time=at_time,
        data=data,
        digest=hashlib.blake2b(content, digest_size=12).hexdigest(),
        after=None if raw.get("after") is None else _read_time(raw, "after"),
        time=None if raw.get("time") is None else _read_time(raw, "time"),
        revision=revision if isinstance(revision, str) else None,
        offset=offset if type(offset := raw.get("offset")) is int else None,
    )


def check_draft(draft: Draft, author: Author, known: Vocabulary) -> None:
    """Check the data and the author's right, and fill in who receives it."""
    kind = EVENT_TYPES.get(draft.type)
    if kind is None:
        raise RejectedError(f"type: this server does not know {quote(draft.type)}")
    if not at_least(author.role, kind.least_role):
        raise RejectedError(f"{draft.type} needs the role {kind.least_role}", "forbidden")
    if draft.incident is None and not kind.works_unattached:
        raise RejectedError(f"incident: {draft.type} needs the incident's id")
    if draft.incident is None and draft.exercise is None:
        raise RejectedError("exercise: must be true or false when incident is null")
    try:
        draft.data = draft.data | kind.load(draft.data)
        kind.check(draft.data, author, known)
    except ValidationError as error:
        raise RejectedError(describe(error, "data")) from None
    except NotAllowedError as error:
        raise RejectedError(str(error), "forbidden") from None
    draft.audience = kind.audience(draft.data, author, known)
    draft.topic = kind.topic(draft.data, known)


def _read_uuid(raw: dict[str, Any], key: str) -> str:
    value = raw.get(key)
    if not isinstance(value, str) or not UUID_PATTERN.match(value):
        raise RejectedError(f"{key}: {_show(value)} is not a UUID")
    return value.lower()


def _read_time(raw: dict[str, Any], key: str) -> int:
    value = raw.get(key)
    try:
        if isinstance(value, str) and is_storable(value):
            return parse_time(value)
    except ValueError:
        pass
    raise RejectedError(f"{key}: {_show(value)} is not an ISO 8601 time")


def _show(value: object) -> str:
    return "this" if isinstance(value, list | dict) else quote(value)


def _is_plain(data: dict[str, Any]) -> bool:
    """Most data is flat text, which one look at all of it clears."""
    try:
        return is_storable("".join([*data, *data.values()]))
    except TypeError:
        return False


def _check_storable(value: object, depth: int) -> None:
    if isinstance(value, str):
        if not is_storable(value):
            raise RejectedError("data: holds a NUL or a broken character")
    elif isinstance(value, list | dict):
        if depth == 0:
            raise RejectedError(f"data: is nested more than {limits.NESTING} deep")
        for inner in (*value, *value.values()) if isinstance(value, dict) else value:
            _check_storable(inner, depth - 1)
