"""The kinds of value in plan files, with messages for an editor who is no programmer."""

import re
import zoneinfo
from collections.abc import Mapping
from contextlib import suppress
from datetime import date, datetime
from typing import Any

from marshmallow import Schema, ValidationError, fields, post_load, validate

from gatlisti.plans.model import Text

ID_PATTERN = re.compile(r"[a-z0-9][a-z0-9-]{0,79}\Z")
ID_RULE = "an id is lower-case ASCII letters, digits and hyphens"

_MONTHS = ["jan", "feb", "mar", "apr", "maí", "jún", "júl", "ágú", "sep", "okt", "nóv", "des"]
_OTHER_DATES = ("%Y/%m/%d", "%d %B %Y", "%d %b %Y", "%d-%b-%Y", "%B %d, %Y", "%b %d, %Y")
_ICELANDIC_DATE = re.compile(rf"(\d\d?)\. ?(?:(\d\d?)\.|({'|'.join(_MONTHS)})\D*) ?(\d{{4}})")


def _plain(value: Any) -> str:
    if not isinstance(value, str):
        raise ValidationError("expected text here; if it has ': ' or brackets, put it in quotes")
    if not value:
        raise ValidationError("is empty")
    return " ".join(value.split())


class Plain(fields.Field[str]):
    def _deserialize(self, value: Any, *_: Any, **__: Any) -> str:
        return _plain(value)


class Bilingual(fields.Field[Text]):
    def _deserialize(self, value: Any, *_: Any, **__: Any) -> Text:
        if not isinstance(value, Mapping):
            return {"is": _plain(value), "en": _plain(value)}
        for key in value.keys() - {"is", "en"}:
            hint = "a text has only 'is' and 'en'; inside { }, quote text that has a comma"
            raise ValidationError({key: [hint]})
        for key in ("is", "en"):
            if not value.get(key):
                raise ValidationError(f"the '{key}' text is missing")
        return {"is": _plain(value["is"]), "en": _plain(value["en"])}


class Day(fields.Date):
    """Also as people write it, but not as 1/5/2024, which could be either way round."""

    def _deserialize(self, value: Any, *args: Any, **kwargs: Any) -> date:
        if written := _ICELANDIC_DATE.fullmatch(_plain(value).lower()):
            day, number, name, year = written.groups()
            value = f"{year}-{number or _MONTHS.index(name) + 1:0>2}-{day:0>2}"
        for form in _OTHER_DATES:
            with suppress(ValueError):
                return datetime.strptime(value, form).date()
        return super()._deserialize(value, *args, **kwargs)


class Many(fields.List[Any]):
    """A list, where a single value may stand without brackets."""

    def _deserialize(self, value: Any, *args: Any, **kwargs: Any) -> list[Any]:
        values = [value] if isinstance(value, str) else value
        return super()._deserialize(values, *args, **kwargs)


def check_id(value: str) -> None:
    if not ID_PATTERN.match(value):
        raise ValidationError(f"'{value}' is not an id: {ID_RULE}")


def check_time_zone(value: str) -> None:
    try:
        zoneinfo.ZoneInfo(value)
    except (KeyError, ValueError, OSError) as error:
        raise ValidationError(f"'{value}' is not a time zone like Atlantic/Reykjavik") from error


def number(low: int = 0, high: int = 100_000, **options: Any) -> fields.Integer:
    message = f"expected a whole number from {low} to {high}"
    bounds = validate.Range(low, high, error=message)
    return fields.Integer(validate=bounds, error_messages={"invalid": message}, **options)


def switch() -> fields.Boolean:
    return fields.Boolean(error_messages={"invalid": "expected yes or no"})


def keyed(schema: type[Schema], key: Any = check_id, **options: Any) -> fields.Dict:
    return fields.Dict(Plain(validate=key), fields.Nested(schema), **options)


class Strict(Schema):
    error_messages = {  # noqa: RUF012
        "unknown": "unknown key; check its spelling and indent",
        "type": "expected 'key: value' lines here",
    }


class Doubtable(Strict):
    """Anything that may be marked as a guess or a contradiction."""

    uncertain = Bilingual()
    conflict = Bilingual()

    @post_load
    def gather_doubts(self, data: dict[str, Any], **_: Any) -> dict[str, Any]:
        kinds = [kind for kind in ("uncertain", "conflict") if kind in data]
        if kinds:
            data["doubts"] = [{"kind": kind, "reason": data.pop(kind)} for kind in kinds]
        return data
