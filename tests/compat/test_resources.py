from gatlisti.compat.resources import sum_resources
from gatlisti.incident.resources import fold_resources

from tests.incident.test_scene import CASES, complete


def test_totals_count_a_twice_registered_team_once():
    found = fold_resources(list(complete(CASES["resources"][0]["events"])))
    assert sum_resources(found) == {"teams": 1, "people": 4, "vehicles": 0, "capacity": 2}
