"""Each quick way gives the answer of the plain way."""

import gzip
import random

import pytest
from gatlisti.incident.types import EVENT_TYPES
from gatlisti.quick import QuickSchema
from gatlisti.times import LATEST, format_time, to_datetime
from gatlisti.web.responses import compress
from hypothesis import given
from hypothesis import strategies as st
from marshmallow import Schema, ValidationError

from tests.support.api import new_id

SCHEMAS = list(dict.fromkeys(type(kind) for kind in EVENT_TYPES.values()))
VALUES = [
    *(None, True, 0, 3, -1, 1.5, [], ["a"], [None], [new_id()], {}, {"a": 1}),
    *("", " ", "-", "a", "\0", "x" * 5000, "2026-01-01T10:00:00Z", new_id().upper()),
]


def attempt(load, *arguments):
    try:
        return load(*arguments)
    except ValidationError as error:
        return "refused", error.messages


@pytest.mark.parametrize("plain", SCHEMAS, ids=lambda schema: schema.__name__)
def test_a_quick_schema_reads_and_refuses_as_marshmallow_does(plain):
    schema, chance = type("Quick", (plain, QuickSchema), {})(), random.Random(1)
    choices = {name: [*VALUES, *getattr(f, "choices", ())] for name, f in schema.fields.items()}
    good = {
        name: [v for v in values if not isinstance(attempt(field.deserialize, v), tuple)]
        for (name, values), field in zip(choices.items(), schema.fields.values(), strict=True)
    }
    for _ in range(150):
        data = {
            name: chance.choice(good[name] if chance.random() < 0.9 else choices[name])
            for name in chance.sample(list(choices), len(choices))
            if chance.random() < 0.9
        } | {"unknown": 1}
        assert attempt(schema.load, data) == attempt(Schema.load, schema, data)


@given(st.integers(-(10**12), LATEST))
def test_a_time_is_written_as_the_library_writes_it(time):
    plain = to_datetime(time).isoformat(timespec="milliseconds")
    assert format_time(time) == plain.replace("+00:00", "Z")


@pytest.mark.parametrize("size", [300, 511, 512, 5000, 200_000])
def test_an_answer_of_any_size_is_gzip(size):
    body = bytes(random.Random(size).choices(b'{"abc":,}', k=size))
    assert gzip.decompress(compress(body)) == body
