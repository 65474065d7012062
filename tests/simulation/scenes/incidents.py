"""Command opens, changes, closes, reopens and merges incidents."""

from gatlisti.times import HOUR

from tests.simulation.actors import SHARED_LIST, find_checklist
from tests.simulation.world import list_items
from tests.support.api import AST


def call_out(day):
    """All hear of it on the radio, and begin before command has opened it."""
    accident = day.begin_accident()
    with day.off_routine(day.commander, day.deputy):
        day.play()
    day.actors.open(day.commander, accident)
    day.play()
    # With another opening within the hour, that early work would be held for command to assign.
    day.pause(HOUR)


def stand_down(day):
    day.pause()
    day.actors.close(day.commander, day.accident)
    day.connect(day.commander)
    day.pause()


def raise_and_lower_the_level(day):
    """At each level, duties are done that must be done again at the next."""
    accident, checklist = day.accident, find_checklist(SHARED_LIST)
    stages = [("alert", "red"), ("emergency", "red"), ("alert", "red"), ("emergency", "yellow")]
    with day.reserving(accident):
        for stage in stages:
            if "/".join(stage) != accident.spell.stage:
                day.actors.change_level(day.commander, accident, stage)
                day.play()
                day.check()
            items = list_items(checklist, accident.spell.stage)
            for item in [item for item in items if checklist["items"][item].get("each_level")][:3]:
                day.actors.tick(day.chance.choice(day.phones), accident, SHARED_LIST, item)
            day.pause()


def close_and_reopen(day):
    accident = day.accident
    day.play()
    stand_down(day)
    day.check()
    day.actors.reopen(day.commander, accident)
    day.connect(day.commander)


def stand_down_unheard(day):
    """One commander closes without signal, and the other then changes the level."""
    accident = day.accident
    with day.without_signal(day.deputy), day.off_routine(day.deputy), day.reserving(accident):
        day.actors.close(day.deputy, accident, mistaken=True)
        day.pause()
        day.actors.change_level(day.commander, accident)
        day.pause(2 * HOUR)
        day.play()


def reopen_an_earlier_incident(day):
    """It must take nothing that was picked by hand from the later one, nor any phone at work."""
    earlier = day.accident
    day.chance.choice(day.members).do("choose", incident=earlier.id)
    stand_down(day)
    day.settle()
    day.pause(2 * HOUR)
    call_out(day)
    _put_all_to_work(day)
    day.actors.reopen(day.commander, earlier)
    day.check()
    day.actors.close(day.commander, earlier)


def open_a_second_incident(day):
    """Those at work stay in the first, until they switch."""
    first = day.accident
    _put_all_to_work(day)
    second = day.begin_accident(phones=[day.deputy])
    day.actors.open(day.deputy, second)
    day.play()
    day.check()
    for phone in day.chance.sample(day.members + day.counters, 2):
        phone.do("choose", incident=second.id)
        day.posted[phone] = second
    day.play()
    day.check()
    day.actors.close(day.commander, first)
    day.posted |= dict.fromkeys(day.phones, second)


def merge_a_twin(day):
    """A second incident is opened for the same accident, and gets the newer level and number."""
    accident, deputy = day.accident, day.deputy
    accident.twin = day.actors.make_id()
    with day.reserving(accident):
        day.actors.open(deputy, accident, accident.twin)
        day.play()
        day.actors.change_level(deputy, accident)
        day.actors.change_on_board(deputy, accident)
        day.play()
        day.connect(deputy, day.commander)
        day.actors.merge(day.commander, accident)
        day.settle()
    accident.twin = None


def merge_after_a_mistaken_close(day):
    """A new incident is opened in its place, and a phone enrols before the two are merged."""
    accident, commander = day.accident, day.commander
    day.actors.close(commander, accident, mistaken=True)
    day.pause()
    accident.id, accident.twin = day.actors.make_id(), accident.id
    day.actors.open(commander, accident)
    day.connect(commander)
    newcomer = day.hire("command", AST)
    with day.reserving(accident):
        day.play()
    day.actors.merge(commander, accident)
    day.check()
    accident.twin = None
    day.dismiss(newcomer)


def _put_all_to_work(day):
    day.settle()
    for phone in day.phones:
        day.actors.find(phone, day.accident)
    day.pause()


SCENES = [
    raise_and_lower_the_level,
    close_and_reopen,
    stand_down_unheard,
    reopen_an_earlier_incident,
    open_a_second_incident,
    merge_a_twin,
    merge_after_a_mistaken_close,
]
