"""Who may let whom in. Nobody grants more than they have."""

from gatlisti.incident.events import Author, Role, at_least


def manages(actor: Author, unit: str) -> bool:
    return actor.role == "admin" or (at_least(actor.role, "chief") and actor.unit == unit)


def may_grant(actor: Author, unit: str, role: Role) -> bool:
    """Also whether the actor may withdraw such an invite, or rename such a phone."""
    return manages(actor, unit) and at_least(actor.role, role)


def may_move(actor: Author, phone: str) -> bool:
    """Also whether the actor may revoke it."""
    return actor.role == "admin" or actor.phone == phone
