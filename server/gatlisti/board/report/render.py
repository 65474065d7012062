"""The report as one HTML file with no script, and nothing fetched from elsewhere."""

import base64
import hashlib
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined

from gatlisti.board.report.chart import draw_chart
from gatlisti.board.report.comparison import compare_exercises
from gatlisti.board.report.count import describe_count, describe_flags, describe_flow
from gatlisti.board.report.course import describe_facts, describe_timeline
from gatlisti.board.report.field import describe_field
from gatlisti.board.report.lists import describe_items, describe_shared, describe_units
from gatlisti.board.report.milestones import describe_milestones, summarise_milestones
from gatlisti.board.report.page import NO_SETTING, Setting
from gatlisti.board.report.scene import describe_log, describe_resources
from gatlisti.board.report.summary import list_doubts, tell_story
from gatlisti.board.report.tags import describe_tags
from gatlisti.board.report.wording import Language, Wording
from gatlisti.incident.casualties import Casualties
from gatlisti.incident.posts import list_posts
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


def render_report(
    record: Record, language: Language, held: int, now: int, setting: Setting = NO_SETTING
) -> str:
    words, previous = Wording(record, language), setting.previous
    posts = list_posts(record.fold(Casualties), setting.last_syncs, now)
    left, untouched = describe_items(record, words, setting)
    sections = [
        *([compare_exercises(record, previous, words, now)] if previous else []),
        describe_units(record, words, setting),
        describe_shared(record, words),
        describe_tags(record, words),
        describe_flags(record, words, now),
        describe_flow(record, words, now),
        describe_facts(record, words),
        describe_timeline(record, words),
        describe_log(record, words),
        describe_field(record, words),
        describe_resources(record, words),
        left,
        untouched,
        describe_milestones(record, words),
    ]
    warnings = [
        words("still_open") if record.span.closed is None else "",
        words("held", held) if held else "",
        *list_doubts(record, words, posts, now),
    ]
    return _TEMPLATES.get_template("report.html").render(
        words=words,
        plan=record.plan,
        span=record.span,
        published=".".join(p.lstrip("0") for p in record.plan["document"]["date"].split("-")[::-1]),
        now=now,
        story=tell_story(record, words, setting),
        count=describe_count(record, words, [post["post"] for post in posts if post["stale"]]),
        warnings=list(filter(None, warnings)),
        checked=setting.last_syncs is not None,
        chart=draw_chart(record, words, now),
        milestones=summarise_milestones(record, words, previous),
        sections=sections,
        style=_STYLE,
        policy=POLICY,
    )
