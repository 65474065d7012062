"""Nobody has signal, and a runner carries everything."""

from tests.simulation.checks import compare_board, compare_screen
from tests.simulation.director import DifferenceError


def send_a_runner(day):
    """Command's phone is exact once the runner has been, and so is the board once it has signal."""
    runner, accident = day.chance.choice(day.members), day.accident
    with day.reserving(accident):
        day.play()
        with day.without_signal(*day.phones):
            day.play(2)
    for phone in day.phones:
        if phone is not runner:
            day.hand_over(phone, runner)
    day.hand_over(runner, day.commander)
    # Ticks that reached the server are not handed over, so command may lack some.
    differences = list(compare_screen(day.commander, accident, lists=[]))
    runner.do("deliver")
    day.connect(runner)
    differences += compare_board(day.watcher, accident, day.list_checklists())
    if differences:
        raise DifferenceError("\n".join(differences))


SCENES = [send_a_runner]
