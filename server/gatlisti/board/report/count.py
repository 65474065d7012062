"""The count: its figures, where people went, and what looked wrong."""

from collections.abc import Collection, Mapping
from typing import Any

from gatlisti.board.report.page import Cell, Section, Table, clip, join
from gatlisti.board.report.wording import Wording
from gatlisti.incident.casualties import COLOURS, Casualties
from gatlisti.incident.flags import list_flags
from gatlisti.incident.flow import Flow
from gatlisti.incident.hospitals import LIMITS
from gatlisti.incident.record import Record
from gatlisti.incident.tags import choose_printed
from gatlisti.incident.trails import list_dismissals


def describe_count(record: Record, words: Wording, silent: Collection[str] = ()) -> Section:
    """The figures, and the places that have anybody or are `silent`."""
    casualties = record.fold(Casualties)
    summary = casualties.summarise()
    missing = summary["unaccounted"]
    first: list[Cell] = [words("unaccounted"), words("unknown") if missing is None else missing]
    if missing is not None and missing < 0:
        first = [words("surplus"), f"+{-missing}"]
    on_board = record.details.get("on_board")
    figures = [first, [words("on_board"), words("unknown") if on_board is None else on_board]]
    figures += [[words(k), summary[k]] for k in ("accounted", "untagged", "bystanders", "remains")]
    figures += [[words(k), summary[k]] for k in ("arrived", "colour_unknown") if summary[k]]
    if estimate := summary["estimate"]:
        figures.append([words("casualty.estimate"), estimate["total"]])
    occupied = {p: n for p, n in summary["by_place"].items() if any(n.values()) or p in silent}
    names = {p: words("silent_post", words.name_place(p)) for p in silent}
    places = [_tally(names.get(p) or words.name_place(p), n) for p, n in occupied.items()]
    places.append(_tally(words("total"), summary["by_colour"]))
    tables = [
        Table([], figures, kind="figures"),
        Table([words("last_place"), *map(words, COLOURS), words("total")], places, kind="places"),
    ]
    used = {count.data["post"] for count in record.of_type("casualty.count")}
    posts = (post for post in record.plan["posts"] if post["id"] in used)
    key = join(*(f"{p['short']}: {words.say(p['name'])}" for p in posts))
    notes = [words("count_note") if summary["untagged"] else "", clip(key, 240)]
    return Section(words("casualties"), tables, notes)


def describe_flow(record: Record, words: Wording, now: int) -> Section:
    flow = Flow(record.fold(Casualties))
    moves = [
        _tally(f"{_name_stop(m['from'], words)} → {_name_stop(m['to'], words)}", m["people"])
        for m in flow.list_links()
    ]
    destinations = flow.list_destinations(now)
    sent = [
        _tally(join(_name_stop(row, words), label), row[key])
        for row in destinations
        for key, label in (("sent", ""), ("untagged", words("untagged")))
        if any(row[key].values())
    ]
    colours = [*map(words, COLOURS), words("total")]
    tables = [
        Table([words("move"), *colours], moves, kind="counts"),
        Table([words("destination"), *colours], sent, words("evacuated"), "counts"),
        Table(
            words.many("destination sent arrived overdue takes"),
            [line for row in destinations if (line := _compare_arrivals(row, words))],
            words("arrivals"),
        ),
    ]
    return Section(words("flow"), tables)


def _compare_arrivals(row: Mapping[str, Any], words: Wording) -> list[Cell] | None:
    sent = sum(row["sent"].values()) + sum(row["untagged"].values()) + row["colour_unknown"]
    if not (sent or row["stated"]) or row["kind"] == "towards":
        return None
    arrivals = [row["arrived"], row["overdue"]] if row["arrived"] else [words("no_arrivals"), "–"]
    limits = [
        join(
            f"{words(k)} {row['capacity'][k]}",
            words("over") if k in row["over"] else "",
            between=" ",
        )
        for k in LIMITS
        if k in (row["capacity"] or ())
    ]
    return [_name_stop(row, words), sent, *arrivals, join(*limits) or words("unknown")]


def describe_flags(record: Record, words: Wording, now: int) -> Section:
    casualties = record.fold(Casualties)

    def name(tag: str | None) -> str | None:
        person = casualties.people.get(tag or "")
        return choose_printed(count.data["tag"] for count in person.trail) if person else tag

    standing: list[list[Cell]] = [
        [
            words.time(flag["time"]),
            words(flag["kind"]),
            join(
                name(flag["tag"]), name(flag.get("other")), words.name_place(flag.get("post", ""))
            ),
        ]
        for flag in list_flags(casualties, now)
    ]
    dismissed: list[list[Cell]] = [
        [
            words.time(row["time"]),
            words(join(row["kind"])),
            join(name(row["tag"])),
            join(row["by"], row["note"], between=": "),
        ]
        for row in list_dismissals(record)
    ]
    tables = [
        Table(words.many("time flag concerns"), standing, words("standing")),
        Table(words.many("time flag concerns notes"), dismissed, words("dismissed")),
    ]
    return Section(words("flags"), tables)


def _tally(label: str, counts: Mapping[str, int]) -> list[Cell]:
    figures = [counts[colour] for colour in COLOURS]
    return [label, *figures, sum(figures)]


def _name_stop(stop: Mapping[str, str], words: Wording) -> str:
    match stop["kind"]:
        case "post":
            return words.name_place(stop["id"])
        case "towards":
            return words("towards", words.name_place(stop["id"]))
        case "plan":
            return words.name(words.plan["destinations"], stop["id"])
    return stop["id"] or words("no_destination")
