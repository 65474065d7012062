"""Hold real requests and answers to docs/developers/openapi.json."""

import functools
import json

from jsonschema import Draft202012Validator

from tests.support.servers import ROOT

FILE = ROOT / "docs/developers/openapi.json"
DOCUMENT = json.loads(FILE.read_text())


def find_operation(route):
    return DOCUMENT["paths"][route.path][route.method.lower()]


@functools.cache
def _make_validator(text):
    schema = json.loads(text) | {"components": DOCUMENT["components"]}
    return Draft202012Validator(schema, format_checker=Draft202012Validator.FORMAT_CHECKER)


def check_content(content, value):
    _make_validator(json.dumps(content["application/json"]["schema"])).validate(value)


def check_answer(route, answer):
    success = find_operation(route)["responses"]["200"]
    content = (success if answer.status == 200 else DOCUMENT["components"]["responses"]["Error"])[
        "content"
    ]
    kind = answer.headers["Content-Type"].partition(";")[0]
    assert kind in content or "*/*" in content, route.name
    if kind == "application/json":
        check_content(content, answer.json)
