"""The server's own texts, and names that the app must have for what the server sends."""

import json
import re
import subprocess

import pytest
from gatlisti.board.report.texts import TEXTS
from gatlisti.incident.flags import KINDS
from gatlisti.incident.types import EVENT_TYPES
from gatlisti.paper.colours import COLOURS
from gatlisti.paper.problems import ERRORS, WARNINGS
from gatlisti.paper.reading.meanings import MEANINGS, TICKS
from gatlisti.paper.reading.roles import ROLES

from tests.support.node import NODE
from tests.support.servers import ROOT


def list_app_keys(file, table):
    module = json.dumps((ROOT / "pwa/src" / file).as_uri())
    script = f"import({module}).then((m) => console.log(JSON.stringify(Object.keys(m.{table}))))"
    return set(json.loads(subprocess.check_output([NODE, "-e", script])))


@pytest.mark.parametrize("texts", [TEXTS, ERRORS | WARNINGS], ids=["report", "paper"])
def test_a_text_is_in_both_languages_and_takes_the_same_values(texts):
    for key, (icelandic, english) in texts.items():
        assert icelandic.strip(), key
        assert english.strip(), key
        assert icelandic.count("{") == english.count("{"), key
        assert icelandic != english or not re.search("[a-z]{3}", english), key


def test_every_kind_of_flag_has_a_name():
    assert set(KINDS) <= TEXTS.keys()
    assert set(KINDS) == list_app_keys("screens/casualties/texts.ts", "flagNames")


def test_every_type_of_event_has_a_name():
    assert EVENT_TYPES.keys() == list_app_keys("i18n/events.ts", "eventNames")


def test_every_meaning_of_a_column_and_role_of_a_row_has_a_name():
    texts = "screens/paper/reading/texts.ts"
    assert set(MEANINGS) == {*COLOURS, *TICKS} | list_app_keys(texts, "meaningNames")
    assert set(ROLES) == list_app_keys(texts, "roleNames")
