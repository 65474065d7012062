"""The report's route."""

from flask import Blueprint, Response

from gatlisti.board.report.comparison import find_previous
from gatlisti.board.report.languages import read_language
from gatlisti.board.report.page import Setting
from gatlisti.board.report.render import POLICY, render_report
from gatlisti.board.roster import read_roster
from gatlisti.db.database import Database
from gatlisti.log.records import Records
from gatlisti.people.guard import require, require_record
from gatlisti.people.presence import Presence
from gatlisti.times import now, to_datetime
from gatlisti.web.parts import use

blueprint = Blueprint("report", __name__)


@blueprint.get("/incidents/<incident>/report")
def show_report(incident: str) -> Response:
    caller = require("chief")
    record = require_record(caller, incident)
    language = read_language() or "is"
    previous = find_previous(record)
    with use(Database).read() as connection:
        held = use(Records).count_held(connection, caller.head)
        setting = Setting(
            read_roster(connection, record),
            use(Presence).read_phones(connection, caller.plan),
            use(Records).read(connection, caller.plan, previous.id) if previous else None,
        )
    mark = "AEFING-" if record.span.exercise else ""
    name = f"{mark}{caller.plan}-{to_datetime(record.span.opened):%Y-%m-%d}-report-{language}.html"
    headers = {
        "Content-Security-Policy": f"{POLICY}; frame-ancestors 'none'",
        "Content-Disposition": f'inline; filename="{name}"',
    }
    page = render_report(record, language, held, now(), setting)
    return Response(page, 200, headers, "text/html")
