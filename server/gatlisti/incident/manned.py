"""Which of the plan's counting posts an incident has."""

from gatlisti.incident.record import Record
from gatlisti.plans.resolve import resolve_posts

_AT_POSTS = ("casualty.count", "casualty.headcount", "casualty.estimate")


def list_manned(record: Record) -> list[str]:
    """The posts of the present level, and any other where somebody has been counted."""
    posts = [post["id"] for post in record.plan["posts"]]
    manned = {post["id"] for post in resolve_posts(record.plan, record.details["level"])}
    if len(manned) < len(posts):
        manned |= {event.data["post"] for kind in _AT_POSTS for event in record.of_type(kind)}
    return [post for post in posts if post in manned]
