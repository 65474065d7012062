"""A server's settings: its data folder, and the rest from GATLISTI_* variables."""

import logging
import os
import re
import ssl
from dataclasses import dataclass
from pathlib import Path

from gatlisti.push.endpoints import HOST_PATTERN, KNOWN_HOSTS
from gatlisti.push.subject import choose_subject, is_private, is_subject

log = logging.getLogger(__name__)

DEFAULT_DATA = Path("data")
DEFAULT_PORT = 8000


@dataclass(frozen=True)
class Config:
    data: Path
    database_url: str
    plans: Path
    # The address that phones use, for invite links. Without it, the address last served on.
    public_url: str | None = None
    # Requests that may wait for events at once. Each holds a thread.
    max_waiters: int = 1200
    # Proxies in front of the server, whose X-Forwarded-* headers are believed.
    proxies: int = 0
    # The only hosts that pushes go to: `name`, `*.name`, either with `:port`.
    push_hosts: tuple[str, ...] = KNOWN_HOSTS
    # How a push service can reach the operator: a mailto: or https: address.
    push_subject: str | None = None
    # Certificates to trust for push hosts, besides the public ones.
    push_ca: Path | None = None

    @classmethod
    def from_environment(cls, data: Path) -> "Config":
        data = data.resolve()
        return cls(
            data=data,
            database_url=_setting("DATABASE_URL") or f"sqlite:///{data / 'gatlisti.db'}",
            plans=Path(_setting("PLANS") or data / "plans"),
            public_url=_read_url(),
            max_waiters=_number("MAX_WAITERS", cls.max_waiters),
            proxies=_number("PROXIES", cls.proxies),
            push_hosts=_read_push_hosts(),
            push_subject=_read_push_subject(),
            push_ca=_read_push_ca(),
        )

    def find_address(self) -> str:
        """Where phones reach this server."""
        file = self.data / "address"
        last = file.read_text(encoding="utf-8").strip() if file.exists() else ""
        return self.public_url or last or f"http://localhost:{DEFAULT_PORT}"

    def find_push_subject(self) -> str:
        return choose_subject(self.push_subject, self.public_url)

    def remember_address(self, address: str) -> None:
        (self.data / "address").write_text(self.public_url or address, encoding="utf-8")


class ConfigError(ValueError):
    pass


def _setting(name: str) -> str:
    return os.environ.get(f"GATLISTI_{name}", "").strip()


def _read_url() -> str | None:
    url = _setting("URL").rstrip("/")
    if url and not re.fullmatch(r"https?://[^\s/?#@]+", url):
        wanted = "an address without a path, such as https://gatlisti.example.org"
        raise ConfigError(f"GATLISTI_URL must be {wanted}, not {url!r}")
    return url or None


def _read_push_hosts() -> tuple[str, ...]:
    hosts = tuple(_setting("PUSH_HOSTS").lower().replace(",", " ").split())
    for host in hosts:
        if not HOST_PATTERN.match(host):
            forms = "names such as push.example.org, *.example.org or localhost:8443"
            raise ConfigError(f"GATLISTI_PUSH_HOSTS takes {forms}, not {host!r}")
    return hosts or KNOWN_HOSTS


def _read_push_subject() -> str | None:
    subject = _setting("PUSH_SUBJECT")
    if subject and not is_subject(subject):
        wanted = "a mailto: or https: address on a public domain"
        raise ConfigError(f"GATLISTI_PUSH_SUBJECT must be {wanted}, not {subject!r}")
    if is_private(subject):
        log.warning("GATLISTI_PUSH_SUBJECT is not used: Apple refuses a private domain")
    return subject or None


def _read_push_ca() -> Path | None:
    file = _setting("PUSH_CA")
    if not file:
        return None
    try:
        ssl.create_default_context(cafile=file)
    except OSError as error:
        raise ConfigError(f"GATLISTI_PUSH_CA: no certificates in {file!r} ({error})") from error
    return Path(file).resolve()


def _number(name: str, default: int) -> int:
    value = _setting(name)
    if value and not (value.isascii() and value.isdigit() and len(value) < 6):
        raise ConfigError(f"GATLISTI_{name} must be a whole number below 100,000, not {value!r}")
    return int(value) if value else default
