"""Teams report and ask for things, and command calls the roll."""

from gatlisti.demo.scenario import CRASH
from gatlisti.demo.script import Script

_ROLL_CALL = 76


def write_field(script: Script) -> None:
    cast = script.cast
    for area, holder in [pair for pair in cast.holders if pair[0].get("post") == "SLY"][:1]:
        seen = {"location": "Við brautarenda", "access": "Um þjónustuveg, undan vindi"}
        script.add(CRASH + 4.5, holder, "status.report", hazards="Eldur og eldsneyti", **seen)
        script.add(CRASH + 11, holder, "status.report", hazards="Eldsneyti á jörðu", **seen)
        ask = {"area": area["id"], "urgent": True}
        first = script.add(CRASH + 12, holder, "request.make", what="Börur", number=6, **ask)
        script.add(CRASH + 14, cast.command, "request.answer", request=first.id, state="coming")
        script.add(CRASH + 23, holder, "request.answer", request=first.id, state="done")
        second = script.add(44, holder, "request.make", what="Læknir", **ask)
        script.tell(44, "Your turn, as command: the crash site asks for a doctor.")
        script.add(66, holder, "request.answer", request=second.id, state="done")

    call = script.add(_ROLL_CALL, cast.command, "rollcall.start")
    script.tell(_ROLL_CALL, "Command calls the roll. One team is a person short for a while.")
    teams = {(step.actor.unit, step.actor.team): step.actor for step in script.steps}
    people = {
        (s.actor.unit, s.actor.team): s.data["people"] for s in script.steps if "people" in s.data
    }
    for index, (team, actor) in enumerate(teams.items()):
        size, minute = people.get(team, 3), _ROLL_CALL + 0.5 + index % 8 / 2
        answer = {"rollcall": call.id, "expected": size}
        if index == 1:
            script.add(minute, actor, "rollcall.answer", present=size - 1, **answer)
            minute += 7
        script.add(minute, actor, "rollcall.answer", present=size, **answer)
