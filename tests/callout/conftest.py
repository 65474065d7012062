from contextlib import closing

import pytest

from tests.support.servers import InProcess


@pytest.fixture
def site(tmp_path, service):
    """A server that may send to the loopback push service, and nowhere else."""
    with closing(InProcess(tmp_path / "data", **service.settings)) as site:
        yield site


@pytest.fixture
def deliver(site):
    return site.services.courier.deliver


@pytest.fixture
def listen(site, service):
    """Enrol a phone with notifications on, and give its inbox."""
    return lambda unit=None, **more: service.subscribe(site.enrol(unit=unit, **more))
