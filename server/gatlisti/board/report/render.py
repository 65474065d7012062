"""The report as one HTML file with no script, and nothing fetched from elsewhere."""

import base64
import hashlib
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined

from gatlisti.board.report.count import describe_count, describe_flags
from gatlisti.board.report.course import describe_facts, describe_timeline
from gatlisti.board.report.lists import describe_items, describe_shared, describe_units
from gatlisti.board.report.scene import describe_log, describe_resources
from gatlisti.board.report.wording import Language, Wording
from gatlisti.incident.record import Record

_STYLE = files("gatlisti.board.report").joinpath("templates/report.css").read_text("utf-8")
_HASH = base64.b64encode(hashlib.sha256(_STYLE.encode()).digest()).decode()
# The page repeats this, since a saved file has no headers.
POLICY = f"default-src 'none'; style-src 'sha256-{_HASH}'; base-uri 'none'; form-action 'none'"

_TEMPLATES = Environment(
    loader=PackageLoader("gatlisti.board.report"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def render_report(record: Record, language: Language, held: int, now: int) -> str:
    words = Wording(record, language)
    left, untouched = describe_items(record, words)
    sections = [
        describe_facts(record, words),
        describe_count(record, words),
        describe_flags(record, words, now),
        describe_timeline(record, words),
        describe_units(record, words),
        describe_shared(record, words),
        left,
        describe_resources(record, words),
        describe_log(record, words),
        untouched,
    ]
    warnings = [
        words("still_open") if record.span.closed is None else "",
        words("held", held) if held else "",
    ]
    return _TEMPLATES.get_template("report.html").render(
        words=words,
        plan=record.plan,
        span=record.span,
        published=".".join(p.lstrip("0") for p in record.plan["document"]["date"].split("-")[::-1]),
        now=now,
        warnings=filter(None, warnings),
        sections=sections,
        style=_STYLE,
        policy=POLICY,
    )
