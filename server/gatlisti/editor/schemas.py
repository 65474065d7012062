"""Check the edits that a browser sends."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Any

from marshmallow import EXCLUDE, Schema, ValidationError, fields, post_load, validate

from gatlisti.checks import Choice, Flag, Name, Whole, Words, many, quote
from gatlisti.plans.edits import find_strays
from gatlisti.plans.edits_model import ITEM_CHARS, MOST_ITEMS, OWN_PREFIX, Edits
from gatlisti.plans.model import Checklist, Plan, Text
from gatlisti.web.bodies import Body

_OWN_ID = re.compile(rf"{OWN_PREFIX}[a-z0-9]{{1,40}}\Z")
_CONTROL = re.compile("[\x00-\x1f\x7f\u200b\ufeff\ufffe\uffff]")
_CAUSES = {
    "item_gone": "is a note on something that is not among the plan's duties for this unit",
    "parent_gone": "is a step of something that is not a duty in this list",
    "stage_gone": "names a level or scope that the plan does not have",
    "never_shown": "is a step whose duty is at none of its levels and scopes",
}


def tidy_text(text: str) -> str:
    """One line, as it comes back from a spreadsheet."""
    return unicodedata.normalize("NFC", " ".join(_CONTROL.sub(" ", text).split()))


class _Bilingual(fields.Field[Text]):
    def _deserialize(self, value: Any, *_: Any, **__: Any) -> Text:
        if not isinstance(value, dict):
            raise ValidationError("must have 'is' or 'en'")
        texts = [tidy_text(Words(ITEM_CHARS).read(value.get(key) or "")) for key in ("is", "en")]
        if not any(texts):
            raise ValidationError("is empty")
        return {"is": texts[0], "en": texts[1]}


class _Item(Schema):
    id = Name(required=True, validate=validate.Regexp(_OWN_ID, error=f"must be {OWN_PREFIX}a1b2…"))
    text = _Bilingual(required=True)
    levels = many(Name(required=True), 50, load_default=list)
    scopes = many(Name(required=True), 50, load_default=list)
    parent = Name()
    each_level = Flag()

    @post_load
    def settle(self, item: dict[str, Any], **_: Any) -> dict[str, Any]:
        """One spelling for one meaning, so that equal edits compare equal."""
        for key in ("parent", "each_level"):
            if not item.get(key):
                item.pop(key, None)
        return item | {key: sorted(set(item[key])) for key in ("levels", "scopes")}


class EditsSchema(Schema):
    items = many(fields.Nested(_Item(unknown=EXCLUDE)), MOST_ITEMS, required=True)
    notes = fields.Dict(Name(required=True), _Bilingual(), load_default=dict)
    order = fields.Dict(
        Name(required=True),
        many(many(Name(required=True), 1000), 50),
        validate=validate.Length(max=200),
        load_default=dict,
    )


def check_edits(plan: Plan, checklist: Checklist, edits: Edits, earlier: Iterable[Edits]) -> None:
    """Refuse what does not fit the plan, unless it is in an `earlier` version and once did."""
    ids = [item["id"] for item in edits["items"]]
    if twice := next((key for key in ids if ids.count(key) > 1), None):
        raise ValidationError({"items": [f"the id {quote(twice)} is used twice"]})
    strays = {(s["id"], s["cause"]): s["text"] for s in find_strays(plan, checklist, edits)}
    for version in earlier:
        for stray in find_strays(plan, checklist, version) if strays else ():
            strays.pop((stray["id"], stray["cause"]), None)
    for (_, cause), text in strays.items():
        raise ValidationError({cause: [f"{quote(text['en'])} {_CAUSES[cause]}"]})


class Versioned(Body):
    version = Name(required=True)  # of the draft or the submission that the sender has seen


class Saving(Versioned):
    edits = fields.Nested(EditsSchema(unknown=EXCLUDE), required=True)


class Moving(Versioned):
    stage = Name(required=True)
    item = Name(required=True)
    step = Whole(-1, 1, required=True)


class Deciding(Versioned):
    decision = Choice(("approve", "return", "withdraw"), required=True)
    comment = Words()


class Checking(Body):
    duties = Name(required=True)
    checked = Flag(required=True)
