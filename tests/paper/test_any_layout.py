"""Whatever the layout and the habits, the same people come out, or a problem is named."""

import os
from collections import Counter
from random import Random

from gatlisti.paper.model import Corrections
from gatlisti.paper.reading.meanings import MEANINGS
from gatlisti.sheets.write import write_csv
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


def test_any_cells_with_any_corrections_are_read_or_refused():
    texts = [
        *(
            "Númer",
            "Nr.",
            "Litur",
            "Tími",
            "Inn",
            "Út",
            "Grænn",
            "Rauður",
            "Fjöldi",
            "Hvert",
            "Dags",
        ),
        *("411", "412 10:15", "1", "0", "x", '"', "-", "10:15", "7", "²", "٣", "Samtals", "SSS út"),
        *("21.12.2026", "2 án spjalds", "411-413", "Blað 1", "kona", "", "", "", ""),
    ]
    for seed in SEEDS:
        chance = Random(seed)
        rows = [chance.choices(texts[:11], k=4)] * chance.randint(0, 1)
        rows += [chance.choices(texts, k=chance.randint(1, 5)) for _ in range(chance.randint(1, 6))]
        meanings = {(0, chance.randrange(5)): chance.choice(MEANINGS) for _ in range(seed % 3)}
        roles = {(0, chance.randint(1, 6)): chance.choice(["count", "left_out"])}
        found = review_sheet(write_csv(rows), Corrections(meanings, roles)).to_json()
        assert found["counts"] or any(problem["error"] for problem in found["problems"]), seed
        shown = sum(bool(c) for t in found["tables"] for row in t["rows"] for c in row["cells"])
        assert shown >= sum(bool(cell) for row in rows for cell in row), seed
