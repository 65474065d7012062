import copy

import pytest
from gatlisti.log.edits import read_last_updates
from gatlisti.plans.resolve import find_checklist

from tests.support.api import BRIGADE, POLICE, find_unit, make_mark
from tests.support.editing import Editor, list_ids, make_edits, make_item
from tests.support.servers import built_in_plan

KEYS = make_item("keys", "Taka lykla", ["alert"], ["red"])


def install_changed(site, change):
    plan = copy.deepcopy(built_in_plan("keflavik"))
    change(plan, find_checklist(plan, BRIGADE))
    site.services.install_plans([plan])


def drop_radio(_, checklist):
    del checklist["items"]["radio"]
    for block in checklist["blocks"]:
        block["items"] = [item for item in block["items"] if item != "radio"]


def test_a_draft_reaches_nobody_and_a_published_one_only_the_next_incident(editor, command):
    editor.save(make_edits(KEYS, radio="Rás 4 til vara"))
    assert "own_keys" not in editor.fetch_checklist()["items"]
    earlier = command.open_incident()
    editor.publish()
    later = command.open_incident()

    checklist = editor.fetch_checklist()
    assert list_ids(checklist, "alert/red")[-1] == "own_keys"
    assert "own_keys" not in list_ids(checklist, "alert/yellow")
    assert checklist["items"]["radio"]["local_note"]["en"] == "Rás 4 til vara"
    editor.client.store(make_mark(later, "own_keys"))
    assert [find_unit(command.board(i))["total"] for i in (earlier, later)] == [4, 5]


@pytest.mark.parametrize(
    ("role", "unit", "status"),
    [
        ("counter", BRIGADE, 403),
        ("chief", POLICE, 403),
        ("command", None, 403),
        ("admin", None, 200),
    ],
)
def test_only_its_own_chief_and_an_admin_edit_a_unit(site, editor, role, unit, status):
    other = Editor(site.enrol(role, unit), BRIGADE)
    assert other.save(make_edits(KEYS), editor.read()["draft"]["version"]).status == status
    for page in ("", "/history", "/items.csv"):
        assert other.client.get(other.path + page).status == status


def test_the_second_of_two_chiefs_is_told_but_a_repeated_save_is_not(site, editor):
    other, version = Editor(site.enrol("chief")), editor.read()["draft"]["version"]
    assert editor.save(make_edits(KEYS), version).status == 200
    assert editor.save(make_edits(KEYS), version).status == 200
    assert other.save(make_edits(make_item("map")), version).status == 409
    assert other.send("POST", "publish", version).status == 409
    assert other.read()["draft"]["edits"] == make_edits(KEYS)


@pytest.mark.parametrize(
    ("edits", "cause"),
    [
        (make_edits(KEYS | {"id": "radio"}), "id: must be own_"),
        (make_edits(KEYS, KEYS), "used twice"),
        (make_edits(make_item("a", " ")), "is empty"),
        (make_edits(make_item("a", "x" * 501)), "longer than 500"),
        (make_edits(make_item("a", levels=["panic"])), "level or scope"),
        (make_edits(make_item("a", parent="own_a")), "not a duty"),
        (make_edits(make_item("a", levels=["alert"], parent="standby")), "none of its levels"),
        (make_edits(nothing="Hvað?"), "not among the plan's duties"),
        ({"items": [], "order": {"alert/red": [[None]]}}, "order"),
        (make_edits(make_item("a", each_level="yes")), "true or false"),
        ([], "edits"),
    ],
)
def test_edits_that_do_not_fit_are_refused_with_the_cause(editor, edits, cause):
    assert cause in editor.save(edits).error["message"]


def test_an_own_item_can_be_owed_at_each_level_and_its_steps_inherit_that(editor):
    call = make_item("call", each_level=True)
    editor.publish(make_edits(make_item("step", parent="own_call"), call, KEYS))
    items = editor.fetch_checklist()["items"]
    owed = [items[f"own_{name}"].get("each_level") for name in ("call", "step", "keys")]
    assert owed == [True, True, None]

    draft = editor.save(make_edits(call | {"each_level": False})).json["draft"]
    assert draft["edits"] == make_edits(make_item("call"))
    assert {"kind": "item", "before": call, "after": make_item("call")} in draft["changes"]


def test_an_own_step_inherits_each_level_from_the_plans_duty(site, editor):
    duties = editor.read()["duties"]
    editor.publish(make_edits(make_item("step", parent="radio")))
    install_changed(site, lambda _, unit: unit["items"]["radio"].update(each_level=True))
    assert editor.fetch_checklist()["items"]["own_step"]["each_level"]
    assert editor.read()["duties"] != duties


def test_an_old_version_from_the_history_becomes_the_draft(editor):
    editor.publish(make_edits(KEYS))
    editor.publish(make_edits(radio="Rás 4"))
    editor.publish()
    second, first = editor.read("/history")["entries"]
    assert (second["kind"], second["by"]) == ("publish", "Varðstjóri")
    assert second["changes"][0] == {"kind": "item", "before": KEYS}
    assert editor.save(first["edits"]).json["draft"]["edits"] == make_edits(KEYS)


def test_an_admin_approves_exactly_the_version_submitted(site):
    chief = Editor(site.enrol("chief", "flugturn", plan="vopnafjordur"))
    admin = Editor(site.enrol("admin", "neydarlinan", plan="vopnafjordur"), "flugturn")
    first = chief.publish(make_edits(make_item("a")))["waiting"]["version"]
    assert chief.send("POST", "decision", first, decision="approve").status == 403
    assert admin.client.get("/plans/vopnafjordur/edits").json["units"][0]["waiting"]
    admin.send("POST", "decision", first, decision="return", comment="Of óljóst")
    assert chief.read()["returned"]["comment"] == "Of óljóst"

    second = chief.publish(make_edits(make_item("b")))["waiting"]["version"]
    chief.save(make_edits(make_item("c")))
    assert admin.send("POST", "decision", first, decision="approve").status == 409
    assert "own_b" not in chief.fetch_checklist()["items"]
    assert admin.send("POST", "decision", second, decision="approve").json["waiting"] is None
    assert [key for key in chief.fetch_checklist()["items"] if "_" in key] == ["own_b"]
    assert chief.read()["draft"]["edits"] == make_edits(make_item("c"))


def test_a_check_lapses_only_when_the_plans_duties_for_the_unit_change(site, editor):
    duties = editor.read()["duties"]
    editor.send("PUT", "check", duties=duties, checked=True)
    editor.publish(make_edits(KEYS))
    install_changed(site, lambda plan, _: find_checklist(plan, POLICE)["blocks"].pop())
    assert editor.fetch_checklist()["checked"]["by"] == "Varðstjóri"
    install_changed(site, drop_radio)
    assert "checked" not in editor.fetch_checklist()
    assert editor.read()["checked"]["lapsed"]
    assert editor.send("PUT", "check", duties=duties, checked=True).status == 409


def test_a_draft_or_a_withdrawn_check_is_no_update(site, editor):
    def list_updated():
        with site.services.database.read() as connection:
            return list(read_last_updates(connection, "keflavik"))

    editor.save(make_edits(KEYS))
    for checked in (True, False):
        editor.send("PUT", "check", duties=editor.read()["duties"], checked=checked)
        assert list_updated() == [BRIGADE] * checked
    editor.publish()
    assert list_updated() == [BRIGADE]


def test_edits_whose_duty_or_level_has_gone_are_kept_and_pointed_out(site, editor, caplog):
    boat = make_item("boat", "Sækja bát", ["emergency-sea"])
    edits = make_edits(KEYS, make_item("spare", parent="radio"), boat, radio="Rás 4")
    editor.publish(edits)
    install_changed(site, lambda plan, unit: (drop_radio(plan, unit), plan["levels"].pop()))

    draft, checklist = editor.read()["draft"], editor.fetch_checklist()
    assert [stray["cause"] for stray in draft["strays"]] == [
        "parent_gone",
        "stage_gone",
        "item_gone",
    ]
    assert list_ids(checklist, "alert/red")[-1] == "own_keys"
    assert "Sækja bát" in checklist["doubts"][-2]["reason"]["is"]
    assert BRIGADE in caplog.text
    assert editor.upload(editor.client.get(f"{editor.path}/items.csv").body)["edits"] == edits
    assert editor.save(edits | {"notes": {}}).status == 200

    site.services.install_plans([built_in_plan("keflavik")])
    assert "own_spare" in list_ids(editor.fetch_checklist(), "alert/red")


def test_an_admin_sees_what_a_unit_that_left_the_plan_wrote(site, editor):
    admin = site.enrol("admin")
    editor.publish(make_edits(KEYS))
    install_changed(site, lambda plan, unit: plan["checklists"].remove(unit))
    assert admin.get("/plans/keflavik/edits").json["units"][0]["orphaned"] == [KEYS["text"]]


def test_a_move_holds_wherever_the_list_is_the_same_and_can_be_moved_back(editor):
    def move(step):
        return editor.send("POST", "move", stage="alert/red", item="radio", step=step).json["draft"]

    preview = move(-1)["preview"]
    assert list_ids(preview, "alert/yellow")[:3] == ["two-ambulances", "radio", "to-vst"]
    assert list_ids(preview, "emergency/green")[1:] == ["to-vst", "radio"]
    assert move(1)["changes"] == []
    assert editor.send("POST", "move", stage="panic", item="radio", step=1).status == 404
