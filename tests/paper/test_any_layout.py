"""Whatever the layout and the habits, the same people come out, or a problem is named."""

import os
from collections import Counter
from random import Random

from gatlisti.times import DAY, MINUTE

from tests.support.scribes import Person, Scribe
from tests.support.tally import review_sheet

SEEDS = range(int(os.environ.get("GATLISTI_SHEETS", 200)))


def list_people(review):
    return [Person(n.data["tag"], n.data["colour"], n.time % DAY // MINUTE) for n in review.lines]


def test_ordinary_habits_give_the_same_people_and_no_false_alarm():
    for seed in SEEDS:
        scribe = Scribe(Random(seed))
        people = scribe.draw_people()
        review = review_sheet(scribe.write(people))
        assert Counter(list_people(review)) == Counter(people), seed
        assert {problem["cause"] for problem in review.problems.to_json()} <= scribe.doubts, seed


def test_a_spoilt_tag_changes_nobody_in_silence():
    spoilt = ["{} og annar", "{0} {0}7", "{}?", "sjá {}", "kona", "1.feb", "{0}, {0}7", "2 börn"]
    for seed in SEEDS:
        scribe = Scribe(chance := Random(seed))
        people = scribe.draw_people()
        written = people[0]._replace(tag=chance.choice(spoilt).format(people[0].tag))
        review = review_sheet(scribe.write([written, *people[1:]]))
        named = [p for p in review.problems.to_json() if p["row"]]
        assert named or Counter(list_people(review)) == Counter(people), seed
