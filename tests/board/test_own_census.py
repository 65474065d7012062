"""A chief's phone works out the server's figures, people and trails from its own log."""

import json
import subprocess

from tests.support.api import make_count, make_event, make_retract
from tests.support.drill import Drill
from tests.support.node import NODE
from tests.support.servers import ROOT, built_in_plan


def pull_all(phone):
    events, more = [], True
    while more:
        answer = phone.sync()
        events, more = events + answer["events"], answer["more"]
    return events


def test_the_phone_and_the_server_agree_on_a_drill(site, command):
    drill = Drill(200)
    incident = drill.run(site, command)
    wrong = make_count(incident, "007", post="SLY", direction="out", destination="sss")
    command.store(
        wrong,
        make_retract(wrong),
        make_count(incident, "8", post="SLY", direction="out", corrects=wrong["id"]),
        make_count(incident, "9", post="SLY", direction="out", destination=" hlið"),
        make_count(incident, "10", post="LTH", direction="out", destination="FHS"),
        make_count(incident, None, post="SLY", direction="out"),
        make_count(incident, None, "black", "SLY", remains=True),
        make_count(incident, "L0", "black", "SLY", remains=True),
        make_event("casualty.estimate", incident, post="SLY", red=20),
    )
    tags = ["7", "8", *list(drill.people)[:20]]
    given = {"plan": built_in_plan("keflavik"), "events": pull_all(site.enrol("chief"))}
    script, sent = ROOT / "tests/support/census.mjs", json.dumps(given | {"tags": tags})
    own = json.loads(subprocess.check_output([NODE, script], input=sent, text=True))

    path = f"/incidents/{incident}/casualties"
    told = command.get(path).json
    del told["casualties"]["flags"]
    assert own["casualties"] == told["casualties"]
    assert {p["tag"]: p for p in own["people"]} == {p["tag"]: p for p in told["people"]}
    assert own["posts"] == [
        {key: post[key] for key in ("post", "untagged", "remains")} for post in told["posts"]
    ]
    for tag in tags:
        trail = command.get(f"{path}/trail?tag={tag}").json["counts"]
        for count in trail:
            del count["received"]
        assert own["trails"][tag] == [count | {"unsent": False} for count in trail]
