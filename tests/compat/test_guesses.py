from gatlisti.compat.guesses import FLOOD, TYPING, Guesses


def test_the_buckets_leak_by_the_given_clock():
    clock = [0.0]
    guesses = Guesses(lambda: clock[0])
    waits = [guesses.count_failure("192.0.2.1") for _ in range(FLOOD.burst + 1)]
    assert waits[TYPING.burst - 1 : TYPING.burst + 1] == [0, 4]
    assert guesses.measure_flood("192.0.2.1") == 1
    clock[0] += 4
    assert guesses.measure_flood("192.0.2.1") == guesses.count_failure("192.0.2.1") == 0
