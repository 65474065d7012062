from bench.browser.size import BUDGET, weigh_first_screen
from tests.support.api import make_event


def test_the_first_screen_keeps_to_its_budget(browser, server, command, incident):
    command.store(make_event("message.send", incident, text="Nota Blár 2"))
    weight = weigh_first_screen(browser, server)
    assert 0 < max(weight.sent, weight.gzipped) <= BUDGET, weight
