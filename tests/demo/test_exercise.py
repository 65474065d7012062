from contextlib import closing

import pytest
from gatlisti.demo.exercise import write_exercise
from gatlisti.demo.phones import Api, Keyring
from gatlisti.demo.player import Player
from gatlisti.demo.scenario import STAND_DOWN
from gatlisti.plans.library import BUILT_IN, list_plan_folders
from gatlisti.times import MINUTE, format_time, parse_time

from tests.support.api import BRIGADE, make_event
from tests.support.servers import Gunicorn, built_in_plan

PLANS = [folder.name for folder in list_plan_folders(BUILT_IN)]


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with closing(Gunicorn(tmp_path_factory.mktemp("demo") / "data")) as server:
        yield server.start()


@pytest.fixture
def start(server):
    with closing(Api(server.address)) as api:

        def start(plan, skip, say=print):
            def invite(actor):
                return server.invite(actor.role, actor.unit, actor.team, plan)

            script = write_exercise(built_in_plan(plan), seed=1)
            player = Player(script, Keyring(api, server.config.data / plan, invite), say, skip)
            player.begin()
            return script, player, server.enrol("command", script.cast.command.unit, plan=plan)

        yield start


@pytest.mark.parametrize("plan", PLANS)
def test_every_plans_exercise_ends_with_everyone_found(start, plan):
    script, player, command = start(plan, STAND_DOWN)
    board = command.board(player.incident)
    assert (player.rejected, board["held"], board["incident"]["open"]) == ([], 0, False)
    assert (board["incident"]["level"], board["incident"]["exercise"]) == ("emergency", True)
    count = board["casualties"]
    assert (count["unaccounted"], count["untagged"]) == (0, 0)
    assert {place for place, row in count["by_place"].items() if any(row.values())} == {
        *("SSL", "FHS", "evacuated")
    }
    idle = {
        row["unit"]
        for row in board["units"]
        if row["called_out"] and row["total"] and not row["done"] + row["skipped"]
    }
    assert idle == {script.cast.visitors_unit["id"]}
    assert any(row["skipped"] for row in board["units"])
    assert any(row["holders"] and row["done"] for row in board["roles"])
    assert [request["state"] for request in board["requests"]] == ["done", "done"]
    assert (board["rollcall"]["missing"], board["rollcall"]["silent"]) == (0, [])
    first, *_ = command.get(f"/incidents/{player.incident}/casualties").json["destinations"]
    assert first["room"]["yellow"] == 6 - first["sent"]["yellow"]
    assert first["arrived"] == count["arrived"] > 0
    assert (first["overdue"], count["colour_unknown"]) == (0, 0)


def test_played_at_top_speed_it_raises_flags_and_settles_the_typo(start):
    lines = []
    script, player, command = start("keflavik", 50, lines.append)
    assert (script.cast.visitors_unit["id"], script.scenario.on_board) == (BRIGADE, 189)
    halfway = command.board(player.incident)
    moment = format_time(parse_time(halfway["incident"]["opened"]) + 45 * MINUTE)
    path = f"/incidents/{player.incident}/casualties?at={moment}"
    known = command.get(path).json["casualties"]
    assert {"possible_typo", "two_places"} <= {flag["kind"] for flag in known["flags"]}

    player.play(100_000)
    caught_up = command.get(path).json["casualties"]
    assert caught_up["by_place"]["FHS"]["green"] > known["by_place"]["FHS"]["green"]
    count = command.board(player.incident)["casualties"]
    assert (count["unaccounted"], [flag["kind"] for flag in count["flags"]]) == (0, ["two_places"])
    assert player.rejected == []
    assert "Stand-down" in lines[-1]


def test_the_play_stops_when_the_visitor_stands_the_exercise_down(start):
    lines = []
    _, player, command = start("akureyri", 0, lines.append)
    command.store(make_event("incident.close", player.incident))
    player.play(100_000)
    assert lines == ["Command has ended the exercise, so the simulated phones stop."]
    assert command.board(player.incident)["casualties"]["accounted"] == 0


@pytest.mark.parametrize("plan", PLANS)
def test_a_seed_gives_one_exercise_and_nothing_follows_its_stand_down(plan):
    def outline(seed):
        steps = write_exercise(built_in_plan(plan), seed).steps
        return [(step.minute, step.actor, step.type, step.data.get("tag")) for step in steps]

    assert outline(1) == outline(1) != outline(2)
    for seed in range(10):
        assert max(outline(seed), key=lambda step: step[0])[2] == "incident.close"
