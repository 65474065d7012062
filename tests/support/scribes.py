"""Write known people into a tally sheet, in a layout and with habits drawn by chance."""

import csv
import io
from datetime import time
from typing import NamedTuple

from tests.support.workbooks import make_ods, make_xls, make_xlsx

WORDS = {
    "green": ["Grænn", "GRÆNN", "grænir", "Græna", "Green", "graenn"],
    "yellow": ["Gulur", "GULUR", "gulir", "Gulan", "Yellow", "gul"],
    "red": ["Rauður", "RAUÐUR", "rauðir", "Rauða", "Red", "raudur"],
    "black": ["Svartur", "SVARTUR", "látnir", "Svartur/látinn", "Black", "svart"],
}
TAG_HEADINGS = ["Númer", "Spjald nr.", "Nr. spjalds", "Sjúklingur", "Auðkenni", "Tag"]
TIME_HEADINGS = ["Tími", "Kl.", "Klukkan", "Time", "Tími (klst:mín)"]
TITLES = ["Talningablað", "Flugslys á Keflavíkurflugvelli", "SSS inn", "Dags. 21.12.2026"]
FEET = ["Nafn talningamanns: Bíll 1", "Blað nr. 1 af 1", "Skilist til gæslustjóra"]
REMARKS = ["Ath. einn fór út með þyrlu", "Skráð af vaktstjóra", "Hlé í 10 mínútur", "Sjá bakhlið"]


class Person(NamedTuple):
    tag: str | None
    colour: str
    minute: int  # of the day


class Scribe:
    """`doubts` gathers the causes that the reader has reason to name."""

    def __init__(self, chance):
        self.chance, self.doubts = chance, set()
        self.pick = chance.choice
        self.spelling = chance.randrange(6)
        self.writer = self.pick([make_xlsx] * 6 + [make_xls, make_ods] + [None] * 24)
        self.clock = self.pick(
            ["{}:{:02}", "{:02}:{:02}", "{:02}.{:02}", "{:02}{:02}", "kl. {}:{:02}"]
        )
        self.prefix = self.pick(["", "", "", "nr. ", "#"])
        self.untagged = self.pick(["x", "X", "án spjalds", "án nr.", "ómerktur", "?"])

    def sometimes(self, share=0.3):
        return self.chance.random() < share

    def draw_people(self):
        shape, low = self.pick(
            [("{}", 100), ("{}", 4000), ("{:05}", 1), ("A{}", 1), ("KEF-{}", 100)]
        )
        numbers = self.chance.sample(range(low + 100, low + 900), self.chance.randint(2, 25))
        minute, people = self.chance.randint(60, 1100), []
        for index, number in enumerate(numbers):
            minute += self.chance.randint(0, 6)
            tag = None if index and self.sometimes(0.15) else shape.format(number)
            people.append(Person(tag, self.pick(list(WORDS)), minute))
        return people

    def write(self, people):
        rows = self.pick([self._list, self._list, self._ticks, self._lanes, self._sections])(people)
        if self.sometimes():
            self.doubts |= {"unread", "words"}
            rows.insert(self.chance.randint(2, len(rows)), [self.pick(REMARKS)])
        if self.sometimes():
            rows.insert(self.chance.randint(2, len(rows)), [])
        titles = [[text] for text in TITLES if self.sometimes()]
        rows = [
            *titles,
            *([[]] * self.sometimes()),
            *rows,
            *([t] for t in FEET if self.sometimes()),
        ]
        margin = [""] * self.sometimes()
        return self._save([[*margin, *row] for row in rows])

    def _save(self, rows):
        if self.writer:
            return self.writer({"Blað1": [list(map(self._type, row)) for row in rows]})
        csv.writer(text := io.StringIO(), delimiter=self.pick(";,\t")).writerows(rows)
        encodings = ["utf-8", "utf-8-sig", "utf-16"] + ["cp1252"] * ("✓" not in text.getvalue())
        return text.getvalue().encode(self.pick(encodings))

    def _type(self, text):
        if text.isdigit() and not text.startswith("0"):
            return int(text)
        return (
            time(*map(int, text.split(":")))
            if text.replace(":", "", 1).isdigit() and ":" in text
            else text
        )

    def _tag(self, person):
        return self.prefix + person.tag if person.tag else self.untagged

    def _time(self, person):
        return self.clock.format(*divmod(person.minute, 60))

    def _word(self, colour):
        return WORDS[colour][self.spelling]

    def _arrange(self, columns):
        self.chance.shuffle(columns)
        length = len(columns[0]) - 1
        if self.sometimes():
            columns.append(
                ["Athugasemd", *(self.pick(["", "", "brot", "í 2 teppum"]) for _ in range(length))]
            )
        if self.sometimes():
            columns.insert(0, [self.pick(["Nr.", "#", "Röð"]), *map(str, range(1, length + 1))])
        return [list(row) for row in zip(*columns, strict=True)]

    def _basics(self, people):
        tags = [self._tag(person) if person.tag or self.sometimes(0.6) else "" for person in people]
        return [
            [self.pick(TAG_HEADINGS), *tags],
            [self.pick(TIME_HEADINGS), *map(self._time, people)],
        ]

    def _list(self, people):
        colours = [self._word(person.colour) for person in people]
        if ditto := self.pick(["", "", '"', "-||-", "sama"]):
            colours = [ditto if [c] == colours[i - 1 : i] else c for i, c in enumerate(colours)]
        rows = self._arrange([*self._basics(people), [self.pick(["Litur", "Flokkur"]), *colours]])
        if self.sometimes():
            rows += self.pick([[["Samtals", str(len(people))]], [[f"Alls: {len(people)}"]]])
        return rows

    def _ticks(self, people):
        tick, empty = self.pick([("x", ""), ("X", "-"), ("✓", ""), ("1", ""), ("1", "0")])
        ticks = [
            [self._word(c), *(tick if p.colour == c else empty for p in people)] for c in WORDS
        ]
        return self._arrange(self._basics(people) + ticks)

    def _sections(self, people):
        rows = [[self.pick(TAG_HEADINGS), self.pick(TIME_HEADINGS)]]
        for colour in WORDS:
            rows.append([self._word(colour)])
            rows += [[self._tag(p), self._time(p)] for p in people if p.colour == colour]
        return rows

    def _lanes(self, people):
        colours, inline = self.chance.sample(list(WORDS), 4), self.sometimes()
        heading = self.pick([*TIME_HEADINGS, ""])
        if inline:
            self.clock = "{:02}:{:02}"
        lanes = []
        for colour in colours:
            own = [[self._tag(p), self._time(p)] for p in people if p.colour == colour]
            if not own and self.sometimes():
                self.doubts |= {"nobody", "dash", "unread"}
                own = [[self.pick(["enginn", "0", "-"]), ""]]
            lanes.append([[self._word(colour), "" if inline else heading], *own])
        sums = [str(sum(person.colour == colour for person in people)) for colour in colours]
        depth = max(map(len, lanes))
        foot = self.pick(["", "", "Samtals: {}", "{} alls", "{}"])
        self.doubts |= {"sums"} if foot == "{}" else set()
        for lane, total in zip(lanes, sums, strict=True):
            lane += [["", ""]] * (depth - len(lane)) + [[foot.format(total), ""]] * bool(foot)
        return [
            [" ".join(pair).strip() for pair in row]
            if inline
            else [c for pair in row for c in pair]
            for row in zip(*lanes, strict=True)
        ]
