"""The address in a push's signature. Apple refuses every push unless its domain is public."""

import re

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
