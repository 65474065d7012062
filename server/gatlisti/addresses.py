"""Where pushes may go, and how a push service can reach the operator."""

import re
from collections.abc import Iterable

KNOWN_HOSTS = (
    "fcm.googleapis.com",
    "jmt17.google.com",  # Chrome's Beta, Dev and Canary, and unbranded Chromium
    "updates.push.services.mozilla.com",
    "*.push.apple.com",
    "*.notify.windows.com",
)
_HOST = r"[a-z0-9-]+(?:\.[a-z0-9-]+)*(?::[1-9][0-9]{0,4})?"
HOST_PATTERN = re.compile(rf"(?:\*\.)?{_HOST}\Z")
# Far stricter than a URL parser, so that no two parsers can disagree on the host.
_ENDPOINT = re.compile(rf"https://({_HOST})/[\w.~!$&'()*+,;=:@%/?-]*\Z", re.ASCII | re.IGNORECASE)


def find_origin(endpoint: str, hosts: Iterable[str]) -> str:
    """Raises ValueError unless it is HTTPS on one of `hosts`, which name any port but 443."""
    match = _ENDPOINT.match(endpoint)
    if match is None:
        raise ValueError("must be a plain https:// address with a path")
    host = match[1].lower().removesuffix(":443")
    for allowed in (entry.removesuffix(":443") for entry in hosts):
        if host == allowed or (allowed.startswith("*.") and host.endswith(allowed[1:])):
            return f"https://{host}"
    raise ValueError(f"{host[:100]} is not among this server's push hosts (GATLISTI_PUSH_HOSTS)")


PLACEHOLDER = "mailto:gatlisti@example.org"
_SUBJECT = re.compile(
    r"(?:mailto:[^@\s]+@|https://)(?:[\w-]+\.)+(?!local(?:host)?\b)([a-z][\w-]+)(:\d+)?(/\S*)?\Z",
    re.I,
)
# Reserved, or in common use on private networks.
_PRIVATE = re.compile(
    "alt|arpa|corp|example|home|internal|intranet|invalid|lan|localdomain|onion|private|test", re.I
)
# The list of all top-level domains changes, and a wrong guess silences every iPhone.
_PUBLIC = re.compile("[a-z]{2}|aero|app|com|dev|edu|gov|info|int|net|org", re.I)


def is_subject(address: str) -> bool:
    return bool(_SUBJECT.match(address))


def is_private(address: str) -> bool:
    return _ends_in(_PRIVATE, address)


def choose_subject(named: str | None, public_url: str | None) -> str:
    """The operator's own choice unless it is known to fail, or an address known to work."""
    if named and not is_private(named):
        return named
    return public_url if public_url and _ends_in(_PUBLIC, public_url) else PLACEHOLDER


def _ends_in(domains: re.Pattern[str], address: str) -> bool:
    match = _SUBJECT.match(address)
    return bool(match and domains.fullmatch(match[1]))
