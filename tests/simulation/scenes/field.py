"""Teams report, and a member speaks for the scene while it holds a role."""

from tests.simulation.director import DifferenceError

ROLE = "vst"


def call_the_roll(day):
    actors, accident = day.actors, day.accident
    holder, outsider = day.chance.sample(day.members, 2)
    for phone in day.phones:
        actors.report(phone, accident)
    first, second = (actors.ask(outsider, accident) for _ in range(2))
    day.connect(outsider, holder)
    day.pause()

    actors.enter("roles taken", holder, "checklist.take", checklist=ROLE)
    actors.answer(holder, first, "coming")
    actors.call_roll(holder, accident, teams=accident.reports)
    actors.enter("roles left", holder, "checklist.leave", checklist=ROLE)
    actors.report(holder, accident)
    day.pause()
    for phone in (holder, outsider):
        _speak_out_of_turn(actors, phone, second)

    # The answers reach the server before the call. Of one team's two, the later stands.
    early, late = (p for p in day.members + day.counters if p.team == "Bíll 1")
    answering = [early, late, day.commander]
    for phone, absent in zip(answering, (3, 1, 1), strict=True):
        day.pause()
        actors.count_team(phone, accident.roll_call, absent)
    day.connect(*(phone for phone in reversed(answering) if phone is not holder))

    day.settle()
    report = day.watcher.get(f"/incidents/{accident.id}/report").body.decode()
    if lacking := [hazards for hazards in accident.reports.values() if hazards not in report]:
        raise DifferenceError(f"The report lacks {lacking}")


def _speak_out_of_turn(actors, phone, need):
    """The log takes both, and neither changes anything."""
    act = "entries without the right"
    actors.enter(act, phone, "request.answer", request=need.name, state="declined")
    actors.enter(act, phone, "rollcall.start")


SCENES = [call_the_roll]
