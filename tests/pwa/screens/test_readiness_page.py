from contextlib import closing

import pytest
from playwright.sync_api import expect

from tests.support.push_service import PushService
from tests.support.servers import Gunicorn, wait_until


@pytest.fixture
def service(tmp_path):
    with closing(PushService(tmp_path)) as service:
        yield service


@pytest.fixture
def server(tmp_path, service):
    with closing(Gunicorn(tmp_path / "data", environment=service.environment)) as server:
        yield server.start()


def test_a_chief_sends_a_test_push_and_the_phone_reports_only_once(server, service, new_phone):
    unit, plan = "heilbrigdisstofnun-nordurlands", "nordurland-vestra"
    inbox = service.subscribe(server.enrol("member", unit, plan=plan, name="Bíll 1"))
    chief = new_phone("chief", unit, plan=plan)
    page = chief.page
    path = f"/plans/{plan}/readiness"
    other = server.enrol("chief", unit, plan=plan)
    wait_until(lambda: any(row["offline_ready"] for row in other.get(path).json["units"]))

    requests = []
    page.on("request", lambda request: requests.append(request.url))
    chief.go("readiness")
    expect(page.locator(".card > dl dd")).to_have_text(["0 af 3", "1 af 3", "1 af 3", "1 af 3"])
    expect(page.locator(".ready-figure")).to_have_text("0 símar af 3 tilbúnir")
    page.reload()
    chief.tap("Senda einingunni prufutilkynningu")
    expect(page.get_by_text("Prufa á leiðinni: 1 sími")).to_be_visible()
    assert wait_until(lambda: inbox.kinds) == ["test"]
    chief.expect_synced()
    assert not [url for url in requests if url.endswith("/me/readiness")]
