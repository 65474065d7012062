"""The plans' logs and revisions, and the units' edits that go into a revision."""

from sqlalchemy import ForeignKey, Index, UniqueConstraint, text
from sqlalchemy.orm import Mapped, mapped_column

from gatlisti.db import Long, Model

_HAS_TARGET = text("target IS NOT NULL")


class PlanLog(Model):
    """Every writer locks its plan's row, which puts `StoredEvent.seq` in commit order."""

    __tablename__ = "logs"

    plan: Mapped[str] = mapped_column(primary_key=True)
    head: Mapped[Long]  # the last event's seq
    chain: Mapped[str]  # and its chain
    layout: Mapped[str]  # changes with the timeline, or an old event's place
    config: Mapped[int]  # counts changes to devices and the revision
    base: Mapped[str]  # the revision that the plan's files give
    revision: Mapped[str]  # the one that the next incident gets


class Revision(Model):
    __tablename__ = "revisions"

    plan: Mapped[str] = mapped_column(primary_key=True)
    id: Mapped[str] = mapped_column(primary_key=True)  # a hash of the body
    body: Mapped[str]
    created: Mapped[Long]


class StoredEvent(Model):
    """`body` is the record. The other columns are for finding it."""

    __tablename__ = "events"
    __table_args__ = (
        UniqueConstraint("plan", "id"),
        Index("ix_events_attached", "plan", "attached", "seq"),
        Index("ix_events_type", "plan", "type"),
        Index("ix_events_loose", "plan", "loose"),
        Index(
            "ix_events_target",
            "plan",
            "target",
            sqlite_where=_HAS_TARGET,
            postgresql_where=_HAS_TARGET,
        ),
    )

    plan: Mapped[str] = mapped_column(ForeignKey("logs.plan"), primary_key=True)
    seq: Mapped[Long] = mapped_column(primary_key=True, autoincrement=False)
    id: Mapped[str]
    body: Mapped[str]
    digest: Mapped[str]
    chain: Mapped[str]  # a hash of the log up to here
    type: Mapped[str]
    target: Mapped[str | None]  # what a retraction cancels
    audience: Mapped[str]
    reader: Mapped[str]  # a phone that receives it whatever the audience
    topic: Mapped[str | None]
    # These follow the timeline.
    attached: Mapped[str | None]  # the incident it counts in; null while held
    loose: Mapped[bool]  # not Timeline.is_plain


class UnitDraft(Model):
    __tablename__ = "unit_drafts"

    plan: Mapped[str] = mapped_column(ForeignKey("logs.plan"), primary_key=True)
    unit: Mapped[str] = mapped_column(primary_key=True)
    author: Mapped[str]  # the name of whoever saved last
    time: Mapped[Long]
    body: Mapped[str]


class UnitChange(Model):
    """Only ever added to."""

    __tablename__ = "unit_history"

    plan: Mapped[str] = mapped_column(ForeignKey("logs.plan"), primary_key=True)
    unit: Mapped[str] = mapped_column(primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    kind: Mapped[str]
    device: Mapped[str]
    author: Mapped[str]
    time: Mapped[Long]
    body: Mapped[str]  # `edits`, `comment` or `duties`, by kind
