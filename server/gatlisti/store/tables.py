"""The tables. A change here needs a migration in `migrations/versions/`. Times are milliseconds."""

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
    text,
)

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
    }
)

# One row for each plan. Every writer locks it, which puts `events.seq` in commit order.
logs = Table(
    "logs",
    metadata,
    Column("plan", Text, primary_key=True),
    Column("head", BigInteger, nullable=False),  # the last event's seq
    Column("chain", Text, nullable=False),  # and its chain
    Column("layout", Text, nullable=False),  # changes with the timeline, or an old event's place
    Column("config", Integer, nullable=False),  # counts changes to devices and the revision
    Column("base", Text, nullable=False),  # the revision that the plan's files give
    Column("revision", Text, nullable=False),  # the one that the next incident gets
)

revisions = Table(
    "revisions",
    metadata,
    Column("plan", Text, primary_key=True),
    Column("id", Text, primary_key=True),  # a hash of the body
    Column("body", Text, nullable=False),
    Column("created", BigInteger, nullable=False),
)

# `body` is the record. The other columns are for finding it.
events = Table(
    "events",
    metadata,
    Column("plan", Text, ForeignKey("logs.plan"), primary_key=True),
    Column("seq", BigInteger, primary_key=True, autoincrement=False),
    Column("id", Text, nullable=False),
    Column("body", Text, nullable=False),
    Column("digest", Text, nullable=False),
    Column("chain", Text, nullable=False),  # a hash of the log up to here
    Column("type", Text, nullable=False),
    Column("target", Text),  # what a retraction cancels
    Column("audience", Text, nullable=False),
    Column("reader", Text, nullable=False),  # a phone that receives it whatever the audience
    Column("topic", Text),
    # These follow the timeline.
    Column("attached", Text),  # the incident it counts in; null while held
    Column("loose", Boolean, nullable=False),  # not Timeline.is_plain
    UniqueConstraint("plan", "id"),
    Index("ix_events_attached", "plan", "attached", "seq"),
    Index("ix_events_type", "plan", "type"),
    Index("ix_events_loose", "plan", "loose"),
    Index(
        "ix_events_target",
        "plan",
        "target",
        sqlite_where=text("target IS NOT NULL"),
        postgresql_where=text("target IS NOT NULL"),
    ),
)

invites = Table(
    "invites",
    metadata,
    Column("id", Text, primary_key=True),
    Column("code_hash", Text, nullable=False, unique=True),
    Column("plan", Text, ForeignKey("logs.plan"), nullable=False),
    Column("unit", Text, nullable=False),
    Column("team", Text),
    Column("role", Text, nullable=False),
    Column("made_by", Text),  # a device; null from the command line
    Column("created", BigInteger, nullable=False),
    Column("expires", BigInteger, nullable=False),
    Column("withdrawn", BigInteger),
)

devices = Table(
    "devices",
    metadata,
    Column("id", Text, primary_key=True),
    Column("token_hash", Text, unique=True),
    Column("plan", Text, ForeignKey("logs.plan"), nullable=False),
    Column("phone", Text, nullable=False),
    Column("name", Text, nullable=False),
    Column("unit", Text, nullable=False),
    Column("team", Text),
    Column("role", Text, nullable=False),
    Column("invite", Text),
    Column("enrolled", BigInteger, nullable=False),
    Column("revoked", BigInteger),
    Column("last_sync", BigInteger),
    Column("last_at", BigInteger),  # see PhoneClock
    Column("last_time", BigInteger),
    # What the phone last said of itself; null until it has.
    Column("installed", Boolean),
    Column("offline_ready", Boolean),
    Column("held_revision", Text),
    Index("ix_devices_plan", "plan"),
)
