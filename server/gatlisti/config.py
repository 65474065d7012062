"""A server's settings: its data folder, and the rest from GATLISTI_* variables."""

import logging
import ssl
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from environs import Env, EnvValidationError, ValidationError, validate

from gatlisti.addresses import HOST_PATTERN, KNOWN_HOSTS, choose_subject, is_private, is_subject

log = logging.getLogger(__name__)

DEFAULT_DATA = Path("data")
DEFAULT_PORT = 8000

_env = Env(prefix="GATLISTI_")
_WHOLE = "must be a whole number below 100,000, not {input!r}"
_NUMBER = {
    "validate": validate.Range(0, 99_999, error=_WHOLE),
    "error_messages": {"invalid": _WHOLE},
}
_URL = validate.Regexp(
    r"https?://[^\s/?#@]+/*\Z",
    error="must be an address without a path, such as https://gatlisti.example.org, not {input!r}",
)
_HOST = validate.Regexp(
    HOST_PATTERN,
    error="takes names such as push.example.org, *.example.org or localhost:8443, not {input!r}",
)


@dataclass(frozen=True)
class Config:
    data: Path
    database_url: str
    plans: Path
    # The address that phones use, for invite links. Without it, the address last served on.
    public_url: str | None = None
    # Requests that may wait for events at once. Under plain WSGI, each holds a thread.
    max_waiters: int = 10_000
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
            database_url=_read(_env.str, "DATABASE_URL", f"sqlite:///{data / 'gatlisti.db'}"),
            plans=_read(_env.path, "PLANS", data / "plans"),
            public_url=_read(_env.str, "URL", "", validate=_URL).rstrip("/") or None,
            max_waiters=_read(_env.int, "MAX_WAITERS", cls.max_waiters, **_NUMBER),
            proxies=_read(_env.int, "PROXIES", cls.proxies, **_NUMBER),
            push_hosts=_read(_env.str, "PUSH_HOSTS", KNOWN_HOSTS, post_load=_split_hosts),
            push_subject=_read(_env.str, "PUSH_SUBJECT", None, validate=_check_subject),
            push_ca=_read(_env.str, "PUSH_CA", None, post_load=_find_certificates),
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


def _read(parse: Callable[..., Any], name: str, default: object, **rules: Any) -> Any:
    """A blank variable counts as unset."""
    if not _env.str(name, "").strip():
        return default
    try:
        return parse(name, pre_load=str.strip, **rules)
    except EnvValidationError as error:
        raise ConfigError(f"GATLISTI_{name} {' '.join(error.error_messages)}") from error


def _split_hosts(text: str) -> tuple[str, ...]:
    return tuple(map(_HOST, text.lower().replace(",", " ").split())) or KNOWN_HOSTS


def _check_subject(subject: str) -> None:
    if not is_subject(subject):
        wanted = "a mailto: or https: address on a public domain"
        raise ValidationError(f"must be {wanted}, not {subject!r}")
    if is_private(subject):
        log.warning("GATLISTI_PUSH_SUBJECT is not used: Apple refuses a private domain")


def _find_certificates(file: str) -> Path:
    try:
        ssl.create_default_context(cafile=file)
    except OSError as error:
        raise ValidationError(f"finds no certificates in {file!r} ({error})") from error
    return Path(file).resolve()
