import copy
import random

import pytest
from gatlisti.plans.edits import edit_checklist
from gatlisti.plans.edits_order import move_item
from gatlisti.plans.resolve import list_units, plan_stages, resolve_items

from tests.support.editing import list_ids, make_edits, make_item
from tests.support.servers import built_in_plan


def list_duties(checklist, stage):
    """Each of the plan's items, with the heading and note that it stands under."""
    blocks = [block for block in checklist["blocks"] if stage in block["when"]]
    placed = ((i, b.get("heading"), b.get("note")) for b in blocks for i in b["items"])
    return sorted(str(place) for place in placed if not place[0].startswith("own_"))


@pytest.mark.parametrize("name", ["keflavik", "akureyri", "nordurland-vestra"])
def test_no_moves_lose_a_duty_or_part_it_from_its_heading_or_steps(name):
    plan, chance = built_in_plan(name), random.Random(7)
    stages, untouched = plan_stages(plan), copy.deepcopy(plan)
    for unit in list_units(plan):
        edits = make_edits(make_item("a"), make_item("b", parent="own_a"), make_item("c"))
        for stage in chance.choices(stages, k=12):
            ids = list_ids(edit_checklist(plan, unit, edits), stage)
            item = chance.choice([*ids, *["own_a"] * len(ids)])
            edits = move_item(unit, edits, stages, stage, item, chance.choice([-1, -1, 1]))
        edited = edit_checklist(plan, unit, edits)
        for stage in stages:
            assert list_duties(edited, stage) == list_duties(unit, stage)
            assert len(list_ids(edited, stage)) == len(list_ids(unit, stage)) + 3
            duty = None
            for item in resolve_items(edited, stage):
                assert item.get("parent", duty) == duty
                duty = item.get("parent", item["id"])
    assert plan == untouched


@pytest.mark.parametrize("name", ["keflavik-2011", "nordurland-vestra"])
def test_an_own_item_can_climb_to_the_top_of_any_list(name):
    plan = built_in_plan(name)
    stage = plan_stages(plan)[-1]
    for unit in list_units(plan):
        edits = make_edits(make_item("a"))
        for _ in range(len(unit["items"]) + len(unit["blocks"])):
            edits = move_item(unit, edits, [stage], stage, "own_a", -1)
        assert list_ids(edit_checklist(plan, unit, edits), stage)[0] == "own_a"
