"""Each tag with its trail, and what was corrected or withdrawn on it."""

from collections import defaultdict

from gatlisti.board.report.page import Cell, Section, Table, join
from gatlisti.board.report.wording import Wording
from gatlisti.incident.arrivals import ARRIVE
from gatlisti.incident.casualties import EVACUATED, Casualties
from gatlisti.incident.events import Event
from gatlisti.incident.record import Record
from gatlisti.incident.retraction import may_retract
from gatlisti.incident.tags import choose_printed, read_tag, show_tag


def describe_tags(record: Record, words: Wording) -> Section:
    casualties = record.fold(Casualties)
    corrections = _list_corrections(record, words)
    rows: list[list[Cell]] = []
    # Shorter tags first, which puts numbers in their order.
    for tag in sorted(
        {*casualties.people, *casualties.uncounted, *corrections}, key=lambda t: (len(t), t)
    ):
        lines = [line for _, line in corrections.get(tag, ())]
        if person := casualties.people.get(tag):
            aside = words("bystanders") if person.bystander else ""
            place = join(words.name_place(person.place), aside, between="\n")
            spellings, state = person.trail, [words(person.colour), place]
            lines.insert(0, _describe_trail(casualties.list_events(tag), words))
        elif tag in casualties.uncounted:
            spellings, state = casualties.arrivals[tag], [words("unknown"), words(EVACUATED)]
            lines.insert(0, _describe_trail(spellings, words))
        else:
            spellings, state = [count for count, _ in corrections[tag]], ["–", words("not_counted")]
        printed = choose_printed(count.data.get("tag") or "" for count in spellings)
        rows.append([printed or words("untagged"), *state, "\n".join(lines)])
    others: list[list[Cell]] = [
        [words(kind), _describe_alone(count, words)]
        for kind, counts in (("untagged", casualties.untagged), ("remains", casualties.remains))
        for count in counts
    ]
    tables = [
        Table(words.many("tag colour last_place trail"), rows, kind="tags"),
        Table([], others, words("apart"), "apart"),
    ]
    return Section(words("tags"), tables, [words("tags_note")])


def _list_corrections(record: Record, words: Wording) -> dict[str, list[tuple[Event, str]]]:
    """By tag, in one pass over the log. A count that changed tags is told under both."""
    events = sorted(record.events, key=lambda event: event.order)
    kinds = "casualty.count", ARRIVE
    counts = {event.id: event for event in events if event.type in kinds}
    successors = {
        count.data[key]: count
        for count in [*counts.values(), *record.of_type(*kinds)]  # one that stands wins
        for key in ("replaces", "corrects")
        if isinstance(count.data.get(key), str)
    }
    corrections: dict[str, list[tuple[Event, str]]] = defaultdict(list)
    for retraction in events:
        old = counts.get(retraction.target or "")
        if old is None or not may_retract(retraction.author, old):
            continue
        del counts[old.id]
        new = successors.get(old.id)
        told = [old, new] if new else [old]
        by = retraction.author.name, words.time(retraction.time)
        versions = (_describe_alone(count, words) for count in told)
        line = words("corrected" if new else "withdrawn", *by, *versions)
        tagged = {tag: count for count in told if (tag := read_tag(count.data))}
        for tag, count in (tagged or {"": old}).items():
            corrections[tag].append((count, line))
    return corrections


def _describe_alone(count: Event, words: Wording) -> str:
    tag = show_tag(count.data.get("tag") or "")
    return join(
        tag and f"{words('tag').lower()} {tag}", _describe_trail([count], words), between=", "
    )


def _describe_trail(trail: list[Event], words: Wording) -> str:
    """A colour or a destination stands where it is first said, and wherever it changes."""
    steps, colour, bound = [], None, ""
    for count in trail:
        data = count.data
        time = ("≈" if data.get("approximate") else "") + words.time(count.time)
        if count.type == ARRIVE:
            hospital = words.name(words.plan["destinations"], data.get("destination"))
            steps.append(join(f"{time}\u00a0{words('arrived_at')}", hospital, between=": "))
            continue
        step = [time, words.name_place(data["post"]), words(data["direction"])]
        if data["colour"] != colour and not (colour and data.get("colour_copied")):
            colour = data["colour"]
            step.append(words(colour).lower())
        named = (data.get("destination") or "").strip()
        place = words.name(words.plan["destinations"], words.name_place(named))
        goal, bound = f"→ {place}" if named and named != bound else "", named
        remarks = join(data.get("vehicle"), data.get("note"), between="; ")
        steps.append(join("\u00a0".join(step), goal, remarks and f"({remarks})", between=" "))
    return join(*steps)
