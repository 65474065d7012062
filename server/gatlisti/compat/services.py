"""The ways in which routes and commands once reached the whole server."""

from collections.abc import Iterator
from contextlib import closing, contextmanager

from flask import current_app

from gatlisti.config import Config
from gatlisti.db.opening import explain_opening
from gatlisti.services import Services


def get_services() -> Services:
    services: Services = current_app.extensions["gatlisti"]
    return services


@contextmanager
def open_services(config: Config) -> Iterator[Services]:
    with explain_opening():
        services = Services(config)
    with closing(services):
        yield services
