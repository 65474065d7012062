"""The milestones against their limits, and how each was timed."""

import math

from gatlisti.board.report.page import Cell, Section, Table, clip, join
from gatlisti.board.report.wording import Wording
from gatlisti.incident.milestones import Score, score_milestone
from gatlisti.incident.record import Record
from gatlisti.plans.milestones import list_milestones
from gatlisti.plans.model import Milestone
from gatlisti.plans.resolve import find_checklist
from gatlisti.times import MINUTE

_ON_FIRST_PAGE = 9


def summarise_milestones(record: Record, words: Wording, previous: Record | None) -> Section:
    """The previous exercise is timed by this one's milestones, so that like meets like."""
    milestones = list_milestones(record.plan)
    rows: list[list[Cell]] = []
    scores = [score_milestone(record, milestone) for milestone in milestones]
    if len(scores) > _ON_FIRST_PAGE:
        # The published ones that the log cannot time are the first to be left for the end.
        scores.sort(key=lambda score: "minutes" not in score.milestone and score.elapsed is None)
    for score in scores[:_ON_FIRST_PAGE]:
        milestone = score.milestone
        start = _name_start(milestone, words, short=True)
        rows.append(
            [
                clip(_name(milestone, words), 60),
                join(start, score.start and words.time(score.start.time), between=" "),
                _describe_limit(score, words),
                words.time(score.reached.time) if score.reached else "–",
                _describe_result(score, words),
            ]
        )
        if previous:
            rows[-1].append(_describe_elapsed(score_milestone(previous, milestone), words) or "–")
    columns = words.many(f"milestone clock limit time result {'previous' if previous else ''}")
    notes = [
        words("milestones_note"),
        words("published_limits") if any("minutes" not in m for m in milestones) else "",
        words("more_milestones", len(milestones) - len(rows)) if milestones[len(rows) :] else "",
    ]
    return Section(words("milestones"), [Table(columns, rows, kind="milestones")], notes)


def describe_milestones(record: Record, words: Wording) -> Section:
    rows: list[list[Cell]] = []
    for milestone in list_milestones(record.plan):
        score, duty = score_milestone(record, milestone), milestone.get("duty")
        section = milestone.get("section")
        rows.append(
            [
                _name(milestone, words),
                _name_start(milestone, words),
                _name_duty(duty, words) if duty else words(f"shown.{milestone['id']}"),
                join(_describe_limit(score, words), section and f"§{section}"),
                _describe_result(score, words),
            ]
        )
    table = Table(words.many("milestone clock shown_by limit result"), rows)
    return Section(words("timing"), [table], [words("timing_note")])


def _name(milestone: Milestone, words: Wording) -> str:
    return words.say(milestone.get("name")) or words(f"milestone.{milestone['id']}")


def _name_start(milestone: Milestone, words: Wording, short: bool = False) -> str:
    start = milestone["start"]
    if "/" not in start:
        return words(f"{'start' if short else 'shown'}.{start}")
    return clip(_name_duty(start, words), 26) if short else _name_duty(start, words)


def _name_duty(duty: str, words: Wording) -> str:
    checklist_id, _, item_id = duty.partition("/")
    checklist = find_checklist(words.plan, checklist_id)
    # A unit's own edits may have taken the duty off its list.
    item = checklist["items"].get(item_id) if checklist else None
    return f"{words.say(item['text']) if item else item_id} ({words.name_list(checklist_id)})"


def _describe_limit(score: Score, words: Wording) -> str:
    return words.duration(score.limit * MINUTE) + ("" if "minutes" in score.milestone else "*")


def _describe_elapsed(score: Score, words: Wording) -> str:
    """Rounded up, so that no time over its limit reads as equal to it."""
    if score.elapsed is None:
        return ""
    length = words.duration(math.ceil(score.elapsed / MINUTE) * MINUTE)
    return f"≈\u00a0{length}" if score.estimated else length


def _describe_result(score: Score, words: Wording) -> str:
    return words(f"verdict.{score.verdict}", _describe_elapsed(score, words))
