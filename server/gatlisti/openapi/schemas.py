"""JSON Schema for the marshmallow schemas that check bodies and events."""

from typing import Any

from apispec import APISpec
from apispec.ext.marshmallow import MarshmallowPlugin
from marshmallow import Schema, fields

from gatlisti import checks
from gatlisti.incident.types import EVENT_TYPES

Json = dict[str, Any]

_TIME = {"type": "string", "description": "ISO 8601; UTC if it has no zone"}


def refer(name: str) -> Json:
    return {"$ref": f"#/components/schemas/{name}"}


def describe_schema(schema: Schema) -> Json:
    shape: Json = _converter.schema2jsonschema(schema)
    return shape


def describe_events() -> dict[str, Json]:
    """`Event`, and the data of each type under that type's name."""
    uuid = {"type": "string", "format": "uuid"}
    event = {
        "type": "object",
        "required": ["id", "type", "at"],
        "properties": {
            "id": uuid,
            "incident": uuid | {"type": ["string", "null"]},
            "exercise": {"type": "boolean", "description": "Needed when incident is null"},
            **dict.fromkeys(("at", "after", "time"), _TIME),
            "revision": {"type": "string"},
        },
        "oneOf": [
            {"properties": {"type": {"const": name}, "data": refer(name)}} for name in EVENT_TYPES
        ],
    }
    return {"Event": event} | {
        name: describe_schema(kind) | {"x-least-role": kind.least_role}
        for name, kind in EVENT_TYPES.items()
    }


def _describe_bounds(_: object, field: fields.Field[Any], ret: Json) -> Json:
    """What our own fields check, which apispec cannot see. `ret` is what it has so far."""
    if "pattern" in ret:
        ret["pattern"] = "^" + ret["pattern"].replace(r"\Z", "$")  # as JavaScript spells it
    match field:
        case checks.Words():
            return {"maxLength": field.longest}
        case checks.Choice():
            return {"enum": [*field.choices, None] if field.allow_none else list(field.choices)}
        case checks.Whole():
            return {"minimum": field.low, "maximum": field.high}
        case fields.Dict() if "maxLength" in ret:
            return {"maxProperties": ret.pop("maxLength")}
        case checks.Time():
            return {"description": _TIME["description"]}
    return {} if "type" in ret else {"type": "object"}


_plugin = MarshmallowPlugin(schema_name_resolver=lambda _: "")  # unnamed, nested schemas go inline
APISpec("Gátlisti", "1", "3.1.0", [_plugin])
_converter: Any = _plugin.converter
_converter.add_attribute_function(_describe_bounds)
_converter.map_to_openapi_type(checks.Flag, fields.Boolean)
_converter.map_to_openapi_type(checks.Uuid, fields.UUID)
_converter.map_to_openapi_type(checks.Whole, fields.Integer)
for _text in (checks.Words, checks.Choice, checks.Time):
    _converter.map_to_openapi_type(_text, fields.String)
