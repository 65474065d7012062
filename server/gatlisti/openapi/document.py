"""Put the OpenAPI 3.1 document together."""

import json
import re
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from typing import Any

import yaml
from marshmallow import Schema

from gatlisti import limits
from gatlisti.app import API
from gatlisti.incident.events import ROLES
from gatlisti.openapi.schemas import Json, describe_events, describe_schema, refer
from gatlisti.web.errors import STATUSES

_JSON = "application/json"
# Read by hand in sync/routes.py, so that one bad event does not fail its batch.
_RAW_FIELDS = {
    "events": {"type": "array", "maxItems": limits.BATCH_EVENTS, "items": refer("Event")},
    "wait": {"type": ["number", "null"], "minimum": 0},
}


@dataclass
class Route:
    """An entry of routes.yaml."""

    name: str
    page: str
    role: str
    does: str
    gives: str | list[str]
    body: str = ""
    query: list[str] = field(default_factory=list)
    root: bool = False

    @property
    def method(self) -> str:
        return self.name.split()[0]

    @property
    def path(self) -> str:
        return ("" if self.root else API) + self.name.split()[1]

    @property
    def schema(self) -> Schema | None:
        """What reads the body, if that is JSON."""
        if not self.body or "/" in self.body:
            return None
        module, name = self.body.split(".")
        schema: Schema = getattr(import_module(f"gatlisti.{module}.schemas"), name)()
        return schema


def list_routes() -> list[Route]:
    pages = _read("routes.yaml").items()
    return [Route(name, page, **entry) for page, some in pages for name, entry in some.items()]


def write_document() -> str:
    shapes = _read("shapes.yaml")
    paths: dict[str, Json] = {}
    for route in list_routes():
        operation = _describe_route(route, shapes["parameters"])
        paths.setdefault(route.path, {})[route.method.lower()] = operation
    schemas = {name: _expand(shape) for name, shape in shapes["schemas"].items()}
    schemas |= {"Role": {"enum": ROLES}, "ErrorCode": {"enum": list(STATUSES)}}
    error = {"description": "An error", "content": {_JSON: {"schema": refer("Error")}}}
    document = {
        "openapi": "3.1.0",
        "info": {"title": "Gátlisti", "version": "1", "description": "Written by `make openapi`."},
        "paths": paths,
        "components": {
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
            "responses": {"Error": error},
            "schemas": schemas | describe_events(),
        },
    }
    return _write(document, 4) + "\n"


def _describe_route(route: Route, queries: dict[str, Json]) -> Json:
    in_path = {"in": "path", "required": True, "schema": {"type": "string"}}
    parameters = [{"name": name, **in_path} for name in re.findall(r"{(\w+)}", route.path)]
    parameters += [{"name": name, "in": "query", **queries[name]} for name in route.query]
    operation: Json = {
        "summary": route.does,
        "tags": [route.page],
        "x-least-role": route.role,
        "security": [] if route.role == "none" else [{"token": []}],
        "parameters": parameters,
    }
    if schema := route.schema:
        shape = describe_schema(schema)
        shape["properties"] |= _RAW_FIELDS if route.name == "POST /sync" else {}
        operation["requestBody"] = {"required": True, "content": {_JSON: {"schema": shape}}}
    elif route.body:
        operation["requestBody"] = {"required": True, "content": {route.body: {}}}
    answer = {"description": "Success", "content": _describe_content(route.gives)}
    return operation | {
        "responses": {"200": answer, "default": {"$ref": "#/components/responses/Error"}}
    }


def _describe_content(gives: str | list[str]) -> Json:
    if isinstance(gives, list):
        shape = {"type": "object", "required": gives, "properties": {key: {} for key in gives}}
        return {_JSON: {"schema": shape}}
    return {gives: {}} if "/" in gives else {_JSON: {"schema": refer(gives)}}


def _expand(shape: Json) -> Json:
    """Write out the shorthand of shapes.yaml."""
    full = shape | (refer(shape["$ref"]) if "$ref" in shape else {})
    if "items" in shape:
        full |= {"type": "array", "items": _expand(shape["items"])}
    if "additionalProperties" in shape:
        full["additionalProperties"] = _expand(shape["additionalProperties"])
    if inner := shape.get("properties"):
        full["properties"] = {key.rstrip("?"): _expand(value) for key, value in inner.items()}
        full.setdefault("type", "object")
        full["required"] = [key for key in inner if not key.endswith("?")]
    return full


def _write(value: object, depth: int, indent: str = "") -> str:
    """JSON with one line for everything below `depth`, so that a change is a short diff."""
    if not isinstance(value, dict) or not depth:
        return json.dumps(value, ensure_ascii=False)
    inner = indent + "  "
    lines = (f"{inner}{json.dumps(k)}: {_write(v, depth - 1, inner)}" for k, v in value.items())
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"


def _read(name: str) -> Any:
    return yaml.safe_load(Path(__file__).with_name(name).read_text("utf-8"))
