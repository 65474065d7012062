"""Which addresses the server will send to. A phone names the address, so it is not trusted."""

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
