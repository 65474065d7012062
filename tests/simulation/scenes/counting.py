"""Several phones deal with the same person."""


def count_out_after_unseen_retriage(day):
    first, second = day.chance.sample(day.members, 2)
    colour, worse = day.chance.choice([("yellow", "red"), ("red", "black"), ("red", "green")])
    person = day.actors.find(first, day.accident, "SSS", colour)
    with day.reserving(person):
        day.play()
        day.actors.count_in(second, person, "SSS", worse)
        day.play()
        day.actors.count_out(first, person, "landspitali")


def locate_before_a_retriage_arrives(day):
    first, second = day.chance.sample(day.members, 2)
    person = day.actors.find(first, day.accident, "SLY", "green")
    day.connect(first)
    day.pause()
    day.actors.count_in(second, person, "SLY", "red")
    day.pause()
    day.actors.locate(day.chief, person, "SSS")


def correct_and_undo(day):
    """The chief corrects a member's counts, rightly and wrongly. The member then counts out."""
    member, chief, actors = day.chance.choice(day.members), day.chief, day.actors
    flagged, renamed = (actors.find(member, day.accident, "SSS") for _ in range(2))
    mistyped, typo = actors.find_and_mistype(member, day.accident, "SSS")
    day.connect(member)
    with day.reserving(flagged, renamed, mistyped):
        day.pause()
        actors.correct(chief, typo, {"tag": mistyped.tag})
        actors.correct(chief, flagged.tag, {"bystander": True})
        day.connect(chief, member)
        actors.correct(chief, flagged.tag, {"bystander": False})
        actors.correct(chief, renamed.tag, {"tag": actors.make_tag()})
        day.play()
        actors.undo_correction(chief)
        day.check()
        for person in (flagged, renamed, mistyped):
            actors.count_out(member, person)


def undo_what_others_have_seen(day):
    phone = day.chance.choice(day.phones)
    person = day.actors.find(day.chance.choice(day.phones), day.accident)
    day.pause()
    with day.reserving(person), day.off_routine(phone):
        day.actors.miscount(phone, person.tag)
        day.connect(phone)
        day.play()
        day.actors.undo(phone)


def give_tags_from_the_same_row(day):
    """Without signal, two counters each tag another person, and each picks the first like row."""
    finder = day.chance.choice(day.phones)
    people = [day.actors.find(finder, day.accident, "SSS", "red", tagged=False) for _ in range(3)]
    day.connect(finder, *day.counters)
    day.pause()
    for counter, person in zip(day.counters, people, strict=False):
        day.actors.give_tag(counter, person)


def count_after_an_arrival(day):
    """One is counted out only once at the hospital, and two come back from it to a post."""
    actors, (post, door) = day.actors, day.chance.sample(day.counters, 2)
    late, back = (actors.find(post, day.accident, "SSS") for _ in range(2))
    day.pause()
    actors.admit(door, late, "hss")
    actors.admit(door, back, "hss")
    stray = actors.admit_uncounted(door, day.accident, "hss")
    day.pause()
    assert post.do("countOut", person={"post": "SSS", "tag": late.tag}, destination="landspitali")
    actors.count_in(post, back, "FHS")
    actors.count_in(post, stray, "FHS", "green")
    day.connect(post)


SCENES = [
    count_after_an_arrival,
    count_out_after_unseen_retriage,
    locate_before_a_retriage_arrives,
    correct_and_undo,
    undo_what_others_have_seen,
    give_tags_from_the_same_row,
]
