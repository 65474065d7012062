"""Encrypt one message and hand it to a push service.

pywebpush encrypts. Its own sending is not used: it loads every root certificate for each new
connection, follows redirects and reads answers of any length.
"""

import re
import ssl
from contextlib import suppress
from email.utils import parsedate_to_datetime

import urllib3
from pywebpush import WebPusher
from requests.utils import DEFAULT_CA_BUNDLE_PATH

from gatlisti.addresses import find_origin
from gatlisti.callout.leases import Delivery, Outcome
from gatlisti.callout.vapid import Signer
from gatlisti.config import Config
from gatlisti.times import SECOND, from_datetime, now

_TIMEOUT = urllib3.Timeout(connect=5, read=10)
_ANSWER_BYTES = 4096
# Apple's form. Only a name is logged, since free text may hold the endpoint.
_REASON = re.compile(rb'"reason"\s*:\s*"(\w{1,60})"')
_BAD_TOPIC = Outcome("refused", "HTTP 400 BadWebPushTopic")


class Sender:
    def __init__(self, config: Config, signer: Signer, connections: int) -> None:
        self._hosts = config.push_hosts
        self._signer = signer
        context = ssl.create_default_context(cafile=DEFAULT_CA_BUNDLE_PATH)
        if config.push_ca:
            context.load_verify_locations(config.push_ca)
        self._pools = urllib3.PoolManager(
            num_pools=32, maxsize=connections, ssl_context=context, timeout=_TIMEOUT, retries=False
        )

    def send(self, delivery: Delivery) -> Outcome:
        subscription, life = delivery.subscription, (delivery.expires - now()) // SECOND
        if life <= 0:
            return Outcome("expired")
        if subscription is None:
            return Outcome("unreachable")
        try:
            origin = find_origin(subscription.endpoint, self._hosts)  # the list may have changed
        except ValueError as error:
            return Outcome("refused", str(error))
        keys = {"p256dh": subscription.p256dh, "auth": subscription.auth}
        pusher = WebPusher({"endpoint": subscription.endpoint, "keys": keys})
        headers = {
            "Authorization": self._signer.authorise(origin),
            "Content-Encoding": "aes128gcm",
            "Content-Type": "application/octet-stream",
            "TTL": str(life),
            "Urgency": "high",
            # The service, too, then keeps only the latest for a phone that is off.
            "Topic": delivery.topic.rpartition("/")[2].replace("-", ""),
        }
        body = pusher.encode(delivery.payload.encode())["body"]
        try:
            outcome = self._post(subscription.endpoint, headers, body)
            if outcome == _BAD_TOPIC:  # the header is optional, and the call-out is not
                del headers["Topic"]
                outcome = self._post(subscription.endpoint, headers, body)
            return outcome
        except (urllib3.exceptions.HTTPError, OSError) as error:
            # Not its text, which may hold the endpoint.
            return Outcome("retry", type(error).__name__)

    def close(self) -> None:
        self._pools.clear()

    def _post(self, endpoint: str, headers: dict[str, str], body: bytes) -> Outcome:
        response = self._pools.request(
            "POST", endpoint, body=body, headers=headers, redirect=False, preload_content=False
        )
        reason = _REASON.search(_read_start(response))
        status = response.status
        cause = f"HTTP {status} {reason[1].decode()}" if reason else f"HTTP {status}"
        if 200 <= status < 300:
            return Outcome("sent")
        if status in (404, 410):
            return Outcome("gone")
        if status in (408, 429) or status >= 500:
            return Outcome(
                "retry", cause, read_retry_after(response.headers.get("Retry-After", ""))
            )
        return Outcome("refused", cause)


def _read_start(response: urllib3.BaseHTTPResponse) -> bytes:
    """Reading a short body also frees its connection for reuse. The status stands without it."""
    length = getattr(response, "length_remaining", None)
    short = length is not None and length <= _ANSWER_BYTES
    body = b""
    if short or response.status >= 400:
        with suppress(urllib3.exceptions.HTTPError, OSError):
            body = response.read(None if short else _ANSWER_BYTES, decode_content=False)
    if not short:
        response.close()
    response.release_conn()
    return body


def read_retry_after(header: str) -> int:
    """Milliseconds, from seconds or a date. 0 if it is neither."""
    try:
        if header.strip().isdigit():
            return int(header) * SECOND
        return max(from_datetime(parsedate_to_datetime(header)) - now(), 0)
    except (ValueError, TypeError, OverflowError):
        return 0
