"""What is open without a token: the app's own files, and the health check."""

from pathlib import Path

from flask import Blueprint, abort, request
from sqlalchemy import text
from werkzeug.exceptions import NotFound
from werkzeug.wrappers import Response
from whitenoise import WhiteNoise

from gatlisti.db.database import Database
from gatlisti.web.parts import use

SHELL = Path(__file__).resolve().parents[1] / "shell"
_TYPES = {".webmanifest": "application/manifest+json"}
# It looks at the folder for each request, so that the app can be rebuilt under a running server.
# Only the routes below reach it, and its answers get the headers and errors of any other.
_files = WhiteNoise(NotFound(), SHELL, autorefresh=True, allow_all_origins=False, mimetypes=_TYPES)

blueprint = Blueprint("shell", __name__)


@blueprint.get("/healthz")
def check_health() -> dict[str, str]:
    with use(Database).read() as connection:
        connection.execute(text("SELECT 1 FROM logs LIMIT 1"))
    return {"status": "ok"}


@blueprint.get("/")
@blueprint.get("/<any('sw.js', 'manifest.webmanifest'):name>")
def send_entry(name: str = "index.html") -> Response:
    return _send(f"/{name}", "no-cache")


@blueprint.get("/icons/<name>")
def send_icon(name: str) -> Response:
    return _send(f"/icons/{name}", "no-cache")


@blueprint.get("/assets/<name>")
def send_asset(name: str) -> Response:
    """An asset's name holds a hash of its content."""
    return _send(f"/assets/{name}", "public, max-age=31536000, immutable")


def _send(path: str, caching: str) -> Response:
    response = Response.from_app(_files, request.environ | {"PATH_INFO": path})
    if response.status_code >= 400:
        abort(response.status_code)
    response.headers["Cache-Control"] = caching
    return response
