"""A plan's content, for phones to keep."""

from flask import Blueprint, Response

from gatlisti.db.database import Database
from gatlisti.log.catalogue import Catalogue
from gatlisti.people.guard import require
from gatlisti.web.errors import ApiError
from gatlisti.web.parts import use

blueprint = Blueprint("plans", __name__)


@blueprint.get("/plans/<plan>/revisions/<revision>")
def show_revision(plan: str, revision: str) -> Response:
    require("member", plan)
    with use(Database).read() as connection:
        text = revision.isalnum() and use(Catalogue).read_text(connection, plan, revision)
    if not text:
        raise ApiError("not_found", "This plan has no such revision.")
    return Response(text, mimetype="application/json")
