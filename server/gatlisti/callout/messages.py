"""What a notification says: the plan's own names and fixed words, nothing that a user typed.

It holds both languages, so that the phone's choice counts even if it was made without signal.
"""

import json
from typing import Any, Literal
from zoneinfo import ZoneInfo

from gatlisti.callout.changes import Notice
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.plans.model import Grade, Plan
from gatlisti.times import to_datetime

Language = Literal["is", "en"]
LANGUAGES: tuple[Language, ...] = ("is", "en")
TEST = "test"
# Four texts of this many characters stay under the 3,993 bytes that a push may hold.
_LONGEST = 200

_WORDS = {
    "call": {"is": "Útkall", "en": "Call-out"},
    "change": {"is": "Breytt útkall", "en": "Call-out changed"},
    "dropped": {"is": "Þín eining er afboðuð", "en": "Your unit is stood down"},
    "stand-down": {"is": "Afboðun", "en": "Stand-down"},
    "reminder": {"is": "Ítrekað útkall", "en": "Call-out repeated"},
    "message": {"is": "Skilaboð frá stjórn", "en": "Message from command"},
    "task": {"is": "Verkefni frá stjórn", "en": "Task from command"},
    "request": {"is": "Beiðni af vettvangi", "en": "Request from the scene"},
    "urgent-request": {"is": "Áríðandi beiðni", "en": "Urgent request"},
    "reply": {"is": "Svar við beiðni", "en": "Your request was answered"},
    "rollcall": {"is": "Liðskönnun", "en": "Roll call"},
    "exercise": {"is": "ÆFING", "en": "ÆFING · EXERCISE"},
    "scope": {"is": "umfang", "en": "scope"},
    TEST: {"is": "PRÓFUN: ekki útkall", "en": "TEST: not a call-out"},
}
_ADVICE = {
    "call": {
        "is": "Ýttu til að svara og opna gátlistann.",
        "en": "Tap to answer and open the list.",
    },
    "change": {"is": "Þín eining er boðuð.", "en": "Your unit is called out."},
    "dropped": {"is": "Útkallið heldur áfram hjá öðrum.", "en": "The call-out goes on for others."},
    "stand-down": {"is": "Útkallinu er lokið.", "en": "The call-out is over."},
    "reminder": {"is": "Svar vantar. Ýttu til að svara.", "en": "No answer yet. Tap to answer."},
    "message": {"is": "Ýttu til að lesa.", "en": "Tap to read it."},
    "task": {"is": "Ýttu til að lesa.", "en": "Tap to read it."},
    "request": {"is": "Ýttu til að svara.", "en": "Tap to answer."},
    "urgent-request": {"is": "Ýttu til að svara.", "en": "Tap to answer."},
    "reply": {"is": "Ýttu til að lesa.", "en": "Tap to read it."},
    "rollcall": {"is": "Eru allir í hópnum hjá þér?", "en": "Is all of your team with you?"},
    TEST: {"is": "Tilkynningar berast í þennan síma.", "en": "Notifications reach this phone."},
}


def word_notice(notice: Notice, time: int, replaces: list[str]) -> str:
    """`replaces` are the incidents merged into this one, whose notifications are out of date."""
    return _word_call(notice.kind, notice.kind, notice.record, time, replaces)


def word_reminder(record: Record, time: int, replaces: list[str]) -> str:
    """`time` is the call-out's. Its kind is a call, so that every service worker treats it so."""
    return _word_call("call", "reminder", record, time, replaces)


def word_alert(kind: str, event: Event, record: Record) -> str:
    """Without `incident`, which older service workers would take as the call-out's own tag."""
    plan, span = record.plan, record.span
    title = {language: _word_title(record, kind, language) for language in LANGUAGES}
    body = {language: _word_body(plan, kind, event.time, language) for language in LANGUAGES}
    facts = {"event": event.id, "within": span.id, "exercise": span.exercise}
    return _pack(plan, kind, event.time, title, body, facts)


def _word_call(kind: str, words: str, record: Record, time: int, replaces: list[str]) -> str:
    plan, details, span = record.plan, record.details, record.span
    title, body = {}, {}
    for language in LANGUAGES:
        stage = _name(plan["levels"], details["level"], language)
        if details.get("scope"):
            scope = _name(plan["scopes"], details["scope"], language).lower()
            stage += f", {_WORDS['scope'][language]}: {scope}"
        # A level in the title of a stand-down could be read as a call-out.
        level = f": {stage}" if kind in ("call", "change") else ""
        title[language] = _word_title(record, words, language) + level
        body[language] = _word_body(plan, words, time, language)
    facts = {"incident": span.id, "exercise": span.exercise, "replaces": replaces[:10]}
    return _pack(plan, kind, time, title, body, facts)


def _word_title(record: Record, kind: str, language: Language) -> str:
    mark = f"{_WORDS['exercise'][language]} – " if record.span.exercise else ""
    return mark + _WORDS[kind][language]


def word_test(plan: Plan, time: int) -> str:
    body = {language: _word_body(plan, TEST, time, language) for language in LANGUAGES}
    return _pack(plan, TEST, time, _WORDS[TEST], body, {})


def _name(grades: list[Grade], grade_id: str, language: Language) -> str:
    return next((grade["name"][language] for grade in grades if grade["id"] == grade_id), grade_id)


def _word_body(plan: Plan, kind: str, time: int, language: Language) -> str:
    """With the time, since a phone that was off gets the message late."""
    local = to_datetime(time).astimezone(ZoneInfo(plan["time_zone"]))
    return f"{plan['name'][language]}, {local:%H:%M}. {_ADVICE[kind][language]}"


def _pack(
    plan: Plan, kind: str, time: int, title: dict[Any, str], body: dict[Any, str], facts: Any
) -> str:
    texts = {
        language: {"title": title[language][:_LONGEST], "body": body[language][:_LONGEST]}
        for language in LANGUAGES
    }
    message = {"plan": plan["id"], "kind": kind, "time": time, **facts, **texts}
    return json.dumps(message, ensure_ascii=False, separators=(",", ":"))
