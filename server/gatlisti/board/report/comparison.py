"""An exercise beside the plan's previous one."""

from statistics import median_low

from gatlisti.board.report.page import Cell, Section, Table
from gatlisti.board.report.wording import Wording
from gatlisti.incident.answers import list_answers
from gatlisti.incident.casualties import Casualties
from gatlisti.incident.checklists import Checklists
from gatlisti.incident.flags import list_flags
from gatlisti.incident.record import Record
from gatlisti.incident.timeline import Span
from gatlisti.times import SECOND


def find_previous(record: Record) -> Span | None:
    """A real incident is compared with nothing."""
    span = record.span
    earlier = (s for s in record.timeline.incidents if s.exercise and s.opened < span.opened)
    return max(earlier, key=lambda s: s.opened, default=None) if span.exercise else None


def compare_exercises(record: Record, previous: Record, words: Wording, now: int) -> Section:
    this, last = (_measure(r, Wording(r, words.language), now) for r in (record, previous))
    rows: list[list[Cell]] = [[words(key), str(this[key]), str(last[key])] for key in this]
    table = Table(words.many("measure this_exercise previous"), rows)
    return Section(words("comparison"), [table], [words("comparison_note")])


def _measure(record: Record, words: Wording, now: int) -> dict[str, Cell]:
    span, casualties = record.span, record.fold(Casualties)
    summary = casualties.summarise()
    aboard = [tag for tag, person in casualties.people.items() if not person.bystander]
    found = [casualties.list_events(tag)[0].time for tag in (*aboard, *casualties.uncounted)]
    delays = [s for row in list_answers(record) if (s := row["seconds_to_answer"]) is not None]
    checklists = record.fold(Checklists)
    counts = [
        checklists.count(checklist, team)
        for checklist in record.plan["checklists"]
        for team in checklists.marks.get(checklist["id"], ())
    ]
    done, skipped, total = (sum(c[key] for c in counts) for key in ("done", "skipped", "total"))

    def since_opening(time: int | None) -> str:
        return "–" if time is None else words.duration(time - span.opened)

    measures = {
        "incident.open": words.date_time(span.opened),
        "level": words.name_stage(record.details.get("level"), record.details.get("scope")),
        "length": since_opening(span.closed),
        "on_board": record.details.get("on_board"),
        "accounted": summary["accounted"],
        "unaccounted": summary["unaccounted"],
        "until_first": since_opening(min(found, default=None)),
        "until_all": since_opening(max(found) if found and summary["unaccounted"] == 0 else None),
        "flags_left": len(list_flags(casualties, now)),
        "teams_answered": len(delays),
        "median_answer": words.duration(median_low(delays) * SECOND) if delays else "–",
        "duties_marked": f"{done} / {skipped} / {total - done - skipped}",
    }
    return {key: words("unknown") if value is None else value for key, value in measures.items()}
