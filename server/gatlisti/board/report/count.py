"""The count: its figures, where people went, and what looked wrong."""

from collections.abc import Mapping

from gatlisti.board.report.page import Cell, Section, Table, join
from gatlisti.board.report.wording import Wording
from gatlisti.incident.casualties import COLOURS, Casualties
from gatlisti.incident.flags import list_flags
from gatlisti.incident.flow import Flow
from gatlisti.incident.record import Record
from gatlisti.incident.tags import choose_printed
from gatlisti.incident.trails import list_dismissals


def describe_count(record: Record, words: Wording) -> Section:
    casualties = record.fold(Casualties)
    summary, flow = casualties.summarise(), Flow(casualties)
    missing = summary["unaccounted"]
    first: list[Cell] = [words("unaccounted"), words("unknown") if missing is None else missing]
    if missing is not None and missing < 0:
        first = [words("surplus"), f"+{-missing}"]
    figures = [first]
    figures += [[words(k), summary[k]] for k in ("untagged", "accounted", "bystanders", "remains")]
    if estimate := summary["estimate"]:
        figures.append([words("casualty.estimate"), estimate["total"]])
    places = [_tally(words.name_place(p), counts) for p, counts in summary["by_place"].items()]
    places.append(_tally(words("total"), summary["by_colour"]))
    moves = [
        _tally(f"{_name_stop(m['from'], words)} → {_name_stop(m['to'], words)}", m["people"])
        for m in flow.list_links()
    ]
    sent = [
        _tally(join(_name_stop(row, words), label), row[key])
        for row in flow.list_destinations()
        for key, label in (("sent", ""), ("untagged", words("untagged")))
        if any(row[key].values())
    ]
    colours = [*map(words, COLOURS), words("total")]
    tables = [
        Table([], figures, kind="figures"),
        Table([words("place"), *colours], places, words("by_place"), "counts"),
        Table([words("move"), *colours], moves, words("flow"), "counts"),
        Table([words("destination"), *colours], sent, words("evacuated"), "counts"),
    ]
    return Section(words("casualties"), tables, [words("count_note")])


def describe_flags(record: Record, words: Wording, now: int) -> Section:
    casualties = record.fold(Casualties)

    def name(tag: str | None) -> str | None:
        person = casualties.people.get(tag or "")
        return choose_printed(count.data["tag"] for count in person.trail) if person else tag

    standing: list[list[Cell]] = [
        [
            words.time(flag["time"]),
            words(flag["kind"]),
            join(name(flag["tag"]), name(flag.get("other"))),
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
        Table(words.many("time flag tag"), standing, words("standing")),
        Table(words.many("time flag tag notes"), dismissed, words("dismissed")),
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
