"""The whole exercise, with command's part in it."""

from gatlisti.demo.casualties import Casualties
from gatlisti.demo.field import write_field
from gatlisti.demo.scenario import CRASH, STAND_DOWN, UNHURT, Scenario
from gatlisti.demo.script import Script, Silence
from gatlisti.demo.units import write_units
from gatlisti.plans.model import Plan

_SILENCE = (31, 73)  # long enough for the board to notice at the default speed
_LOG = {
    CRASH + 1: "Slysið er staðfest. Reykur sést frá slysstað.",
    CRASH + 9: "Eldur hefur verið slökktur. Óhætt er að vinna á slysstað.",
    38: "Óskað hefur verið eftir fleiri teppum og börum.",
    78: "Leit á slysstað er lokið.",
}


def write_opening(plan: Plan, seed: int) -> Script:
    script = Script(Scenario.derive(plan), seed)
    script.add(0, script.cast.command, "incident.open", **script.scenario.opening)
    return script


def write_exercise(plan: Plan, seed: int) -> Script:
    script = write_opening(plan, seed)
    command, level = script.cast.command, script.scenario.second
    script.tell(0.1, "Units answer the call-out and start on their lists.")
    script.add(CRASH, command, "incident.update", level=level["id"])
    names = f"{level['name']['is']} ({level['name']['en']})"
    script.tell(CRASH, f"Command raises the level to {names}. Lists change, and counting starts.")
    write_units(script)
    Casualties(script).write()
    _write_messages(script)
    write_field(script)
    _write_silence(script)
    script.add(STAND_DOWN, command, "incident.close", reason="Æfingu lokið.")
    script.tell(STAND_DOWN, "Stand-down. The board has the report and a replay.")
    return script


def _write_messages(script: Script) -> None:
    cast = script.cast
    for minute, text in _LOG.items():
        script.add(minute, cast.command, "log.line", text=text)
    text = "Haldið talhópum auðum fyrir áríðandi boð."
    message = script.add(CRASH + 6, cast.command, "message.send", text=text)
    for _, leader in cast.leaders:
        script.add(script.after(message.minute, 0.3, 8), leader, "message.ack", message=message.id)

    task = {"text": "Tilkynnið hve margir eru að störfum hjá ykkur.", "task": True}
    script.add(24, cast.command, "message.send", to=cast.visitors_unit["id"], **task)
    script.tell(24, "Your turn, as the team leader: command has sent your unit a task.")
    for shared, holder in cast.holders[1:2]:
        sent = script.add(34, cast.command, "message.send", to=shared["id"], **task)
        script.add(35, holder, "message.ack", message=sent.id, state="read")
        script.add(41, holder, "message.ack", message=sent.id, state="done")


def _write_silence(script: Script) -> None:
    counter = script.cast.counters.get(UNHURT)
    if counter and counter.unit != script.cast.command.unit:
        script.silence = lost = Silence(counter.unit, *_SILENCE)
        script.tell(lost.start, f"The unit that counts at {UNHURT} loses signal, and works on.")
        script.tell(lost.end, f"Signal is back at {UNHURT}. The board catches up.")
