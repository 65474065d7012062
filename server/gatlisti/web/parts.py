"""How a route gets at the server's long-lived parts, without knowing who put them together."""

from typing import TypeVar, cast

from flask import Flask, current_app

Part = TypeVar("Part")


def provide(app: Flask, *parts: object) -> None:
    app.extensions.setdefault("parts", {}).update({type(part): part for part in parts})


def use(kind: type[Part]) -> Part:
    return cast(Part, current_app.extensions["parts"][kind])
