"""A push service on loopback HTTPS. It checks what a real one does, and decrypts as a phone."""

import base64
import json
import re
import secrets
import ssl
import threading
import time
from collections import deque
from contextlib import suppress
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import http_ece
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, utils

from tests.support.certificates import write_certificate


def encode(raw):
    return base64.urlsafe_b64encode(raw).rstrip(b"=").decode()


def decode(text):
    return base64.urlsafe_b64decode(text + "=" * (-len(text) % 4))


@dataclass
class Inbox:
    """One browser's subscription. `script` holds its next answers: status, headers, a body."""

    endpoint: str
    server_key: str
    key: ec.EllipticCurvePrivateKey = field(
        default_factory=lambda: ec.generate_private_key(ec.SECP256R1())
    )
    auth: bytes = field(default_factory=lambda: secrets.token_bytes(16))
    script: deque = field(default_factory=deque)
    requests: list = field(default_factory=list)  # the headers of each, accepted or not
    bodies: list = field(default_factory=list)

    def to_json(self):
        point = self.key.public_key().public_bytes(
            serialization.Encoding.X962, serialization.PublicFormat.UncompressedPoint
        )
        keys = {"p256dh": encode(point), "auth": encode(self.auth)}
        return {"endpoint": self.endpoint, "keys": keys}

    @property
    def messages(self):
        secret = {"private_key": self.key, "auth_secret": self.auth}
        return [json.loads(http_ece.decrypt(body, **secret)) for body in self.bodies]

    @property
    def kinds(self):
        return [message["kind"] for message in self.messages]


class PushService(ThreadingHTTPServer):
    """It answers after `delay` seconds, and only while `gate` is set."""

    request_queue_size = 512

    def __init__(self, folder, delay=0):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.delay, self.gate = delay, threading.Event()
        self.gate.set()
        self.host = f"localhost:{self.server_port}"
        self.inboxes, self.faults, self.connections = {}, [], []
        self.ca = folder / "push-service.pem"
        if not self.ca.exists():
            write_certificate(self.ca)
        self._tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        self._tls.load_cert_chain(self.ca)
        # For `Site(**settings)` and `Gunicorn(environment=…)`.
        self.settings = {"push_hosts": (self.host,), "push_ca": self.ca}
        self.environment = {"GATLISTI_PUSH_HOSTS": self.host, "GATLISTI_PUSH_CA": str(self.ca)}
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def make_inbox(self, server_key):
        path = f"/send/{secrets.token_urlsafe(12)}"
        self.inboxes[path] = Inbox(f"https://{self.host}{path}", server_key)
        return self.inboxes[path]

    def subscribe(self, client, inbox=None):
        inbox = inbox or self.make_inbox(client.get("/push/key").json["key"])
        answer = client.request("PUT", "/push/subscription", inbox.to_json())
        assert answer.status == 200, answer.body
        return inbox

    def finish_request(self, request, client_address):
        self.connections.append(client_address)
        with suppress(OSError), self._tls.wrap_socket(request, server_side=True) as secure:
            super().finish_request(secure, client_address)

    def close(self):
        self.gate.set()
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_POST(self):
        service, inbox = self.server, self.server.inboxes[self.path]
        body = self.rfile.read(int(self.headers["Content-Length"]))
        inbox.requests.append(self.headers)
        time.sleep(service.delay)
        service.gate.wait()
        status, headers, *text = inbox.script.popleft() if inbox.script else (201, {})
        try:
            _check_request(self.headers, body, inbox.server_key, f"https://{service.host}")
        except Exception as error:
            service.faults.append(error)
            status = 403
        if status == 201:
            inbox.bodies.append(body)
        self.send_response(status)
        for name, value in {"Content-Length": str(sum(map(len, text))), **headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.writelines(text)

    def log_message(self, *_):
        pass


def _check_request(headers, body, server_key, origin):
    """RFC 8030, 8291 and 8292, and Apple's limits."""
    token, key = re.fullmatch(r"vapid t=(\S+), ?k=(\S+)", headers["Authorization"]).groups()
    assert key == server_key
    signed, signature = token.rsplit(".", 1)
    halves = (int.from_bytes(decode(signature)[start : start + 32]) for start in (0, 32))
    public = ec.EllipticCurvePublicKey.from_encoded_point(ec.SECP256R1(), decode(key))
    public.verify(utils.encode_dss_signature(*halves), signed.encode(), ec.ECDSA(hashes.SHA256()))
    claims = json.loads(decode(signed.split(".")[1]))
    assert claims["aud"] == origin
    assert time.time() < claims["exp"] <= time.time() + 86_400
    assert re.match("mailto:|https://", claims["sub"])
    assert "localhost" not in claims["sub"]
    assert headers["Content-Encoding"] == "aes128gcm"
    assert int(headers["TTL"]) > 0
    if "Topic" in headers:  # Apple decodes it as base64
        assert re.fullmatch(r"[\w-]{1,32}", headers["Topic"])
        assert len(headers["Topic"]) % 4 != 1
    assert len(body) <= 4096
