"""Rescue files, written from their description in docs/developers/api.md."""

import hashlib
import hmac
import json
import zlib

from gatlisti.times import format_time, now


def write_rescue(client, *events, author=None, envelope=None, **changes):
    """`changes` replace parts of the content, and `envelope` parts of what is around it."""
    device = client.device
    content = {
        "plan": device["plan"],
        "phone": device["phone"],
        "saved": format_time(now()),
        "offset": 0,
        "batches": [{"author": author or device, "events": events}],
    }
    text = json.dumps(content | changes)
    key = hashlib.sha256(client.token.encode()).hexdigest()
    file = {
        "format": "gatlisti-rescue",
        "version": 1,
        "check": f"{zlib.crc32(text.encode()):08x}",
        "seal": hmac.new(key.encode(), text.encode(), "sha256").hexdigest(),
        "content": text,
    }
    return json.dumps(file | (envelope or {})).encode()
