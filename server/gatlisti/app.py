"""The Flask application."""

import os
from pathlib import Path

from flask import Flask
from flask.json.provider import DefaultJSONProvider
from werkzeug.middleware.proxy_fix import ProxyFix

from gatlisti import limits
from gatlisti.board import casualties, downloads
from gatlisti.board import routes as board
from gatlisti.board.report import routes as report
from gatlisti.callout import readiness
from gatlisti.callout import routes as callout
from gatlisti.config import DEFAULT_DATA, Config
from gatlisti.editor import routes as editor
from gatlisti.handover import routes as handover
from gatlisti.paper import routes as paper
from gatlisti.people import enrolling
from gatlisti.people import routes as people
from gatlisti.services import Services
from gatlisti.sync import revisions
from gatlisti.sync import routes as sync
from gatlisti.web import errors, journal, responses, shell

API = "/api/v1"
API_BLUEPRINTS = tuple(
    module.blueprint
    for feature in (
        (report, board, casualties, downloads),
        (callout, readiness),
        (editor, handover, paper),
        (people, enrolling),
        (sync, revisions),
    )
    for module in feature
)


class _Json(DefaultJSONProvider):
    ensure_ascii = False
    sort_keys = False


def create_app(services: Services | None = None) -> Flask:
    """A plain WSGI app. Without `services`, as under `flask db`, it goes by the environment."""
    data = Path(os.environ.get("GATLISTI_DATA") or DEFAULT_DATA)
    services = services or Services(Config.from_environment(data))
    app = services.database.app
    if "gatlisti" in app.extensions:
        return app
    app.extensions["gatlisti"] = services
    app.config["MAX_CONTENT_LENGTH"] = limits.BODY_BYTES
    app.json = _Json(app)
    for blueprint in API_BLUEPRINTS:
        app.register_blueprint(blueprint, url_prefix=API)
    app.register_blueprint(shell.blueprint)
    errors.register_handlers(app)
    responses.register_finishing(app)
    app.after_request(journal.note_request)  # runs first, before the body is compressed
    if hops := services.config.proxies:
        app.wsgi_app = ProxyFix(app.wsgi_app, hops, hops, hops)  # type: ignore[method-assign]
    return app
