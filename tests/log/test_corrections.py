"""A phone's correction of its own count."""

import pytest
from gatlisti.times import MINUTE, format_time, now

from tests.support.api import make_count, make_retract


def test_a_correction_takes_the_time_that_the_server_gave_its_original(site, command, incident):
    """The phone's clock was set forward, so its own guess at that time is wrong."""
    phone = site.enrol()
    fast = now() + 60 * MINUTE
    came = make_count(incident, "1") | {"at": format_time(fast - 2 * MINUTE)}
    left = make_count(incident, "1", direction="out", destination="hss")
    left["at"] = format_time(fast - MINUTE)
    right = make_count(incident, "1", "yellow", corrects=came["id"])
    right |= {"at": format_time(fast), "time": came["at"]}
    results = phone.sync(came, left, right, make_retract(came), sent_at=format_time(fast))[
        "results"
    ]
    assert results[2]["time"] == results[0]["time"]
    assert sum(command.board(incident)["casualties"]["by_place"]["evacuated"].values()) == 1


@pytest.mark.parametrize("kind", ["casualty.count", "casualty.arrive"])
def test_a_member_hears_of_a_correction_that_got_in_before_its_entry(site, command, incident, kind):
    """As after a restore, or when a runner delivers command's part first."""
    member, wrong = site.enrol("member"), make_count(incident, "124") | {"type": kind}
    right = make_count(incident, "123", corrects=wrong["id"]) | {"type": kind}
    command.store(right)
    answer = member.sync(wrong | {"time": wrong["at"]})
    assert right["id"] in [event["id"] for event in answer["events"]]
