"""The server is killed and restored, and an incident is erased."""

from concurrent.futures import ThreadPoolExecutor

from tests.simulation.scenes.incidents import call_out, stand_down
from tests.simulation.scenes.roster import move
from tests.support.api import BRIGADE


def _play_during(day, fault):
    with ThreadPoolExecutor(1) as pool:
        striking = pool.submit(fault)
        day.play()
        while not striking.done():
            day.play()
        striking.result()


def kill(day):
    _play_during(day, day.faults.kill_in_write)
    day.play()
    day.server.start()
    day.play()


def restore_while_running(day):
    day.faults.back_up()
    day.play(2)
    day.connect(*day.members)
    _play_during(day, day.faults.restore)
    day.play()


def lose_the_database(day):
    """The backup is from before the incident's opening."""
    stand_down(day)
    day.settle()
    day.faults.back_up()
    call_out(day)
    day.connect(day.commander)
    _play_during(day, day.faults.kill_in_write)
    day.faults.lose_database()
    day.play()
    day.server.start()
    day.play()


def lose_phones_at_a_restore(day):
    """Command sends back what it had of theirs. What nobody else had is gone with them."""
    doomed = [day.hire("member", BRIGADE, "Bíll 1"), day.hire("counter", BRIGADE, "Bíll 2")]
    day.faults.back_up()
    day.play()
    for phone in doomed:
        day.actors.find(phone, day.accident)
    day.settle()
    for phone in doomed:
        day.actors.miscount(phone, day.actors.make_tag())
        day.perished.add(phone.recorded[-1]["id"])
        day.connect(phone)
        day.dismiss(phone)
        day.tally["phones lost for good"] += 1
    day.faults.restore()
    day.play()
    _send_back(day)


def restore_after_a_shift_change(day):
    """The phone that opened the incident may no longer send its opening."""
    stand_down(day)
    day.faults.back_up()
    day.actors.open(day.deputy, day.begin_accident())
    day.settle()
    move(day, day.deputy, "chief")
    day.play()
    day.faults.restore()
    _send_back(day)
    day.check()
    move(day, day.deputy, "command")


def _send_back(day):
    day.settle()
    lost = day.commander.do("sendBack")
    assert lost > 0, "Command's phone does not say that the server has lost anything"
    day.tally["events that command sent back"] += lost


def miss_a_stand_down_over_a_restore(day):
    absent = day.chance.choice(day.members + day.counters)
    day.faults.back_up()
    day.actors.find(absent, day.accident)
    day.connect(absent)
    with day.without_signal(absent):
        day.faults.restore()
        stand_down(day)
        day.actors.open(day.commander, day.begin_accident())
        day.connect(day.commander)
        day.play()


def erase(day):
    """One phone hears of neither the stand-down nor the erasure until both are past."""
    accident = day.accident
    with day.without_signal(day.chance.choice(day.members + day.counters)):
        stand_down(day)
        day.settle()
    log = day.watcher.get(f"/incidents/{accident.id}/log.json").json
    day.erased |= {event["id"] for event in log["events"]}
    day.faults.erase(accident.id)
    day.accidents.remove(accident)
    day.check()
    call_out(day)


SCENES = [
    kill,
    restore_while_running,
    lose_the_database,
    lose_phones_at_a_restore,
    restore_after_a_shift_change,
    miss_a_stand_down_over_a_restore,
    erase,
]
