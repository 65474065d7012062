"""What the board and the report make of a plan's posts, capacities and units that run it."""

from gatlisti.plans.resolve import list_units

from tests.support.api import make_count, make_event, make_mark
from tests.support.servers import built_in_plan


def test_a_post_for_the_sea_shows_only_at_sea_or_once_it_is_used(site):
    command = site.enrol("command", "neydarlinan", plan="vopnafjordur")
    incident = command.open_incident("emergency", None)

    def has_landing():
        posts = command.get(f"/incidents/{incident}/casualties").json["posts"]
        shown = "LAND" in command.board(incident)["casualties"]["by_place"]
        assert shown == any(post["post"] == "LAND" for post in posts)
        return shown

    assert not has_landing()
    command.store(make_event("incident.update", incident, level="emergency-sea"))
    assert has_landing()
    command.store(make_event("incident.update", incident, level="emergency"))
    assert not has_landing()
    command.store(make_count(incident, None, post="LAND"))
    assert has_landing()


def test_the_report_does_not_say_that_112_was_not_called(command, incident):
    command.store(make_mark(incident, "tell-tower", "neydarlinan"))
    assert b"Not called" not in command.get(f"/incidents/{incident}/report?lang=en").body


def test_one_casualty_is_too_many_for_a_clinic_that_takes_none(site):
    plan = built_in_plan("nordurland-vestra")
    command = site.enrol("command", list_units(plan)[0]["id"], plan=plan["id"])
    scope = plan["scopes"][0]["id"] if plan["scopes"] else None
    incident = command.open_incident(plan["levels"][-1]["id"], scope)
    command.store(make_count(incident, "1", "green", "SSS", "out", destination="hsn-skagastrond"))
    places = command.get(f"/incidents/{incident}/casualties").json["destinations"]
    assert [sorted(place["over"]) for place in places if place["over"]] == [["green", "total"]]
