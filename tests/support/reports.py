"""Reading the report, and an exercise that gives its first page the most to say."""

import html
import re

from gatlisti.times import DAY, MINUTE, now, parse_time

from tests.support.api import make_count, make_event
from tests.support.crash import play_crash
from tests.support.servers import built_in_plan

LONG = "Löng lýsing á því sem gerðist á vettvangi.\n" * 10


def fetch(client, incident, query="?lang=en"):
    answer = client.get(f"/incidents/{incident}/report{query}")
    assert answer.status == 200, answer.body
    return answer.body.decode()


def list_rows(page):
    rows = re.findall(r"<tr>(.*?)</tr>", page, re.S)
    return [[html.unescape(c) for c in re.findall(r"<t[hd].*?>(.*?)</t", r, re.S)] for r in rows]


def find_row(page, first):
    return next(row for row in list_rows(page) if row[0].startswith(first))[1:]


def cut_first_page(page):
    first = page[page.index("<article") : page.index('<div class="report-rest">')]
    return first.replace("\u00a0", " ")


def play_crowded(site):
    """Returns command's phone and the exercise, in which every post has people and doubts."""
    plan = built_in_plan("keflavik")
    name = {"is": LONG, "en": LONG}
    own = {"name": name, "minutes": 90, "start": "ast/none", "duty": "vst/contact-ast"}
    site.services.install_plans([plan | {"milestones": [own | {"id": n} for n in "abcdef"]}])
    ago = now() - parse_time("2025-12-30T23:55")  # times after midnight carry a date
    command, earlier, start = play_crash(site, exercise=True, ago=ago + 30 * DAY)
    command.store(make_event("incident.close", earlier, start + 60 * MINUTE))
    command, incident, start = play_crash(site, exercise=True, ago=ago)
    facts = {"location": LONG, "description": LONG, "aircraft": "A321", "operator": "Dæmaflug"}
    command.store(
        *(
            make_event("incident.update", incident, start + (11 + n) * MINUTE, level=level, **facts)
            for n, level in enumerate(("uncertainty", "emergency-sea") * 3)
        )
    )
    counter = site.enrol("counter")
    for n, post in enumerate(post["id"] for post in plan["posts"]):
        at = start + (30 + n) * MINUTE
        counter.store(
            make_event("casualty.estimate", incident, at, post=post, red=100),
            make_count(incident, f"50{n}", "black", "SSL", at=at),
            make_count(incident, f"50{n}", "red", post, at=at + MINUTE),
            make_event("casualty.headcount", incident, at + MINUTE, post=post, red=200),
        )
    counter.push(make_count(None, "1", exercise=False, at=start - DAY))
    command.store(make_event("incident.close", incident, start + 90 * MINUTE, reason=LONG))
    return command, incident
