"""The tests' servers and phones. They have no types, so mypy is kept from following them."""

from importlib import import_module
from typing import Any, TypeAlias

api = import_module("tests.support.api")
counting = import_module("tests.support.counting")
drills = import_module("tests.support.drill")
phones = import_module("tests.support.phones")
servers = import_module("tests.support.servers")

Server: TypeAlias = Any
