"""An admin revokes phones and moves them between roles."""

from tests.simulation.scenes.incidents import call_out, stand_down


def move(day, phone, role):
    path = f"/plans/keflavik/phones/{phone.screen['phone']}"
    assert day.watcher.request("PATCH", path, {"role": role}).status == 200
    phone.role = role
    day.tally["moves between roles"] += 1


def _revoke(day, phone):
    path = f"/plans/keflavik/phones/{phone.screen['phone']}/revoke"
    assert day.watcher.post(path, {}).status == 200
    day.tally["revocations"] += 1


def swap_roles(day):
    member, counter = day.chance.choice(day.members), day.chance.choice(day.counters)
    move(day, member, "counter")
    move(day, counter, "member")
    day.members[day.members.index(member)] = counter
    day.counters[day.counters.index(counter)] = member
    day.play(2)


def work_on_while_revoked(day):
    phone = day.chance.choice(day.members + day.counters)
    _revoke(day, phone)
    day.play(2)
    day.fleet.enrol(phone)


def miss_a_stand_down_while_revoked(day):
    """When it enrols again an exercise is on, which a real incident would outrank."""
    phone = day.chance.choice(day.members + day.counters)
    _revoke(day, phone)
    day.play()
    stand_down(day)
    day.actors.open(day.commander, day.begin_accident(exercise=True))
    day.connect(day.commander)
    day.fleet.enrol(phone)
    day.check()
    day.play()
    stand_down(day)
    day.check()
    call_out(day)


SCENES = [swap_roles, work_on_while_revoked, miss_a_stand_down_while_revoked]
