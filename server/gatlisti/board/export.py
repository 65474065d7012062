"""An incident's casualties as tables. In no language, headings and values are the API's ids."""

from zoneinfo import ZoneInfo

from gatlisti.board.report.texts import TEXTS
from gatlisti.board.report.wording import LANGUAGES, Language
from gatlisti.incident.arrivals import ARRIVE
from gatlisti.incident.casualties import COLOURS, EVACUATED, IN_TRANSIT, Casualties, Person
from gatlisti.incident.events import Event
from gatlisti.incident.flow import Flow
from gatlisti.incident.hospitals import list_overdue
from gatlisti.incident.record import Record
from gatlisti.incident.tags import choose_printed, show_tag
from gatlisti.sheets.write import Cell, Table
from gatlisti.times import now, to_datetime

# The paper importer reads these headings back, so a new one must be among its words.
_WORDS = {
    **{key: TEXTS[key] for key in (*COLOURS, IN_TRANSIT, EVACUATED, "in", "out", "remains")},
    **{key: TEXTS[key] for key in ("colour", "time", "destination")},
    "tag": ("Númer", "Tag"),
    "place": ("Staðsetning", "Last place"),
    "post": ("Talningastaður", "Counting post"),
    "direction": ("Inn/út", "In/out"),
    "approximate": ("Áætlaður tími", "Time approximate"),
    "vehicle": ("Farartæki", "Vehicle"),
    "bystander": TEXTS["bystanders"],
    "note": ("Athugasemd", "Note"),
    "first_time": ("Fyrst talið", "First counted"),
    "counts": ("Fjöldi talninga", "Times counted"),
    "at_hospital": ("Á sjúkrahúsi frá", "At hospital since"),
    "overdue": TEXTS["overdue"],
    "Arrivals": ("Komur", "Arrivals"),
    "recorded_by": TEXTS["by"],
    "source": ("Uppruni", "Source"),
    "exercise": ("Æfing", "Exercise"),
    "People": TEXTS["casualties"],
    "Counts": ("Talningar", "Counts"),
    "Untagged": TEXTS["untagged"],
    "Remains": TEXTS["remains"],
    "casualties": ("þolendur", "casualties"),
    "yes": ("já", "yes"),
    "no": ("nei", "no"),
    "paper": ("blað", "paper"),
    "phone": ("sími", "phone"),
}
_SHARED = ("post", "direction", "time", "approximate", "destination", "vehicle", "bystander")
_HOSPITAL = ("at_hospital", "overdue")
_ARRIVAL = ("tag", "destination", "time", "recorded_by")
_PERSON = ("tag", "colour", "place", *_SHARED, "first_time", "counts", "note", *_HOSPITAL)
_COUNT = ("tag", "colour", *_SHARED, "remains", "recorded_by", "source", "note")
EXERCISE = "ÆFING"


class Export:
    def __init__(self, record: Record, language: Language | None) -> None:
        self.record, self.casualties = record, Casualties(record)
        self.zone = ZoneInfo(record.plan["time_zone"])
        self._words: dict[str, str] = {}
        self._places: dict[str, str] = {}
        if language:
            self._words = {key: pair[LANGUAGES.index(language)] for key, pair in _WORDS.items()}
            self._places = {post["id"]: post["short"] for post in record.plan["posts"]}
            self._places |= {d["id"]: d["name"][language] for d in record.plan["destinations"]}

    @property
    def name(self) -> str:
        opened = to_datetime(self.record.span.opened).astimezone(self.zone)
        name = f"{self._say('casualties')} {self.record.plan['id']} {opened:%Y-%m-%d %H%M}"
        return f"{EXERCISE} {name}" if self.record.span.exercise else name

    def list_people(self) -> Table:
        rows = {tag: self._describe_person(p) for tag, p in self.casualties.people.items()}
        blank: dict[str, Cell] = {**dict.fromkeys(_PERSON), "counts": 0}
        blank |= {"place": self._say(EVACUATED)}
        blank |= dict.fromkeys(("approximate", "bystander", "overdue"), self._say("no"))
        for tag, arrival in self.casualties.uncounted.items():
            row = self._describe_arrival(arrival)
            rows[tag] = blank | row | {"at_hospital": row["time"]}
        for person in list_overdue(Flow(self.casualties), now()):
            rows[person.tag]["overdue"] = self._say("yes")
        # Shorter tags first, which puts numbers in their order.
        return self._tabulate(_PERSON, [rows[t] for t in sorted(rows, key=lambda t: (len(t), t))])

    def list_sheets(self) -> dict[str, Table]:
        counts = {
            "Counts": self.record.of_type("casualty.count"),
            "Untagged": self.casualties.untagged,
            "Remains": self.casualties.remains,
        }
        sheets = {self._say("People"): self.list_people()} | {
            self._say(name): self._tabulate(_COUNT, [self._describe(count) for count in some])
            for name, some in counts.items()
        }
        if arrivals := [self._describe_arrival(event) for event in self.record.of_type(ARRIVE)]:
            sheets[self._say("Arrivals")] = self._tabulate(_ARRIVAL, arrivals)
        return sheets

    def _say(self, word: str) -> str:
        return self._words.get(word, word)

    def _tabulate(self, columns: tuple[str, ...], rows: list[dict[str, Cell]]) -> Table:
        keys = (*columns, "exercise") if self.record.span.exercise else columns
        body = [[row.get(key, EXERCISE) for key in keys] for row in rows]
        return [[self._say(key) for key in keys], *body]

    def _describe(self, count: Event) -> dict[str, Cell]:
        data = count.data
        row: dict[str, Cell] = {key: data.get(key) for key in ("vehicle", "note")}
        row["tag"] = show_tag(data.get("tag") or "") or None
        row |= {key: self._say(data[key]) for key in ("colour", "direction")}
        for key in ("post", "destination"):
            row[key] = self._places.get(data.get(key) or "", data.get(key))
        for key in ("approximate", "bystander", "remains"):
            row[key] = self._say("yes" if data.get(key) else "no")
        return row | {
            "time": to_datetime(count.time).astimezone(self.zone),
            "recorded_by": count.author.name,
            "source": self._say("paper" if data.get("paper") else "phone"),
        }

    def _describe_arrival(self, arrival: Event) -> dict[str, Cell]:
        named = arrival.data.get("destination")
        return {
            "tag": show_tag(arrival.data["tag"]),
            "destination": self._places.get(named or "", named),
            "time": to_datetime(arrival.time).astimezone(self.zone),
            "recorded_by": arrival.author.name,
        }

    def _describe_person(self, person: Person) -> dict[str, Cell]:
        notes = dict.fromkeys(count.data.get("note") for count in person.trail)
        first = person.trail[0]
        began = to_datetime(first.time).astimezone(self.zone)
        row = self._describe(person.latest)
        arrival = self._describe_arrival(person.arrival) if person.arrival else {}
        return row | {
            "destination": arrival.get("destination") or row["destination"],
            "at_hospital": arrival.get("time"),
            "overdue": self._say("no"),
            "tag": choose_printed(count.data["tag"] for count in person.trail),
            "colour": self._say(person.colour),
            "place": self._places.get(person.place) or self._say(person.place),
            "first_time": f"≈ {began:%Y-%m-%d %H:%M}" if first.data.get("approximate") else began,
            "counts": len(person.trail),
            "note": " | ".join(filter(None, notes)),
        }
