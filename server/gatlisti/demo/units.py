"""Units answer, work through their lists, check in, and take up roles and areas."""

from gatlisti.demo.cast import Actor
from gatlisti.demo.scenario import CRASH, STAND_DOWN
from gatlisti.demo.script import Minute, Script
from gatlisti.plans.model import Checklist, Item
from gatlisti.plans.resolve import resolve_items

_SKIPPED = 0.03
_REASONS = ("Næst ekki samband. Reynum aftur.", "Vantar mannskap.", "Önnur eining sér um þetta.")


def write_units(script: Script) -> None:
    scenario = script.scenario
    for unit, leader in script.cast.leaders:
        start = script.after(scenario.find_start(unit) or 0, 0.1, 2)
        if scenario.is_called(unit):
            _answer(script, unit, leader, start)
        early = resolve_items(unit, scenario.stages[0]) if start < CRASH else []
        marked = _tick(script, leader, unit, early, start, script.after(CRASH, -3, 3), CRASH)
        late = resolve_items(unit, scenario.stages[1])
        rest = [item for item in late if item.get("each_level") or item["id"] not in marked]
        _tick(script, leader, unit, rest, max(start, CRASH), script.after(CRASH, 12, 60))
    for shared, holder in script.cast.holders:
        taken = script.after(CRASH, 0.2, 4) if shared["kind"] == "area" else script.after(2, 0, 7)
        script.add(taken, holder, "checklist.take", checklist=shared["id"])
        items = resolve_items(shared, scenario.stages[1])
        _tick(script, holder, shared, items, max(taken, CRASH), script.after(STAND_DOWN, -30, 5))


def _tick(
    script: Script,
    actor: Actor,
    checklist: Checklist,
    items: list[Item],
    start: float,
    end: float,
    cut_off: float = STAND_DOWN,
) -> set[str]:
    """In the list's order, until `cut_off` interrupts. Returns the items that were marked."""
    random, marked = script.random, set()
    minutes = sorted(random.uniform(start, end) for _ in items)
    for item, minute in zip(items, minutes, strict=True):
        if minute >= cut_off:
            break
        mark = {"checklist": checklist["id"], "item": item["id"], "state": "done"}
        if item.get("if_applicable") and random.random() < 0.2:
            mark |= {"state": "skipped", "note": "Á ekki við."}
        elif random.random() < _SKIPPED:
            mark |= {"state": "skipped", "note": random.choice(_REASONS)}
        script.add(minute, actor, "item.mark", **mark)
        marked.add(item["id"])
    return marked


def _answer(script: Script, unit: Checklist, leader: Actor, minute: float) -> None:
    """Units that staff a counting post's area go to the scene. The others work where they are."""
    script.add(minute, leader, "callout.seen")
    areas = [
        area["id"]
        for area in script.scenario.plan["checklists"]
        if "post" in area and area["id"] in unit.get("takes_up", ())
    ]
    if not areas:
        script.add(minute + 0.2, leader, "callout.answer", coming=True)
        return
    people, arrival = script.random.randint(3, 14), script.after(minute, 5, 30)
    answer = {"coming": True, "people": people, "arrival": Minute(arrival)}
    script.add(minute + 0.2, leader, "callout.answer", **answer)

    resource = f"{unit['id']} {leader.team or ''}".strip()[-100:]
    vehicles = people // 4 + 1
    facts = {"people": people, "vehicles": vehicles, "capacity": vehicles * 2}
    call_sign = leader.name.rpartition(" – ")[0] or leader.name
    team = {"resource": resource, "call_sign": call_sign}
    script.add(minute + 1, leader, "resource.register", status="en_route", **team, **facts)
    script.add(arrival, leader, "resource.update", status="waiting", **team)
    sent, area = script.after(max(arrival, CRASH), 1, 20), script.random.choice(areas)
    script.add(sent, script.cast.command, "resource.update", status="assigned", area=area, **team)
    released = script.after(STAND_DOWN, -8, -0.5)
    script.add(released, script.cast.command, "resource.update", status="released", **team)
