from contextlib import closing

from tests.simulation.run import Simulation
from tests.simulation.scenes import SCENES


def test_boards_and_phones_show_the_truth_whatever_fails(tmp_path, database_url):
    with closing(Simulation(tmp_path, seed=1, database_url=database_url)) as simulation:
        simulation.start().play_day(SCENES, pace=2)
    struck = ["requests dropped", "requests repeated", "replies dropped", "replies delayed"]
    struck += ["outages", "kills in mid-write", "events that restores took", "resets"]
    struck += ["counts out from the list", "tags given", "unticks", "events that command sent back"]
    struck += ["events handed over", "capacities", "requests answered"]
    assert [fault for fault in struck if not simulation.tally[fault]] == []
