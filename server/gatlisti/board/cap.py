"""An activation as it stands, in OASIS Common Alerting Protocol 1.2.

The schema fixes the order of elements, so the order of the calls here matters.
"""

import re
from collections.abc import Iterable
from typing import Literal
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from gatlisti.board.bulletins import Bulletin, list_bulletins
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.plans.model import Grade
from gatlisti.times import to_datetime

NAMESPACE = "urn:oasis:names:tc:emergency:cap:1.2"
Language = Literal["is", "en"]

_LANGUAGES: dict[Language, str] = {"is": "is-IS", "en": "en-GB"}
_EXERCISE = {"is": "ÆFING", "en": "ÆFING (EXERCISE)"}
_STOOD_DOWN = {"is": "Afboðað", "en": "Stood down"}
_PARAMETERS = (
    *("level", "scope", "priority", "on_board", "aircraft", "seats", "call_sign", "operator"),
    *("runway", "landing", "fuel", "dangerous_goods"),
)
_SHOWN = (*_PARAMETERS, "exercise", "description", "location")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def write_cap(record: Record, history: Iterable[Event] = ()) -> bytes:
    """Each change is a message of its own. This is the latest, and refers to those before it.

    `history` is the whole plan's `ACTIVATION_TYPES` and their retractions: an undone merge or an
    update that is now held has left the record, but has made messages.
    """
    events = [*record.events, *history]
    *earlier, latest = list_bulletins(record.plan, record.span.id, events, _SHOWN)
    record, span = latest.record, latest.record.span
    sender = f"gatlisti.{record.plan['id']}"
    kind = "Cancel" if span.closed is not None else "Update" if earlier else "Alert"
    alert = Element("alert", xmlns=NAMESPACE)
    _add(alert, identifier=latest.id, sender=sender, sent=_format_time(latest))
    _add(alert, status="Exercise" if span.exercise else "Actual", msgType=kind)
    _add(alert, scope="Restricted", restriction="Aðeins fyrir viðbragðsaðila / For responders only")
    _add(alert, note=f"ÆFING {span.id}" if span.exercise else None)
    references = " ".join(f"{sender},{old.id},{_format_time(old)}" for old in earlier)
    _add(alert, references=references, incidents=span.id)
    for language in _LANGUAGES:
        _describe(SubElement(alert, "info"), record, language)
    indent(alert)
    return bytes(tostring(alert, encoding="UTF-8", xml_declaration=True))


def _describe(info: Element, record: Record, language: Language) -> None:
    plan, details, closed = record.plan, record.details, record.span.closed is not None
    level = _name_grade(plan["levels"], details["level"], language)
    headline = [
        record.span.exercise and _EXERCISE[language],
        closed and _STOOD_DOWN[language],
        level,
        _name_grade(plan["priorities"], details.get("priority"), language),
        _name_grade(plan["scopes"], details.get("scope"), language),
        plan["name"][language],
    ]
    _add(info, language=_LANGUAGES[language], category="Rescue", event=level)
    # A plan's levels say what to do, not how bad or how sure it is.
    _add(info, urgency="Past" if closed else "Immediate", severity="Unknown", certainty="Unknown")
    _add(info, senderName=plan["name"][language])
    _add(info, headline=" \u2013 ".join(part for part in headline if part))
    _add(info, description=details.get("description"))
    for name in _PARAMETERS:
        if details.get(name) not in (None, ""):
            _add(SubElement(info, "parameter"), valueName=name, value=details[name])
    _add(SubElement(info, "area"), areaDesc=details.get("location") or plan["name"][language])


def _name_grade(grades: list[Grade], grade_id: str | None, language: Language) -> str | None:
    return next((grade["name"][language] for grade in grades if grade["id"] == grade_id), grade_id)


def _add(parent: Element, **children: object) -> None:
    for name, value in children.items():
        if value not in (None, ""):
            SubElement(parent, name).text = _NOT_XML.sub(" ", str(value))


def _format_time(bulletin: Bulletin) -> str:
    """CAP allows neither fractions nor "Z", and writes UTC as -00:00 (its §3.3.2)."""
    return to_datetime(bulletin.time).strftime("%Y-%m-%dT%H:%M:%S-00:00")
